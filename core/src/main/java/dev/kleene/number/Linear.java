package dev.kleene.number;

import dev.kleene.limit.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * A sequence of integers that is known to obey some linear recurrence with integer factors, from
 * its first term on.
 *
 * @param order a bound on the order of that recurrence
 * @param terms starts a pass over the terms, in the numbers given
 */
public record Linear(long order, Function<Numbers, Supplier<BigInteger>> terms) {
  /** Takes exact terms. Each is asked for once, in order. */
  public static Linear of(long order, IntFunction<BigInteger> term, Budget budget) {
    List<BigInteger> known = new ArrayList<>();
    return new Linear(
        order,
        numbers -> {
          int[] next = {0};
          return () -> {
            if (next[0] == known.size()) {
              known.add(term.apply(next[0]));
              budget.allocate(Numbers.bytes(known.get(next[0])));
            }
            BigInteger exact = known.get(next[0]++);
            budget.work(4 + exact.bitLength() / 16);
            return numbers.reduce(exact);
          };
        });
  }

  /**
   * Returns the number of vectors before the first that depends on the earlier ones. If one linear
   * map takes each vector to the next, every coordinate obeys a recurrence of that order.
   */
  public static int rank(IntFunction<BigInteger[]> vectors, Budget budget) {
    Numbers numbers = Numbers.unlimited(budget);
    List<BigInteger[]> rows = new ArrayList<>();
    List<Integer> pivots = new ArrayList<>();
    while (true) {
      // Bareiss's elimination: each step divides exactly by the pivot before, so entries stay
      // small.
      BigInteger[] vector = vectors.apply(rows.size()).clone();
      BigInteger divisor = BigInteger.ONE;
      for (int r = 0; r < rows.size(); r++) {
        BigInteger[] row = rows.get(r);
        BigInteger pivot = row[pivots.get(r)];
        BigInteger factor = vector[pivots.get(r)];
        for (int i = 0; i < vector.length; i++) {
          BigInteger crossed =
              numbers.multiply(vector[i], pivot).subtract(numbers.multiply(row[i], factor));
          budget.work(20 + 4 * Numbers.productSteps(crossed.bitLength(), divisor.bitLength()));
          vector[i] = crossed.divide(divisor);
        }
        divisor = pivot;
      }
      int pivot = Polynomials.trimmed(vector).length - 1;
      if (pivot < 0) {
        return rows.size();
      }
      budget.allocate(vector.length * Numbers.bytes(vector[pivot]));
      rows.add(vector);
      pivots.add(pivot);
    }
  }
}
