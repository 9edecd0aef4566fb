package dev.kleene;

import dev.kleene.arithmetic.Bound;
import dev.kleene.arithmetic.Demand;
import dev.kleene.arithmetic.Demands;
import dev.kleene.arithmetic.Run;
import dev.kleene.arithmetic.Tally;
import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import dev.kleene.number.Progression;
import dev.kleene.reading.Readers;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import dev.kleene.text.Text;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Conditions on a word: its length, its letters, and its place in the order of {@link
 * Language#list}. Each method returns constraints that also demand one more thing; a letter is a
 * code point. The size of the numbers hardly affects the time of a search.
 */
public final class Constraints {
  private static final Constraints NONE = new Constraints(null, null);

  // A chain, so that adding costs nothing; merging can, and is left to a question and its limits.
  private final @Nullable Constraints earlier;
  private final @Nullable Demand last;

  private Constraints(@Nullable Constraints earlier, @Nullable Demand last) {
    this.earlier = earlier;
    this.last = last;
  }

  /** Returns the constraints that every word meets. */
  public static Constraints none() {
    return NONE;
  }

  /** Demands exactly that length. */
  public Constraints length(BigInteger length) {
    return lengthBetween(length, length);
  }

  /** Demands exactly that length. */
  public Constraints length(long length) {
    return length(BigInteger.valueOf(length));
  }

  /** Demands a length from {@code min} to {@code max}, both included. */
  public Constraints lengthBetween(BigInteger min, BigInteger max) {
    return and(CodePointSet.ALL, range("lengths", min, max));
  }

  /** Demands a length from {@code min} to {@code max}, both included. */
  public Constraints lengthBetween(long min, long max) {
    return lengthBetween(BigInteger.valueOf(min), BigInteger.valueOf(max));
  }

  /** Demands at least that length. */
  public Constraints lengthAtLeast(BigInteger min) {
    return and(CodePointSet.ALL, Progression.range(natural(min), null));
  }

  /** Demands at least that length. */
  public Constraints lengthAtLeast(long min) {
    return lengthAtLeast(BigInteger.valueOf(min));
  }

  /** Demands a length that leaves the remainder when divided by the modulus. */
  public Constraints lengthMod(BigInteger remainder, BigInteger modulus) {
    return and(CodePointSet.ALL, residues(remainder, modulus));
  }

  /** Demands a length that leaves the remainder when divided by the modulus. */
  public Constraints lengthMod(long remainder, long modulus) {
    return lengthMod(BigInteger.valueOf(remainder), BigInteger.valueOf(modulus));
  }

  /** Demands that the letter occurs exactly that often. */
  public Constraints count(int letter, BigInteger times) {
    return and(CodePointSet.of(letter(letter)), Progression.range(natural(times), times));
  }

  /** Demands that the letter occurs exactly that often. */
  public Constraints count(int letter, long times) {
    return count(letter, BigInteger.valueOf(times));
  }

  /** Demands a count of the letter that leaves the remainder when divided by the modulus. */
  public Constraints countMod(int letter, BigInteger remainder, BigInteger modulus) {
    return and(CodePointSet.of(letter(letter)), residues(remainder, modulus));
  }

  /** Demands a count of the letter that leaves the remainder when divided by the modulus. */
  public Constraints countMod(int letter, long remainder, long modulus) {
    return countMod(letter, BigInteger.valueOf(remainder), BigInteger.valueOf(modulus));
  }

  /**
   * Demands from {@code min} to {@code max} of some letters, both included.
   *
   * @param letters one letter, or a Java character class such as {@code [GC]} or {@code \d}
   */
  public Constraints countBetween(String letters, BigInteger min, BigInteger max) {
    return and(letters(letters), range("counts", min, max));
  }

  /** Demands from {@code min} to {@code max} of a letter or a class, both included. */
  public Constraints countBetween(String letters, long min, long max) {
    return countBetween(letters, BigInteger.valueOf(min), BigInteger.valueOf(max));
  }

  /** Demands at least that many of a letter or a class. */
  public Constraints countAtLeast(String letters, BigInteger min) {
    return and(letters(letters), Progression.range(natural(min), null));
  }

  /** Demands at least that many of a letter or a class. */
  public Constraints countAtLeast(String letters, long min) {
    return countAtLeast(letters, BigInteger.valueOf(min));
  }

  /**
   * Demands a count of a letter or a class that leaves the remainder when divided by the modulus.
   */
  public Constraints countMod(String letters, BigInteger remainder, BigInteger modulus) {
    return and(letters(letters), residues(remainder, modulus));
  }

  /**
   * Demands a count of a letter or a class that leaves the remainder when divided by the modulus.
   */
  public Constraints countMod(String letters, long remainder, long modulus) {
    return countMod(letters, BigInteger.valueOf(remainder), BigInteger.valueOf(modulus));
  }

  /** Demands that the word starts with, ends with or contains the letter that often in a row. */
  public Constraints run(Part part, int letter, BigInteger times) {
    return new Constraints(this, new Run(part, letter(letter), natural(times)));
  }

  /** Demands that the word starts with, ends with or contains the letter that often in a row. */
  public Constraints run(Part part, int letter, long times) {
    return run(part, letter, BigInteger.valueOf(times));
  }

  /**
   * Demands that the word is this text or comes after it, by length and then by code point. For
   * numerals without leading zeros that is their order by value. The text need not be a word.
   */
  public Constraints min(CharSequence text) {
    return bound(text.toString(), false);
  }

  /** Demands that the word is this text or comes before it, in the order of {@link #min}. */
  public Constraints max(CharSequence text) {
    return bound(text.toString(), true);
  }

  private Constraints bound(String text, boolean upper) {
    Text.requireScalars(text);
    return new Constraints(this, new Bound(text, upper));
  }

  private Constraints and(CodePointSet letters, Progression allowed) {
    return new Constraints(this, new Tally(letters, allowed));
  }

  Demands demands(Budget budget) {
    if (earlier != null && earlier.earlier == null) {
      return Demands.of(Objects.requireNonNull(last), budget);
    }
    Deque<Demand> all = new ArrayDeque<>();
    for (Constraints link = this; link.earlier != null; link = link.earlier) {
      all.push(Objects.requireNonNull(link.last));
    }
    return Demands.of(all, budget);
  }

  /** Returns the greatest of the lower bounds on the length. A residue is no bound. */
  BigInteger leastLength() {
    BigInteger least = BigInteger.ZERO;
    for (Constraints link = this; link.earlier != null; link = link.earlier) {
      if (link.last instanceof Bound bound && !bound.upper()) {
        least = least.max(BigInteger.valueOf(bound.text().codePoints().count()));
      } else if (link.last instanceof Tally tally
          && tally.letters().equals(CodePointSet.ALL)
          && tally.allowed().step().equals(BigInteger.ONE)) {
        least = least.max(tally.allowed().first());
      }
    }
    return least;
  }

  private static CodePointSet letters(String text) {
    if (text.codePointCount(0, text.length()) == 1) {
      return CodePointSet.of(letter(text.codePointAt(0)));
    }
    if (text.startsWith("[") || text.startsWith("\\")) {
      Term term =
          new Readers(Syntax.JAVA, false, false, null)
              .read(text, new Budget(Limits.defaults()))
              .term();
      if (term.kind() == Term.Kind.LETTERS) {
        return term.letters();
      }
    }
    throw Refusals.argument(
        "what is counted must be a single letter or a class such as [GC], not '" + text + "'");
  }

  private static Progression range(String what, BigInteger min, BigInteger max) {
    if (min.compareTo(max) > 0) {
      throw Refusals.argument("the " + what + " " + min + ".." + max + " end before they start");
    }
    return Progression.range(natural(min), max);
  }

  private static Progression residues(BigInteger remainder, BigInteger modulus) {
    if (modulus.signum() <= 0) {
      throw Refusals.argument("a modulus must be at least 1, not " + modulus);
    }
    if (natural(remainder).compareTo(modulus) >= 0) {
      throw Refusals.argument(
          "the remainder " + remainder + " is not below the modulus " + modulus);
    }
    return new Progression(remainder, modulus, null);
  }

  static BigInteger natural(BigInteger number) {
    if (number.signum() < 0) {
      throw Refusals.argument("the number " + number + " is negative");
    }
    return number;
  }

  static int letter(int letter) {
    if (!CodePointSet.ALL.contains(letter)) {
      throw Refusals.argument("the code point " + letter + " is not a character");
    }
    return letter;
  }
}
