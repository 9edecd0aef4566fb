package dev.kleene.word.family;

import dev.kleene.limit.Budget;
import dev.kleene.number.Matrices;
import dev.kleene.number.Numbers;
import dev.kleene.word.Ends;
import dev.kleene.word.Node;
import dev.kleene.word.Nodes;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Function;

/**
 * Counts things in a word with far members, where each thing spans at most {@code reach + 1}
 * letters. The count of a word is that of its parts plus what crosses the joints, and the latter
 * depends only on {@code reach} letters at the ends of the parts. Once those ends repeat, one
 * period takes the counts s of the levels to A·s + b, and many periods are a matrix power.
 */
public final class Extrapolation {
  private final Function<Node, BigInteger[]> count;
  private final Numbers numbers;
  private final Budget budget;

  private Extrapolation(Function<Node, BigInteger[]> count, Numbers numbers) {
    this.count = count;
    this.numbers = numbers;
    this.budget = numbers.budget();
  }

  /** Returns the counts of the word, given a way to count in words that are not open. */
  public static BigInteger[] total(
      Node word, int reach, Function<Node, BigInteger[]> count, Numbers numbers) {
    return word.isOpen() ? new Extrapolation(count, numbers).total(word, reach) : count.apply(word);
  }

  private BigInteger[] total(Node word, int reach) {
    Ends ends = new Ends(BigInteger.valueOf(reach), budget);
    Orbits orbits = new Orbits(ends::sameStartAndEnd, budget);
    BigInteger[] total = count.apply(orbits.close(word));
    for (var entry : Nodes.multiplicities(word, Node::isOpen, numbers).entrySet()) {
      Member member = Member.of(entry.getKey());
      if (member != null) {
        Orbit orbit = orbits.of(member);
        BigInteger[] standIn = count.apply(orbit.standIn(member));
        BigInteger periods = orbit.periodsBelow(member.index());
        BigInteger[] real =
            periods.signum() == 0 ? standIn : advance(orbit, member, periods, total.length);
        for (int i = 0; i < total.length; i++) {
          BigInteger gain = numbers.subtract(real[i], standIn[i]);
          total[i] = numbers.add(total[i], numbers.multiply(entry.getValue(), gain));
        }
      }
    }
    return total;
  }

  /** Returns the counts of a member that is that many periods above its stand-in. */
  private BigInteger[] advance(Orbit orbit, Member member, BigInteger periods, int things) {
    int level = orbit.levelFor(member.index());
    int families = orbit.families().count();
    int size = Math.multiplyExact(families, orbit.families().depth());
    // The block matrix [[A, I], [0, I]] carries the sum of the powers of A beside the power itself.
    BigInteger[][] square = Matrices.zeros(2 * size, 2 * size, budget);
    BigInteger[][] last = Matrices.zeros(2 * size, things, budget);
    BigInteger[][] onePeriod = onePeriod(orbit, size);
    for (int i = 0; i < size; i++) {
      System.arraycopy(onePeriod[i], 0, square[i], 0, size);
      square[i][size + i] = BigInteger.ONE;
      square[size + i][size + i] = BigInteger.ONE;
      Node word = orbit.at(i % families, level - i / families);
      if (word.error() == null) {
        last[i] = count.apply(word);
      }
    }
    for (int i = 0; i < size; i++) {
      Node word = orbit.at(i % families, level + orbit.period() - i / families);
      if (word.error() == null) {
        last[size + i] = count.apply(word);
        for (int j = 0; j < size; j++) {
          addMultiple(last[size + i], onePeriod[i][j].negate(), last[j]);
        }
      }
    }
    BigInteger[] row = Matrices.zeros(1, 2 * size, budget)[0];
    row[member.family()] = BigInteger.ONE;
    return Matrices.power(row, square, periods, last, numbers);
  }

  /** Returns A: how often each word of the last levels holds each of those a period lower. */
  private BigInteger[][] onePeriod(Orbit orbit, int size) {
    Families families = orbit.families();
    int count = families.count();
    BigInteger[][] rows = Matrices.zeros(size, size, budget);
    for (int i = 0; i < size; i++) {
      rows[i][i] = BigInteger.ONE;
    }
    for (int level = 0; level < orbit.period(); level++) {
      long mark = budget.mark();
      BigInteger[][] next = Arrays.copyOf(Matrices.zeros(count, size, budget), count + size);
      System.arraycopy(rows, 0, next, count, size);
      for (int family : families.order()) {
        for (Families.Use use : families.uses(family)) {
          Step.Slot slot = use.slot();
          addMultiple(next[family], use.times(), next[slot.back() * count + slot.family()]);
        }
      }
      rows = Arrays.copyOf(next, size);
      budget.releaseTo(mark);
    }
    return rows;
  }

  private void addMultiple(BigInteger[] sum, BigInteger factor, BigInteger[] row) {
    for (int i = 0; factor.signum() != 0 && i < sum.length; i++) {
      budget.work(1);
      if (row[i].signum() != 0) {
        sum[i] = numbers.add(sum[i], numbers.multiply(factor, row[i]));
      }
    }
  }
}
