package dev.kleene.arithmetic;

import static java.math.BigInteger.ONE;

import dev.kleene.limit.Budget;
import dev.kleene.number.Progression;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import dev.kleene.text.Text;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The words between two bounds, by length and then by code point. Only a word as long as a bound
 * has to be compared with it. Taken apart at those lengths, an interval adds to an automaton one
 * state for each letter of a bound, and does not multiply it by them.
 */
public final class Interval {
  public static final Interval ALL = new Interval(null, null);

  /**
   * The words of some lengths that keep to the bounds given, which then have the one length.
   *
   * @param term is right about the words of these lengths
   */
  public record Piece(Progression lengths, Term term, int @Nullable [] min, int @Nullable [] max) {
    public boolean isFree() {
      return min == null && max == null;
    }
  }

  /** A bound, and a term that is right about the words of its length. */
  private record End(int[] letters, Term side) {
    BigInteger length() {
      return BigInteger.valueOf(letters.length);
    }

    int compareTo(int[] word) {
      return letters.length != word.length
          ? Integer.compare(letters.length, word.length)
          : Arrays.compare(letters, word);
    }
  }

  private final @Nullable End min;
  private final @Nullable End max;

  private Interval(@Nullable End min, @Nullable End max) {
    this.min = min;
    this.max = max;
  }

  /** Returns the words of this interval that also keep to the bound. */
  Interval and(Bound bound, Budget budget) {
    budget.work(bound.text().length());
    int[] word = Text.of(bound.text()).toArray(budget);
    if (bound.upper()) {
      return max != null && max.compareTo(word) <= 0
          ? this
          : new Interval(min, new End(word, side(word, true, budget)));
    }
    return word.length == 0 || (min != null && min.compareTo(word) >= 0)
        ? this
        : new Interval(new End(word, side(word, false, budget)), max);
  }

  /** At each place a word either follows the bound, or leaves it on the allowed side for good. */
  private static Term side(int[] word, boolean below, Budget budget) {
    budget.work(40L * word.length);
    budget.allocate(6L * Term.BYTES * word.length);
    Term rest = Term.EMPTY_WORD;
    for (int at = word.length - 1; at >= 0; at--) {
      CodePointSet leaving =
          below
              ? CodePointSet.range(0, word[at] - 1)
              : CodePointSet.range(word[at] + 1, Character.MAX_CODE_POINT);
      rest =
          Term.union(
              Term.concat(Term.letters(leaving), Term.ANY_TEXT),
              Term.concat(Term.letter(word[at]), rest));
    }
    return rest;
  }

  public boolean isAll() {
    return min == null && max == null;
  }

  /** Returns the lengths of its words. */
  public Progression lengths() {
    if (min != null && max != null && min.compareTo(max.letters) > 0) {
      return Progression.NONE;
    }
    return Progression.range(
        min == null ? BigInteger.ZERO : min.length(), max == null ? null : max.length());
  }

  /** Returns its words of some lengths as at most three pieces, the shorter words first. */
  public List<Piece> pieces(Progression wanted) {
    List<Piece> pieces = new ArrayList<>();
    if (min != null && max != null && min.letters.length == max.letters.length) {
      pieces.add(
          new Piece(lengths(), Term.intersection(min.side, max.side), min.letters, max.letters));
    } else {
      if (min != null) {
        pieces.add(
            new Piece(Progression.range(min.length(), min.length()), min.side, min.letters, null));
      }
      pieces.add(
          new Piece(
              Progression.range(
                  min == null ? BigInteger.ZERO : min.length().add(ONE),
                  max == null ? null : max.length().subtract(ONE)),
              Term.ANY_TEXT,
              null,
              null));
      if (max != null) {
        pieces.add(
            new Piece(Progression.range(max.length(), max.length()), max.side, null, max.letters));
      }
    }
    Progression allowed = wanted.intersect(lengths());
    pieces.replaceAll(
        piece -> new Piece(piece.lengths.intersect(allowed), piece.term, piece.min, piece.max));
    pieces.removeIf(piece -> piece.lengths.isEmpty());
    return pieces;
  }
}
