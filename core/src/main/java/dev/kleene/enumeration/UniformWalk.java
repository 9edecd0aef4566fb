package dev.kleene.enumeration;

import dev.kleene.limit.Budget;
import dev.kleene.number.Numbers;
import dev.kleene.term.CodePointSet;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * Draws the words of an unrolled DFA, each with exactly the same chance, in constant time for a
 * letter. This is the recursive method of uniform generation: each choice is weighted by the words
 * that it can still become.
 *
 * <p>A choice is made by comparing random bits with the leading bits of its exact share. Only when
 * the two are equal, which 62 bits make all but impossible, are the exact numbers worked out again.
 */
final class UniformWalk {
  static final int PRECISION = 62;

  /** Sets of the basic plane up to this size are laid out in an array. */
  private static final int SMALL_SET = 1024;

  private final UnrolledDfa unrolled;
  private final List<CodePointSet> sets;
  private final BigInteger[] sizes;
  private final char[][] members;
  private final int states;
  private final BigInteger words;
  private final int precision;
  private final Budget budget;

  /** For each choice, the share of it and those before it, as a fraction of 2^precision. */
  private final long[] thresholds;

  /** For each choice, the first choice of the cell that it leads to. */
  private final int[] following;

  UniformWalk(Population population, UnrolledDfa unrolled, int precision, Budget budget) {
    this.unrolled = unrolled;
    this.sets = population.dfa().letters();
    this.sizes = population.labelSizes();
    this.states = population.dfa().states();
    this.precision = precision;
    this.budget = budget;
    this.thresholds = budget.longs(unrolled.next().length);
    this.following = budget.ints(thresholds.length);
    Arrays.setAll(following, choice -> unrolled.first()[unrolled.next()[choice]]);
    this.members = new char[sizes.length][];
    for (int label = 0; label < sizes.length; label++) {
      CodePointSet set = sets.get(label);
      boolean small = set.size() <= SMALL_SET && set.ceiling(0x10000) < 0;
      members[label] = new char[small ? set.size() : 0];
      budget.allocate(2L * members[label].length);
      for (int i = 0; i < members[label].length; i++) {
        members[label][i] = (char) set.member(i);
      }
    }
    BigInteger[] totals = weigh(unrolled.start());
    this.words = totals[totals.length - 1];
  }

  /** Returns how many words there are, as far as an int goes. */
  int words() {
    return words.min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
  }

  /** Sets the thresholds up to a cell, and returns that cell's running totals of words. */
  private BigInteger[] weigh(int lastCell) {
    long mark = budget.mark();
    Numbers numbers = Numbers.exact(budget);
    int[] first = unrolled.first();
    int[] readers = budget.ints(lastCell + 1L);
    for (int choice = 0; choice < first[lastCell + 1]; choice++) {
      readers[unrolled.next()[choice]]++;
    }
    BigInteger[] ways = new BigInteger[lastCell + 1];
    ways[UnrolledDfa.END] = numbers.accumulate(null, BigInteger.ONE);
    BigInteger[] totals = {};
    for (int cell = 1; cell <= lastCell; cell++) {
      totals = new BigInteger[first[cell + 1] - first[cell]];
      BigInteger sum = BigInteger.ZERO;
      for (int i = 0; i < totals.length; i++) {
        int label = unrolled.labels()[first[cell] + i];
        int next = unrolled.next()[first[cell] + i];
        sum = numbers.add(sum, label < 0 ? ways[next] : numbers.multiply(ways[next], sizes[label]));
        totals[i] = sum;
        if (--readers[next] == 0) {
          budget.release(Numbers.bytes(ways[next]));
          ways[next] = BigInteger.ZERO;
        }
      }
      for (int i = 0; i < totals.length - 1; i++) {
        budget.work(20L + sum.bitLength() / 32);
        thresholds[first[cell] + i] = totals[i].shiftLeft(precision).divide(sum).longValue();
      }
      // The way here from the start has a cell in each layer, and all have at least as many words.
      budget.expectWork((double) (lastCell - cell) / states * sum.bitLength() / 128);
      thresholds[first[cell + 1] - 1] = Long.MAX_VALUE;
      ways[cell] = numbers.accumulate(null, sum);
    }
    budget.releaseTo(mark);
    return totals;
  }

  /** Draws a word into the buffer and returns its length in chars. */
  int draw(SplitMix64 random, char[] word) {
    int length = 0;
    for (int choice = unrolled.first()[unrolled.start()]; ; choice = following[choice]) {
      if (thresholds[choice] != Long.MAX_VALUE) {
        long bits = random.next() >>> (Long.SIZE - precision);
        while (bits > thresholds[choice]) {
          choice++;
        }
        choice = bits == thresholds[choice] ? breakTie(choice, bits, random) : choice;
      }
      int label = unrolled.labels()[choice];
      if (label < 0) {
        return length;
      }
      char[] letters = members[label];
      if (letters.length > 0) {
        word[length++] = letters[random.below(letters.length)];
      } else {
        int letter = sets.get(label).member(random.below(sizes[label].intValue()));
        length += Character.toChars(letter, word, length);
      }
    }
  }

  /** Extends the bits to a point uniform over the total times 2^precision, and places it. */
  private int breakTie(int tied, long bits, SplitMix64 random) {
    int found = Arrays.binarySearch(unrolled.first(), 1, unrolled.first().length, tied);
    int cell = found >= 0 ? found : ~found - 1;
    BigInteger[] totals = weigh(cell);
    BigInteger all = totals[totals.length - 1];
    BigInteger point = all.multiply(BigInteger.valueOf(bits)).add(random.below(all));
    int choice = 0;
    while (point.compareTo(totals[choice].shiftLeft(precision)) >= 0) {
      choice++;
    }
    return unrolled.first()[cell] + choice;
  }
}
