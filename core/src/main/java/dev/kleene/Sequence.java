package dev.kleene;

import dev.kleene.enumeration.ByLength;
import dev.kleene.limit.Budget;
import dev.kleene.number.GrowthRate;
import dev.kleene.number.Numbers;
import dev.kleene.number.Recurrence;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * An endless sequence of counts a(n), and the shortest linear recurrence that it obeys. The
 * recurrence is proved from a bound on its order; it is not fitted to a few terms. If it is past a
 * limit, the methods that need it refuse, and the first terms are counted without it.
 *
 * <pre>{@code
 * Sequence counts = Language.parse("(a|bb)*").sequence(Constraints.none());
 * counts.terms(6);     // 1, 1, 2, 3, 5, 8
 * counts.recurrence(); // 1, 1
 * }</pre>
 */
public final class Sequence {
  private final BigInteger offset;
  private final InReach<Recurrence> function;
  private final FirstTerms first;
  private final Limits limits;

  /** Starts a pass over so many terms without the recurrence. */
  interface FirstTerms {
    Supplier<BigInteger> start(int count, Numbers numbers);
  }

  Sequence(BigInteger offset, InReach<Recurrence> function, FirstTerms first, Limits limits) {
    this.offset = offset;
    this.function = function;
    this.first = first;
    this.limits = limits;
  }

  static Sequence of(ByLength counts, Budget budget) {
    InReach<Recurrence> function = InReach.of(() -> counts.recurrence(budget), budget);
    return new Sequence(counts.offset(), function, counts::first, budget.limits());
  }

  /** Returns the same sequence, whose questions run under these limits. */
  public Sequence withLimits(Limits limits) {
    return new Sequence(offset, function, first, Objects.requireNonNull(limits));
  }

  /** Returns the n of the first term. */
  public BigInteger offset() {
    return offset;
  }

  /** Returns the first terms. */
  public List<BigInteger> terms(int count) {
    return terms(count, Numbers.exact(new Budget(limits)));
  }

  /** Returns the first terms modulo any number from 1 up. */
  public List<BigInteger> termsMod(int count, BigInteger modulus) {
    return terms(count, Numbers.modulo(modulus, new Budget(limits)));
  }

  private List<BigInteger> terms(int count, Numbers numbers) {
    Budget budget = numbers.budget();
    Constraints.natural(BigInteger.valueOf(count));
    budget.expectMemory(70.0 * count);
    Recurrence known = function.value();
    Supplier<BigInteger> source =
        known == null
            ? first.start(count, numbers)
            : known.terms(numbers.modulus() == null ? Numbers.unlimited(budget) : numbers);
    List<BigInteger> terms = new ArrayList<>();
    while (terms.size() < count) {
      terms.add(numbers.accumulate(null, numbers.reduce(source.get())));
    }
    return List.copyOf(terms);
  }

  /**
   * Returns the fewest c1, ..., cd with a(n) = c1·a(n-1) + ... + cd·a(n-d) for all large n. There
   * are none if the terms end in zeros.
   */
  public List<BigInteger> recurrence() {
    return Arrays.stream(function.get().denominator()).skip(1).map(BigInteger::negate).toList();
  }

  /** Returns the least n, at or above the offset plus d, from which on the recurrence holds. */
  public BigInteger from() {
    return offset.add(
        BigInteger.valueOf(
            Math.max(function.get().numerator().length, function.get().denominator().length - 1)));
  }

  /**
   * Returns p0, p1, ... of the generating function in lowest terms: the sum of all a(n)·x^n is
   * x^offset · (p0 + p1·x + ...) / (1 - c1·x - ... - cd·x^d).
   */
  public List<BigInteger> numerator() {
    return List.of(function.get().numerator());
  }

  /**
   * Returns the factor by which the largest terms grow with each n in the long run, rounded to
   * seven digits. It is 1 for polynomial growth, and 0 if the terms end in zeros.
   */
  public BigDecimal growthRate() {
    return GrowthRate.of(function.get().denominator(), new Budget(limits));
  }
}
