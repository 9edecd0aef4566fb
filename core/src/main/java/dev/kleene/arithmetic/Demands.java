package dev.kleene.arithmetic;

import dev.kleene.limit.Budget;
import dev.kleene.number.Progression;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The numeric constraints on a word.
 *
 * @param counts at most one for each letter
 * @param runs none of length 0
 */
public record Demands(Progression length, List<Tally> counts, List<Run> runs) {
  public static final Demands NONE = new Demands(Progression.ALL, List.of(), List.of());

  /** Merges the conditions on each letter, and those on the length. */
  public static Demands of(Iterable<Demand> all, Budget budget) {
    Map<Integer, Tally> tallies = new LinkedHashMap<>();
    List<Run> runs = new ArrayList<>();
    for (Demand demand : all) {
      if (demand instanceof Tally tally) {
        Tally earlier = tallies.remove(tally.letter());
        Progression allowed = earlier == null ? Progression.ALL : earlier.allowed();
        budget.surcharge(allowed.intersectionSteps(tally.allowed()));
        tallies.put(tally.letter(), tally.with(allowed.intersect(tally.allowed())));
      } else if (demand instanceof Run run && run.length().signum() > 0) {
        runs.add(run);
      }
    }
    Tally length = Objects.requireNonNullElse(tallies.remove(Tally.ANY), Tally.LENGTH);
    return new Demands(length.allowed(), List.copyOf(tallies.values()), List.copyOf(runs));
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
    BigInteger counted = BigInteger.ZERO;
    for (Tally count : counts) {
      contradictory |= count.allowed().isEmpty();
      counted = counted.add(count.allowed().first());
    }
    for (Run run : runs) {
      counted = counted.max(run.length());
    }
    return contradictory || length.minus(counted).isEmpty();
  }

  /** Returns the letters that the demands name. */
  public int[] letters() {
    int[] letters = new int[counts.size() + runs.size()];
    int size = 0;
    for (Tally count : counts) {
      letters[size++] = count.letter();
    }
    for (Run run : runs) {
      letters[size++] = run.letter();
    }
    return letters;
  }
}
