package dev.kleene.order;

import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import dev.kleene.limit.LongIndex;

/** The steps of a {@link Backtracker}: in all, and of each choice that it remembers. */
final class StepTally {
  // Each number is two ints.
  private final IntList interrupted;
  private final IntList remembered;

  /** The steps since the latest stretch was opened. */
  private long steps;

  StepTally(Budget budget) {
    this.interrupted = new IntList(budget);
    this.remembered = new IntList(budget);
  }

  long total() {
    return steps;
  }

  void add(long more) {
    steps = Math.min(Backtracker.COUNTLESS, steps + more);
  }

  /** Starts a stretch whose steps are counted apart. */
  void open() {
    push(interrupted, steps);
    steps = 0;
  }

  /** Ends the stretch, and leaves its steps out. */
  void discard() {
    steps = get(interrupted, interrupted.size() / 2 - 1);
    interrupted.truncate(interrupted.size() - 2);
  }

  /** Ends the stretch, and keeps its steps as those of the next choice by number. */
  void remember() {
    long own = steps;
    push(remembered, own);
    discard();
    add(own);
  }

  void repeat(int choice) {
    add(get(remembered, choice));
  }

  private static void push(IntList numbers, long number) {
    numbers.add((int) (number >>> 32));
    numbers.add((int) number);
  }

  private static long get(IntList numbers, int index) {
    return LongIndex.pair(numbers.get(2 * index), numbers.get(2 * index + 1));
  }
}
