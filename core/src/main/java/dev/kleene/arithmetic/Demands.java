package dev.kleene.arithmetic;

import dev.kleene.limit.Budget;
import dev.kleene.number.Progression;
import dev.kleene.term.CodePointSet;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The numeric constraints on a word.
 *
 * @param counts at most one for each set of letters
 * @param runs none of length 0
 */
public record Demands(Progression length, List<Tally> counts, List<Run> runs) {
  public static final Demands NONE = new Demands(Progression.ALL, List.of(), List.of());

  /** Merges the conditions on each set of letters, and those on the length. */
  public static Demands of(Iterable<Demand> all, Budget budget) {
    Map<CodePointSet, Tally> tallies = new LinkedHashMap<>();
    List<Run> runs = new ArrayList<>();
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
      }
    }
    Tally length = Objects.requireNonNullElse(tallies.remove(CodePointSet.ALL), Tally.LENGTH);
    return new Demands(length.allowed(), List.copyOf(tallies.values()), List.copyOf(runs));
  }

  /** Returns the demands of one alone, which has nothing to be merged with. */
  public static Demands of(Demand demand) {
    if (demand instanceof Run run) {
      return run.length().signum() > 0
          ? new Demands(Progression.ALL, List.of(), List.of(run))
          : NONE;
    }
    Tally tally = (Tally) demand;
    return tally.letters().equals(CodePointSet.ALL)
        ? ofLength(tally.allowed())
        : new Demands(Progression.ALL, List.of(tally), List.of());
  }

  public static Demands ofLength(Progression length) {
    return new Demands(length, List.of(), List.of());
  }

  public boolean isNone() {
    return length.isAll() && counts.isEmpty() && runs.isEmpty();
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
    return new Demands(lengths, counts, runs);
  }
}
