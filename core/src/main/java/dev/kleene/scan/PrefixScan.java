package dev.kleene.scan;

import dev.kleene.automaton.LazyDfa;
import dev.kleene.automaton.SubsetDfa;
import dev.kleene.text.Letters;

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
  static long lazily(LazyDfa dfa, Letters letters, Cache cache, boolean mayGiveUp) {
    int state = dfa.start();
    long best = dfa.accepts(state) ? 0 : NONE;
    long position = 0;
    while (letters.next()) {
      for (int at = letters.from(); at < letters.to(); at++) {
        int known = dfa.states();
        state = dfa.next(state, letters.classAt(at));
        position++;
        if (state == LazyDfa.DEAD) {
          return best;
        }
        best = dfa.accepts(state) ? position : best;
        if (state == known && dfa instanceof SubsetDfa subsets && cache.isFull(subsets.bytes())) {
          state = subsets.forgetAllBut(state)[0];
          if (!cache.paidOff(known, position) && mayGiveUp) {
            return THRASHED;
          }
        }
      }
    }
    return best;
  }
}
