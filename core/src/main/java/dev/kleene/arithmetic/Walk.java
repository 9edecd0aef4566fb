package dev.kleene.arithmetic;

import dev.kleene.graph.Graph;
import dev.kleene.graph.Paths;
import dev.kleene.limit.Budget;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The labels of a path of any length: a head, a cycle gone round some times, and a tail. */
record Walk(int[] head, int[] cycle, BigInteger times, int[] tail) {

  /** Returns a walk from start to accept with the fewest letters, or null if there is none. */
  static @Nullable Walk shortest(Graph graph, Budget budget) {
    int[] labels = Paths.shortestLabels(graph, Graph.START, Graph.ACCEPT, budget);
    return labels == null ? null : new Walk(labels, new int[0], BigInteger.ZERO, new int[0]);
  }

  BigInteger length() {
    return count(Tally.LENGTH);
  }

  BigInteger count(Tally tally) {
    return times
        .multiply(BigInteger.valueOf(count(tally, cycle)))
        .add(BigInteger.valueOf(count(tally, head) + count(tally, tail)));
  }

  static long count(Tally tally, int[] labels) {
    long count = 0;
    for (int label : labels) {
      count += tally.counts(label) ? 1 : 0;
    }
    return count;
  }
}
