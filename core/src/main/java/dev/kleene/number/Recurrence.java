package dev.kleene.number;

import dev.kleene.limit.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A sequence as its generating function, a quotient of polynomials with {@code denominator[0] = 1}.
 *
 * <p>The denominator is found modulo primes and put together by the Chinese remainder theorem,
 * until it fits the true terms. That is a proof: what it leaves over obeys a recurrence within the
 * known bound on the order, so after that many zeros it stays zero. Nothing is divided modulo the
 * number asked for, which therefore need not be prime.
 */
public final class Recurrence {
  /** The primes are taken upward from this one, 2^61-1. */
  private static final BigInteger FIRST_PRIME = BigInteger.valueOf((1L << 61) - 1);

  private static final long STEPS_FOR_A_STRIDE = 200_000_000;

  private final BigInteger[] numerator;
  private final BigInteger[] denominator;

  private Recurrence(BigInteger[] numerator, BigInteger[] denominator) {
    this.numerator = Polynomials.trimmed(numerator);
    this.denominator = Polynomials.trimmed(denominator);
  }

  /** Returns the sequence that has these terms, and then zeros. */
  public static Recurrence finite(BigInteger[] terms) {
    return new Recurrence(terms, new BigInteger[] {BigInteger.ONE});
  }

  /** Returns the generating function in lowest terms. */
  public static Recurrence of(Linear sequence, Budget budget) {
    return of(sequence, Numbers.unlimited(budget));
  }

  /** Returns a generating function that is right in these numbers. */
  public static Recurrence of(Linear sequence, Numbers numbers) {
    Budget budget = numbers.budget();
    budget.expectWork(10.0 * sequence.order());
    BigInteger modulus = numbers.modulus();
    Numbers target = modulus == null ? Numbers.unlimited(budget) : numbers;
    Supplier<BigInteger> source = sequence.terms().apply(target);
    List<BigInteger> terms = new ArrayList<>();
    // A composite taken for a prime could only fail the proof, never make a term wrong.
    boolean ownField =
        modulus != null && numbers.smallModulus() != null && modulus.isProbablePrime(40);
    BigInteger prime = modulus != null && ownField ? modulus : FIRST_PRIME;
    BigInteger product = BigInteger.ONE;
    BigInteger[] lifted = {};
    while (true) {
      long[] residues = BerlekampMassey.shortest(sequence, Numbers.modulo(prime, budget));
      // Modulo an unlucky prime the recurrence is shorter than it really is.
      if (residues.length > lifted.length) {
        lifted = Matrices.zeros(1, residues.length, budget)[0];
        product = BigInteger.ONE;
      }
      if (residues.length == lifted.length) {
        product = lift(lifted, product, residues, prime, budget);
        while (terms.size() < sequence.order() + lifted.length - 1) {
          terms.add(target.accumulate(null, source.get()));
        }
        BigInteger[] numerator = numerator(lifted, terms, target);
        if (numerator != null) {
          return new Recurrence(numerator, lifted);
        }
      }
      budget.work(100_000);
      prime = prime.max(FIRST_PRIME).nextProbablePrime();
    }
  }

  /** Moves each number by the least multiple of the product that gives it its residue. */
  private static BigInteger lift(
      BigInteger[] lifted, BigInteger product, long[] residues, BigInteger prime, Budget budget) {
    Modulus field = new Modulus(prime.longValue());
    long inverse = field.inverse(field.reduce(product));
    budget.work(lifted.length * (40L + product.bitLength() / 8));
    budget.allocate(8L * lifted.length);
    for (int i = 0; i < lifted.length; i++) {
      long times = field.multiply(field.subtract(residues[i], field.reduce(lifted[i])), inverse);
      long nearest = times > field.value() / 2 ? times - field.value() : times;
      lifted[i] = lifted[i].add(product.multiply(BigInteger.valueOf(nearest)));
    }
    return product.multiply(prime);
  }

  /** Returns the terms times the denominator, or null if that does not end where it should. */
  private static BigInteger @Nullable [] numerator(
      BigInteger[] denominator, List<BigInteger> terms, Numbers numbers) {
    int order = denominator.length - 1;
    BigInteger last = BigInteger.ZERO;
    for (int i = 0; i <= order && order < terms.size(); i++) {
      last = numbers.add(last, numbers.multiply(denominator[i], terms.get(terms.size() - 1 - i)));
    }
    if (last.signum() != 0) {
      return null;
    }
    BigInteger[] all = terms.toArray(new BigInteger[0]);
    BigInteger[] product =
        reduced(
            Polynomials.multiply(
                all, reduced(denominator, all.length, numbers), all.length, numbers.budget()),
            all.length,
            numbers);
    return product.length <= order ? product : null;
  }

  private static BigInteger[] reduced(BigInteger[] polynomial, int most, Numbers numbers) {
    BigInteger[] reduced = Arrays.copyOf(polynomial, Math.min(most, polynomial.length));
    numbers.budget().work(10L * reduced.length);
    for (int i = 0; numbers.modulus() != null && i < reduced.length; i++) {
      reduced[i] = numbers.reduce(reduced[i]);
    }
    return Polynomials.trimmed(reduced);
  }

  public BigInteger[] numerator() {
    return numerator;
  }

  public BigInteger[] denominator() {
    return denominator;
  }

  /** Returns the sequence of the sums a(n) + a(n - step) + a(n - 2·step) + ... */
  public Recurrence sums(int step, Budget budget) {
    budget.allocate(8L * step);
    return new Recurrence(numerator, Polynomials.add(denominator, -1, step, denominator));
  }

  /** Starts a pass over the terms. */
  public Supplier<BigInteger> terms(Numbers numbers) {
    int[] backs =
        IntStream.range(1, denominator.length).filter(i -> denominator[i].signum() != 0).toArray();
    BigInteger[] recent = Matrices.zeros(1, denominator.length, numbers.budget())[0];
    long[] next = {0};
    return () -> {
      long n = next[0]++;
      BigInteger term = n < numerator.length ? numerator[(int) n] : BigInteger.ZERO;
      numbers.budget().work(10);
      for (int back : backs) {
        term =
            numbers.subtract(
                term,
                numbers.multiply(
                    denominator[back], recent[Math.floorMod(n - back, recent.length)]));
      }
      int place = Math.floorMod(n, recent.length);
      numbers.budget().allocate((term.bitLength() >> 3) - (recent[place].bitLength() >> 3));
      recent[place] = term;
      return numbers.reduce(term);
    };
  }

  /**
   * Returns a term that is not negative.
   *
   * @param stride such that the terms that far apart grow at one rate, or 1 if none is known
   */
  public BigInteger term(BigInteger index, long stride, Numbers numbers) {
    BigInteger term = byHalving(index, numbers);
    if (term != null) {
      return numbers.reduce(term);
    }
    // Some terms are too large, but those in the residue class of this one may not be.
    BigInteger[] split = index.divideAndRemainder(BigInteger.valueOf(stride));
    if (stride > 1) {
      term =
          numbers
              .budget()
              .attempted(
                  STEPS_FOR_A_STRIDE,
                  share ->
                      every(stride, split[1].longValue(), share)
                          .byHalving(split[0], numbers.on(share)));
    }
    return term == null ? numbers.tooLarge() : numbers.reduce(term);
  }

  private Recurrence every(long stride, long first, Budget budget) {
    long order = Math.max(numerator.length, denominator.length);
    budget.expectWork(10.0 * stride * order);
    Supplier<BigInteger> terms = terms(Numbers.unlimited(budget));
    IntFunction<BigInteger> picked =
        k -> {
          BigInteger term = terms.get();
          for (long skipped = k == 0 ? first : stride - 1; skipped > 0; skipped--) {
            term = terms.get();
          }
          return term;
        };
    return of(Linear.of(order, picked, budget), budget);
  }

  /**
   * Bostan and Mori's method (2021): multiplying above and below by the denominator at -x leaves
   * only even powers below, so half of the numerator can be dropped and the index halved. Returns
   * null as soon as the denominator shows a growth that passes the digit limit.
   */
  private @Nullable BigInteger byHalving(BigInteger index, Numbers numbers) {
    Budget budget = numbers.budget();
    BigInteger[] above = reduced(numerator, Integer.MAX_VALUE, numbers);
    BigInteger[] below = reduced(denominator, Integer.MAX_VALUE, numbers);
    double settled = index.doubleValue() - numerator.length - denominator.length;
    for (int bit = 0; bit < index.bitLength() && above.length > 0; bit++) {
      if (numbers.modulus() == null
          && leastGrowth(below) * Math.scalb(settled, -Math.min(bit, 1000))
              > 1.02 * numbers.mostBits() + 64) {
        return null;
      }
      int most =
          index.bitLength() - bit > 30
              ? Integer.MAX_VALUE
              : index.shiftRight(bit + 1).intValue() + 1;
      long before = budget.spent();
      budget.work(300);
      BigInteger[] even = half(below, 0);
      BigInteger[] odd = half(below, 1);
      int parity = index.testBit(bit) ? 1 : 0;
      above =
          reduced(
              Polynomials.add(
                  Polynomials.multiply(half(above, parity), even, most, budget),
                  -1,
                  1 - parity,
                  Polynomials.multiply(half(above, 1 - parity), odd, most, budget)),
              most,
              numbers);
      below =
          reduced(
              Polynomials.add(
                  Polynomials.multiply(even, even, most, budget),
                  -1,
                  1,
                  Polynomials.multiply(odd, odd, most, budget)),
              most,
              numbers);
      if (numbers.modulus() != null) {
        // Rounds get no cheaper until the index is down to the order.
        budget.expectWork(
            (double) (budget.spent() - before)
                * (index.bitLength() - bit - Numbers.log2(BigInteger.valueOf(below.length + 1L))));
      }
    }
    return above.length == 0 ? BigInteger.ZERO : above[0];
  }

  /** Returns bits that a term gains at least: coefficient i is a sum of products of i roots. */
  private double leastGrowth(BigInteger[] below) {
    int bitsOfOrder = Integer.SIZE - Integer.numberOfLeadingZeros(denominator.length);
    double growth = 0;
    for (int i = 1; i < below.length; i++) {
      growth = Math.max(growth, (below[i].bitLength() - 1.0) / i - bitsOfOrder);
    }
    return growth;
  }

  private static BigInteger[] half(BigInteger[] polynomial, int parity) {
    BigInteger[] half = new BigInteger[(polynomial.length + 1 - parity) / 2];
    for (int i = 0; i < half.length; i++) {
      half[i] = polynomial[2 * i + parity];
    }
    return half;
  }
}
