package dev.kleene.word.match;

import static java.math.BigInteger.ZERO;

import dev.kleene.number.Counts;
import dev.kleene.number.Progression;
import dev.kleene.term.Partition;
import dev.kleene.term.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The rounds of a repeat, from one set of positions to the next. Where the word has a period, a
 * round does the same a period later, and it treats each position on its own. So if some rounds
 * have added a set of whole periods to the positions, the next so many will add it again.
 *
 * <p>Example: on a run of a, each round of {@code (a|aaa)} adds {1, 3}, and N rounds add N, N+2,
 * ... 3N.
 */
final class Rounds {

  /** Where matches end, and the end of the letters that this depends on. */
  record Outcome(List<Progression> ends, BigInteger horizon) {}

  private final Term repeat;
  private final @Nullable Partition partition;
  private final LetterPositions letterPositions;
  private final Counts counts;
  private final BiFunction<Term, List<Progression>, Outcome> round;

  /** The sets since the one that the latest is compared with, which moves as in Brent's method. */
  private final List<List<Progression>> recent = new ArrayList<>();

  private BigInteger recentHorizon = ZERO;
  private BigInteger horizon = ZERO;
  private BigInteger done = ZERO;
  private List<Progression> result = List.of();

  /**
   * Takes the classes of letters in the body, or null if it looks around and so must not be
   * shifted.
   */
  Rounds(
      Term repeat,
      @Nullable Partition partition,
      LetterPositions letterPositions,
      Counts counts,
      BiFunction<Term, List<Progression>, Outcome> round) {
    this.repeat = repeat;
    this.partition = partition;
    this.letterPositions = letterPositions;
    this.counts = counts;
    this.round = round;
  }

  Outcome from(List<Progression> starts) {
    List<Progression> current = starts;
    for (int patience = 1; !current.isEmpty(); ) {
      if (hasEnough()) {
        if (counts.minus(current, result).isEmpty() && !recent.isEmpty()) {
          break; // These were reached with more rounds to spare.
        }
        result = counts.union(result, current);
      }
      if (repeat.max() != Term.UNBOUNDED && done.equals(BigInteger.valueOf(repeat.max()))) {
        break;
      }
      recent.add(current);
      List<Progression> jumped = recent.size() > 1 ? jump(current) : null;
      if (jumped != null || recent.size() > patience) {
        patience = jumped != null ? 1 : 2 * patience;
        recent.clear();
        recentHorizon = ZERO;
        if (jumped != null) {
          current = jumped;
          continue;
        }
        recent.add(current);
      }
      Outcome next = round.apply(repeat.body(), current);
      recentHorizon = recentHorizon.max(next.horizon);
      horizon = horizon.max(next.horizon);
      done = next.ends.equals(current) ? done.max(BigInteger.valueOf(repeat.min() - 1)) : done;
      done = done.add(BigInteger.ONE);
      current = next.ends;
    }
    return new Outcome(result, horizon);
  }

  private boolean hasEnough() {
    return done.compareTo(BigInteger.valueOf(repeat.min())) >= 0;
  }

  /** Returns the positions many rounds later, if the recent ones show how they go on. */
  private @Nullable List<Progression> jump(List<Progression> current) {
    List<Progression> earlier = recent.get(0);
    BigInteger least = current.get(0).first().subtract(earlier.get(0).first());
    BigInteger most = Counts.greatest(current).subtract(Counts.greatest(earlier));
    if (partition == null || most.signum() <= 0 || most.compareTo(least) < 0) {
      return null;
    }
    for (LetterPositions.Region region :
        letterPositions.regionsAt(earlier.get(0).first(), partition)) {
      for (BigInteger step :
          List.of(
              region.period(), current.get(0).step(), most.subtract(least).max(region.period()))) {
        Progression added = new Progression(least, step, most);
        if (recentHorizon.compareTo(region.end()) <= 0
            && least.gcd(step).mod(region.period()).signum() == 0
            && added.contains(most)
            && isSame(counts.sum(earlier, List.of(added)), current)) {
          return jump(current, added, region.end());
        }
      }
    }
    return null;
  }

  private boolean isSame(List<Progression> one, List<Progression> other) {
    return counts.minus(one, other).isEmpty() && counts.minus(other, one).isEmpty();
  }

  private @Nullable List<Progression> jump(
      List<Progression> current, Progression added, BigInteger end) {
    BigInteger lap = BigInteger.valueOf(recent.size() - 1L);
    boolean endless = hasEnough() && repeat.max() == Term.UNBOUNDED;
    BigInteger laps =
        endless
            ? end
            : BigInteger.valueOf(hasEnough() ? repeat.max() : repeat.min())
                .subtract(done)
                .divide(lap);
    // Positions that spread out meet the end of the region one after another. If none gets past it,
    // they can be cut off there; otherwise the jump ends before the first does.
    boolean confined = false;
    if (!added.first().equals(added.last())) {
      Outcome beyond = round.apply(repeat.body(), visited(added, laps, end));
      confined = Counts.greatest(beyond.ends).compareTo(end) <= 0;
      horizon = horizon.max(beyond.horizon);
    }
    if (!confined) {
      laps = laps.min(end.subtract(recentHorizon).divide(added.last()));
      horizon = horizon.max(recentHorizon.add(laps.multiply(added.last())));
    }
    if (!confined && !added.first().equals(added.last())) {
      laps = laps.min(BigInteger.valueOf(Long.MAX_VALUE / 2));
    }
    if (laps.signum() == 0) {
      return null;
    }
    result = hasEnough() ? counts.union(result, visited(added, laps, end)) : result;
    done = done.add(laps.multiply(lap));
    return counts.upTo(
        counts.sum(
            current,
            List.of(
                new Progression(
                    laps.multiply(added.first()), added.step(), laps.multiply(added.last())))),
        end);
  }

  /** Returns all positions of the last lap and so many more. */
  private List<Progression> visited(Progression added, BigInteger laps, BigInteger end) {
    List<Progression> lap =
        recent.subList(1, recent.size()).stream().reduce(List.of(), counts::union);
    List<Progression> shifts =
        added.first().equals(added.last())
            ? List.of(new Progression(ZERO, added.last(), laps.multiply(added.last())))
            : counts.repeat(
                List.of(added),
                0,
                laps.bitLength() < Long.SIZE - 1 ? laps.longValue() : Long.MAX_VALUE);
    return counts.upTo(counts.sum(lap, shifts), end);
  }
}
