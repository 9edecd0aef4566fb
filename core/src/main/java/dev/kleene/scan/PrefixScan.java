package dev.kleene.scan;

import dev.kleene.automaton.LazyDfa;
import dev.kleene.automaton.Nfa;
import dev.kleene.automaton.SubsetDfa;
import dev.kleene.limit.Budget;
import dev.kleene.text.Letters;
import dev.kleene.text.Text;

/**
 * The longest accepted prefix of a text, in one pass that stops at the dead state. Read backward
 * with the reversed automaton, that is the longest suffix.
 */
final class PrefixScan {
  static final long NONE = -1;

  /** The scan gave up, since its cached states did not serve enough letters each. */
  static final long THRASHED = -2;

  private PrefixScan() {}

  /** Takes the automaton in reading order; returns a length in code points, or one of the above. */
  static long lazily(Nfa nfa, Text text, boolean backward, boolean mayGiveUp, Budget budget) {
    SubsetDfa dfa = new SubsetDfa(nfa, budget);
    Cache cache = new Cache(text, budget);
    Letters letters = text.letters(backward, nfa.partition(), budget);
    int[] buffer = letters.buffer();
    int state = dfa.start();
    long best = dfa.accepts(state) ? 0 : NONE;
    long position = 0;
    for (int count = letters.next(); count > 0; count = letters.next()) {
      for (int i = 0; i < count; i++) {
        int known = dfa.states();
        state = dfa.next(state, buffer[i]);
        position++;
        if (state == LazyDfa.DEAD) {
          return best;
        }
        best = dfa.accepts(state) ? position : best;
        if (state == known && cache.isFull(dfa.bytes())) {
          state = dfa.forgetAllBut(state);
          if (!cache.paidOff(known, position) && mayGiveUp) {
            return THRASHED;
          }
        }
      }
    }
    return best;
  }

  /** The same for an automaton that keeps every state it makes. */
  static long longest(LazyDfa dfa, Text text, boolean backward, Budget budget) {
    Letters letters = text.letters(backward, dfa.partition(), budget);
    int[] buffer = letters.buffer();
    int state = dfa.start();
    long best = dfa.accepts(state) ? 0 : NONE;
    long position = 0;
    for (int count = letters.next(); count > 0 && state != LazyDfa.DEAD; count = letters.next()) {
      for (int i = 0; i < count; i++) {
        state = dfa.next(state, buffer[i]);
        position++;
        best = dfa.accepts(state) ? position : best;
      }
    }
    return best;
  }
}
