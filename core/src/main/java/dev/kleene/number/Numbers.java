package dev.kleene.number;

import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The numbers that one question counts in: exact up to the digit limit, or residues. */
public final class Numbers {
  /** What {@link #saturating} numbers give past the digit limit. Only zero cancels it. */
  public static final BigInteger TOO_LARGE = BigInteger.ONE.negate();

  private final @Nullable BigInteger modulus;
  private final @Nullable Modulus smallModulus;
  private final long mostBits;
  private final boolean saturates;
  private final Budget budget;

  private Numbers(@Nullable BigInteger modulus, long mostBits, boolean saturates, Budget budget) {
    this.modulus = modulus;
    this.smallModulus =
        modulus != null && modulus.bitLength() < Long.SIZE
            ? new Modulus(modulus.longValue())
            : null;
    this.mostBits = mostBits;
    this.saturates = saturates;
    this.budget = budget;
  }

  public static Numbers exact(Budget budget) {
    return new Numbers(null, budget.maxBits(), false, budget);
  }

  /** Returns exact numbers for what no answer shows; work and memory alone bound them. */
  public static Numbers unlimited(Budget budget) {
    return new Numbers(null, Integer.MAX_VALUE / 4, false, budget);
  }

  public static Numbers modulo(BigInteger modulus, Budget budget) {
    if (modulus.signum() <= 0) {
      throw Refusals.argument("mod must be at least 1, not " + modulus);
    }
    return new Numbers(modulus, 0, false, budget);
  }

  /**
   * Returns the same numbers, for values that are never negative and that the answer may turn out
   * not to depend on: one past the digit limit becomes {@link #TOO_LARGE}.
   */
  public Numbers saturating() {
    return modulus == null ? upTo(mostBits, budget) : this;
  }

  /** Returns saturating numbers with a limit of their own. */
  public static Numbers upTo(long bits, Budget budget) {
    return new Numbers(null, bits, true, budget);
  }

  /** Returns the same numbers for work on another budget. */
  public Numbers on(Budget other) {
    return new Numbers(modulus, mostBits, saturates, other);
  }

  /** Returns roughly what a number takes in memory. */
  public static long bytes(BigInteger number) {
    return 64L + number.bitLength() / 8;
  }

  /** Returns the steps of a product, which the JDK computes in about n^1.5 for large factors. */
  static long productSteps(long leftBits, long rightBits) {
    long small = Math.min(leftBits, rightBits) / 64 + 1;
    long large = Math.max(leftBits, rightBits) / 64 + 1;
    return 4 + large * (long) Math.min((double) small, 4 * Math.sqrt((double) small)) / 2;
  }

  /** Returns the logarithm of a number that is not negative. */
  static double log2(BigInteger number) {
    int dropped = Math.max(0, number.bitLength() - 60);
    return dropped + Math.log(number.shiftRight(dropped).doubleValue()) / Math.log(2);
  }

  public static long gcd(long left, long right) {
    long divisor = left;
    for (long rest = right; rest != 0; ) {
      long next = divisor % rest;
      divisor = rest;
      rest = next;
    }
    return divisor;
  }

  /** Takes numbers from 1 up whose product fits a long. */
  public static long lcm(long left, long right) {
    return Math.multiplyExact(left / gcd(left, right), right);
  }

  /** Tells whether one value of saturating numbers is above another. */
  public static boolean exceeds(BigInteger left, BigInteger right) {
    return right.signum() >= 0 && (left.signum() < 0 || left.compareTo(right) > 0);
  }

  public Budget budget() {
    return budget;
  }

  public @Nullable BigInteger modulus() {
    return modulus;
  }

  /** Returns the modulus if it is below 2^63. */
  public @Nullable Modulus smallModulus() {
    return smallModulus;
  }

  long mostBits() {
    return mostBits;
  }

  public BigInteger reduce(BigInteger number) {
    if (smallModulus != null) {
      return BigInteger.valueOf(smallModulus.reduce(number));
    } else if (modulus != null) {
      budget.work(
          20
              + 3
                  * productSteps(
                      Math.max(0, number.bitLength() - modulus.bitLength()), modulus.bitLength()));
      return number.mod(modulus);
    }
    return number.bitLength() > mostBits ? tooLarge() : number;
  }

  public BigInteger add(BigInteger left, BigInteger right) {
    budget.work(4 + Math.max(left.bitLength(), right.bitLength()) / 512);
    return saturates && (left.signum() < 0 || right.signum() < 0)
        ? TOO_LARGE
        : reduce(left.add(right));
  }

  /** Adds to a stored sum, which may not exist yet, and charges for the memory it grows by. */
  public BigInteger accumulate(@Nullable BigInteger sum, BigInteger addend) {
    BigInteger result = sum == null ? addend : add(sum, addend);
    budget.allocate(bytes(result) - (sum == null ? 0 : bytes(sum)));
    return result;
  }

  public BigInteger subtract(BigInteger left, BigInteger right) {
    return add(left, right.negate());
  }

  /** Subtracts a part of a sum. What was too large stays so, even if the rest might fit. */
  public BigInteger takeBack(BigInteger sum, BigInteger part) {
    budget.work(4 + sum.bitLength() / 512);
    return saturates && (sum.signum() < 0 || part.signum() < 0)
        ? TOO_LARGE
        : reduce(sum.subtract(part));
  }

  public BigInteger multiply(BigInteger left, BigInteger right) {
    if (saturates && (left.signum() < 0 || right.signum() < 0)) {
      return left.signum() == 0 || right.signum() == 0 ? BigInteger.ZERO : TOO_LARGE;
    }
    if (saturates
        && left.signum() * right.signum() > 0
        && left.bitLength() + right.bitLength() - 1 > mostBits) {
      return TOO_LARGE;
    }
    budget.work(productSteps(left.bitLength(), right.bitLength()));
    return reduce(left.multiply(right));
  }

  public BigInteger power(BigInteger base, BigInteger exponent) {
    BigInteger power = reduce(BigInteger.ONE);
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      power = multiply(power, power);
      power = exponent.testBit(bit) ? multiply(power, base) : power;
    }
    return power;
  }

  /** Tells without computing it that a power is past the digit limit. */
  public boolean isTooLarge(BigInteger base, BigInteger exponent) {
    return modulus == null
        && exponent.signum() > 0
        && (base.signum() < 0 || log2(base) * exponent.doubleValue() > mostBits + 1.0);
  }

  /** Answers for a number that is known to be past the digit limit: as a rule, by refusing. */
  public BigInteger tooLarge() {
    if (!saturates) {
      throw budget.tooManyDigits();
    }
    return TOO_LARGE;
  }

  /** Returns a value of {@link #saturating} numbers as one of these. */
  public BigInteger checked(BigInteger value) {
    return value.signum() < 0 ? tooLarge() : reduce(value);
  }
}
