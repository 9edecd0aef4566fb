package dev.kleene.enumeration;

import dev.kleene.arithmetic.Demands;
import dev.kleene.limit.Budget;
import dev.kleene.number.Linear;
import dev.kleene.number.Numbers;
import dev.kleene.number.Progression;
import dev.kleene.number.Recurrence;
import dev.kleene.term.Regular;
import java.math.BigInteger;
import java.util.Objects;
import java.util.function.Supplier;

/** The numbers of words by length, from the length {@code offset} on. */
public record ByLength(Regular language, Demands demands, BigInteger offset) {
  /** From a later start on, each length is counted by itself. */
  private static final BigInteger NEAR = BigInteger.valueOf(1000);

  /** Returns them all, as a proved recurrence. */
  public Recurrence recurrence(Budget budget) {
    if (demands.isContradictory()) {
      return Recurrence.finite(new BigInteger[0]);
    }
    Population population =
        Population.forCounting(
            language, Population.factor(language, demands, budget), demands, budget);
    Progression lengths = population.lengths();
    if (lengths.isEmpty()) {
      return Recurrence.finite(new BigInteger[0]);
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
        new Linear((long) terms, numbers -> keep(all.terms().apply(numbers), lengths, budget));
    if (population.isInfinite()) {
      return Recurrence.of(kept, budget);
    }
    Numbers numbers = Numbers.unlimited(budget);
    Supplier<BigInteger> source = kept.terms().apply(numbers);
    BigInteger[] counts = new BigInteger[(int) terms];
    for (int place = 0; place < counts.length; place++) {
      counts[place] = numbers.accumulate(null, source.get());
      // Every term is part of the formula, so very many long ones are of no use.
      budget.expectWork(
          Math.min(
              20 * terms * all.order(), 100 * (terms - place - 1) * counts[place].bitLength()));
    }
    return Recurrence.finite(counts);
  }

  /**
   * Starts a pass over the first so many, which needs no more of the language than its short words.
   */
  public Supplier<BigInteger> first(int count, Numbers numbers) {
    Demands cut = demands.with(demands.length().upTo(offset.add(BigInteger.valueOf(count - 1L))));
    if (cut.isContradictory()) {
      return () -> BigInteger.ZERO;
    } else if (offset.compareTo(NEAR) > 0) {
      BigInteger[] next = {offset};
      return () -> {
        Progression only = cut.length().intersect(Progression.range(next[0], next[0]));
        next[0] = next[0].add(BigInteger.ONE);
        long mark = numbers.budget().mark();
        BigInteger words = WordCount.count(language, cut.with(only), numbers);
        numbers.budget().releaseTo(mark);
        return Objects.requireNonNull(words);
      };
    }
    Population population = Population.of(language, cut, true, numbers.budget());
    CountVector words = new CountVector(population, true, numbers);
    return keep(words::advance, cut.length(), numbers.budget());
  }

  /** Returns the counts from the offset on, with zeros at the other lengths. */
  private Supplier<BigInteger> keep(
      Supplier<BigInteger> counts, Progression lengths, Budget budget) {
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
