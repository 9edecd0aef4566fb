package dev.kleene.automaton;

import dev.kleene.limit.Budget;
import dev.kleene.term.Partition;
import java.util.Arrays;
import java.util.BitSet;

/** A deterministic automaton that makes each state and transition when it is first needed. */
public abstract class LazyDfa {
  /** No word is accepted from this state. */
  public static final int DEAD = 0;

  private static final int UNKNOWN = -1;

  private final Partition partition;
  private final Budget budget;
  private final int width;
  private final BitSet accepting = new BitSet();
  private int[] table = new int[0];
  private int states;

  LazyDfa(Partition partition, Budget budget) {
    this.partition = partition;
    this.budget = budget;
    this.width = partition.size() + 1;
  }

  public abstract int start();

  /** Works out a transition that is not in the table. */
  abstract int compute(int state, int letterClass);

  public final Partition partition() {
    return partition;
  }

  public final int states() {
    return states;
  }

  public final boolean accepts(int state) {
    return accepting.get(state);
  }

  public final int next(int state, int letterClass) {
    int target = table[state * width + letterClass];
    if (target == UNKNOWN) {
      target = compute(state, letterClass);
      table[state * width + letterClass] = target;
    }
    return target;
  }

  /**
   * Works out every transition. Gives up, returning false, past that many states, once the budget
   * has counted {@code stopAt} steps, or when less than {@code spare} memory is left.
   */
  public final boolean explore(int mostStates, long stopAt, long spare) {
    for (int state = 0; state < states; state++) {
      if (states > mostStates || budget.steps() > stopAt || budget.freeBytes() < spare) {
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
    budget.work(width);
    table = budget.grow(table, (states + 1L) * width);
    Arrays.fill(table, states * width, (states + 1) * width, UNKNOWN);
    table[states * width + partition.size()] = DEAD;
    accepting.set(states++, accepts);
  }

  final long tableBytes() {
    return 4L * states * width;
  }

  final void forgetStates() {
    states = 0;
  }
}
