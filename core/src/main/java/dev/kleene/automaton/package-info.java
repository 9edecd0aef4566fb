/** Terms turned into automata over classes of letters, lazily where they can explode. */
@NullMarked
package dev.kleene.automaton;

import org.jspecify.annotations.NullMarked;
