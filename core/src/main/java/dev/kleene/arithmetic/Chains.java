package dev.kleene.arithmetic;

import dev.kleene.graph.Graph;
import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;

/**
 * A graph seen from its junctions: the start, the end, the pivot, and every state where paths part
 * or meet. An edge out of a junction starts a chain of forced steps to the next one, which a search
 * can take at once. No two chains share an edge.
 */
final class Chains {
  private final Graph graph;
  private final int pivot;
  private final int[] arrivals;

  // For the first edge of each chain: where the chain ends, its counted letters, all its letters.

  private final int[] ends;
  private final int[] weights;
  private final int[] lengths;

  Chains(Graph graph, Tally tally, int pivot, Budget budget) {
    this.graph = graph;
    this.pivot = pivot;
    this.arrivals = budget.ints(graph.states());
    this.ends = budget.ints(graph.edges());
    this.weights = budget.ints(graph.edges());
    this.lengths = budget.ints(graph.edges());
    budget.work(4L * graph.edges());
    for (int edge = 0; edge < graph.edges(); edge++) {
      arrivals[graph.target(edge)]++;
    }
    for (int state = 0; state < graph.states(); state++) {
      if (isJunction(state)) {
        for (int chain = graph.first(state); chain < graph.first(state + 1); chain++) {
          measure(chain, tally);
        }
      }
    }
  }

  private void measure(int chain, Tally tally) {
    for (int edge = chain; edge >= 0; edge = after(edge)) {
      ends[chain] = graph.target(edge);
      weights[chain] += tally.counts(graph.label(edge)) ? 1 : 0;
      lengths[chain] += graph.label(edge) >= 0 ? 1 : 0;
    }
  }

  int end(int chain) {
    return ends[chain];
  }

  int weight(int chain) {
    return weights[chain];
  }

  int length(int chain) {
    return lengths[chain];
  }

  void appendEdges(int chain, IntList path) {
    for (int edge = chain; edge >= 0; edge = after(edge)) {
      path.add(edge);
    }
  }

  /** Returns the next edge of the chain, or -1. */
  private int after(int edge) {
    int state = graph.target(edge);
    return isJunction(state) ? -1 : graph.first(state);
  }

  private boolean isJunction(int state) {
    return state == Graph.START
        || state == Graph.ACCEPT
        || state == pivot
        || arrivals[state] != 1
        || graph.first(state + 1) - graph.first(state) != 1;
  }
}
