package dev.kleene.term;

import dev.kleene.graph.Graph;
import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An automaton as it was given, with empty moves.
 *
 * @param letters the letters of each label of the graph
 * @param names the name of each state after the graph's two ends
 */
public record StateGraph(Graph graph, List<CodePointSet> letters, List<String> names) {
  StateGraph reverse(Budget budget) {
    return new StateGraph(graph.reverse(budget), letters, names);
  }

  /** Collects states by name, in the order of their first mention. */
  public static final class Builder {
    private final Budget budget;
    private final IntList edges;
    private final Map<String, Integer> states = new LinkedHashMap<>();
    private final Map<CodePointSet, Integer> labels = new LinkedHashMap<>();

    public Builder(Budget budget) {
      this.budget = budget;
      this.edges = new IntList(budget);
    }

    public boolean has(String name) {
      return states.containsKey(name);
    }

    public int state(String name) {
      Integer known = states.putIfAbsent(name, states.size() + 2);
      budget.allocate(known == null ? 120L + 2L * name.length() : 0);
      return known == null ? states.size() + 1 : known;
    }

    public void start(String name) {
      edge(Graph.START, Graph.EPSILON, state(name));
    }

    public void accept(String name) {
      edge(state(name), Graph.EPSILON, Graph.ACCEPT);
    }

    /** Adds a move on any of the letters or, for null, on none. */
    public void move(String from, @Nullable CodePointSet letters, String to) {
      if (letters != null && labels.putIfAbsent(letters, labels.size()) == null) {
        budget.allocate(120L + 8L * letters.rangeCount());
      }
      edge(
          state(from),
          letters == null ? Graph.EPSILON : Objects.requireNonNull(labels.get(letters)),
          state(to));
    }

    private void edge(int from, int label, int to) {
      edges.add(from);
      edges.add(label);
      edges.add(to);
    }

    public StateGraph build() {
      Graph.Builder graph = new Graph.Builder(states.size() + 2, budget);
      for (int i = 0; i < edges.size(); i += 3) {
        graph.edge(edges.get(i), edges.get(i + 1), edges.get(i + 2));
      }
      return new StateGraph(
          graph.build(), List.copyOf(labels.keySet()), List.copyOf(states.keySet()));
    }
  }
}
