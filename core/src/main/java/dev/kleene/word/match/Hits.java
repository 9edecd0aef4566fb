package dev.kleene.word.match;

import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import java.util.Arrays;

/** The hits that a machine reports within one block. */
final class Hits {
  private static final int[] NONE = {};

  private final int[] counts;
  private final IntList touched;
  private int lastEnd;

  Hits(int slots, Budget budget) {
    this.counts = budget.ints(slots);
    this.touched = new IntList(budget);
  }

  /** Reports a hit that ends after {@code end} letters of the block. */
  void add(int slot, int end) {
    if (counts[slot]++ == 0) {
      touched.add(slot);
    }
    lastEnd = end;
  }

  /** Returns the end of the last hit, or 0. */
  int lastEnd() {
    return lastEnd;
  }

  /** Returns pairs of slot and count, and starts afresh. */
  int[] drain() {
    int[] pairs = touched.isEmpty() ? NONE : new int[2 * touched.size()];
    for (int i = 0; i < pairs.length; i += 2) {
      pairs[i] = touched.pop();
      pairs[i + 1] = counts[pairs[i]];
      counts[pairs[i]] = 0;
    }
    lastEnd = 0;
    return pairs;
  }

  /** Returns the same, and then some other pairs negated; none if they cancel. */
  int[] drainLess(int[] pairs) {
    int[] own = drain();
    if (Arrays.equals(own, pairs)) {
      return NONE;
    }
    int[] both = Arrays.copyOf(own, own.length + pairs.length);
    for (int i = 0; i < pairs.length; i++) {
      both[own.length + i] = i % 2 == 0 ? pairs[i] : -pairs[i];
    }
    return both;
  }
}
