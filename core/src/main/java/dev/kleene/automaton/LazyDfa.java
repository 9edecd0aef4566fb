package dev.kleene.automaton;

import dev.kleene.limit.Budget;
import dev.kleene.term.Partition;

/** A {@link LazyTable} for the words of a language: its payload says whether a state accepts. */
public abstract class LazyDfa extends LazyTable {
  /** No word is accepted from this state. */
  public static final int DEAD = 0;

  /** The row of {@link #DEAD}. Only {@link #UNKNOWN} is less. */
  public static final int DEAD_ROW = 1;

  /** The two payloads. */
  public static final int REJECTS = 1;

  public static final int ACCEPTS = 2;

  private final Partition partition;

  LazyDfa(Partition partition, Budget budget) {
    super(partition.size() + 1, 1, budget);
    this.partition = partition;
  }

  public abstract int start();

  /** Returns the state after a letter of the alphabet. */
  abstract int compute(int state, int letterClass);

  @Override
  protected final int successor(int state, int letterClass) {
    return letterClass == partition.size() ? DEAD : compute(state, letterClass);
  }

  public final Partition partition() {
    return partition;
  }

  public final boolean accepts(int state) {
    return acceptsAt(row(state));
  }

  public final boolean acceptsAt(int row) {
    return payload(cells(), row, 0) == ACCEPTS;
  }

  /**
   * Works out every transition. Gives up, returning false, past that many states, once the budget
   * has counted {@code stopAt} steps, or when less than {@code spare} memory is left.
   */
  public final boolean explore(int mostStates, long stopAt, long spare) {
    for (int state = 0; state < states(); state++) {
      if (states() > mostStates || budget.steps() > stopAt || budget.freeBytes() < spare) {
        return false;
      }
      for (int c = 0; c < partition.size(); c++) {
        next(state, c);
      }
    }
    return true;
  }

  /** Adds the row of the next state. The first state added is {@link #DEAD}. */
  final void addState(boolean accepts) {
    added(states(), accepts ? ACCEPTS : REJECTS);
  }
}
