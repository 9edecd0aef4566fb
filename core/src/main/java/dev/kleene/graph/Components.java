package dev.kleene.graph;

import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Strongly connected components, by Tarjan's method.
 *
 * @param of the component of each state; an edge never leads to a higher one
 * @param order the states, sorted by component
 */
public record Components(int[] of, int[] order, int count) {

  /** Finds the components under the edges whose label is {@code usable}. */
  public static Components find(Graph graph, IntPredicate usable, Budget budget) {
    int states = graph.states();
    budget.work(4L * (states + graph.edges()));
    int[] component = budget.ints(states);
    int[] order = budget.ints(states);
    long mark = budget.mark();
    int[] index = budget.ints(states);
    int[] low = budget.ints(states);
    int[] nextEdge = budget.ints(states);
    IntList path = new IntList(budget);
    IntList open = new IntList(budget);
    Arrays.fill(component, -1);
    int visited = 0;
    int closed = 0;
    int count = 0;
    for (int root = 0; root < states; root++) {
      if (index[root] == 0) {
        path.add(root);
      }
      while (!path.isEmpty()) {
        int state = path.last();
        if (index[state] == 0) {
          index[state] = ++visited;
          low[state] = visited;
          nextEdge[state] = graph.first(state);
          open.add(state);
        }
        int edge = nextEdge[state];
        if (edge < graph.first(state + 1)) {
          int target = graph.target(edge);
          boolean follow = usable.test(graph.label(edge)) && component[target] < 0;
          if (follow && index[target] == 0) {
            path.add(target); // The edge is looked at again when the target is done.
            continue;
          }
          low[state] = follow ? Math.min(low[state], low[target]) : low[state];
          nextEdge[state]++;
          continue;
        }
        path.pop();
        if (low[state] == index[state]) {
          while (component[state] < 0) {
            order[closed] = open.pop();
            component[order[closed++]] = count;
          }
          count++;
        }
      }
    }
    budget.releaseTo(mark);
    return new Components(component, order, count);
  }
}
