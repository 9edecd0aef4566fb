/** Definitions and morphisms: words by index, built until they repeat. */
@NullMarked
package dev.kleene.word.family;

import org.jspecify.annotations.NullMarked;
