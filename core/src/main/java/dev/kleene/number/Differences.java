package dev.kleene.number;

import dev.kleene.limit.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sequence that is proved to be a polynomial, continued by Newton's backward differences. */
public final class Differences {
  /** The last term, its difference from the one before, and so on. */
  private final List<BigInteger> last;

  private final Budget budget;

  private Differences(List<BigInteger> last, Budget budget) {
    this.last = last;
    this.budget = budget;
  }

  /**
   * Takes terms that obey a linear recurrence of at most that order. So do their differences, which
   * are therefore all zero once that many are. Returns null if the terms do not show as much.
   */
  public static @Nullable Differences of(List<BigInteger> terms, long order, Budget budget) {
    List<BigInteger> row = new ArrayList<>(terms);
    List<BigInteger> last = new ArrayList<>();
    while (row.size() >= order) {
      budget.work(20L * row.size());
      if (row.stream().allMatch(term -> term.signum() == 0)) {
        return new Differences(last, budget);
      }
      last.add(row.get(row.size() - 1));
      for (int i = 0; i + 1 < row.size(); i++) {
        row.set(i, row.get(i + 1).subtract(row.get(i)));
      }
      row.remove(row.size() - 1);
    }
    return null;
  }

  /** Returns the term that many places after the last one given. */
  public BigInteger after(BigInteger places) {
    Numbers numbers = Numbers.unlimited(budget);
    BigInteger term = BigInteger.ZERO;
    BigInteger binomial = BigInteger.ONE;
    for (int i = 0; i < last.size(); i++) {
      term = term.add(numbers.multiply(binomial, last.get(i)));
      binomial =
          numbers
              .multiply(binomial, places.add(BigInteger.valueOf(i)))
              .divide(BigInteger.valueOf(i + 1L));
    }
    return term;
  }
}
