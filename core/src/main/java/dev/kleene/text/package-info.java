/** Texts that are written out, in memory or in a file, as checked UTF-8. */
@NullMarked
package dev.kleene.text;

import org.jspecify.annotations.NullMarked;
