/** Text to term and back, one reader for each syntax. */
@NullMarked
package dev.kleene.syntax;

import org.jspecify.annotations.NullMarked;
