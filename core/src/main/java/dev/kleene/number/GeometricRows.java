package dev.kleene.number;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.kleene.limit.Budget;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An endless table whose rows, as power series, are from some row on each the one before times one
 * fixed ratio. A far row is then a power of that ratio. A power h = (P/Q)^e obeys the differential
 * equation h'PQ = e(P'Q - PQ')h, so each of its coefficients follows from the few before it.
 *
 * <p>Example: the rows of Pascal's triangle have the ratio 1 + y.
 */
public final class GeometricRows {
  private final BigInteger[][] table;
  private final int states;

  /** The first row from which the ratio holds. */
  private final int settled;

  private final Recurrence ratio;

  private GeometricRows(BigInteger[][] table, int states, int settled, Budget budget) {
    this.table = table;
    this.states = states;
    this.settled = settled;
    // The ratio is an eigenvalue of the step from row to row, so its order is at most states + 1.
    BigInteger[] below = table[settled];
    BigInteger[] above = table[settled + 1];
    int zeros = leadingZeros(below);
    BigInteger[] quotient = new BigInteger[below.length - zeros];
    Numbers numbers = Numbers.unlimited(budget);
    this.ratio =
        Recurrence.of(
            Linear.of(
                states + 1L,
                j -> {
                  BigInteger rest = above[zeros + j];
                  for (int i = 0; i < j; i++) {
                    rest = rest.subtract(numbers.multiply(quotient[i], below[zeros + j - i]));
                  }
                  quotient[j] = rest.divide(below[zeros]);
                  return quotient[j];
                },
                budget),
            budget);
  }

  /** Returns how many first rows {@link #of} needs. */
  public static int rowsNeeded(int states) {
    return 2 * states + 1;
  }

  /** Returns how many first columns it needs. */
  public static int columnsNeeded(int states) {
    return 3 * states * (states + 1) + 5;
  }

  /**
   * Returns null unless the rows are geometric. That is proved, given that the table counts the
   * paths of an automaton whose every move goes on by at most one row and one column: the rows then
   * obey a recurrence of order {@code states}, and row r has the order {@code states · (r + 1)}.
   */
  public static @Nullable GeometricRows of(BigInteger[][] table, int states, Budget budget) {
    for (int first = 0; first <= states; first++) {
      boolean holds = leadingZeros(table[first]) < table[first].length;
      for (int row = first + 1; holds && row < first + states; row++) {
        int most = table[first].length;
        holds =
            Arrays.equals(
                Polynomials.multiply(table[row + 1], table[first], most, budget),
                Polynomials.multiply(table[row], table[first + 1], most, budget));
      }
      if (holds) {
        return new GeometricRows(table, states, first, budget);
      }
    }
    return null;
  }

  private static int leadingZeros(BigInteger[] series) {
    int zeros = 0;
    while (zeros < series.length && series[zeros].signum() == 0) {
      zeros++;
    }
    return zeros;
  }

  /** Estimates the steps for one entry of so many bits. */
  public static double stepsForAnEntry(double bits, Numbers numbers) {
    BigInteger modulus = numbers.modulus();
    return modulus == null ? 100 + bits / 12 : 100.0 + stepsToInvert(modulus);
  }

  private static long stepsToInvert(BigInteger modulus) {
    long bits = modulus.bitLength();
    return bits < Long.SIZE ? 100 : 1000 + 20 * Numbers.productSteps(bits, bits);
  }

  /**
   * Returns the sum of some entries of a row, or null if that needs a division which the modulus
   * does not allow. The last of the columns must fit a long.
   */
  public @Nullable BigInteger sum(BigInteger row, Progression columns, Numbers wanted) {
    Budget budget = wanted.budget();
    Numbers numbers = wanted.modulus() == null ? Numbers.unlimited(budget) : wanted;
    int base = row.min(BigInteger.valueOf(settled)).intValue();
    BigInteger exponent = row.subtract(BigInteger.valueOf(base));
    BigInteger[] above = exponent.signum() == 0 ? new BigInteger[] {ONE} : ratio.numerator();
    int zeros = leadingZeros(above);
    Progression places = columns.minus(exponent.multiply(BigInteger.valueOf(zeros)));
    if (above.length == 0 || places.isEmpty()) {
      return ZERO;
    }
    long mark = budget.mark();
    Recurrence factor =
        Recurrence.of(Linear.of(states * (base + 1L), j -> table[base][j], budget), budget);
    Power power =
        new Power(
            Arrays.copyOfRange(above, zeros, above.length), ratio.denominator(), exponent, numbers);
    Recent powers = new Recent(factor.numerator().length, budget);
    Recent entries = new Recent(factor.denominator().length, budget);
    BigInteger total = ZERO;
    long last = places.last().longValueExact();
    for (long j = 0; j <= last; j++) {
      BigInteger next = power.next();
      if (next == null) {
        budget.releaseTo(mark);
        return null;
      }
      powers.add(next);
      entries.add(
          numbers.subtract(
              powers.dot(factor.numerator(), 0, numbers),
              entries.dot(factor.denominator(), 1, numbers)));
      total = places.contains(BigInteger.valueOf(j)) ? numbers.add(total, entries.back(0)) : total;
    }
    budget.releaseTo(mark);
    return wanted.reduce(total);
  }

  /** The last few terms of a series, with zeros before its first. */
  private static final class Recent {
    private final BigInteger[] terms;
    private final Budget budget;

    Recent(int size, Budget budget) {
      this.terms = Matrices.zeros(1, Math.max(1, size), budget)[0];
      this.budget = budget;
    }

    void add(BigInteger term) {
      budget.allocate(Numbers.bytes(term) - Numbers.bytes(terms[terms.length - 1]));
      System.arraycopy(terms, 0, terms, 1, terms.length - 1);
      terms[0] = term;
    }

    BigInteger back(int steps) {
      return terms[steps];
    }

    /**
     * Weighs the latest term by {@code factors[from]}, the one before it by the next, and so on.
     */
    BigInteger dot(BigInteger[] factors, int from, Numbers numbers) {
      BigInteger sum = ZERO;
      for (int i = from; i < factors.length; i++) {
        BigInteger term = terms[i - from];
        sum = numbers.add(sum, factors[i].equals(ONE) ? term : numbers.multiply(factors[i], term));
      }
      return sum;
    }
  }

  /** The coefficients of a power of a quotient, in order. Neither polynomial starts with 0. */
  private static final class Power {
    private final BigInteger[] product;
    private final BigInteger[] slope;
    private final Recent recent;
    private final Numbers numbers;
    private final BigInteger first;
    private long place;

    Power(BigInteger[] above, BigInteger[] below, BigInteger exponent, Numbers numbers) {
      this.numbers = numbers;
      this.product = Polynomials.multiply(above, below, numbers.budget());
      // This is y·e(P'Q - PQ').
      this.slope = Matrices.zeros(1, product.length, numbers.budget())[0];
      for (int i = 0; i < above.length; i++) {
        for (int k = 0; k < below.length; k++) {
          BigInteger factor = above[i].multiply(below[k]).multiply(BigInteger.valueOf(i - k));
          slope[i + k] = slope[i + k].add(numbers.multiply(factor, exponent));
        }
      }
      this.recent = new Recent(product.length - 1, numbers.budget());
      this.first = numbers.power(above[0], exponent);
    }

    @Nullable BigInteger next() {
      BigInteger term = first;
      if (place > 0) {
        BigInteger[] factors = new BigInteger[product.length - 1];
        for (int i = 1; i < product.length; i++) {
          factors[i - 1] = slope[i].subtract(product[i].multiply(BigInteger.valueOf(place - i)));
        }
        term =
            divided(
                recent.dot(factors, 0, numbers), product[0].multiply(BigInteger.valueOf(place)));
      }
      place++;
      if (term != null) {
        recent.add(term);
      }
      return term;
    }

    private @Nullable BigInteger divided(BigInteger multiple, BigInteger divisor) {
      BigInteger modulus = numbers.modulus();
      if (modulus == null) {
        numbers
            .budget()
            .work(40 + 6 * Numbers.productSteps(multiple.bitLength(), divisor.bitLength()));
        return multiple.divide(divisor);
      }
      numbers.budget().work(stepsToInvert(modulus));
      Modulus small = numbers.smallModulus();
      if (small != null) {
        long residue = small.reduce(divisor);
        return Numbers.gcd(residue, small.value()) == 1
            ? numbers.multiply(multiple, BigInteger.valueOf(small.inverse(residue)))
            : null;
      }
      return divisor.gcd(modulus).equals(ONE)
          ? numbers.multiply(multiple, divisor.modInverse(modulus))
          : null;
    }
  }
}
