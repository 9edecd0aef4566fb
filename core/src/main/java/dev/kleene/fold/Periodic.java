package dev.kleene.fold;

import dev.kleene.number.Progression;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A cost for each natural number, of which the last few repeat for ever. The first cost, the period
 * and the array are as early and as short as can be, so equal sequences have equal fields.
 */
final class Periodic {
  /** The cost of a number that does not occur. Two of these can still be added. */
  static final long ABSENT = Long.MAX_VALUE / 2;

  static final Periodic NONE = new Periodic(0, new long[] {ABSENT}, 1);

  /** The least number that occurs. */
  final long first;

  private final long[] costs;
  final int period;

  private Periodic(long first, long[] costs, int period) {
    this.first = first;
    this.costs = costs;
    this.period = period;
  }

  static Periodic single(long number, long cost) {
    return new Periodic(number, new long[] {cost, ABSENT}, 1);
  }

  /** Takes the costs from the least number that occurs, with the last {@code period} repeating. */
  static Periodic of(long first, long[] costs, int period) {
    int start = costs.length - period;
    int least = 1;
    while (least < period && (period % least != 0 || !repeats(costs, start, least))) {
      least++;
    }
    while (start > 0 && costs[start - 1] == costs[start - 1 + least]) {
      start--;
    }
    return new Periodic(
        first, start + least == costs.length ? costs : Arrays.copyOf(costs, start + least), least);
  }

  private static boolean repeats(long[] costs, int from, int period) {
    return Arrays.equals(costs, from, costs.length - period, costs, from + period, costs.length);
  }

  /** Returns the number from which the costs repeat. */
  long threshold() {
    return first + costs.length - period;
  }

  long cost(long number) {
    long index = number - first;
    if (index >= costs.length) {
      index = costs.length - period + (index - costs.length) % period;
    }
    return index < 0 ? ABSENT : costs[(int) index];
  }

  /** Tells whether just one number occurs. */
  boolean isSingle() {
    return costs.length == 2 && period == 1 && costs[1] == ABSENT;
  }

  /** Adds a single number to each number, and its cost to each cost. */
  Periodic plus(Periodic single) {
    if (single.costs[0] == 0) {
      return single.first == 0 ? this : new Periodic(first + single.first, costs, period);
    }
    long[] dearer = new long[costs.length];
    for (int i = 0; i < dearer.length; i++) {
      dearer[i] = Math.min(ABSENT, costs[i] + single.costs[0]);
    }
    return new Periodic(first + single.first, dearer, period);
  }

  /** Leaves out the numbers that cost more. */
  Periodic upTo(long dearest) {
    long[] kept = new long[costs.length + period];
    int from = -1;
    boolean same = true;
    for (int i = 0; i < kept.length; i++) {
      long cost = i < costs.length ? costs[i] : costs[i - period];
      kept[i] = cost <= dearest ? cost : ABSENT;
      same &= kept[i] == cost;
      from = from < 0 && cost <= dearest ? i : from;
    }
    if (same || from < 0) {
      return same ? this : NONE;
    }
    return of(first + from, Arrays.copyOfRange(kept, from, kept.length), period);
  }

  /** Returns the costs of that many numbers from the first. */
  long[] firstCosts(int count) {
    long[] written = Arrays.copyOf(costs, count);
    for (int i = costs.length; i < count; i++) {
      written[i] = written[i - period];
    }
    return written;
  }

  /** Lowers the entries from an index on to these costs, each with {@code extra} added. */
  void lower(long[] entries, int from, long extra) {
    for (int at = from, own = 0; at < entries.length; at++) {
      entries[at] = Math.min(entries[at], costs[own] + extra);
      own += own + 1 == costs.length ? 1 - period : 1;
    }
  }

  /** Returns the least sum of an allowed number and its cost, or null if no such number occurs. */
  @Nullable BigInteger cheapest(Progression allowed) {
    BigInteger best = null;
    for (int i = 0; i < costs.length; i++) {
      BigInteger number = costs[i] == ABSENT ? null : leastAllowed(i, allowed);
      if (number != null) {
        BigInteger sum = number.add(BigInteger.valueOf(costs[i]));
        best = best == null ? sum : best.min(sum);
      }
    }
    return best;
  }

  private @Nullable BigInteger leastAllowed(int index, Progression allowed) {
    BigInteger number = BigInteger.valueOf(first + index);
    if (index < costs.length - period) {
      return allowed.contains(number) ? number : null;
    }
    // The small step comes second, which makes the inverse modulo it quick.
    Progression both = allowed.intersect(Progression.of(first + index, period));
    return both.isEmpty() ? null : both.first();
  }

  int size() {
    return costs.length;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Periodic sequence
        && first == sequence.first
        && period == sequence.period
        && Arrays.equals(costs, sequence.costs);
  }

  @Override
  public int hashCode() {
    return (Cells.hash(costs) + Long.hashCode(first)) * 1021 + period;
  }
}
