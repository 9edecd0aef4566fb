package dev.kleene.graph;

import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import java.util.function.IntPredicate;

/**
 * An automaton as a bare graph. A word is a path from {@link #START} to {@link #ACCEPT}; no edge
 * enters the first or leaves the second. What a label means is up to the owner, except that a
 * negative one reads no letter. The edges of a state are {@code first(s)} to {@code first(s + 1)}.
 */
public final class Graph {
  public static final int START = 0;
  public static final int ACCEPT = 1;
  public static final int EPSILON = -1;

  private final int[] first;
  private final int[] labels;
  private final int[] targets;

  private Graph(int[] first, int[] labels, int[] targets) {
    this.first = first;
    this.labels = labels;
    this.targets = targets;
  }

  public int states() {
    return first.length - 1;
  }

  public int edges() {
    return targets.length;
  }

  public int first(int state) {
    return first[state];
  }

  public int label(int edge) {
    return labels[edge];
  }

  public int target(int edge) {
    return targets[edge];
  }

  /** Returns the state that an edge leaves, by binary search. */
  public int source(int edge) {
    int low = 0;
    int high = states();
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (first[middle] <= edge) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns what the arrays were charged as, for giving back when the graph is dropped. */
  public long bytes() {
    return (first.length + 2L * targets.length) * Integer.BYTES;
  }

  /** Returns the graph of the reversed words; states other than the two ends keep their number. */
  public Graph reverse(Budget budget) {
    Builder builder = new Builder(states(), budget);
    for (int state = 0; state < states(); state++) {
      for (int edge = first[state]; edge < first[state + 1]; edge++) {
        builder.edge(swapEnds(targets[edge]), labels[edge], swapEnds(state));
      }
    }
    return builder.build();
  }

  static int swapEnds(int state) {
    return state <= ACCEPT ? state ^ 1 : state;
  }

  /** Returns the part that lies on paths from start to accept. It has no edges if there is none. */
  public Graph trim(Budget budget) {
    return trim(state -> true, budget);
  }

  /** Trims after removing the states that are not {@code kept}. */
  public Graph trim(IntPredicate kept, Budget budget) {
    long mark = budget.mark();
    boolean[] reached = reachable(kept, budget);
    boolean[] leadsOn = reverse(budget).reachable(kept, budget);
    int[] number = budget.ints(states());
    int count = 2;
    number[ACCEPT] = ACCEPT;
    for (int state = 2; state < states(); state++) {
      number[state] = reached[state] && leadsOn[state] ? count++ : -1;
    }
    if (count == states()) {
      budget.releaseTo(mark);
      return this;
    }
    Builder builder = new Builder(count, budget);
    for (int state = 0; state < states(); state++) {
      for (int edge = first[state]; edge < first[state + 1]; edge++) {
        if (number[state] >= 0 && number[targets[edge]] >= 0) {
          builder.edge(number[state], labels[edge], number[targets[edge]]);
        }
      }
    }
    Graph trimmed = builder.build();
    budget.releaseTo(mark + trimmed.bytes());
    return trimmed;
  }

  private boolean[] reachable(IntPredicate kept, Budget budget) {
    budget.work(states() + (long) edges());
    boolean[] seen = budget.booleans(states());
    IntList pending = new IntList(budget);
    pending.add(START);
    while (!pending.isEmpty()) {
      int state = pending.pop();
      for (int edge = first[state]; edge < first[state + 1]; edge++) {
        int target = targets[edge];
        if (!seen[target] && kept.test(target)) {
          seen[target] = true;
          pending.add(target);
        }
      }
    }
    pending.free();
    return seen;
  }

  /** Collects edges in any order; those of one state keep theirs. */
  public static final class Builder {
    private final Budget budget;
    private final IntList sources;
    private final IntList labels;
    private final IntList targets;
    private int states;

    /** Starts with that many states, at least the two ends. */
    public Builder(int states, Budget budget) {
      this.budget = budget;
      this.states = states;
      this.sources = new IntList(budget);
      this.labels = new IntList(budget);
      this.targets = new IntList(budget);
    }

    public int state() {
      return states++;
    }

    public void edge(int source, int label, int target) {
      budget.work(3);
      sources.add(source);
      labels.add(label);
      targets.add(target);
    }

    public Graph build() {
      int edges = sources.size();
      int[] first = budget.ints(states + 1L);
      for (int edge = 0; edge < edges; edge++) {
        first[sources.get(edge)]++;
      }
      for (int state = 0; state < states; state++) {
        first[state + 1] += first[state];
      }
      Graph graph = new Graph(first, budget.ints(edges), budget.ints(edges));
      for (int edge = edges - 1; edge >= 0; edge--) {
        int slot = --first[sources.get(edge)];
        graph.labels[slot] = labels.get(edge);
        graph.targets[slot] = targets.get(edge);
      }
      sources.free();
      labels.free();
      targets.free();
      return graph;
    }
  }
}
