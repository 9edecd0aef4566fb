package dev.kleene.number;

import dev.kleene.limit.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Powers of matrices that have no negative entry. */
public final class Matrices {
  /** Covers the rounding of the estimate and the bit that a product may lack. */
  private static final int SPARE_BITS = 16;

  private Matrices() {}

  /** Returns a matrix of zeros, charged to the budget. */
  public static BigInteger[][] zeros(int rows, int columns, Budget budget) {
    budget.allocate(rows * (16 + 4L * columns));
    BigInteger[][] matrix = new BigInteger[rows][columns];
    for (BigInteger[] row : matrix) {
      Arrays.fill(row, BigInteger.ZERO);
    }
    return matrix;
  }

  /**
   * Returns {@code row · square^exponent · last}. An exact result past the digit limit is refused
   * before any large number is made.
   */
  public static BigInteger[] power(
      BigInteger[] row,
      BigInteger[][] square,
      BigInteger exponent,
      BigInteger[][] last,
      Numbers numbers) {
    Budget budget = numbers.budget();
    Modulus modulus = numbers.modulus();
    BigInteger[] result = new BigInteger[last[0].length];
    if (modulus != null) {
      long[] residues =
          power(new Semiring.Residues(modulus, budget), row, square, exponent, last, budget);
      Arrays.setAll(result, i -> BigInteger.valueOf(residues[i]));
      return result;
    }
    double bits = 0;
    for (double size : power(new Semiring.Sizes(budget), row, square, exponent, last, budget)) {
      bits = Math.max(bits, size);
    }
    if (!(bits <= budget.maxBits() + 1)) {
      throw numbers.overflow();
    }
    Semiring.Capped exact = new Semiring.Capped((long) bits + SPARE_BITS, budget);
    BigInteger[] values = power(exact, row, square, exponent, last, budget);
    for (int i = 0; i < result.length; i++) {
      if (values[i].signum() < 0) {
        throw numbers.overflow();
      }
      result[i] = numbers.reduce(values[i]);
    }
    return result;
  }

  private static <R> R power(
      Semiring<R> ring,
      BigInteger[] start,
      BigInteger[][] square,
      BigInteger exponent,
      BigInteger[][] last,
      Budget budget) {
    long mark = budget.mark();
    budget.allocate(8L * square.length * (2L * square.length + last[0].length));
    R row = ring.row(start);
    List<R> matrix = rows(ring, square);
    long previousBytes = 0;
    for (int bit = 0; bit < exponent.bitLength(); bit++) {
      long before = budget.mark();
      if (exponent.testBit(bit)) {
        row = ring.times(row, matrix);
      }
      if (bit + 1 < exponent.bitLength()) {
        List<R> squared = new ArrayList<>();
        for (R line : matrix) {
          squared.add(ring.times(line, matrix));
        }
        matrix = squared;
      }
      long taken = budget.mark() - before;
      budget.release(previousBytes);
      previousBytes = taken;
    }
    R result = ring.times(row, rows(ring, last));
    budget.releaseTo(mark);
    return result;
  }

  private static <R> List<R> rows(Semiring<R> ring, BigInteger[][] matrix) {
    List<R> rows = new ArrayList<>();
    for (BigInteger[] row : matrix) {
      rows.add(ring.row(row));
    }
    return rows;
  }
}
