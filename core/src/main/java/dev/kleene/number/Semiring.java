package dev.kleene.number;

import dev.kleene.limit.Budget;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * Rows of numbers that are never negative, in one of three representations.
 *
 * @param <R> the type of a row
 */
interface Semiring<R> {
  R row(BigInteger[] values);

  /** Returns the row times the matrix, skipping the zeros of the row. */
  R times(R row, List<R> matrix);

  /** Numbers modulo a machine word. */
  record Modular(Modulus modulus, Budget budget) implements Semiring<long[]> {
    @Override
    public long[] row(BigInteger[] values) {
      long[] row = new long[values.length];
      for (int i = 0; i < row.length; i++) {
        row[i] = modulus.reduce(values[i]);
      }
      return row;
    }

    @Override
    public long[] times(long[] row, List<long[]> matrix) {
      long[] result = new long[matrix.get(0).length];
      for (int i = 0; i < row.length; i++) {
        if (row[i] != 0) {
          budget.work(result.length);
          long[] other = matrix.get(i);
          for (int j = 0; j < other.length; j++) {
            if (other[j] != 0) {
              result[j] = modulus.add(result[j], modulus.multiply(row[i], other[j]));
            }
          }
        }
      }
      budget.work(row.length);
      return result;
    }
  }

  /** Base-2 logarithms, which tell the size of an exact result before it is computed. */
  record Sizes(Budget budget) implements Semiring<double[]> {
    private static final double ZERO = Double.NEGATIVE_INFINITY;
    private static final double LN_2 = Math.log(2);

    @Override
    public double[] row(BigInteger[] values) {
      double[] row = new double[values.length];
      for (int i = 0; i < row.length; i++) {
        row[i] = Numbers.log2(values[i]);
      }
      return row;
    }

    @Override
    public double[] times(double[] row, List<double[]> matrix) {
      double[] result = new double[matrix.get(0).length];
      Arrays.fill(result, ZERO);
      for (int i = 0; i < row.length; i++) {
        if (row[i] != ZERO) {
          budget.work(2L * result.length);
          double[] other = matrix.get(i);
          for (int j = 0; j < other.length; j++) {
            if (other[j] != ZERO) {
              double high = Math.max(result[j], row[i] + other[j]);
              double gap = Math.min(result[j], row[i] + other[j]) - high;
              result[j] = gap > -50 ? high + Math.log1p(Math.exp(gap * LN_2)) / LN_2 : high;
            }
          }
        }
      }
      budget.work(row.length);
      return result;
    }
  }

  /**
   * Large residues, or exact numbers up to a size; a larger one becomes {@link Numbers#TOO_LARGE}.
   * So a small result is exact even if parts of the matrix that do not reach it explode.
   */
  record Large(Numbers numbers) implements Semiring<BigInteger[]> {
    @Override
    public BigInteger[] row(BigInteger[] values) {
      return values;
    }

    @Override
    public BigInteger[] times(BigInteger[] row, List<BigInteger[]> matrix) {
      BigInteger[] result = new BigInteger[matrix.get(0).length];
      Arrays.fill(result, BigInteger.ZERO);
      for (int i = 0; i < row.length; i++) {
        if (row[i].signum() != 0) {
          numbers.budget().work(result.length);
          BigInteger[] other = matrix.get(i);
          for (int j = 0; j < other.length; j++) {
            if (other[j].signum() != 0 && result[j].signum() >= 0) {
              result[j] = numbers.add(result[j], numbers.multiply(row[i], other[j]));
            }
          }
        }
      }
      for (BigInteger value : result) {
        numbers.budget().allocate(value.signum() > 0 ? Numbers.bytes(value) : 0);
      }
      return result;
    }
  }
}
