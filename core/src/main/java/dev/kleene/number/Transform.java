package dev.kleene.number;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Products of long polynomials with small coefficients, by the number-theoretic transform modulo a
 * few primes and Garner's form of the Chinese remainder theorem. An instance is one prime, and
 * multiplies in Montgomery's way: a factor that is stored times 2^64 gives a plain product.
 */
final class Transform {
  /** Each is a little below 2^62, and one more than a multiple of 2^32. */
  private static final long[] PRIMES = {
    0x3FFFFFEE00000001L,
    0x3FFFFFB400000001L,
    0x3FFFFFA000000001L,
    0x3FFFFF5D00000001L,
    0x3FFFFF4900000001L,
    0x3FFFFF4600000001L
  };

  private static final int BITS_PER_PRIME = 61;

  private final Modulus field;
  private final long prime;

  /** The inverse of the prime modulo 2^64. */
  private final long inverse;

  private final long shift;

  /** From place h on, for each power of two h, the powers of a root of order 2h, times 2^64. */
  private final long[] roots;

  private Transform(long prime, int size) {
    this.prime = prime;
    this.field = new Modulus(prime);
    this.inverse = 2 - prime; // The prime is 1 modulo 2^32.
    this.shift = field.reduce(BigInteger.ONE.shiftLeft(Long.SIZE));
    long nonSquare = 2;
    while (field.power(nonSquare, prime / 2) == 1) {
      nonSquare++;
    }
    long root = field.multiply(field.power(nonSquare, (prime - 1) / size), shift);
    this.roots = new long[size];
    roots[size / 2] = shift;
    for (int i = size / 2 + 1; i < size; i++) {
      roots[i] = times(roots[i - 1], root);
    }
    for (int i = size / 2 - 1; i > 0; i--) {
      roots[i] = roots[2 * i];
    }
  }

  /**
   * Returns the steps for a product of that many coefficients and bits, or infinity if they are too
   * wide.
   */
  static double steps(int length, long bits) {
    long primes = bits / BITS_PER_PRIME + 1;
    return primes > PRIMES.length
        ? Double.POSITIVE_INFINITY
        : 5000
            + primes
                * (40.0 * length
                    + 2.0 * size(length) * Integer.numberOfTrailingZeros(size(length)));
  }

  private static int size(int length) {
    return 2 * Integer.highestOneBit(Math.max(1, length - 1));
  }

  /** Fills the product, whose coefficients have fewer than that many bits with their sign. */
  static void multiply(BigInteger[] left, BigInteger[] right, long bits, BigInteger[] product) {
    int size = size(left.length + right.length - 1);
    long[][] digits = new long[(int) (bits / BITS_PER_PRIME + 1)][];
    for (int p = 0; p < digits.length; p++) {
      Transform transform = new Transform(PRIMES[p], size);
      digits[p] = transform.convolve(left, right);
      for (int q = 0; q < p; q++) {
        transform.removeDigit(digits[p], digits[q], PRIMES[q]);
      }
      // Digits of either sign give numbers of either sign.
      for (int i = 0; i < size; i++) {
        digits[p][i] -= digits[p][i] > PRIMES[p] / 2 ? PRIMES[p] : 0;
      }
    }
    BigInteger[] radix =
        Arrays.stream(PRIMES).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
    for (int i = 0; i < product.length; i++) {
      product[i] = BigInteger.valueOf(digits[digits.length - 1][i]);
      for (int p = digits.length - 2; p >= 0; p--) {
        product[i] = product[i].multiply(radix[p]).add(BigInteger.valueOf(digits[p][i]));
      }
    }
  }

  private void removeDigit(long[] residues, long[] digits, long radix) {
    long divisor = field.multiply(field.inverse(radix % prime), shift);
    for (int i = 0; i < residues.length; i++) {
      residues[i] =
          times(field.subtract(residues[i], digits[i] + (digits[i] >> 63 & prime)), divisor);
    }
  }

  private long[] convolve(BigInteger[] left, BigInteger[] right) {
    int size = roots.length;
    long[] values = valuesOf(left);
    long[] others = left == right ? values : valuesOf(right);
    long scale = field.multiply(field.inverse(size), field.multiply(shift, shift));
    for (int i = 0; i < size; i++) {
      values[i] = times(times(values[i], others[i]), scale);
    }
    for (int half = 1; half < size; half *= 2) {
      join(values, half);
    }
    // The same roots in place of their inverses give the coefficients in reverse.
    for (int i = 1; i < size - i; i++) {
      long other = values[size - i];
      values[size - i] = values[i];
      values[i] = other;
    }
    return values;
  }

  /** Returns the values at the roots, in bit-reversed order. */
  private long[] valuesOf(BigInteger[] polynomial) {
    long[] values = new long[roots.length];
    for (int i = 0; i < polynomial.length; i++) {
      values[i] = field.reduce(polynomial[i]);
    }
    for (int half = values.length / 2; half > 0; half /= 2) {
      split(values, half);
    }
    return values;
  }

  private void split(long[] values, int half) {
    for (int start = 0; start < values.length; start += 2 * half) {
      for (int i = start; i < start + half; i++) {
        long difference = field.subtract(values[i], values[i + half]);
        values[i] = field.add(values[i], values[i + half]);
        values[i + half] = times(difference, roots[half + i - start]);
      }
    }
  }

  private void join(long[] values, int half) {
    for (int start = 0; start < values.length; start += 2 * half) {
      for (int i = start; i < start + half; i++) {
        long turned = times(values[i + half], roots[half + i - start]);
        values[i + half] = field.subtract(values[i], turned);
        values[i] = field.add(values[i], turned);
      }
    }
  }

  /** Returns the product divided by 2^64. */
  private long times(long left, long right) {
    long result = Math.multiplyHigh(left, right) - Math.multiplyHigh(left * right * inverse, prime);
    return result + (result >> 63 & prime);
  }
}
