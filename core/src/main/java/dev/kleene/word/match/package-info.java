/** Automata run through words that are never written out: count, locate, longest. */
@NullMarked
package dev.kleene.word.match;

import org.jspecify.annotations.NullMarked;
