package dev.kleene.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NumberTest {
  @Test
  void modularProductsAgreeWithBigInteger() {
    Random random = new Random(6);
    for (int round = 0; round < 20_000; round++) {
      long value = Math.max(1, (round % 9 == 0 ? -1L : random.nextLong()) >>> (1 + round % 63));
      long left = round % 5 == 0 ? value - 1 : random.nextLong(value);
      long right = round % 3 == 0 ? value - 1 : random.nextLong(value);
      Modulus modulus = new Modulus(value);
      BigInteger big = BigInteger.valueOf(left);
      assertThat(modulus.multiply(left, right))
          .isEqualTo(modulus.reduce(big.multiply(BigInteger.valueOf(right))));
      assertThat(modulus.add(left, right))
          .isEqualTo(modulus.reduce(big.add(BigInteger.valueOf(right))));
    }
  }

  @Test
  void progressionsIntersectAndShiftLikeSets() {
    Random random = new Random(7);
    for (int round = 0; round < 500; round++) {
      Progression one = Progression.of(random.nextInt(30), 1 + random.nextInt(12));
      Progression other =
          Progression.of(random.nextInt(30), 1 + random.nextInt(12))
              .upTo(BigInteger.valueOf(random.nextInt(200)));
      BigInteger offset = BigInteger.valueOf(random.nextInt(50));
      Progression result = one.intersect(other).minus(offset);
      for (int number = 0; number < 200; number++) {
        BigInteger before = offset.add(BigInteger.valueOf(number));
        assertThat(result.contains(BigInteger.valueOf(number)))
            .isEqualTo(one.contains(before) && other.contains(before));
      }
    }
  }
}
