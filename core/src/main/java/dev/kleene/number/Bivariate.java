package dev.kleene.number;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.kleene.limit.Budget;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * A quotient of polynomials in z and y, each held as the polynomial in y at each power of z. The
 * denominator is 1 at z = 0. A far power of z is found by halving, as in {@link Recurrence}, and
 * with no division, so any modulus will do.
 */
public final class Bivariate {
  private final BigInteger[][] numerator;
  private final BigInteger[][] denominator;

  private Bivariate(BigInteger[][] numerator, BigInteger[][] denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  /**
   * Returns the series of the paths of an automaton, in which z marks every letter and y some.
   *
   * @param firstTerms its coefficients of z, at least as many as there are states
   * @param traces at i, the same for the paths of length i + 1 that end where they began
   */
  public static Bivariate of(BigInteger[][] firstTerms, BigInteger[][] traces, Budget budget) {
    // Newton's identities give det(1 - zM) from the traces of the powers of M.
    BigInteger[][] below = new BigInteger[traces.length + 1][];
    below[0] = new BigInteger[] {ONE};
    for (int i = 1; i < below.length; i++) {
      BigInteger[] sum = {};
      for (int k = 0; k < i; k++) {
        sum =
            Polynomials.add(sum, -1, 0, Polynomials.multiply(below[k], traces[i - k - 1], budget));
      }
      BigInteger divisor = BigInteger.valueOf(i);
      below[i] =
          Arrays.stream(sum).map(factor -> factor.divide(divisor)).toArray(BigInteger[]::new);
    }
    Numbers exact = Numbers.unlimited(budget);
    BigInteger[][] above = product(firstTerms, below, traces.length, Integer.MAX_VALUE, exact);
    return new Bivariate(trimmed(above), trimmed(below));
  }

  /** Returns the series whose coefficient of z^n sums this one's at n, n - step, n - 2·step, ... */
  public Bivariate sums(int step) {
    return new Bivariate(numerator, minusShifted(denominator, step, denominator));
  }

  /** Estimates the steps of {@link #term}. */
  public double steps(BigInteger index, double width, BigInteger modulus) {
    double steps = 0;
    double growth = Arrays.stream(denominator).mapToInt(row -> row.length).max().orElseThrow();
    for (int bit = 0; bit < index.bitLength(); bit++, growth *= 2) {
      double rows = Math.min(denominator.length, Math.scalb(index.doubleValue(), -bit - 1) + 1);
      double slots = 2 * rows * Math.min(width, growth);
      steps +=
          slots > 1e8
              ? Double.POSITIVE_INFINITY
              : 4 * (30 * slots + Transform.steps((int) slots, 2L * modulus.bitLength() + 32));
    }
    return steps;
  }

  /** Returns the coefficient of z^index, below y^width. */
  public BigInteger[] term(BigInteger index, int width, Numbers numbers) {
    BigInteger[][] above = numerator;
    BigInteger[][] below = denominator;
    for (int bit = 0; bit < index.bitLength() && above.length > 0; bit++) {
      int rows = index.shiftRight(bit + 1).min(BigInteger.valueOf(1 << 30)).intValue() + 1;
      int parity = index.testBit(bit) ? 1 : 0;
      BigInteger[][] even = half(below, 0);
      BigInteger[][] odd = half(below, 1);
      above =
          minusShifted(
              product(half(above, parity), even, rows, width, numbers),
              1 - parity,
              product(half(above, 1 - parity), odd, rows - 1 + parity, width, numbers));
      below =
          minusShifted(
              product(even, even, rows, width, numbers),
              1,
              product(odd, odd, rows - 1, width, numbers));
    }
    return above.length == 0 ? new BigInteger[0] : above[0];
  }

  private static BigInteger[][] half(BigInteger[][] rows, int parity) {
    BigInteger[][] half = new BigInteger[(rows.length + 1 - parity) / 2][];
    Arrays.setAll(half, i -> rows[2 * i + parity]);
    return half;
  }

  /** Returns {@code left - z^shift · right}. */
  private static BigInteger[][] minusShifted(BigInteger[][] left, int shift, BigInteger[][] right) {
    BigInteger[] none = {};
    BigInteger[][] rows = new BigInteger[Math.max(left.length, shift + right.length)][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] =
          Polynomials.add(
              i < left.length ? left[i] : none,
              -1,
              0,
              i >= shift && i - shift < right.length ? right[i - shift] : none);
    }
    return trimmed(rows);
  }

  private static BigInteger[][] trimmed(BigInteger[][] rows) {
    int length = rows.length;
    while (length > 0 && rows[length - 1].length == 0) {
      length--;
    }
    return Arrays.copyOf(rows, length);
  }

  /** Multiplies in one variable, with z as a power of y that no row reaches. */
  private static BigInteger[][] product(
      BigInteger[][] left, BigInteger[][] right, int mostRows, int width, Numbers numbers) {
    int rows = Math.min(mostRows, left.length + right.length - 1);
    int leftWidth = width(left, rows);
    int rightWidth = width(right, rows);
    if (leftWidth == 0 || rightWidth == 0) {
      return new BigInteger[0][];
    }
    Budget budget = numbers.budget();
    int stride = leftWidth + rightWidth - 1;
    // The factors and the result of a round are all alive during its last product.
    budget.expectMemory(250.0 * rows * stride);
    BigInteger[] packed = packed(left, rows, stride);
    BigInteger[] flat =
        Polynomials.multiply(
            packed, left == right ? packed : packed(right, rows, stride), rows * stride, budget);
    BigInteger[][] product = new BigInteger[rows][];
    for (int row = 0; row < rows; row++) {
      int from = Math.min(flat.length, row * stride);
      BigInteger[] kept =
          Arrays.copyOfRange(flat, from, Math.min(flat.length, from + Math.min(width, stride)));
      budget.work(20L * kept.length);
      Arrays.setAll(kept, i -> numbers.reduce(kept[i]));
      product[row] = Polynomials.trimmed(kept);
    }
    return product;
  }

  private static int width(BigInteger[][] polynomial, int rows) {
    return Arrays.stream(polynomial)
        .limit(Math.max(0, rows))
        .mapToInt(row -> row.length)
        .max()
        .orElse(0);
  }

  private static BigInteger[] packed(BigInteger[][] polynomial, int mostRows, int stride) {
    int rows = Math.min(mostRows, polynomial.length);
    BigInteger[] flat = new BigInteger[rows * stride];
    Arrays.fill(flat, ZERO);
    for (int row = 0; row < rows; row++) {
      System.arraycopy(polynomial[row], 0, flat, row * stride, polynomial[row].length);
    }
    return Polynomials.trimmed(flat);
  }
}
