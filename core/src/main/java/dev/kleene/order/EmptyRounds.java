package dev.kleene.order;

import dev.kleene.limit.ArrayIndex;
import dev.kleene.limit.Budget;
import dev.kleene.limit.LongIndex;
import java.util.Arrays;

/**
 * Takes the checks on empty rounds out of a draft. Each state is copied once for each history of
 * checks since the last letter, which decides every check beforehand and leaves no cycle without a
 * letter.
 */
final class EmptyRounds {
  private final Program draft;
  private final Program result;
  private final Budget budget;

  /** A history is the open rounds that are still empty, or the choices that were passed. */
  private final ArrayIndex histories;

  private final int fresh;
  private final LongIndex copies;

  EmptyRounds(Program draft, Budget budget) {
    this.draft = draft;
    this.result = new Program(draft.sets(), budget);
    this.budget = budget;
    this.histories = new ArrayIndex(budget);
    this.fresh = histories.add(new int[0]);
    this.copies = new LongIndex(budget);
  }

  /** Returns the program, and changes the given states of the draft into its own. */
  Program removed(int[] starts) {
    for (int i = 0; i < starts.length; i++) {
      starts[i] = copy(starts[i], fresh);
    }
    for (int state = 0; state < copies.size(); state++) {
      int original = (int) (copies.key(state) >>> 32);
      int history = (int) copies.key(state);
      Op op = draft.op(original);
      int next = op.isFinal() ? 0 : copy(draft.next(original), history);
      int other = draft.other(original);
      other = op.forks() ? copy(other, op.isLook() ? fresh : history) : other;
      result.set(state, op, next, other, draft.argument(original));
    }
    return result;
  }

  private int copy(int from, int historyBefore) {
    int state = from;
    int history = historyBefore;
    for (Op op = draft.op(state); op.compareTo(Op.JUMP) >= 0; op = draft.op(state)) {
      int[] marks = histories.get(history);
      budget.work(10L + marks.length);
      int next = draft.next(state);
      if (op == Op.END_ROUND && marks.length > 0) {
        history = histories.add(Arrays.copyOf(marks, marks.length - 1));
        next = draft.other(state);
      } else if (op == Op.ONCE && Arrays.binarySearch(marks, state) >= 0) {
        next = Compiler.FAIL;
      } else if (op == Op.FORGET) {
        history = fresh;
      } else if (op == Op.ROUND || op == Op.ONCE) {
        int[] more = Arrays.copyOf(marks, marks.length + 1);
        more[marks.length] = op == Op.ONCE ? state : 0;
        Arrays.sort(more);
        history = histories.add(more);
      }
      state = next;
    }
    Op op = draft.op(state);
    int number =
        copies.add(LongIndex.pair(state, op == Op.LETTER || op.isFinal() ? fresh : history));
    return number < result.size() ? number : result.reserve();
  }
}
