package dev.kleene.order;

import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import java.util.BitSet;

/** Finds what a matcher tries at one place before it reads on, given what succeeds there. */
final class Closures {
  private static final int NONE = -1;

  private final Program program;
  private final Doubts doubts;
  private final Budget budget;
  private final boolean[] seen;
  private final double[] ways;
  private final IntList pending;

  /** The states of the latest closure, each after those that it leads to. */
  private final IntList states;

  Closures(Program program, Doubts doubts, Budget budget) {
    this.program = program;
    this.doubts = doubts;
    this.budget = budget;
    this.seen = budget.booleans(program.size());
    budget.allocate(8L * program.size());
    this.ways = new double[program.size()];
    this.pending = new IntList(budget);
    this.states = new IntList(budget);
  }

  /**
   * Returns the letters and conditions that are tried from a state, the first choice first. That
   * includes the insides of lookaheads, and of no anchor or lookbehind.
   */
  int[] of(int from, BitSet committed) {
    while (!states.isEmpty()) {
      seen[states.last()] = false;
      ways[states.pop()] = 0;
    }
    pending.add(from);
    while (!pending.isEmpty()) {
      budget.work(8);
      int state = pending.pop();
      if (state < 0) {
        states.add(~state);
      } else if (!seen[state]) {
        seen[state] = true;
        pending.add(~state);
        push(next(state, committed));
        push(other(state, committed));
      }
    }
    ways[from] = 1;
    for (int i = states.size() - 1; i >= 0; i--) {
      int state = states.get(i);
      pass(state, next(state, committed));
      pass(state, other(state, committed));
      if (program.op(state) == Op.LETTER || program.op(state).isLook()) {
        pending.add(state);
      }
    }
    int[] tried = pending.toArray();
    pending.clear();
    return tried;
  }

  /** Returns in how many ways the latest closure came to a state; large numbers are rounded. */
  double ways(int state) {
    return ways[state];
  }

  private void push(int state) {
    if (state != NONE) {
      pending.add(state);
    }
  }

  private void pass(int state, int later) {
    if (later != NONE) {
      ways[later] += ways[state];
    }
  }

  private int next(int state, BitSet committed) {
    Op op = program.op(state);
    boolean goesOn =
        (op.isLook() || op == Op.MAYBE)
            ? doubts.letsTry(state, committed.get(program.other(state)))
            : op != Op.LETTER && !op.isFinal();
    return goesOn ? program.next(state) : NONE;
  }

  private int other(int state, BitSet committed) {
    Op op = program.op(state);
    boolean isTried =
        op == Op.SPLIT
            ? !committed.get(program.next(state))
            : op.isLook() && !op.looksBack() && !program.isAnchor(state);
    return isTried ? program.other(state) : NONE;
  }
}
