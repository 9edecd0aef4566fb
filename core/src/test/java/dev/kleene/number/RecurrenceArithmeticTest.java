package dev.kleene.number;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.Samples;
import dev.kleene.limit.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecurrenceArithmeticTest {
  private final Random random = new Random(66);

  private BigInteger[] polynomial(int length, int bits) {
    BigInteger[] polynomial = new BigInteger[length];
    Arrays.setAll(
        polynomial,
        i ->
            new BigInteger(bits, random)
                .subtract(new BigInteger(random.nextInt(bits + 1) + 1, random)));
    return polynomial;
  }

  /** The sizes reach each way to multiply: one by one, transformed and packed. */
  @ParameterizedTest
  @CsvSource({"3, 5", "9, 400", "300, 1", "300, 28", "257, 64", "200, 170", "150, 400", "300, 200"})
  void productsAgreeWithSchoolMultiplication(int length, int bits) {
    for (int round = 0; round < 4; round++) {
      BigInteger[] left = polynomial(length, bits);
      BigInteger[] right = round == 0 ? left : polynomial(length - round + 1, bits);
      BigInteger[] expected =
          Matrices.zeros(1, left.length + right.length - 1, Samples.budget(1))[0];
      for (int i = 0; i < left.length; i++) {
        for (int j = 0; j < right.length; j++) {
          expected[i + j] = expected[i + j].add(left[i].multiply(right[j]));
        }
      }
      assertThat(Polynomials.multiply(left, right, Samples.budget(1L << 40))).isEqualTo(expected);
    }
  }

  @Test
  void aRecurrenceGivesTheTermsItCameFrom() {
    for (int round = 0; round < 300; round++) {
      int order = 1 + random.nextInt(12);
      List<BigInteger> factors = new ArrayList<>();
      List<BigInteger> terms = new ArrayList<>();
      for (int i = 0; i < order; i++) {
        factors.add(new BigInteger(random.nextInt(round % 3 == 0 ? 150 : 3), random));
        terms.add(new BigInteger(random.nextInt(4), random));
      }
      while (terms.size() < 100) {
        terms.add(
            IntStream.range(0, order)
                .mapToObj(i -> factors.get(i).multiply(terms.get(terms.size() - 1 - i)))
                .reduce(BigInteger.ZERO, BigInteger::add));
      }
      Budget budget = Samples.budget(2_000_000_000L);
      Linear sequence = Linear.of(order + random.nextInt(3), terms::get, budget);
      int index = random.nextInt(terms.size());
      assertThat(
              Recurrence.of(sequence, budget)
                  .term(BigInteger.valueOf(index), 1, Numbers.exact(budget)))
          .isEqualTo(terms.get(index));
      for (String modulus : List.of("1", "2", "12", "1000000007", "18446744073709551616")) {
        Numbers numbers = Numbers.modulo(new BigInteger(modulus), budget);
        assertThat(Recurrence.of(sequence, numbers).term(BigInteger.valueOf(index), 1, numbers))
            .isEqualTo(numbers.reduce(terms.get(index)));
      }
    }
  }

  @Test
  void anUnluckyPrimeDoesNotShortenARecurrence() {
    Budget budget = Samples.budget(2_000_000_000L);
    BigInteger prime = BigInteger.valueOf((1L << 61) - 1);
    Linear sequence = Linear.of(2, n -> prime.shiftLeft(n).add(BigInteger.ONE), budget);
    assertThat(List.of(Recurrence.of(sequence, budget).denominator()))
        .map(BigInteger::intValue)
        .containsExactly(1, -3, 2);
  }
}
