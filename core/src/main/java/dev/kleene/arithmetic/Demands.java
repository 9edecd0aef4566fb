package dev.kleene.arithmetic;

import dev.kleene.number.Progression;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * The numeric constraints on a word.
 *
 * @param counts at most one for each letter
 * @param runs none of length 0
 */
public record Demands(Progression length, List<Tally> counts, List<Run> runs) {
  public static final Demands NONE = new Demands(Progression.ALL, List.of(), List.of());

  public Demands and(Tally tally) {
    if (tally.letter() == Tally.ANY) {
      return new Demands(length.intersect(tally.allowed()), counts, runs);
    }
    List<Tally> merged = new ArrayList<>();
    Progression allowed = tally.allowed();
    for (Tally count : counts) {
      if (count.letter() == tally.letter()) {
        allowed = allowed.intersect(count.allowed());
      } else {
        merged.add(count);
      }
    }
    merged.add(tally.with(allowed));
    return new Demands(length, List.copyOf(merged), runs);
  }

  public Demands and(Run run) {
    if (run.length().signum() == 0) {
      return this;
    }
    List<Run> more = new ArrayList<>(runs);
    more.add(run);
    return new Demands(length, counts, List.copyOf(more));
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
