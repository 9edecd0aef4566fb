package dev.kleene.enumeration;

import dev.kleene.arithmetic.Demands;
import dev.kleene.automaton.Dfa;
import dev.kleene.limit.Budget;
import dev.kleene.limit.LongIndex;
import dev.kleene.number.Numbers;
import dev.kleene.number.Progression;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Counts length by length. An instance holds the tuples of a {@link Product} at one length, and the
 * words that lead to each.
 */
final class Sweep {
  /** Up to this length, layers may be wide only because the word has just begun. */
  private static final int START = 4096;

  private final Numbers numbers;
  private final Budget budget;
  private final List<BigInteger> ways = new ArrayList<>();
  private LongIndex tuples;
  private int widest;

  private Sweep(Numbers numbers) {
    this.numbers = numbers;
    this.budget = numbers.budget();
    this.tuples = new LongIndex(budget);
  }

  /** Takes lengths with a bound, unless the product {@link Product#runsOut}. */
  static BigInteger count(Dfa dfa, Demands demands, Numbers wanted) {
    Numbers numbers = wanted.saturating();
    Budget budget = numbers.budget();
    long mark = budget.mark();
    Product product = new Product(dfa, demands, budget);
    Progression lengths = demands.length();
    long last =
        lengths.bound() == null || lengths.last().bitLength() > 62
            ? Long.MAX_VALUE
            : lengths.last().longValue();
    double first = Product.runsOut(dfa, demands, budget) ? 0 : lengths.first().doubleValue();
    BigInteger total = BigInteger.ZERO;
    Sweep[] layers = {new Sweep(numbers), new Sweep(numbers)};
    layers[0].add(Dfa.INITIAL, numbers.reduce(BigInteger.ONE));
    for (long length = 0; !layers[(int) length & 1].ways.isEmpty(); length++) {
      Sweep layer = layers[(int) length & 1];
      Sweep next = layers[~(int) length & 1];
      if (length > Math.min(START, dfa.states()) && length % 256 == 0) {
        // Layers that have grown this wide seldom narrow before the last part of the word.
        budget.expectWork((first - length) * layer.ways.size() * Product.STEPS_FOR_A_MOVE / 2);
      }
      boolean counted = lengths.contains(BigInteger.valueOf(length));
      for (int number = 0; number < layer.ways.size(); number++) {
        long tuple = layer.tuples.key(number);
        BigInteger words = layer.ways.get(number);
        total =
            counted && product.accepts(tuple) ? wanted.add(total, wanted.checked(words)) : total;
        product.moves(
            tuple,
            last - length - 1,
            (move, target) ->
                next.add(
                    target,
                    move.size().equals(BigInteger.ONE)
                        ? words
                        : numbers.multiply(words, move.size())));
      }
      layer.clear();
    }
    budget.releaseTo(mark);
    return total;
  }

  private void add(long tuple, BigInteger words) {
    int number = tuples.add(tuple);
    if (number == ways.size()) {
      ways.add(numbers.accumulate(null, words));
    } else {
      ways.set(number, numbers.accumulate(ways.get(number), words));
    }
  }

  private void clear() {
    budget.work(10);
    for (BigInteger words : ways) {
      budget.release(Numbers.bytes(words));
    }
    widest = Math.max(widest, ways.size());
    if (widest > 16 * ways.size() + 64) {
      tuples = new LongIndex(budget);
      widest = 0;
    } else {
      tuples.clear();
    }
    ways.clear();
  }
}
