/** The patterns of programming languages, on one reader of their common structure. */
@NullMarked
package dev.kleene.syntax.pattern;

import org.jspecify.annotations.NullMarked;
