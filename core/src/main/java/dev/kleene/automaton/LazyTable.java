package dev.kleene.automaton;

import dev.kleene.limit.Budget;

/**
 * The transitions of an automaton, each worked out when it is first needed. A subclass numbers its
 * states from 0 as they arrive, and gives their {@link #successor} and a payload of a few ints.
 *
 * <p>A fast loop reads {@link #cells} and holds a state as its <i>row</i>. The cell at the row plus
 * a class has the row of the target, or {@link #UNKNOWN}; the payload stands just before the row. A
 * cell is written once, and leads only to a row of the same array, so another thread may read an
 * array without a lock: at worst it sees {@code UNKNOWN} for a target or a payload.
 */
public abstract class LazyTable {
  public static final int UNKNOWN = 0;

  protected final Budget budget;
  private final int payloadSize;
  private final int width;

  /** Multiplying by this and dropping 32 bits divides a multiple of the width by it. */
  private final long reciprocal;

  private int[] cells = {};
  private int states;

  protected LazyTable(int classes, int payloadSize, Budget budget) {
    this.budget = budget;
    this.payloadSize = payloadSize;
    this.width = payloadSize + classes;
    this.reciprocal = (1L << 32) / width + 1;
  }

  /** Returns the state after a letter, which has been {@link #added}. */
  protected abstract int successor(int state, int letterClass);

  /** Returns the state, and gives it a row with that payload if it is new. */
  protected final int added(int state, int... payload) {
    if (state == states) {
      budget.work(width - payloadSize);
      cells = budget.grow(cells, 2 * Long.highestOneBit(((states + 1L) * width - 1) | 16));
      states++;
      for (int i = 0; i < payloadSize; i++) {
        cells[row(state) - 1 - i] = payload[i];
      }
    }
    return state;
  }

  /** Forgets all states, and gives their memory back. */
  protected final void clear() {
    budget.release((long) cells.length * Integer.BYTES);
    cells = new int[0];
    states = 0;
  }

  public final int states() {
    return states;
  }

  public final int next(int state, int letterClass) {
    return state(step(row(state), letterClass));
  }

  /** Does what {@link #next} does, from row to row. */
  public final int step(int row, int letterClass) {
    int target = cells[row + letterClass];
    return target != UNKNOWN ? target : learn(row, letterClass);
  }

  /** Fills a cell that is unknown, and returns it. The cells may move to another array. */
  public final int learn(int row, int letterClass) {
    int target = row(successor(state(row), letterClass));
    cells[row + letterClass] = target;
    return target;
  }

  /** Returns an array whose length is a power of two. */
  public final int[] cells() {
    return cells;
  }

  public final int row(int state) {
    return state * width + payloadSize;
  }

  public final int state(int row) {
    return (int) (((row - payloadSize) * reciprocal) >>> 32);
  }

  public static int payload(int[] cells, int row, int index) {
    return cells[row - 1 - index];
  }
}
