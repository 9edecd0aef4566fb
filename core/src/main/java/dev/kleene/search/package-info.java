/** Finding a word: emptiness, shortest words and the choice of method. */
@NullMarked
package dev.kleene.search;

import org.jspecify.annotations.NullMarked;
