package dev.kleene.number;

import dev.kleene.limit.Budget;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/**
 * The rate at which a sequence without negative terms grows: the largest root of its characteristic
 * polynomial, which is real (Pringsheim). Newton's method comes down to it from above without
 * passing it, and with d roots the gap that is left is at most d times the last step.
 */
public final class GrowthRate {
  private static final MathContext SHOWN = new MathContext(7);
  private static final double TOLERANCE = 1e-10;
  private static final int SPARE_DIGITS = 20;

  private GrowthRate() {}

  /** Returns the rate to seven digits, for a denominator in lowest terms. */
  public static BigDecimal of(BigInteger[] denominator, Budget budget) {
    int order = denominator.length - 1;
    if (order == 0) {
      return BigDecimal.ZERO;
    }
    MathContext context = new MathContext(2 * SPARE_DIGITS);
    BigDecimal x = aboveAllRoots(denominator, budget);
    while (true) {
      // The polynomial and x times its derivative, both divided by x^order.
      BigDecimal value = BigDecimal.ZERO;
      BigDecimal slope = BigDecimal.ZERO;
      BigDecimal largest = BigDecimal.ONE;
      BigDecimal inverse = BigDecimal.ONE.divide(x, context);
      BigDecimal power = BigDecimal.ONE;
      for (int i = 0, reached = 0; i <= order; i++) {
        if (denominator[i].signum() != 0) {
          budget.work(20L * context.getPrecision() * (i - reached > 1 ? 10 : 1));
          power = power.multiply(inverse.pow(i - reached, context), context);
          reached = i;
          BigDecimal term = power.multiply(new BigDecimal(denominator[i]), context);
          value = value.add(term, context);
          slope = slope.add(term.multiply(BigDecimal.valueOf(order - i)), context);
          largest = largest.max(term.abs());
        }
      }
      if (value.compareTo(largest.scaleByPowerOfTen(SPARE_DIGITS - context.getPrecision())) < 0) {
        // Near a multiple root nearly all digits cancel.
        context = new MathContext(2 * context.getPrecision());
        continue;
      }
      BigDecimal share = value.divide(slope, context);
      if (share.doubleValue() * order < TOLERANCE) {
        return x.round(SHOWN).stripTrailingZeros();
      }
      // A step that is a little short never lands on the root, where no precision would do.
      x = x.subtract(x.multiply(share).multiply(new BigDecimal("0.999")), context);
    }
  }

  /** Cauchy's bound: the x at which all other terms together are as large as the leading one. */
  private static BigDecimal aboveAllRoots(BigInteger[] denominator, Budget budget) {
    double low = 0;
    double high = 2;
    for (BigInteger coefficient : denominator) {
      high = Math.max(high, coefficient.bitLength() + 2.0);
    }
    for (int round = 0; round < 60; round++) {
      budget.work(20L * denominator.length);
      double bits = (low + high) / 2;
      double others = 0;
      for (int i = 1; i < denominator.length; i++) {
        others += Math.pow(2, Numbers.log2(denominator[i].abs()) - i * bits);
      }
      low = others < 1 ? low : bits;
      high = others < 1 ? bits : high;
    }
    BigDecimal whole = new BigDecimal(BigInteger.ONE.shiftLeft((int) high));
    return whole.multiply(BigDecimal.valueOf(1.000001 * Math.pow(2, high % 1)));
  }
}
