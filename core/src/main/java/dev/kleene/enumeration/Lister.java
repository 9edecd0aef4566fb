package dev.kleene.enumeration;

import dev.kleene.arithmetic.Demands;
import dev.kleene.limit.Budget;
import dev.kleene.number.Numbers;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Regular;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lists words by length and then by code point. Each is found from its rank, so none is passed. */
public final class Lister {
  /** Consecutive letters that lead to one cell. */
  private record Range(int first, int last, int next) {}

  private static final int WORD_BYTES = 48;

  /** Fewer words than this are first looked for without a whole DFA. */
  private static final int FEW_WORDS = 1000;

  private static final long STEPS_FOR_FEW = 1_000_000;

  private final Population population;
  private final UnrolledDfa unrolled;
  private final Budget budget;

  /** The words that each cell can finish, counted no further than the last rank asked for. */
  private final BigInteger[] ways;

  private final Map<Integer, List<Range>> ranges = new HashMap<>();

  private Lister(Population population, UnrolledDfa unrolled, BigInteger enough, Budget budget) {
    this.population = population;
    this.unrolled = unrolled;
    this.budget = budget;
    budget.allocate((unrolled.start() + 1L) * Numbers.bytes(enough));
    BigInteger[] sizes = population.labelSizes();
    ways = new BigInteger[unrolled.start() + 1];
    ways[UnrolledDfa.END] = BigInteger.ONE;
    for (int cell = 1; cell < ways.length; cell++) {
      BigInteger sum = BigInteger.ZERO;
      for (int choice = unrolled.first()[cell]; choice < unrolled.first()[cell + 1]; choice++) {
        budget.work(10L + enough.bitLength() / 64);
        int label = unrolled.labels()[choice];
        BigInteger after = ways[unrolled.next()[choice]];
        sum = sum.add(label < 0 ? after : after.multiply(sizes[label]));
      }
      ways[cell] = sum.min(enough);
    }
  }

  public static List<String> list(
      Regular language, Demands demands, BigInteger skip, int limit, Budget budget) {
    List<String> first = new ArrayList<>();
    int wanted = skip.min(BigInteger.valueOf(FEW_WORDS)).intValue() + Math.min(limit, FEW_WORDS);
    if (wanted < FEW_WORDS
        && budget.attempt(
            STEPS_FOR_FEW,
            share -> first.addAll(FirstWords.of(language, demands, wanted, share)))) {
      return first.subList(Math.min(first.size(), skip.intValue()), first.size());
    }
    return byRank(language, demands, skip, limit, budget);
  }

  static List<String> byRank(
      Regular language, Demands demands, BigInteger skip, int limit, Budget budget) {
    Population population = Population.of(language, demands, false, budget).unlessEmpty(budget);
    budget.expectMemory(population.isInfinite() ? (double) WORD_BYTES * limit : 0);
    Layers layers = new Layers(population.dfa(), budget);
    List<String> words = new ArrayList<>();
    BigInteger rank = skip;
    int length = -1;
    while (words.size() < limit) {
      length = layers.nextLength(population.lengths(), length);
      if (length < 0) {
        break;
      }
      long mark = budget.mark();
      BitSet only = new BitSet();
      only.set(length);
      BigInteger enough = rank.add(BigInteger.valueOf(limit));
      Lister lister = new Lister(population, UnrolledDfa.of(layers, only, budget), enough, budget);
      BigInteger total = lister.ways[lister.unrolled.start()];
      double made = Math.min((double) limit - words.size(), total.subtract(rank).doubleValue());
      budget.expectMemory(made * (WORD_BYTES + 4.0 * length));
      budget.expectWork(made * 20 * length);
      for (; words.size() < limit && rank.compareTo(total) < 0; rank = rank.add(BigInteger.ONE)) {
        budget.allocate(WORD_BYTES + 4L * length);
        mark += WORD_BYTES + 4L * length;
        words.add(lister.word(rank));
      }
      rank = rank.subtract(total);
      budget.releaseTo(mark);
    }
    return words;
  }

  private String word(BigInteger rank) {
    StringBuilder word = new StringBuilder();
    BigInteger left = rank;
    for (int cell = unrolled.start(); unrolled.labels()[unrolled.first()[cell]] >= 0; ) {
      for (Range range : ranges.computeIfAbsent(cell, this::ranges)) {
        budget.work(20);
        BigInteger all =
            ways[range.next].multiply(BigInteger.valueOf(range.last - range.first + 1L));
        if (left.compareTo(all) < 0) {
          BigInteger[] split = left.divideAndRemainder(ways[range.next]);
          word.appendCodePoint(range.first + split[0].intValue());
          left = split[1];
          cell = range.next;
          break;
        }
        left = left.subtract(all);
      }
    }
    return word.toString();
  }

  private List<Range> ranges(int cell) {
    List<Range> all = new ArrayList<>();
    for (int choice = unrolled.first()[cell]; choice < unrolled.first()[cell + 1]; choice++) {
      CodePointSet letters = population.dfa().letters().get(unrolled.labels()[choice]);
      budget.allocate(100 + 32L * letters.rangeCount());
      for (int i = 0; i < letters.rangeCount(); i++) {
        all.add(new Range(letters.first(i), letters.last(i), unrolled.next()[choice]));
      }
    }
    all.sort(Comparator.comparingInt(Range::first));
    return all;
  }
}
