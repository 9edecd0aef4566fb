/** Regular expressions as immutable trees over sets of code points, and one walk over them. */
@NullMarked
package dev.kleene.term;

import org.jspecify.annotations.NullMarked;
