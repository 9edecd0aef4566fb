package dev.kleene.arithmetic;

import dev.kleene.limit.Budget;
import dev.kleene.number.Progression;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Regular;
import dev.kleene.term.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The constraints on a word.
 *
 * @param length none that the interval rules out
 * @param counts at most one for each set of letters
 * @param runs none of length 0
 */
public record Demands(Progression length, List<Tally> counts, List<Run> runs, Interval interval) {
  public static final Demands NONE = ofLength(Progression.ALL);

  /** A language that is cut to a piece of the interval, and the demands that remain. */
  public record Case(Regular language, Demands demands, Interval.Piece piece) {}

  public Demands(Progression length, List<Tally> counts, List<Run> runs) {
    this(length, counts, runs, Interval.ALL);
  }

  /** Merges the conditions on each set of letters, those on the length, and the bounds. */
  public static Demands of(Iterable<Demand> all, Budget budget) {
    Map<CodePointSet, Tally> tallies = new LinkedHashMap<>();
    List<Run> runs = new ArrayList<>();
    Interval interval = Interval.ALL;
    for (Demand demand : all) {
      if (demand instanceof Tally tally) {
        Tally earlier = tallies.remove(tally.letters());
        Progression allowed = tally.allowed();
        if (earlier != null) {
          budget.surcharge(earlier.allowed().intersectionSteps(allowed));
          allowed = earlier.allowed().intersect(allowed);
        }
        tallies.put(tally.letters(), tally.with(allowed));
      } else if (demand instanceof Run run && run.length().signum() > 0) {
        runs.add(run);
      } else if (demand instanceof Bound bound) {
        interval = interval.and(bound, budget);
      }
    }
    Progression length =
        Objects.requireNonNullElse(tallies.remove(CodePointSet.ALL), Tally.LENGTH).allowed();
    return new Demands(
        interval.isAll() ? length : length.intersect(interval.lengths()),
        List.copyOf(tallies.values()),
        List.copyOf(runs),
        interval);
  }

  /** Returns the demands of one alone, which has nothing to be merged with. */
  public static Demands of(Demand demand, Budget budget) {
    if (demand instanceof Run run) {
      return run.length().signum() > 0
          ? new Demands(Progression.ALL, List.of(), List.of(run))
          : NONE;
    } else if (demand instanceof Tally tally) {
      return tally.letters().equals(CodePointSet.ALL)
          ? ofLength(tally.allowed())
          : new Demands(Progression.ALL, List.of(tally), List.of());
    }
    return of(List.of(demand), budget);
  }

  public static Demands ofLength(Progression length) {
    return new Demands(length, List.of(), List.of());
  }

  /** Splits a question by the pieces of the interval. The cases share no length, and ascend. */
  public List<Case> cases(Regular language) {
    List<Case> cases = new ArrayList<>();
    for (Interval.Piece piece : interval.pieces(length)) {
      cases.add(
          new Case(
              piece.isFree()
                  ? language
                  : language.with(Term.intersection(language.term(), piece.term())),
              new Demands(piece.lengths(), counts, runs),
              piece));
    }
    return cases;
  }

  public boolean isNone() {
    return length.isAll() && counts.isEmpty() && runs.isEmpty() && interval.isAll();
  }

  /** Tells whether the numbers alone rule out every word. */
  public boolean isContradictory() {
    boolean contradictory = length.isEmpty();
    boolean disjoint = countsAreDisjoint();
    BigInteger counted = BigInteger.ZERO;
    for (Tally count : counts) {
      contradictory |= count.allowed().isEmpty();
      BigInteger least = count.allowed().first();
      counted = disjoint ? counted.add(least) : counted.max(least);
    }
    for (Run run : runs) {
      counted = counted.max(run.length());
    }
    return contradictory || (length.bound() != null && length.minus(counted).isEmpty());
  }

  /** Tells whether no letter is in two of the counts. */
  public boolean countsAreDisjoint() {
    return counts.size() < 2 || CodePointSet.areDisjoint(letters().subList(0, counts.size()));
  }

  /** Returns the letters of each count, and then of each run. */
  public List<CodePointSet> letters() {
    List<CodePointSet> letters = new ArrayList<>();
    for (Tally count : counts) {
      letters.add(count.letters());
    }
    for (Run run : runs) {
      letters.add(CodePointSet.of(run.letter()));
    }
    return letters;
  }

  /** Returns the same demands with other lengths. */
  public Demands with(Progression lengths) {
    return new Demands(lengths, counts, runs, interval);
  }
}
