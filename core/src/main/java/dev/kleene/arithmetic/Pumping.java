package dev.kleene.arithmetic;

import dev.kleene.graph.Graph;
import dev.kleene.limit.Budget;
import dev.kleene.number.Progression;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Finds a shortest path that meets one tally, in time that does not depend on the tally's numbers.
 *
 * <p>The paths through the pivot of a cheapest cycle are settled by one congruence per residue (see
 * {@link PathsByResidue}). Then the pivot is removed, and so on until no cycle counts. What
 * remains, and tallies too small to have been pumped, are searched with a plain counter.
 *
 * <p>This follows Sawa's construction of the Chrobak normal form of a unary automaton (2010), with
 * a cycle of least ratio in place of a shortest one. There is at most one round for each state, and
 * a round is a search for that cycle and one over the edges times its weight.
 *
 * <p>Example: in {@code (aaa)*(aaaaa)*} the cycle has weight 3, and the best paths through it have
 * 0, 10 and 5 letters for the residues 0, 1 and 2. Length 100 is 1 modulo 3, so it is the path of
 * 10 letters and 30 rounds of the cycle.
 */
final class Pumping {
  private final Tally tally;
  private final Budget budget;
  private @Nullable Walk best;

  /** The length of the best path so far, which is known before that path is written out. */
  private @Nullable BigInteger least;

  /** A tally up to this may have a path that no congruence has covered. */
  private long unsettledUpTo;

  private Pumping(Tally tally, Budget budget) {
    this.tally = tally;
    this.budget = budget;
  }

  /** Returns such a path of a trimmed graph, or null if there is none. */
  static @Nullable Walk shortest(Graph graph, Tally tally, Budget budget) {
    return tally.allowed().isEmpty() ? null : new Pumping(tally, budget).solve(graph);
  }

  private @Nullable Walk solve(Graph graph) {
    // A round costs about as much as a counter of twice the cycle's weight, plus some passes.
    long allowance = tally.size().min(BigInteger.valueOf(Long.MAX_VALUE)).longValueExact();
    long mark = budget.mark();
    Graph rest = graph;
    while (true) {
      Cycle cycle = Cycle.cheapest(rest, tally, budget);
      if (cycle == null) {
        break;
      }
      allowance -= 2L * cycle.weight() + 1;
      if (allowance < 0) {
        budget.releaseTo(mark);
        return Walk.shortest(tally.restrict(graph, budget), budget);
      }
      settleThrough(new PathsByResidue(rest, tally, cycle, budget), cycle);
      budget.releaseTo(mark + rest.bytes());
      rest = rest.trim(state -> state != cycle.pivot(), budget);
    }
    Progression small =
        tally.allowed().upTo(BigInteger.valueOf(Math.max(unsettledUpTo, rest.edges())));
    if (!small.isEmpty()) {
      Graph counted = tally.with(small).restrict(unsettledUpTo > 0 ? graph : rest, budget);
      Walk walk = Walk.shortest(counted, budget);
      if (walk != null && improves(walk.length())) {
        best = walk;
      }
    }
    return best;
  }

  private void settleThrough(PathsByResidue residues, Cycle cycle) {
    // Only the best path is written out, since each can be as long as two cycles multiplied.
    int bestPath = -1;
    BigInteger bestTimes = BigInteger.ZERO;
    for (int residue = 0; residue < cycle.weight(); residue++) {
      int path = residues.path(residue);
      if (path < 0) {
        continue;
      }
      budget.work(200);
      int base = residues.tally(path);
      Progression reached = Progression.of(residue, cycle.weight());
      budget.surcharge(tally.allowed().intersectionSteps(reached));
      Progression wanted = tally.allowed().intersect(reached);
      // For lengths no path has excess, so the base is the least tally that the residue has.
      if (!tally.isLength() && !wanted.upTo(BigInteger.valueOf(base - 1L)).isEmpty()) {
        unsettledUpTo = Math.max(unsettledUpTo, base);
      }
      Progression added = wanted.minus(BigInteger.valueOf(base));
      if (!wanted.isEmpty() && !added.isEmpty()) {
        BigInteger times = added.first().divide(BigInteger.valueOf(cycle.weight()));
        BigInteger pumped = times.multiply(BigInteger.valueOf(cycle.length()));
        BigInteger length = pumped.add(BigInteger.valueOf(residues.length(path)));
        if (improves(length)) {
          least = length;
          bestPath = path;
          bestTimes = times;
        }
      }
    }
    if (bestPath >= 0) {
      best = residues.pump(bestPath, bestTimes);
    }
  }

  private boolean improves(BigInteger length) {
    return least == null || length.compareTo(least) < 0;
  }
}
