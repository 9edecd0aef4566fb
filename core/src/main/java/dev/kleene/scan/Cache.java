package dev.kleene.scan;

import dev.kleene.limit.Budget;
import dev.kleene.text.Text;

/** Decides when a lazy automaton has filled its cache, and whether refilling it is worth it. */
final class Cache {
  private static final long LEAST_BYTES = 1L << 20;
  private static final long MOST_BYTES = 16L << 20;

  /** Making a state costs about as much as this many steps of a bit-parallel automaton. */
  private static final int LETTERS_PER_STATE = 100;

  private final long capacity;
  private long emptiedAt;

  /**
   * Filling the cache once should cost less than reading the text, if there is another way to read
   * it.
   */
  Cache(Text text, boolean mayGiveUp, Budget budget) {
    long worthwhile = Math.min(MOST_BYTES, Math.max(LEAST_BYTES, text.size() / 8));
    this.capacity = Math.min(mayGiveUp ? worthwhile : 4 * MOST_BYTES, budget.freeBytes() / 4);
  }

  boolean isFull(long bytes) {
    return bytes > capacity;
  }

  /** Notes that the cache is emptied, and tells whether its states had served enough letters. */
  boolean paidOff(int states, long position) {
    boolean paid = position - emptiedAt > (long) LETTERS_PER_STATE * states;
    emptiedAt = position;
    return paid;
  }
}
