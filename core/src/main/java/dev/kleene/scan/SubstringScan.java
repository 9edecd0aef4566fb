package dev.kleene.scan;

import dev.kleene.automaton.Nfa;
import dev.kleene.limit.Budget;
import dev.kleene.text.Letters;
import dev.kleene.text.Text;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The longest accepted substring of a text, in one pass. Of two starts that reach the same state
 * only the earlier can give the longest, so there are never more starts to keep than states.
 */
final class SubstringScan {
  /** While the best is shorter, skipping gains less than its branches cost. */
  private static final int WORTH_SKIPPING = 3;

  private final Threads threads;
  private final long[] starts;
  private final Match best = new Match();

  /** The classes that no transition reads: no match holds one, and after one the scan is idle. */
  private final boolean[] barrier;

  private int idle;
  private int state;
  private long position;

  private SubstringScan(Nfa nfa, Budget budget) {
    this.threads = new Threads(nfa, budget);
    this.starts = budget.longs(nfa.graph().states() + 2L);
    this.barrier = new boolean[nfa.partition().size() + 1];
    Arrays.fill(barrier, true);
    for (BitSet label : nfa.labels()) {
      for (int c = label.nextSetBit(0); c >= 0; c = label.nextSetBit(c + 1)) {
        barrier[c] = false;
      }
    }
    this.idle = threads.start();
    this.state = idle;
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
          scan.idle = threads.start();
        }
        threads.compute(scan.state, buffer[at]);
      }
    }
    return scan.best;
  }

  /** Reads as far as the transitions are known. */
  private int cached(int[] classes, int from, int to) {
    int at = from;
    while (at < to && threads.table[state + classes[at]] != 0) {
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
    starts[threads.table[state + Threads.FRESH]] = position;
    return start;
  }

  /**
   * Stops at an unknown transition, or after one into {@code stop}; no other branch follows the
   * text.
   */
  private int follow(int[] classes, int from, int to, int stop) {
    int[] table = threads.table;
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
      starts[table[row + Threads.FRESH]] = ++read;
      best.offer(starts[table[row + Threads.ACCEPTING]], read);
      if (row == stop) {
        break;
      }
    }
    state = row;
    position = read;
    return at;
  }
}
