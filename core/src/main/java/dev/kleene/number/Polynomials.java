package dev.kleene.number;

import dev.kleene.limit.Budget;
import java.math.BigInteger;
import java.util.Arrays;

/** Polynomials over the integers, as their coefficients from the constant one up. */
public final class Polynomials {
  private Polynomials() {}

  /** Returns the polynomial without zeros at its top. */
  public static BigInteger[] trimmed(BigInteger[] polynomial) {
    int length = polynomial.length;
    while (length > 0 && polynomial[length - 1].signum() == 0) {
      length--;
    }
    return Arrays.copyOf(polynomial, length);
  }

  /** Returns {@code left + sign · x^shift · right}. */
  public static BigInteger[] add(BigInteger[] left, int sign, int shift, BigInteger[] right) {
    BigInteger[] sum = Arrays.copyOf(left, Math.max(left.length, shift + right.length));
    Arrays.fill(sum, left.length, sum.length, BigInteger.ZERO);
    for (int i = 0; i < right.length; i++) {
      sum[shift + i] = sign < 0 ? sum[shift + i].subtract(right[i]) : sum[shift + i].add(right[i]);
    }
    return trimmed(sum);
  }

  /** Returns the product. */
  public static BigInteger[] multiply(BigInteger[] left, BigInteger[] right, Budget budget) {
    return multiply(left, right, Integer.MAX_VALUE, budget);
  }

  /**
   * Returns at most the first so many coefficients of the product. Dense factors go through a
   * {@link Transform} or, if their coefficients are large, are packed into one integer each
   * (Kronecker's substitution) for the JDK's fast multiplication.
   */
  static BigInteger[] multiply(BigInteger[] left, BigInteger[] right, int most, Budget budget) {
    if (left.length == 0 || right.length == 0) {
      return new BigInteger[0];
    }
    BigInteger[] product = new BigInteger[Math.min(most, left.length + right.length - 1)];
    int[] leftPlaces = nonZero(left);
    int[] rightPlaces = nonZero(right);
    long leftBits = bits(left);
    long rightBits = bits(right);
    long width =
        (leftBits + rightBits + Integer.SIZE - Integer.numberOfLeadingZeros(left.length)) / 8 + 1;
    double oneByOne =
        (double) leftPlaces.length
            * rightPlaces.length
            * (12 + Numbers.productSteps(leftBits, rightBits));
    double slots = (double) left.length + right.length;
    double packed =
        30 * slots + 4.0 * Numbers.productSteps(8 * width * left.length, 8 * width * right.length);
    double transformed = Transform.steps(left.length + right.length - 1, 8 * width);
    budget.expectWork(Math.min(transformed, Math.min(oneByOne, packed)));
    budget.work((long) slots);
    if (transformed < Math.min(oneByOne, packed)) {
      budget.expectMemory(slots * (128 + 4.0 * width));
      budget.work((long) transformed);
      Transform.multiply(left, right, 8 * width, product);
      return product;
    }
    if (packed < oneByOne && slots * width < Integer.MAX_VALUE / 16.0) {
      budget.expectMemory(slots * (64 + 8.0 * width));
      budget.work((long) packed);
      BigInteger factor = pack(left, (int) width);
      unpack(
          factor.multiply(left == right ? factor : pack(right, (int) width)), (int) width, product);
      return product;
    }
    budget.expectMemory(
        Math.min(slots, (double) leftPlaces.length * rightPlaces.length) * (64.0 + width));
    Arrays.fill(product, BigInteger.ZERO);
    for (int i : leftPlaces) {
      for (int at = 0; at < rightPlaces.length && rightPlaces[at] < most - i; at++) {
        int j = rightPlaces[at];
        budget.work(12 + Numbers.productSteps(left[i].bitLength(), right[j].bitLength()));
        product[i + j] = product[i + j].add(left[i].multiply(right[j]));
      }
    }
    return product;
  }

  private static int[] nonZero(BigInteger[] polynomial) {
    int[] places = new int[polynomial.length];
    int count = 0;
    for (int i = 0; i < polynomial.length; i++) {
      if (polynomial[i].signum() != 0) {
        places[count++] = i;
      }
    }
    return Arrays.copyOf(places, count);
  }

  private static long bits(BigInteger[] polynomial) {
    int bits = 0;
    for (BigInteger coefficient : polynomial) {
      bits = Math.max(bits, coefficient.bitLength());
    }
    return bits + 1L;
  }

  /** Returns the value at 256^width. A negative coefficient borrows from the next. */
  private static BigInteger pack(BigInteger[] polynomial, int width) {
    byte[] bytes = new byte[polynomial.length * width];
    boolean borrow = false;
    for (int i = 0; i < polynomial.length; i++) {
      BigInteger value = borrow ? polynomial[i].subtract(BigInteger.ONE) : polynomial[i];
      borrow = value.signum() < 0;
      byte[] own = value.toByteArray();
      int end = bytes.length - i * width;
      Arrays.fill(bytes, end - width, end - own.length, (byte) (borrow ? -1 : 0));
      System.arraycopy(own, 0, bytes, end - own.length, own.length);
    }
    return new BigInteger(bytes);
  }

  private static void unpack(BigInteger packed, int width, BigInteger[] into) {
    byte[] bytes = packed.toByteArray();
    boolean borrow = false;
    for (int i = 0; i < into.length; i++) {
      int end = bytes.length - i * width;
      int start = Math.max(0, end - width);
      BigInteger slot =
          end > 0 ? new BigInteger(bytes, start, end - start) : BigInteger.valueOf(borrow ? -1 : 0);
      into[i] = borrow ? slot.add(BigInteger.ONE) : slot;
      borrow = slot.signum() < 0;
    }
  }
}
