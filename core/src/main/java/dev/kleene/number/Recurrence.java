package dev.kleene.number;

import dev.kleene.limit.Budget;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Far terms of a linear recurrence modulo a prime, in time quadratic in its order where a matrix
 * takes cubic. Berlekamp and Massey's method finds the recurrence; it needs the prime, to divide.
 */
public final class Recurrence {
  private final Modulus field;
  private final Budget budget;
  private final long[] terms;

  /** Term n is the sum of {@code factors[i]} times term n-1-i. */
  private final long[] factors;

  /** Takes at least twice as many first terms as the order. */
  public Recurrence(long[] terms, Modulus prime, Budget budget) {
    this.field = prime;
    this.budget = budget;
    this.terms = terms;
    this.factors = shortest();
  }

  /** Returns the steps that it takes to find the recurrence of that many terms. */
  public static double leastSteps(long terms) {
    return (double) terms * terms;
  }

  private long[] shortest() {
    long[] current = new long[terms.length + 1];
    current[0] = 1;
    long[] earlier = current.clone();
    long earlierMiss = 1;
    int order = 0;
    int gap = 1;
    for (int n = 0; n < terms.length; n++, gap++) {
      budget.work(terms.length);
      long miss = 0;
      for (int i = 0; i <= order; i++) {
        miss = field.add(miss, field.multiply(current[i], terms[n - i]));
      }
      if (miss == 0) {
        continue;
      }
      BigInteger inverse =
          BigInteger.valueOf(earlierMiss).modInverse(BigInteger.valueOf(field.value()));
      long scale = field.multiply(miss, inverse.longValue());
      long[] before = current.clone();
      for (int i = gap; i <= n + 1; i++) {
        current[i] = field.subtract(current[i], field.multiply(scale, earlier[i - gap]));
      }
      if (2 * order <= n) {
        order = n + 1 - order;
        earlier = before;
        earlierMiss = miss;
        gap = 0;
      }
    }
    long[] found = new long[order];
    Arrays.setAll(found, i -> field.subtract(0, current[i + 1]));
    return found;
  }

  /** Writes x^index in terms of the first powers of x, and reads those as the first terms. */
  public long term(BigInteger index) {
    int order = factors.length;
    if (order == 0) {
      return 0;
    }
    long[] power = new long[order];
    power[0] = 1;
    for (int bit = index.bitLength() - 1; bit >= 0; bit--) {
      long[] square = new long[2 * order];
      int shift = index.testBit(bit) ? 1 : 0;
      for (int i = 0; i < order; i++) {
        addMultiple(square, i + shift, 1, power[i], power);
      }
      for (int i = square.length - 1; i >= order; i--) {
        addMultiple(square, i - 1, -1, square[i], factors);
      }
      power = Arrays.copyOf(square, order);
    }
    long term = 0;
    for (int i = 0; i < order; i++) {
      term = field.add(term, field.multiply(power[i], terms[i]));
    }
    return term;
  }

  private void addMultiple(long[] sum, int from, int direction, long factor, long[] values) {
    budget.work(factor == 0 ? 1 : values.length);
    for (int i = 0; factor != 0 && i < values.length; i++) {
      int at = from + direction * i;
      sum[at] = field.add(sum[at], field.multiply(factor, values[i]));
    }
  }
}
