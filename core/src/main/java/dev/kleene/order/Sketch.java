package dev.kleene.order;

import dev.kleene.term.Term;
import dev.kleene.written.Written;

/**
 * How much of a pattern a {@link Program} spells out. What it leaves open stands behind {@link
 * Op#MAYBE}, so that the program gives a bound from either side; see {@link Doubts}.
 *
 * @param forSteps whether each anchor is one step, and each letter knows the part that it is from
 * @param cutsCounts whether a large count is a few rounds, and then a loop that is left open
 * @param doubted the letters past which nothing is known to succeed
 * @param longestText the most symbols of a text; a count beyond it is as good as none
 */
public record Sketch(boolean forSteps, boolean cutsCounts, Doubted doubted, long longestText) {
  /** Which letters of a pattern are left open; the more, the fewer are its futures. */
  public enum Doubted {
    NONE,
    IN_LARGE_COUNTS,
    /** Those outside atomic groups and lookarounds. */
    DECISIVE,
    ALL,
    /** Also each anchor that looks at the letter before it. */
    ALL_AND_BOUNDARIES
  }

  static final Sketch OF_MATCHES = new Sketch(false, false, Doubted.NONE, Term.UNBOUNDED);

  /** Rounds past the least count: how many are worth cutting, and how many then stay. */
  private static final int MANY_FURTHER = 8;

  static final int KEPT = 2;

  /** A run gets past a count only if its required rounds are there, so more of those stay. */
  private static final int MANY_REQUIRED = 256;

  public static Sketch ofSteps(boolean cutsCounts, Doubted doubted) {
    return new Sketch(true, cutsCounts, doubted, Term.UNBOUNDED);
  }

  public static Sketch ofStepsWithin(long symbols, Doubted doubted) {
    return new Sketch(true, false, doubted, symbols);
  }

  boolean doubts(Sites.Site site) {
    return site.part() != null
        && switch (doubted) {
          case NONE -> false;
          case IN_LARGE_COUNTS -> site.counted();
          case DECISIVE -> site.decisive();
          default -> true;
        };
  }

  /** Tells whether a repeat is one that is cut if any are. Empty rounds would not be bounded. */
  public static boolean isLarge(Written part) {
    if (part.kind() != Written.Kind.REPEAT || part.body().term().mayBeEmpty()) {
      return false;
    }
    Written.Counts counts = part.counts();
    return requiresMany(counts)
        || (counts.max() != Term.UNBOUNDED && counts.max() - counts.min() > MANY_FURTHER);
  }

  static boolean requiresMany(Written.Counts counts) {
    return counts.min() > MANY_REQUIRED;
  }

  /** Returns counts that do the same, step for step, on the texts in question. */
  Written.Counts countsOf(Written repeat) {
    Written.Counts counts = repeat.counts();
    return counts.max() <= longestText || repeat.body().term().mayBeEmpty()
        ? counts
        : new Written.Counts(
            Math.min(counts.min(), longestText + 1), Term.UNBOUNDED, counts.lazy());
  }
}
