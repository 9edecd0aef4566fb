package dev.kleene.number;

import dev.kleene.limit.Budget;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * The shortest recurrence of a sequence modulo a prime, by Berlekamp and Massey's method. It reads
 * terms until the bound on the order leaves no room for a surprise.
 */
final class BerlekampMassey {
  private BerlekampMassey() {}

  /**
   * Returns q, with q[0] = 1, such that the sum of q[i] · a(n-i) is 0 for all n from q.length-1.
   */
  static long[] shortest(Linear sequence, Numbers field) {
    Modulus prime = Objects.requireNonNull(field.smallModulus());
    Budget budget = field.budget();
    Supplier<BigInteger> source = sequence.terms().apply(field);
    long[] terms = budget.longs(2 * sequence.order());
    long[] current = {1};
    int[] used = {0};
    long[] earlier = {1};
    long earlierInverse = 1;
    int gap = 1;
    for (int n = 0; n < sequence.order() + current.length - 1; n++, gap++) {
      budget.work(4L + used.length);
      terms[n] = source.get().longValue();
      long miss = 0;
      for (int i : used) {
        miss = prime.add(miss, prime.multiply(current[i], terms[n - i]));
      }
      if (miss == 0) {
        continue;
      }
      budget.work(200L + earlier.length);
      boolean grows = 2 * (current.length - 1) <= n;
      long[] next = grows ? Arrays.copyOf(current, n + 3 - current.length) : current;
      long scale = prime.multiply(miss, earlierInverse);
      for (int i = 0; i < earlier.length; i++) {
        if (earlier[i] != 0) {
          next[gap + i] = prime.subtract(next[gap + i], prime.multiply(scale, earlier[i]));
        }
      }
      if (grows) {
        earlier = current;
        earlierInverse = prime.inverse(miss);
        gap = 0;
      }
      current = next;
      used = placesInUse(current);
      budget.work(current.length / 2);
      budget.expectWork((double) used.length * (sequence.order() - n));
    }
    budget.release(8L * terms.length);
    return current;
  }

  private static int[] placesInUse(long[] factors) {
    int[] places = new int[factors.length];
    int count = 0;
    for (int i = 0; i < factors.length; i++) {
      places[count] = i;
      count += factors[i] == 0 ? 0 : 1;
    }
    return Arrays.copyOf(places, count);
  }
}
