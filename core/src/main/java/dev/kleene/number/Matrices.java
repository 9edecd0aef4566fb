package dev.kleene.number;

import dev.kleene.limit.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Powers of matrices that have no negative entry. */
public final class Matrices {
  /** Covers the rounding of the estimate and the bit that a product may lack. */
  private static final int SPARE_BITS = 16;

  /**
   * Under a smaller modulus so many sums are zero that a power may be far cheaper than it looks.
   */
  private static final BigInteger RARELY_CANCELS = BigInteger.valueOf(1 << 16);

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
    Modulus modulus = numbers.smallModulus();
    expectPower(square, exponent, numbers);
    BigInteger[] result = new BigInteger[last[0].length];
    if (modulus != null) {
      long[] residues =
          power(new Semiring.Modular(modulus, budget), row, square, exponent, last, budget);
      Arrays.setAll(result, i -> BigInteger.valueOf(residues[i]));
      return result;
    }
    Numbers inner = numbers;
    if (numbers.modulus() == null) {
      double bits = 0;
      for (double size : power(new Semiring.Sizes(budget), row, square, exponent, last, budget)) {
        bits = Math.max(bits, size);
      }
      if (!(bits <= numbers.mostBits() + 1)) {
        Arrays.fill(result, numbers.tooLarge());
        return result;
      }
      inner = Numbers.upTo((long) bits + SPARE_BITS, budget);
    }
    BigInteger[] values = power(new Semiring.Large(inner), row, square, exponent, last, budget);
    Arrays.setAll(result, i -> numbers.checked(values[i]));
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

  /** Refuses at once a power whose squarings cannot fit, judged by which entries are not zero. */
  private static void expectPower(BigInteger[][] square, BigInteger exponent, Numbers numbers) {
    Budget budget = numbers.budget();
    BigInteger modulus = numbers.modulus();
    int order = square.length;
    double dense = Math.pow(order, 3) * exponent.bitLength();
    if (dense < (double) budget.limits().maxWork()
        || (modulus != null && modulus.compareTo(RARELY_CANCELS) < 0)) {
      return;
    }
    BitSet[] rows = new BitSet[order];
    for (int i = 0; i < order; i++) {
      budget.work(order);
      rows[i] = new BitSet();
      for (int j = 0; j < order; j++) {
        // Powers of an entry that shares a factor with the modulus may vanish.
        BigInteger entry = square[i][j];
        rows[i].set(
            j,
            entry.signum() != 0 && (modulus == null || entry.gcd(modulus).equals(BigInteger.ONE)));
      }
    }
    double steps = 0;
    for (int left = exponent.bitLength() - 1; left > 0; left--) {
      double squaring = 0;
      for (BitSet row : rows) {
        squaring += (double) order * row.cardinality();
      }
      budget.expectWork(steps + squaring);
      BitSet[] squared = multiply(rows, rows, budget);
      if (Arrays.equals(squared, rows)) {
        budget.expectWork(steps + squaring * left);
        return;
      }
      steps += squaring;
      rows = squared;
    }
  }

  /** Returns the product of two Boolean matrices. */
  public static BitSet[] multiply(BitSet[] left, BitSet[] right, Budget budget) {
    BitSet[] product = new BitSet[left.length];
    for (int i = 0; i < left.length; i++) {
      budget.work((1L + left[i].cardinality()) * (1 + left.length / 256));
      product[i] = new BitSet();
      for (int j = left[i].nextSetBit(0); j >= 0; j = left[i].nextSetBit(j + 1)) {
        product[i].or(right[j]);
      }
    }
    return product;
  }
}
