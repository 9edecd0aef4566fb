package dev.kleene.arithmetic;

import dev.kleene.Part;
import dev.kleene.graph.Graph;
import dev.kleene.limit.Budget;
import dev.kleene.limit.LongIndex;
import dev.kleene.word.Node;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One way for a word to hold its demanded runs: in this order and without overlap. In the graph of
 * an order each run is a single label that costs nothing, so its length is a fixed offset.
 *
 * @param runs a prefix only first and a suffix only last
 * @param only the one letter that the word consists of, or {@link #ANY}
 */
record RunOrder(List<Run> runs, int only) {
  static final int ANY = -1;

  /** With more edges of a letter than this, stepping through a run can beat squaring a matrix. */
  private static final int FEW_EDGES = 1000;

  private static final BigInteger STEPPED_ALWAYS = BigInteger.valueOf(4);
  private static final BigInteger STEPPED_AT_MOST = BigInteger.valueOf(10_000_000);

  /** Returns how many letters of the runs the tally counts. */
  BigInteger offset(Tally tally) {
    BigInteger offset = BigInteger.ZERO;
    for (Run run : runs) {
      offset = tally.counts(run.letter()) ? offset.add(run.length()) : offset;
    }
    return offset;
  }

  /** Returns the word of a walk through the graph of this order. */
  Node word(Walk walk) {
    return Node.concat(
        word(walk.head()), Node.power(word(walk.cycle()), walk.times()), word(walk.tail()));
  }

  private Node word(int[] labels) {
    List<Node> parts = new ArrayList<>();
    int from = 0;
    for (int at = 0; at < labels.length; at++) {
      if (labels[at] < 0) {
        Run run = runs.get(mark(labels[at]));
        parts.add(Node.of(Arrays.copyOfRange(labels, from, at)));
        parts.add(Node.power(Node.of(run.letter()), run.length()));
        from = at + 1;
      }
    }
    parts.add(Node.of(Arrays.copyOfRange(labels, from, labels.length)));
    return Node.concat(parts);
  }

  /** Turns the index of a run into its label, and back. */
  private static int mark(int value) {
    return Graph.EPSILON - 1 - value;
  }

  /** Returns the trimmed graph of the words that hold the runs in this order. */
  Graph restrict(Graph graph, Budget budget) {
    return runs.isEmpty() ? graph : new Product(graph, budget).build();
  }

  /** States are triples: runs done, letters into the next run, and a state of the graph. */
  private final class Product {
    private final Graph graph;
    private final Budget budget;
    private final Graph.Builder product;
    private final LongIndex triples;
    private final Jumps[] jumps = new Jumps[runs.size()];

    Product(Graph graph, Budget budget) {
      this.graph = graph;
      this.budget = budget;
      this.product = new Graph.Builder(2, budget);
      this.triples = new LongIndex(budget);
      for (int i = 0; i < jumps.length; i++) {
        if (!isStepped(runs.get(i))) {
          jumps[i] = new Jumps(graph, runs.get(i).letter(), runs.get(i).length(), budget);
        }
      }
    }

    private boolean isStepped(Run run) {
      int edges = 0;
      for (int edge = 0; edge < graph.edges(); edge++) {
        edges += graph.label(edge) == run.letter() ? 1 : 0;
      }
      return run.length().compareTo(edges > FEW_EDGES ? STEPPED_AT_MOST : STEPPED_ALWAYS) <= 0;
    }

    Graph build() {
      triples.add(key(0, 0, Graph.START));
      triples.add(key(runs.size(), 0, Graph.ACCEPT));
      for (int from = 0; from < triples.size(); from++) {
        long key = triples.key(from);
        int state = (int) key;
        for (int edge = graph.first(state); edge < graph.first(state + 1); edge++) {
          follow(from, (int) (key >>> 56), (int) (key >>> 32) & 0xFFFFFF, edge);
        }
      }
      return product.build().trim(budget);
    }

    private void follow(int from, int done, int progress, int edge) {
      int label = graph.label(edge);
      int target = graph.target(edge);
      if (label == Graph.EPSILON || (progress == 0 && isFree(done, label))) {
        link(from, label, key(done, progress, target));
      }
      if (done == runs.size() || label != runs.get(done).letter()) {
        return;
      }
      if (jumps[done] != null) {
        for (int end : jumps[done].targets(edge)) {
          link(from, mark(done), key(done + 1, 0, end));
        }
      } else if (progress + 1 == runs.get(done).length().intValueExact()) {
        link(from, mark(done), key(done + 1, 0, target));
      } else {
        link(from, Graph.EPSILON, key(done, progress + 1, target));
      }
    }

    /** Tells whether the letter may stand in the gap after {@code done} runs. */
    private boolean isFree(int done, int letter) {
      return (only == ANY || letter == only)
          && (done > 0 || runs.get(0).part() != Part.PREFIX)
          && (done < runs.size() || runs.get(done - 1).part() != Part.SUFFIX);
    }

    private void link(int from, int label, long key) {
      int known = triples.size();
      int to = triples.add(key);
      product.edge(from, label, to == known ? product.state() : to);
    }

    private static long key(int done, int progress, int state) {
      return LongIndex.pair(done << 24 | progress, state);
    }
  }
}
