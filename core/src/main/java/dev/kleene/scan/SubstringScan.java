package dev.kleene.scan;

import dev.kleene.automaton.Nfa;
import dev.kleene.limit.Budget;
import dev.kleene.text.Letters;
import dev.kleene.text.Text;

/**
 * The longest accepted substring of a text, in one pass. Of two starts that reach the same state
 * only the earlier can give the longest, so there are never more starts to keep than states.
 */
final class SubstringScan {
  private final Threads threads;
  private final long[] starts;
  private final Match best = new Match();
  private int state;
  private long position;

  private SubstringScan(Nfa nfa, Budget budget) {
    this.threads = new Threads(nfa, budget);
    this.starts = budget.longs(nfa.graph().states() + 2L);
    this.state = threads.start();
    starts[Threads.NONE_ACCEPTS] = Long.MAX_VALUE;
    best.offer(starts[threads.table[state + Threads.ACCEPTING]], 0);
  }

  static Match longest(Nfa nfa, Text text, Budget budget) {
    SubstringScan scan = new SubstringScan(nfa, budget);
    Threads threads = scan.threads;
    Cache cache = new Cache(text, budget);
    Letters letters = text.letters(false, nfa.partition(), budget);
    int[] buffer = letters.buffer();
    for (int count = letters.next(); count > 0; count = letters.next()) {
      for (int at = scan.cached(buffer, 0, count);
          at < count;
          at = scan.cached(buffer, at, count)) {
        if (cache.isFull(threads.bytes())) {
          boolean paid = cache.paidOff(threads.size(), scan.position);
          Positions bits = paid ? null : Positions.of(nfa, budget);
          if (bits != null) {
            return BitScan.longestSubstring(bits, text, budget);
          }
          scan.state = threads.forgetAllBut(scan.state);
        }
        threads.compute(scan.state, buffer[at]);
      }
    }
    return scan.best;
  }

  /** Reads as far as the transitions are known, with no branch that depends on the text. */
  private int cached(int[] classes, int from, int to) {
    int[] table = threads.table;
    int row = state;
    long read = position;
    int at = from;
    for (; at < to; at++) {
      int target = table[row + classes[at]];
      if (target == 0) {
        break;
      }
      row = target;
      starts[table[row + Threads.FRESH]] = ++read;
      best.offer(starts[table[row + Threads.ACCEPTING]], read);
    }
    state = row;
    position = read;
    return at;
  }
}
