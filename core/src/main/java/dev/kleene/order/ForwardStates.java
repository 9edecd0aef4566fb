package dev.kleene.order;

import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import java.util.Arrays;

/**
 * Sorts the states that read to the right, so that one pass finds all their outcomes at a place.
 */
final class ForwardStates {
  private ForwardStates() {}

  /** Returns those in reach of the starts or of a lookahead, each after all that it needs. */
  static int[] inOrder(Program program, int[] starts, Budget budget) {
    IntList roots = new IntList(budget);
    Arrays.stream(starts).forEach(roots::add);
    for (int state = 0; state < program.size(); state++) {
      if (program.op(state).isLook() && !program.op(state).looksBack()) {
        roots.add(program.other(state));
      }
    }
    boolean[] done = budget.booleans(program.size());
    IntList order = new IntList(budget);
    IntList path = new IntList(budget);
    while (!roots.isEmpty() || !path.isEmpty()) {
      budget.work(10);
      if (path.isEmpty()) {
        path.add(roots.pop());
      }
      int state = path.last();
      Op op = program.op(state);
      if (done[state]) {
        path.pop();
      } else if (op != Op.LETTER && !op.isFinal() && !done[program.next(state)]) {
        path.add(program.next(state));
      } else if (op.forks() && !op.looksBack() && !done[program.other(state)]) {
        path.add(program.other(state));
      } else {
        done[state] = true;
        order.add(state);
        if (op == Op.LETTER) {
          roots.add(program.next(state));
        }
      }
    }
    return order.toArray();
  }
}
