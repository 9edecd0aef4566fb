package dev.kleene.scan;

import dev.kleene.automaton.Nfa;
import dev.kleene.limit.Budget;
import dev.kleene.text.Letters;
import dev.kleene.text.Text;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The longest accepted substring of a text, in one pass. Of two starts that reach the same state
 * only the earlier can give the longest, so there are never more starts to keep than states.
 */
final class SubstringScan {
  /** While the best is shorter, skipping gains less than its branches cost. */
  private static final int WORTH_SKIPPING = 3;

  private final TaggedDfa dfa;
  private final long[] starts;
  private final Match best = new Match();

  /** The classes that no transition reads: no match holds one, and after one the scan is idle. */
  private final boolean[] barrier;

  private int idle;
  private int state;
  private long position;

  private SubstringScan(Nfa nfa, Budget budget) {
    this.dfa = new TaggedDfa(nfa, budget);
    this.starts = budget.longs(nfa.graph().states() + 2L);
    this.barrier = new boolean[nfa.partition().size() + 1];
    Arrays.fill(barrier, true);
    for (BitSet label : nfa.labels()) {
      for (int c = label.nextSetBit(0); c >= 0; c = label.nextSetBit(c + 1)) {
        barrier[c] = false;
      }
    }
    this.idle = dfa.start();
    this.state = idle;
    starts[TaggedDfa.NONE_ACCEPTS] = Long.MAX_VALUE;
    best.offer(starts[dfa.table[state + TaggedDfa.ACCEPTING]], 0);
  }

  /** Returns null if it may give up, and its cached states did not serve enough letters each. */
  static @Nullable Match longest(Nfa nfa, Text text, boolean mayGiveUp, Budget budget) {
    SubstringScan scan = new SubstringScan(nfa, budget);
    TaggedDfa dfa = scan.dfa;
    Cache cache = new Cache(text, budget);
    Letters letters = text.letters(false, nfa.partition(), budget);
    int[] buffer = letters.buffer();
    for (int count = letters.next(); count > 0; count = letters.next()) {
      for (int at = scan.cached(buffer, 0, count);
          at < count;
          at = scan.cached(buffer, at, count)) {
        if (cache.isFull(dfa.bytes())) {
          if (!cache.paidOff(dfa.size(), scan.position) && mayGiveUp) {
            return null;
          }
          scan.state = dfa.forgetAllBut(scan.state);
          scan.idle = dfa.start();
        }
        dfa.compute(scan.state, buffer[at]);
      }
    }
    return scan.best;
  }

  /** Reads as far as the transitions are known. */
  private int cached(int[] classes, int from, int to) {
    int at = from;
    while (at < to && dfa.table[state + classes[at]] != 0) {
      boolean skips = best.length() >= WORTH_SKIPPING;
      at = follow(classes, at, to, skips ? idle : 0);
      if (skips && state == idle) {
        at = skip(classes, at, to);
      }
    }
    return at;
  }

  /** Passes the stretches between barriers that are no longer than the best, mostly unread. */
  private int skip(int[] classes, int from, int to) {
    int start = from;
    int clear = from;
    while (best.length() < to - start) {
      int probe = start + (int) best.length();
      int at = probe;
      while (at >= clear && !barrier[classes[at]]) {
        at--;
      }
      if (at < clear) {
        break;
      }
      start = at + 1;
      clear = probe + 1;
    }
    position += start - from;
    starts[dfa.table[state + TaggedDfa.FRESH]] = position;
    return start;
  }

  /**
   * Stops at an unknown transition, or after one into {@code stop}; no other branch follows the
   * text.
   */
  private int follow(int[] classes, int from, int to, int stop) {
    int[] table = dfa.table;
    int row = state;
    long read = position;
    int at = from;
    while (at < to) {
      int target = table[row + classes[at]];
      if (target == 0) {
        break;
      }
      row = target;
      at++;
      starts[table[row + TaggedDfa.FRESH]] = ++read;
      best.offer(starts[table[row + TaggedDfa.ACCEPTING]], read);
      if (row == stop) {
        break;
      }
    }
    state = row;
    position = read;
    return at;
  }
}
