package dev.kleene.arithmetic;

import dev.kleene.graph.Graph;
import dev.kleene.graph.Paths;
import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import dev.kleene.limit.LongIndex;
import dev.kleene.limit.Refusals;
import java.math.BigInteger;
import java.util.PriorityQueue;

/**
 * For each residue of a tally modulo the weight of a cheapest cycle, the best path through the
 * pivot of that cycle: least excess first, least tally second. Going round the cycle then reaches
 * every larger tally of that residue with as few letters as any path through the pivot can.
 *
 * <p>This is Nijenhuis's shortest-path method for the money-changing problem (1979), run on the
 * product with the automaton. It is one run of Dijkstra's method over n = 2 · weight · chains
 * edges, in O(n log n).
 *
 * <p>Example: counting {@code a} in {@code (aab)*(abbb)*}, the cheapest cycle is {@code aab}, of
 * weight 2. The best even path is the empty one and the best odd one is {@code abbb}, so the
 * shortest word with 101 letters {@code a} has 4 + 50 · 3 letters.
 */
final class PathsByResidue {
  private static final int LABEL_BYTES = 80;

  /**
   * A path, by the first edge of its last chain; {@code place} is a state, doubled, plus 1 once
   * past the pivot.
   */
  private record Label(long excess, int tally, int place, int previous, int edge)
      implements Comparable<Label> {
    @Override
    public int compareTo(Label other) {
      return excess != other.excess
          ? Long.compare(excess, other.excess)
          : Integer.compare(tally, other.tally);
    }
  }

  private final Graph graph;
  private final Cycle cycle;
  private final Chains chains;
  private final Budget budget;
  private final LongIndex settled;
  private final IntList previous;
  private final IntList edges;
  private final IntList tallies;
  private final IntList lengths;

  /** Runs Dijkstra's method on the triples of junction, residue and "past the pivot". */
  PathsByResidue(Graph graph, Tally tally, Cycle cycle, Budget budget) {
    this.graph = graph;
    this.cycle = cycle;
    this.chains = new Chains(graph, tally, cycle.pivot(), budget);
    this.budget = budget;
    this.settled = new LongIndex(budget);
    this.previous = new IntList(budget);
    this.edges = new IntList(budget);
    this.tallies = new IntList(budget);
    this.lengths = new IntList(budget);
    long[] potential = cycle.potential();
    PriorityQueue<Label> queue = new PriorityQueue<>();
    budget.allocate(LABEL_BYTES);
    queue.add(new Label(0, 0, 2 * Graph.START, -1, -1));
    while (!queue.isEmpty()) {
      Label label = queue.remove();
      budget.release(LABEL_BYTES);
      int number = settled.size();
      if (settled.add(key(label.tally, label.place)) < number) {
        continue;
      }
      previous.add(label.previous);
      edges.add(label.edge);
      tallies.add(label.tally);
      lengths.add(number == 0 ? 0 : add(lengths.get(label.previous), chains.length(label.edge)));
      int state = label.place / 2;
      for (int edge = graph.first(state); edge < graph.first(state + 1); edge++) {
        budget.work(20);
        int target = chains.end(edge);
        int count = add(label.tally, chains.weight(edge));
        int place = 2 * target + (target == cycle.pivot() ? 1 : label.place % 2);
        if (settled.find(key(count, place)) < 0) {
          long step =
              cycle.excess(chains.weight(edge), chains.length(edge))
                  + potential[state]
                  - potential[target];
          budget.allocate(LABEL_BYTES);
          queue.add(new Label(label.excess + step, count, place, number, edge));
        }
      }
    }
  }

  private static int add(int letters, int more) {
    if (letters > Integer.MAX_VALUE - more) {
      throw Refusals.limit(
          "the repeated parts of this regex are too long to combine; shorten them");
    }
    return letters + more;
  }

  private long key(int tally, int place) {
    return LongIndex.pair(tally % cycle.weight(), place);
  }

  /** Returns the number of the best path with that residue, or -1 if there is none. */
  int path(int residue) {
    return settled.find(key(residue, 2 * Graph.ACCEPT + 1));
  }

  int tally(int path) {
    return tallies.get(path);
  }

  int length(int path) {
    return lengths.get(path);
  }

  /** Returns the path with the cycle put in at the pivot. */
  Walk pump(int path, BigInteger times) {
    budget.expectMemory(4.0 * length(path));
    IntList backward = new IntList(budget);
    for (int at = path; at > 0; at = previous.get(at)) {
      backward.add(edges.get(at));
    }
    IntList head = new IntList(budget);
    do {
      chains.appendEdges(backward.pop(), head);
    } while (graph.target(head.last()) != cycle.pivot());
    IntList tail = new IntList(budget);
    while (!backward.isEmpty()) {
      chains.appendEdges(backward.pop(), tail);
    }
    return new Walk(
        Paths.labels(graph, head.toArray()),
        cycle.labels(),
        times,
        Paths.labels(graph, tail.toArray()));
  }
}
