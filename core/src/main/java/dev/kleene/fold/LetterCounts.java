package dev.kleene.fold;

import dev.kleene.arithmetic.Tally;
import dev.kleene.number.Numbers;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How many letters of a set the words of a language can have. Those numbers repeat from some point
 * on, so one table answers for every k. A table may give each number a cost, as {@link RunCosts}
 * does for the letters outside a run; the body of a star has none.
 */
final class LetterCounts implements Tables<Periodic> {
  /** The most numbers that a table lists before it repeats. */
  private static final int LONGEST = 1 << 12;

  private static final Periodic ZERO = Periodic.single(0, 0);
  private static final Periodic ONE = Periodic.single(1, 0);

  private final Tally tally;
  private final Periodic otherLetter;
  private final Allowance allowance;

  /** Without {@code othersAllowed}, a word with any other letter is left out. */
  LetterCounts(Tally tally, boolean othersAllowed, Allowance allowance) {
    this.tally = tally;
    this.otherLetter = othersAllowed ? ZERO : Periodic.NONE;
    this.allowance = allowance;
  }

  @Override
  public Periodic nothing() {
    return Periodic.NONE;
  }

  @Override
  public Periodic emptyWord() {
    return ZERO;
  }

  @Override
  public Periodic letter(int letter) {
    return tally.counts(letter) ? ONE : otherLetter;
  }

  @Override
  public Periodic union(Periodic left, Periodic right) {
    if (left == Periodic.NONE || right == Periodic.NONE || left == right) {
      return left == Periodic.NONE ? right : left;
    }
    if (left.isSingle() && right.isSingle() && left.first == right.first) {
      return left.cost(left.first) <= right.cost(right.first) ? left : right;
    }
    long first = Math.min(left.first, right.first);
    int period = commonPeriod(left, right);
    int size = size(Math.max(left.threshold(), right.threshold()) - first + period);
    Periodic later = left.first == first ? right : left;
    long[] costs = (later == right ? left : right).firstCosts(size);
    later.lower(costs, (int) (later.first - first), 0);
    return Periodic.of(first, costs, period);
  }

  /**
   * A period past the sum of the thresholds, one summand is always past its own, and can take or
   * give up a period at no cost.
   */
  @Override
  public Periodic concat(Periodic left, Periodic right) {
    if (left == Periodic.NONE || right == Periodic.NONE) {
      return Periodic.NONE;
    } else if (left.isSingle() || right.isSingle()) {
      allowance.spend(left.size() + right.size());
      return right.isSingle() ? left.plus(right) : right.plus(left);
    }
    long first = left.first + right.first;
    int period = commonPeriod(left, right);
    int size = size(left.threshold() + right.threshold() - first + 2L * period - 1);
    long[] firsts = left.firstCosts(size);
    long[] costs = new long[size];
    Arrays.fill(costs, Periodic.ABSENT);
    for (int i = 0; i < size; i++) {
      if (firsts[i] != Periodic.ABSENT) {
        allowance.spend((size - i) / 2);
        right.lower(costs, i, firsts[i]);
      }
    }
    return Periodic.of(first, costs, period);
  }

  /**
   * The sums are multiples of the common divisor. Once they hold all of those over a stretch as
   * long as the least summand, they hold all from there on.
   */
  @Override
  public Periodic star(Periodic body) {
    long divisor = 0;
    for (long i = 0; i < body.size() + body.period; i++) {
      boolean occurs = body.cost(body.first + i) != Periodic.ABSENT;
      divisor = occurs ? Numbers.gcd(divisor, body.first + i) : divisor;
    }
    if (divisor == 0) {
      return ZERO;
    }
    int period = size(divisor);
    int[] summands = new int[4];
    int count = 0;
    long[] costs = new long[16];
    for (int number = 1, lastGap = 0; ; number++) {
      if (number == costs.length) {
        costs = Arrays.copyOf(costs, size(2L * number));
      }
      allowance.spend(1 + count);
      long cost = Periodic.ABSENT;
      for (int i = 0; i < count; i++) {
        cost = Math.min(cost, costs[number - summands[i]]);
      }
      if (cost == Periodic.ABSENT && body.cost(number) != Periodic.ABSENT) {
        summands = count < summands.length ? summands : Arrays.copyOf(summands, 2 * count);
        summands[count++] = number;
        cost = 0;
      }
      costs[number] = cost;
      lastGap = cost == Periodic.ABSENT && number % period == 0 ? number : lastGap;
      if (count > 0 && number - lastGap >= summands[0]) {
        return Periodic.of(0, Arrays.copyOf(costs, number + 1), period);
      }
    }
  }

  private int commonPeriod(Periodic left, Periodic right) {
    return left.period == right.period ? left.period : size(Numbers.lcm(left.period, right.period));
  }

  /** Charges for a table of that size. */
  private int size(long size) {
    if (size > LONGEST) {
      throw new Allowance.Exceeded();
    }
    allowance.spend(8 + 2 * size);
    return (int) size;
  }

  @Override
  public @Nullable BigInteger leastLength(Periodic table) {
    return table.cheapest(tally.allowed());
  }

  @Override
  public long bytes(Periodic table) {
    return 48 + 8L * table.size();
  }
}
