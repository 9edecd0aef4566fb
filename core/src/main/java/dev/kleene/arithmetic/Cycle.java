package dev.kleene.arithmetic;

import dev.kleene.graph.Components;
import dev.kleene.graph.Graph;
import dev.kleene.graph.Paths;
import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A cycle with the fewest letters for each counted one: the cheapest way to raise a tally.
 *
 * @param pivot the state where {@code labels} start and end
 * @param weight the counted letters on the cycle, at least one
 * @param length all the letters on the cycle
 * @param potential makes {@link #excess} plus source potential less target potential at least 0
 */
record Cycle(int pivot, int[] labels, int weight, int length, long[] potential) {

  /** Returns such a cycle, or null if no cycle has a counted letter. */
  static @Nullable Cycle cheapest(Graph graph, Tally tally, Budget budget) {
    int[] edges = any(graph, tally, budget);
    long[] potential = budget.longs(graph.states());
    while (edges != null) {
      Cycle cycle = through(graph, tally, edges, potential);
      edges = cycle.cheaper(graph, tally, budget);
      if (edges == null) {
        return cycle;
      }
    }
    return null;
  }

  /** Returns how far an edge is behind the rate of this cycle, scaled to an integer. */
  long excess(Tally tally, int label) {
    return excess(tally.counts(label) ? 1 : 0, label >= 0 ? 1 : 0);
  }

  /** Returns the same for a path with that many counted letters among that many. */
  long excess(int counted, int letters) {
    return (long) weight * letters - (long) length * counted;
  }

  private static int @Nullable [] any(Graph graph, Tally tally, Budget budget) {
    int[] component = Components.find(graph, label -> true, budget).of();
    for (int state = 0; state < graph.states(); state++) {
      for (int edge = graph.first(state); edge < graph.first(state + 1); edge++) {
        int target = graph.target(edge);
        if (component[target] == component[state] && tally.counts(graph.label(edge))) {
          int[] back =
              Objects.requireNonNull(Paths.shortest(graph, target, state, label -> true, budget));
          int[] edges = Arrays.copyOf(back, back.length + 1);
          edges[back.length] = edge;
          return edges;
        }
      }
    }
    return null;
  }

  /** Turns the cycle to its busiest state, whose removal is likely to break the most others. */
  private static Cycle through(Graph graph, Tally tally, int[] edges, long[] potential) {
    int pivot = -1;
    int turn = 0;
    for (int i = 0; i < edges.length; i++) {
      int state = graph.target(edges[i]);
      if (pivot < 0 || degree(graph, state) > degree(graph, pivot)) {
        pivot = state;
        turn = i + 1;
      }
    }
    int[] turned = new int[edges.length];
    for (int i = 0; i < edges.length; i++) {
      turned[i] = edges[(i + turn) % edges.length];
    }
    int[] labels = Paths.labels(graph, turned);
    int weight = (int) Walk.count(tally, labels);
    return new Cycle(pivot, labels, weight, (int) Walk.count(Tally.LENGTH, labels), potential);
  }

  private static int degree(Graph graph, int state) {
    return graph.first(state + 1) - graph.first(state);
  }

  /** Bellman-Ford on the excess: returns a cycle with a better rate, or fills the potential. */
  private int @Nullable [] cheaper(Graph graph, Tally tally, Budget budget) {
    long mark = budget.mark();
    int[] via = budget.ints(graph.states());
    int[] before = budget.ints(graph.states());
    int[] seenFrom = budget.ints(graph.states());
    Arrays.fill(before, -1);
    Arrays.fill(potential, 0);
    int onCycle = -1;
    boolean changed = true;
    while (changed && onCycle < 0) {
      budget.work(2L * (graph.states() + graph.edges()));
      changed = false;
      for (int state = 0; state < graph.states(); state++) {
        for (int edge = graph.first(state); edge < graph.first(state + 1); edge++) {
          long reached = potential[state] + excess(tally, graph.label(edge));
          int target = graph.target(edge);
          if (reached < potential[target]) {
            potential[target] = reached;
            before[target] = state;
            via[target] = edge;
            changed = true;
          }
        }
      }
      onCycle = changed ? stateOnCycle(before, seenFrom) : -1;
    }
    int[] edges = onCycle < 0 ? null : edgesBackTo(onCycle, before, via, budget);
    budget.releaseTo(mark);
    return edges;
  }

  /** A cycle among the best predecessors always has negative excess. */
  private static int stateOnCycle(int[] before, int[] seenFrom) {
    Arrays.fill(seenFrom, -1);
    for (int origin = 0; origin < before.length; origin++) {
      int state = origin;
      while (state >= 0 && seenFrom[state] < 0) {
        seenFrom[state] = origin;
        state = before[state];
      }
      if (state >= 0 && seenFrom[state] == origin) {
        return state;
      }
    }
    return -1;
  }

  private static int[] edgesBackTo(int origin, int[] before, int[] via, Budget budget) {
    IntList backward = new IntList(budget);
    int state = origin;
    do {
      backward.add(via[state]);
      state = before[state];
    } while (state != origin);
    int[] edges = new int[backward.size()];
    for (int i = 0; i < edges.length; i++) {
      edges[i] = backward.pop();
    }
    return edges;
  }
}
