package dev.kleene.number;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.Samples;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CountsTest {
  private static final int SEEN = 200;

  private final Random random = new Random(47);

  private List<Progression> set(Counts counts) {
    List<Progression> set = List.of();
    for (int pieces = random.nextInt(4); pieces > 0; pieces--) {
      int first = random.nextInt(12);
      Progression piece = Progression.of(first, 1 + random.nextInt(random.nextBoolean() ? 4 : 40));
      BigInteger bound = BigInteger.valueOf(first + random.nextInt(60));
      set = counts.union(set, List.of(random.nextBoolean() ? piece : piece.upTo(bound)));
    }
    return set;
  }

  private static BitSet members(List<Progression> set) {
    BitSet members = new BitSet();
    for (int i = 0; i < SEEN; i++) {
      BigInteger number = BigInteger.valueOf(i);
      members.set(i, set.stream().anyMatch(piece -> piece.contains(number)));
    }
    return members;
  }

  private static BitSet sum(BitSet left, BitSet right) {
    BitSet sums = new BitSet();
    left.stream().forEach(one -> right.stream().forEach(other -> sums.set(one + other)));
    return sums.get(0, SEEN);
  }

  private static BitSet repeat(BitSet set, int min, long max) {
    BitSet all = new BitSet();
    BitSet power = members(Counts.JUST_ZERO);
    for (int copies = 0; copies <= Math.min(max, SEEN); copies++) {
      if (copies >= min) {
        all.or(power);
      }
      power = sum(power, set);
      if (copies >= min) {
        power.andNot(all);
      }
    }
    return all;
  }

  @Test
  void eachOperationIsExactOrErrsToItsSide() {
    int exact = 0;
    for (int round = 0; round < 1200; round++) {
      boolean more = round % 2 == 0;
      Counts counts = new Counts(more, Samples.budget(10_000_000));
      List<Progression> left = set(counts);
      List<Progression> right = set(counts);
      BitSet expected = members(left);
      List<Progression> result;
      switch (random.nextInt(5)) {
        case 0 -> {
          result = counts.union(left, right);
          expected.or(members(right));
        }
        case 1 -> {
          result = counts.intersection(left, right);
          expected.and(members(right));
        }
        case 2 -> {
          result = counts.minus(left, right);
          expected.andNot(members(right));
        }
        case 3 -> {
          result = counts.sum(left, right);
          expected = sum(expected, members(right));
        }
        default -> {
          int min = random.nextInt(4);
          long max = random.nextBoolean() ? Long.MAX_VALUE : min + random.nextInt(4);
          result = counts.repeat(left, min, max);
          expected = repeat(expected, min, max);
        }
      }
      BitSet actual = members(result);
      exact += actual.equals(expected) ? 1 : 0;
      BitSet wrong = more ? expected : actual;
      wrong.andNot(more ? actual : expected);
      assertThat(wrong.isEmpty()).as("%s and %s gave %s", left, right, result).isTrue();
    }
    assertThat(exact).isGreaterThan(1050);
  }
}
