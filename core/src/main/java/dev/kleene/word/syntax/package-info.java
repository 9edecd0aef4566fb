/** Word expressions and definitions, read and written. */
@NullMarked
package dev.kleene.word.syntax;

import org.jspecify.annotations.NullMarked;
