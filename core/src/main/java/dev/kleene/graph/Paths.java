package dev.kleene.graph;

import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Paths with the fewest letters. */
public final class Paths {
  private Paths() {}

  /** Returns the edges of such a path under the {@code usable} labels, or null if there is none. */
  public static int @Nullable [] shortest(
      Graph graph, int from, int to, IntPredicate usable, Budget budget) {
    long mark = budget.mark();
    int[] via = budget.ints(graph.states());
    int[] before = budget.ints(graph.states());
    Arrays.fill(before, -1);
    before[from] = from;
    IntList queue = new IntList(budget);
    queue.add(from);
    int layer = 0;
    while (layer < queue.size() && before[to] < 0) {
      // A layer is first closed under the free edges; only then do its letters start the next.
      int end = Integer.MAX_VALUE;
      for (int pass = 0; pass < 2; pass++) {
        for (int i = layer; i < Math.min(end, queue.size()); i++) {
          int state = queue.get(i);
          budget.work(1L + graph.first(state + 1) - graph.first(state));
          for (int edge = graph.first(state); edge < graph.first(state + 1); edge++) {
            int label = graph.label(edge);
            int target = graph.target(edge);
            if ((label < 0) == (pass == 0) && before[target] < 0 && usable.test(label)) {
              before[target] = state;
              via[target] = edge;
              queue.add(target);
            }
          }
        }
        end = Math.min(end, queue.size());
      }
      layer = end;
    }
    budget.releaseTo(mark);
    if (before[to] < 0) {
      return null;
    }
    int length = 0;
    for (int state = to; state != from; state = before[state]) {
      length++;
    }
    int[] edges = budget.ints(length);
    for (int state = to; state != from; state = before[state]) {
      edges[--length] = via[state];
    }
    return edges;
  }

  /** Returns the labels along the edges, without those of {@link Graph#EPSILON}. */
  public static int[] labels(Graph graph, int[] edges) {
    int[] labels = new int[edges.length];
    int count = 0;
    for (int edge : edges) {
      if (graph.label(edge) != Graph.EPSILON) {
        labels[count++] = graph.label(edge);
      }
    }
    return Arrays.copyOf(labels, count);
  }

  /** Returns the labels of a shortest path between two states, or null if there is none. */
  public static int @Nullable [] shortestLabels(Graph graph, int from, int to, Budget budget) {
    int[] edges = shortest(graph, from, to, label -> true, budget);
    return edges == null ? null : labels(graph, edges);
  }

  /** Returns for each state the fewest letters on a path to accept, or -1 if it has none. */
  public static int[] distancesToAccept(Graph graph, IntPredicate usable, Budget budget) {
    int[] distances = budget.ints(graph.states());
    long mark = budget.mark();
    Graph backward = graph.reverse(budget);
    Arrays.fill(distances, -1);
    IntList layer = new IntList(budget);
    IntList next = new IntList(budget);
    layer.add(Graph.START);
    for (int distance = 0; !layer.isEmpty(); distance++) {
      while (!layer.isEmpty()) {
        int state = layer.pop();
        if (distances[Graph.swapEnds(state)] < 0) {
          distances[Graph.swapEnds(state)] = distance;
          budget.work(1L + backward.first(state + 1) - backward.first(state));
          for (int edge = backward.first(state); edge < backward.first(state + 1); edge++) {
            if (usable.test(backward.label(edge))) {
              (backward.label(edge) < 0 ? layer : next).add(backward.target(edge));
            }
          }
        }
      }
      IntList emptied = layer;
      layer = next;
      next = emptied;
    }
    budget.releaseTo(mark);
    return distances;
  }
}
