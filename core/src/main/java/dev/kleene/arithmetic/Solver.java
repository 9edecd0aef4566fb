package dev.kleene.arithmetic;

import dev.kleene.graph.Graph;
import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import dev.kleene.number.Progression;
import dev.kleene.word.Node;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds a shortest word that meets numeric demands. Runs of any size become a {@link RunOrder}, one
 * tally of any size is solved by {@link Pumping}, and the other tallies become counters.
 */
public final class Solver {
  /** The largest count that is multiplied into a graph beside a larger tally. */
  private static final BigInteger LARGEST_COUNTER = BigInteger.valueOf(100_000);

  private Solver() {}

  /** Takes a trimmed graph of letters; returns null if no word qualifies. */
  public static @Nullable Node shortest(Graph graph, Demands demands, Budget budget) {
    Node best = null;
    Progression wanted = demands.length();
    for (RunOrder order : RunOrders.of(demands.runs(), budget)) {
      BigInteger offset = order.offset(Tally.LENGTH);
      Progression length = wanted.minus(offset);
      List<Tally> counts = new ArrayList<>();
      for (Tally count : demands.counts()) {
        counts.add(count.with(count.allowed().minus(order.offset(count))));
      }
      if (new Demands(length, counts, List.of()).isContradictory()) {
        continue;
      }
      long mark = budget.mark();
      Walk walk = shortest(order.restrict(graph, budget), length, counts, budget);
      budget.releaseTo(mark);
      if (walk != null) {
        best = order.word(walk);
        wanted = wanted.upTo(walk.length().add(offset).subtract(BigInteger.ONE));
      }
    }
    return best;
  }

  private static @Nullable Walk shortest(
      Graph graph, Progression length, List<Tally> counts, Budget budget) {
    // An upper bound on the length needs no counter: the shortest word keeps to it or none does.
    List<Tally> tallies = new ArrayList<>(counts);
    if (!length.unbounded().isAll()) {
      tallies.add(Tally.LENGTH.with(length.unbounded()));
    }
    tallies.sort((left, right) -> left.size().compareTo(right.size()));
    Graph counted = graph;
    while (tallies.size() > 1
        && tallies.get(0).size().subtract(BigInteger.ONE).compareTo(LARGEST_COUNTER) <= 0) {
      counted = tallies.remove(0).restrict(counted, budget);
    }
    if (tallies.isEmpty()) {
      Walk walk = Walk.shortest(counted, budget);
      return walk != null && length.contains(walk.length()) ? walk : null;
    }
    // With several large tallies, the shortest word for one is the answer if it meets the others.
    for (Tally tally : tallies) {
      Walk walk = Pumping.shortest(counted, tally, budget);
      if (walk == null || length.minus(walk.length()).isEmpty()) {
        return null;
      }
      if (meetsAll(walk, tallies)) {
        return walk;
      }
    }
    throw Refusals.limit(
        "of the constraints on the length and on letter counts, only one may pass "
            + LARGEST_COUNTER
            + " here; make the others smaller");
  }

  private static boolean meetsAll(Walk walk, List<Tally> tallies) {
    for (Tally tally : tallies) {
      if (!tally.allowed().contains(walk.count(tally))) {
        return false;
      }
    }
    return true;
  }
}
