package dev.kleene.automaton;

import dev.kleene.graph.Graph;
import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import java.util.Arrays;

/**
 * Follows empty moves. It reports only the states that matter for what comes next, those that read
 * a letter or accept, and each at most once between two calls of {@link #reset()}.
 */
public final class Closure {
  private final Graph graph;
  private final Budget budget;
  private final int[] seenInRound;
  private final IntList pending;
  private int round = 1;

  public Closure(Graph graph, Budget budget) {
    this.graph = graph;
    this.budget = budget;
    this.seenInRound = budget.ints(graph.states());
    this.pending = new IntList(budget);
  }

  public void reset() {
    if (++round == Integer.MAX_VALUE) {
      Arrays.fill(seenInRound, 0);
      round = 1;
    }
  }

  /** Appends the states that empty moves reach from {@code origin}. */
  public void add(int origin, IntList into) {
    visit(origin);
    while (!pending.isEmpty()) {
      int state = pending.pop();
      boolean matters = state == Graph.ACCEPT;
      budget.work(1L + graph.first(state + 1) - graph.first(state));
      for (int edge = graph.first(state); edge < graph.first(state + 1); edge++) {
        if (graph.label(edge) < 0) {
          visit(graph.target(edge));
        } else {
          matters = true;
        }
      }
      if (matters) {
        into.add(state);
      }
    }
  }

  /** Appends the states that one letter of a class, then empty moves, reach from a state. */
  public void step(Nfa nfa, int state, int letterClass, IntList into) {
    budget.work(1L + graph.first(state + 1) - graph.first(state));
    for (int edge = graph.first(state); edge < graph.first(state + 1); edge++) {
      if (nfa.reads(edge, letterClass)) {
        add(graph.target(edge), into);
      }
    }
  }

  private void visit(int state) {
    if (seenInRound[state] != round) {
      seenInRound[state] = round;
      pending.add(state);
    }
  }
}
