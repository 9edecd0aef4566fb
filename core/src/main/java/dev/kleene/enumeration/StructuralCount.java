package dev.kleene.enumeration;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.kleene.arithmetic.Demands;
import dev.kleene.automaton.Dfa;
import dev.kleene.convert.Anchoring;
import dev.kleene.limit.Budget;
import dev.kleene.number.Counts;
import dev.kleene.number.Numbers;
import dev.kleene.number.Polynomials;
import dev.kleene.number.Progression;
import dev.kleene.number.Recurrence;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Regular;
import dev.kleene.term.Term;
import dev.kleene.term.Terms;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Counts the words of a term with huge counters from its parts: a union adds, a row multiplies, and
 * a repeat is a geometric series. That is right where no word is made in two ways. It is proved
 * with stars in place of the huge counters, which can only add ways: the generating function of the
 * whole must be the sum, the product or the series of those of its parts.
 */
final class StructuralCount {
  /** The words, or null for infinitely many. */
  record Result(@Nullable BigInteger words) {}

  /**
   * What is known of a subterm.
   *
   * @param starred the term with stars for its huge counters
   * @param words null if there is no proof, or no end to them
   */
  private record Piece(Term starred, List<Progression> lengths, @Nullable BigInteger words) {
    boolean hasOneLength() {
      return lengths.size() == 1
          && lengths.get(0).bound() != null
          && lengths.get(0).first().equals(lengths.get(0).last());
    }
  }

  private final Regular language;
  private final Predicate<Term> huge;
  private final Numbers numbers;
  private final Budget budget;
  private final Counts counts;

  private StructuralCount(Regular language, Predicate<Term> huge, Numbers numbers) {
    this.language = language;
    this.huge = huge;
    this.numbers = numbers;
    this.budget = numbers.budget();
    this.counts = Counts.exact(budget);
  }

  /** Returns null if the method does not apply, or finds no proof soon. */
  static @Nullable Result of(
      Regular language, Demands demands, Predicate<Term> huge, Numbers numbers) {
    if (!demands.letters().isEmpty()) {
      return null;
    }
    Result result =
        numbers
            .budget()
            .attempted(
                6 * AllLengths.STEPS_FOR_ARITHMETIC,
                share ->
                    new StructuralCount(language, huge, numbers.saturating().on(share))
                        .at(demands.length()));
    return result == null || result.words == null
        ? result
        : new Result(numbers.checked(result.words));
  }

  private @Nullable Result at(Progression wanted) {
    Term bare = Anchoring.stripped(language.term(), budget);
    List<Progression> lengths =
        bare.isPlain() ? AllLengths.byArithmetic(language.with(bare), huge, budget) : null;
    if (lengths == null) {
      return null;
    }
    List<Progression> kept = counts.intersection(lengths, List.of(wanted));
    if (kept.isEmpty() || isEndless(kept)) {
      return new Result(kept.isEmpty() ? ZERO : null);
    }
    BigInteger words = overOneClass(bare, kept);
    if (words == null && counts.minus(lengths, List.of(wanted)).isEmpty()) {
      words =
          Terms.<Piece>fold(
                  bare, budget, term -> huge.test(term) ? term.children() : List.of(), this::part)
              .words;
    }
    return words == null ? null : new Result(words);
  }

  private static boolean isEndless(List<Progression> lengths) {
    return lengths.stream().anyMatch(piece -> piece.bound() == null);
  }

  private Piece part(Term term, List<Piece> parts) {
    Regular own = language.with(term);
    if (parts.isEmpty()) {
      return new Piece(
          term,
          Objects.requireNonNull(AllLengths.byArithmetic(own, huge, budget)),
          WordCount.byAutomaton(own, Demands.NONE, numbers));
    }
    Piece all = term.kind() == Term.Kind.REPEAT ? repeat(term, parts.get(0)) : parts.get(0);
    for (Piece next : parts.subList(1, parts.size())) {
      all = term.kind() == Term.Kind.UNION ? union(all, next) : row(all, next);
    }
    return all.words != null || isEndless(all.lengths)
        ? all
        : new Piece(all.starred, all.lengths, overOneClass(term, all.lengths));
  }

  private Piece union(Piece left, Piece right) {
    Term starred = Term.union(left.starred, right.starred);
    BigInteger words = null;
    if (left.words != null
        && right.words != null
        && (counts.intersection(left.lengths, right.lengths).isEmpty()
            || series(Term.intersection(left.starred, right.starred)).numerator().length == 0)) {
      words = numbers.add(left.words, right.words);
    }
    return new Piece(starred, counts.union(left.lengths, right.lengths), words);
  }

  private Piece row(Piece left, Piece right) {
    Term starred = Term.concat(left.starred, right.starred);
    BigInteger words = null;
    if (left.words != null
        && right.words != null
        && (left.hasOneLength()
            || right.hasOneLength()
            || isProduct(starred, left.starred, right.starred))) {
      words = numbers.multiply(left.words, right.words);
    }
    return new Piece(starred, counts.sum(left.lengths, right.lengths), words);
  }

  private Piece repeat(Term term, Piece body) {
    boolean mayBeEmpty = !body.lengths.isEmpty() && body.lengths.get(0).first().signum() == 0;
    long min = mayBeEmpty ? 0 : term.min();
    Term starred =
        Term.repeat(body.starred, Math.min(min, 1), term.max() <= 1 ? term.max() : Term.UNBOUNDED);
    BigInteger words = null;
    if (body.words != null
        && term.max() != Term.UNBOUNDED
        && (term.max() <= 1 || body.hasOneLength() || isCode(body.starred))) {
      // Rounds that match nothing make no new word.
      BigInteger base =
          mayBeEmpty && body.words.signum() >= 0
              ? numbers.reduce(body.words.subtract(ONE))
              : body.words;
      words =
          geometric(
              base, Progression.range(BigInteger.valueOf(min), BigInteger.valueOf(term.max())));
    }
    return new Piece(starred, counts.repeat(body.lengths, term.min(), term.max()), words);
  }

  /** Where all letters come from one class, a length has every word or none. Else returns null. */
  private @Nullable BigInteger overOneClass(Term term, List<Progression> lengths) {
    Set<CodePointSet> sets = Terms.letterSets(term, budget);
    if (sets.size() != 1) {
      return null;
    }
    BigInteger letters =
        BigInteger.valueOf(sets.iterator().next().intersect(language.alphabet()).size());
    BigInteger words = ZERO;
    for (List<Progression> left = lengths;
        !left.isEmpty();
        left = counts.minus(left.subList(1, left.size()), left.subList(0, 1))) {
      words = numbers.add(words, geometric(letters, left.get(0)));
    }
    return words;
  }

  /** Returns the sum of the powers with these exponents, doubling the number of them bit by bit. */
  private BigInteger geometric(BigInteger base, Progression exponents) {
    BigInteger terms =
        exponents.last().subtract(exponents.first()).divide(exponents.step()).add(ONE);
    if (numbers.isTooLarge(base, exponents.last())) {
      return Numbers.TOO_LARGE;
    }
    BigInteger ratio = terms.equals(ONE) ? ONE : numbers.power(base, exponents.step());
    BigInteger sum = numbers.reduce(ONE);
    BigInteger highest = sum;
    for (int bit = terms.bitLength() - 2; bit >= 0; bit--) {
      BigInteger shift = numbers.multiply(highest, ratio);
      sum = numbers.add(sum, numbers.multiply(sum, shift));
      highest = numbers.multiply(highest, shift);
      if (terms.testBit(bit)) {
        highest = numbers.multiply(highest, ratio);
        sum = numbers.add(sum, highest);
      }
    }
    return numbers.multiply(sum, numbers.power(base, exponents.first()));
  }

  private boolean isProduct(Term whole, Term left, Term right) {
    Recurrence one = series(left);
    Recurrence other = series(right);
    return isQuotient(
        series(whole),
        times(one.numerator(), other.numerator()),
        times(one.denominator(), other.denominator()));
  }

  /** Tells whether each word of the star splits into words that are not empty in one way only. */
  private boolean isCode(Term body) {
    Recurrence pieces =
        series(Term.intersection(body, Term.concat(Term.ANY_LETTER, Term.ANY_TEXT)));
    return isQuotient(
        series(Term.star(body)),
        pieces.denominator(),
        Polynomials.add(pieces.denominator(), -1, 0, pieces.numerator()));
  }

  private boolean isQuotient(Recurrence series, BigInteger[] above, BigInteger[] below) {
    return Arrays.equals(times(series.numerator(), below), times(above, series.denominator()));
  }

  private BigInteger[] times(BigInteger[] left, BigInteger[] right) {
    return Polynomials.multiply(left, right, budget);
  }

  private Recurrence series(Term term) {
    return Recurrence.of(
        new CountSystem(Dfa.of(language.with(term), budget), budget).sequence(), budget);
  }
}
