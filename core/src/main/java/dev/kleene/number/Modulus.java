package dev.kleene.number;

import java.math.BigInteger;

/**
 * Arithmetic modulo any number from 1 to 2^63-1. A product is reduced with a precomputed reciprocal
 * (the division by invariant integers of Möller and Granlund), so no operation allocates.
 */
public final class Modulus {
  private final long value;
  private final int shift;
  private final long divisor;
  private final long reciprocal;

  public Modulus(long value) {
    this.value = value;
    this.shift = Long.numberOfLeadingZeros(value);
    this.divisor = value << shift;
    BigInteger top = BigInteger.ONE.shiftLeft(128).subtract(BigInteger.ONE);
    this.reciprocal = top.divide(BigInteger.valueOf(value).shiftLeft(shift)).longValue();
  }

  public long value() {
    return value;
  }

  public long reduce(BigInteger number) {
    return number.bitLength() < Long.SIZE
        ? Math.floorMod(number.longValue(), value)
        : number.mod(BigInteger.valueOf(value)).longValue();
  }

  public long add(long left, long right) {
    return subtract(left, value - right);
  }

  public long subtract(long left, long right) {
    long difference = left - right;
    return difference + (difference >> 63 & value);
  }

  public long multiply(long left, long right) {
    long high = unsignedHigh(left << shift, right);
    long low = (left << shift) * right;
    long fraction = reciprocal * high + low;
    long carry = Long.compareUnsigned(fraction, low) < 0 ? 1 : 0;
    long rest = low - (unsignedHigh(reciprocal, high) + high + carry + 1) * divisor;
    if (Long.compareUnsigned(rest, fraction) > 0) {
      rest += divisor;
    }
    if (Long.compareUnsigned(rest, divisor) >= 0) {
      rest -= divisor;
    }
    return rest >>> shift;
  }

  /** Takes a number that shares no factor with the modulus. */
  long inverse(long number) {
    long[] rests = {value, number};
    long[] factors = {0, 1};
    for (int i = 0; rests[1 - i] != 0; i = 1 - i) {
      long quotient = rests[i] / rests[1 - i];
      rests[i] -= quotient * rests[1 - i];
      factors[i] -= quotient * factors[1 - i];
    }
    return Math.floorMod(factors[rests[0] == 0 ? 1 : 0], value);
  }

  long power(long base, long exponent) {
    long power = 1 % value;
    for (long bit = Long.highestOneBit(exponent); bit > 0; bit >>= 1) {
      power = multiply(power, power);
      power = (exponent & bit) == 0 ? power : multiply(power, base);
    }
    return power;
  }

  private static long unsignedHigh(long left, long right) {
    return Math.multiplyHigh(left, right) + (left >> 63 & right) + (right >> 63 & left);
  }
}
