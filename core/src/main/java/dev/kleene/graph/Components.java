package dev.kleene.graph;

import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import dev.kleene.number.Numbers;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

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

  /**
   * Returns the least common multiple of the periods of the components, or 0 if that passes {@code
   * most}. The period of one is the greatest common divisor of the weights of its cycles.
   */
  public long period(Graph graph, IntUnaryOperator weightOfLabel, long most, Budget budget) {
    budget.work(10L * (graph.states() + graph.edges()));
    long[] depth = budget.longs(graph.states());
    long[] periods = budget.longs(count);
    Arrays.fill(depth, -1);
    IntList pending = new IntList(budget);
    for (int root = 0; root < graph.states(); root++) {
      if (depth[root] < 0) {
        depth[root] = 0;
        pending.add(root);
      }
      while (!pending.isEmpty()) {
        int state = pending.pop();
        for (int edge = graph.first(state); edge < graph.first(state + 1); edge++) {
          int target = graph.target(edge);
          long reached = depth[state] + weightOfLabel.applyAsInt(graph.label(edge));
          if (of[target] == of[state] && depth[target] < 0) {
            depth[target] = reached;
            pending.add(target);
          } else if (of[target] == of[state]) {
            periods[of[state]] = Numbers.gcd(periods[of[state]], Math.abs(reached - depth[target]));
          }
        }
      }
    }
    long period = 1;
    for (int i = 0; i < count && period <= most; i++) {
      period = periods[i] > most ? periods[i] : Numbers.lcm(period, Math.max(1, periods[i]));
    }
    return period <= most ? period : 0;
  }
}
