package dev.kleene.order;

import dev.kleene.graph.Graph;
import dev.kleene.graph.Paths;
import dev.kleene.limit.Budget;
import java.util.BitSet;

/**
 * How the open places of a {@link Sketch} are settled. For a bound from above on a matcher's steps,
 * every doubtful way is tried and none succeeds. For a bound from below, none is tried and each may
 * succeed, which spares the matcher its later choices.
 */
final class Doubts {
  private final Program program;

  /** The states that may lead to a {@link Op#MAYBE}, so that their outcomes are only bounds. */
  private final BitSet tainted = new BitSet();

  private final boolean fromBelow;

  /** Makes those of a program that leaves nothing open. */
  Doubts(Program program) {
    this.program = program;
    this.fromBelow = false;
  }

  Doubts(Program program, boolean fromBelow, Budget budget) {
    this.program = program;
    this.fromBelow = fromBelow;
    long mark = budget.mark();
    int offset = Graph.ACCEPT + 1;
    Graph.Builder links = new Graph.Builder(offset + program.size(), budget);
    for (int state = 0; state < program.size(); state++) {
      Op op = program.op(state);
      if (!op.isFinal()) {
        links.edge(offset + state, 0, op == Op.MAYBE ? Graph.ACCEPT : offset + program.next(state));
      }
      if (op.forks()) {
        links.edge(offset + state, 0, offset + program.other(state));
      }
    }
    int[] distances = Paths.distancesToAccept(links.build(), label -> true, budget);
    for (int state = 0; state < program.size(); state++) {
      tainted.set(state, distances[offset + state] >= 0);
    }
    budget.releaseTo(mark);
  }

  boolean isFromBelow() {
    return fromBelow;
  }

  /** Tells whether it is open if a condition holds: a lookaround, or {@link Op#MAYBE} itself. */
  boolean isOpen(int condition) {
    return program.op(condition) == Op.MAYBE || tainted.get(program.other(condition));
  }

  /** Tells whether a condition lets a success through, given the outcome that its body has. */
  boolean letsSucceed(int condition, boolean bodySucceeds) {
    Op op = program.op(condition);
    return (op != Op.AHEAD && isOpen(condition)) ? fromBelow : (op.isNegative() != bodySucceeds);
  }

  /** Tells whether the matcher goes on past a condition, given the outcome that its body has. */
  boolean letsTry(int condition, boolean bodySucceeds) {
    Op op = program.op(condition);
    return (op != Op.NOT_AHEAD && isOpen(condition)) ? !fromBelow : op.isNegative() != bodySucceeds;
  }

  /** Returns the outcome of a state that neither reads nor forks, from that of its next one. */
  int passed(int state, int outcome) {
    if (program.op(state) == Op.ENTER && tainted.get(state)) {
      // It is not known which way through the group comes first.
      return fromBelow ? Math.min(outcome, 1) : 0;
    }
    return program.passed(state, outcome);
  }
}
