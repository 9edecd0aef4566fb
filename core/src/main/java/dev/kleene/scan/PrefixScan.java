package dev.kleene.scan;

import dev.kleene.automaton.LazyDfa;
import dev.kleene.automaton.Nfa;
import dev.kleene.automaton.SubsetDfa;
import dev.kleene.limit.Budget;
import dev.kleene.term.Partition;
import dev.kleene.text.Letters;
import dev.kleene.text.Text;

/**
 * The longest accepted prefix of a text, in one pass that stops at the dead state. Read backward
 * with the reversed automaton, that is the longest suffix.
 */
final class PrefixScan {
  static final long NONE = -1;

  private PrefixScan() {}

  /** Returns the length in code points, or {@link #NONE}. */
  static long longest(Nfa nfa, Text text, boolean backward, Budget budget) {
    SubsetDfa dfa = new SubsetDfa(nfa, budget);
    Cache cache = new Cache(budget);
    Partition partition = nfa.partition();
    Letters letters = text.letters(backward, budget);
    int[] buffer = letters.buffer();
    int state = dfa.start();
    long best = dfa.accepts(state) ? 0 : NONE;
    long position = 0;
    for (int count = letters.next(); count > 0; count = letters.next()) {
      for (int i = 0; i < count; i++) {
        int known = dfa.states();
        state = dfa.next(state, partition.classOf(buffer[i]));
        position++;
        if (state == LazyDfa.DEAD) {
          return best;
        }
        best = dfa.accepts(state) ? position : best;
        if (state == known && cache.isFull(dfa.bytes())) {
          state = dfa.forgetAllBut(state);
          Positions bits = cache.paidOff(known, position) ? null : Positions.of(nfa, budget);
          if (bits != null) {
            return longest(bits, text.letters(backward, budget));
          }
        }
      }
    }
    return best;
  }

  /** The same for an automaton that keeps every state it makes. */
  static long longest(LazyDfa dfa, Letters letters) {
    int[] buffer = letters.buffer();
    int state = dfa.start();
    long best = dfa.accepts(state) ? 0 : NONE;
    long position = 0;
    for (int count = letters.next(); count > 0 && state != LazyDfa.DEAD; count = letters.next()) {
      for (int i = 0; i < count; i++) {
        state = dfa.next(state, dfa.partition().classOf(buffer[i]));
        position++;
        best = dfa.accepts(state) ? position : best;
      }
    }
    return best;
  }

  static long longest(Positions bits, Letters letters) {
    int[] buffer = letters.buffer();
    long[] current = Positions.start(new long[bits.words]);
    long[] next = new long[bits.words];
    long best = bits.accepts(current) ? 0 : NONE;
    long position = 0;
    for (int count = letters.next(); count > 0; count = letters.next()) {
      for (int i = 0; i < count; i++) {
        bits.step(current, bits.partition.classOf(buffer[i]), next);
        long[] spare = current;
        current = next;
        next = spare;
        position++;
        best = bits.accepts(current) ? position : best;
      }
      if (Positions.isEmpty(current)) {
        break;
      }
    }
    return best;
  }
}
