package dev.kleene.enumeration;

import dev.kleene.arithmetic.Demands;
import dev.kleene.limit.Budget;
import dev.kleene.number.Linear;
import dev.kleene.number.Numbers;
import dev.kleene.number.Progression;
import dev.kleene.number.Recurrence;
import dev.kleene.term.Regular;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Supplier;

/** The numbers of words by length, as a sequence with a proved recurrence. */
public record ByLength(BigInteger offset, Recurrence recurrence) {
  /**
   * The sequence starts at 0, or at the least length allowed if a bound and not a residue sets
   * that.
   */
  public static ByLength of(Regular language, Demands demands, Budget budget) {
    if (demands.isContradictory()) {
      return new ByLength(BigInteger.ZERO, Recurrence.finite(new BigInteger[0]));
    }
    Progression wanted = demands.length();
    BigInteger offset =
        wanted.first().compareTo(wanted.step()) < 0 ? BigInteger.ZERO : wanted.first();
    Population population =
        Population.forCounting(
            language, Population.factor(language, demands, budget), demands, budget);
    Progression lengths = population.lengths();
    if (lengths.isEmpty()) {
      return new ByLength(offset, Recurrence.finite(new BigInteger[0]));
    }
    CountSystem system = new CountSystem(population.dfa(), budget);
    Linear all = system.sequence();
    double terms =
        population.isInfinite()
            ? (all.order() + 1.0) * lengths.step().doubleValue()
            : lengths.last().subtract(offset).doubleValue() + 1;
    budget.expectWork((offset.doubleValue() + terms) * (20 + 10 * system.stepCost()));
    budget.expectMemory(100 * terms);
    Linear kept =
        new Linear(
            (long) terms, numbers -> keep(all.terms().apply(numbers), offset, lengths, budget));
    if (population.isInfinite()) {
      return new ByLength(offset, Recurrence.of(kept, budget));
    }
    Numbers numbers = Numbers.unlimited(budget);
    Supplier<BigInteger> source = kept.terms().apply(numbers);
    BigInteger[] counts = new BigInteger[(int) terms];
    Arrays.setAll(counts, place -> numbers.accumulate(null, source.get()));
    return new ByLength(offset, Recurrence.finite(counts));
  }

  /** Returns the counts from the offset on, with zeros at the other lengths. */
  private static Supplier<BigInteger> keep(
      Supplier<BigInteger> counts, BigInteger offset, Progression lengths, Budget budget) {
    long[] length = {0};
    for (; length[0] < offset.longValueExact(); length[0]++) {
      budget.work(20 + counts.get().bitLength() / 512);
    }
    return () -> {
      BigInteger count = counts.get();
      return lengths.contains(BigInteger.valueOf(length[0]++)) ? count : BigInteger.ZERO;
    };
  }
}
