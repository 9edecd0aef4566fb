package dev.kleene.scan;

import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;

/**
 * How far the tables of a scan may grow in one question: by a capacity, and by no more than a
 * quarter of the memory and the steps that were left when the scan was made.
 */
final class Allowance {
  /** Making a state costs about as much as this many steps of a bit-parallel automaton. */
  private static final int LETTERS_PER_STATE = 100;

  private final Budget budget;
  private final long capacity;
  private final long stopAt;
  private final boolean inherited;
  private long floor;
  private long emptiedAt;
  private boolean wasFull;

  /**
   * Takes the budget that the tables are charged to, and its balance before they grew. They are
   * {@code inherited} if earlier questions have added to them.
   */
  Allowance(Budget budget, Budget.Balance made, long capacity, boolean inherited) {
    this.budget = budget;
    this.capacity = Math.min(capacity, (made.maxMemory() - made.bytes()) / 4);
    this.stopAt =
        made.waived() ? Long.MAX_VALUE : made.steps() + (made.maxWork() - made.steps()) / 4;
    this.inherited = inherited;
    this.floor = made.bytes();
  }

  /** Takes the budget of a scan that has just been made. */
  Allowance(Budget budget, long capacity) {
    this(budget, budget.balance(), capacity, false);
  }

  /**
   * Tells whether the tables have outgrown this. Inherited ones may have done so on other texts, so
   * they end the scan instead, for the {@link Pool} to run it afresh.
   */
  boolean isFull() {
    boolean full = budget.mark() - floor > capacity || budget.spent() > stopAt;
    if (full && inherited) {
      throw Refusals.memory("the tables of earlier scans are full");
    }
    wasFull |= full;
    return full;
  }

  boolean isHalfFull() {
    return budget.mark() - floor > capacity / 2;
  }

  /** Tells whether the tables have been within this all along. */
  boolean hasHeld() {
    return !isFull() && !wasFull;
  }

  /** Tells whether the states that filled the tables have served enough letters each. */
  boolean paidOff(int states, long position) {
    boolean paid = position - emptiedAt > (long) LETTERS_PER_STATE * states;
    emptiedAt = position;
    return paid;
  }

  /** Notes that the scan has forgotten what it could; the rest no longer counts. */
  void emptied() {
    floor = budget.mark();
  }
}
