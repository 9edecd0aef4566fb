/** A word as a graph of shared parts, and walks over that graph. */
@NullMarked
package dev.kleene.word;

import org.jspecify.annotations.NullMarked;
