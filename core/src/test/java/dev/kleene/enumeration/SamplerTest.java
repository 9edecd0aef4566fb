package dev.kleene.enumeration;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.Limits;
import dev.kleene.arithmetic.Demands;
import dev.kleene.limit.Budget;
import dev.kleene.syntax.pattern.JavaReader;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Regular;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SamplerTest {
  /** Lopsided and ambiguous: 1 + 3 + 9 + 27 words, x, and the 9 that start with y. */
  private static final String REGEX = "[abc]{0,3}|a?a?|x|y[1-9]";

  private static Sampler sampler() {
    Budget budget = new Budget(Limits.defaults());
    return new Sampler(
        new Regular(JavaReader.term(REGEX, budget), CodePointSet.ALL), Demands.NONE, budget);
  }

  private static <K> double chiSquare(List<String> words, Function<String, K> key, int kinds) {
    Map<K, Long> seen = words.stream().collect(groupingBy(key, counting()));
    assertThat(seen).hasSize(kinds);
    double expected = (double) words.size() / kinds;
    return seen.values().stream()
        .mapToDouble(n -> (n - expected) * (n - expected) / expected)
        .sum();
  }

  /** With one bit of precision most draws tie, so the exact way out is tested too. */
  @ParameterizedTest
  @ValueSource(ints = {1, UniformWalk.PRECISION})
  void wordsAreUniform(int precision) {
    // With 49 degrees of freedom, one fair run in a thousand passes 85.4.
    assertThat(chiSquare(sampler().draw(50_000, 1, false, precision), word -> word, 50))
        .isLessThan(85.4);
  }

  @Test
  void spreadMakesLengthsUniform() {
    assertThat(chiSquare(sampler().draw(20_000, 2, true), String::length, 4)).isLessThan(16.3);
  }

  @Test
  void aSeedFixesTheWords() {
    assertThat(sampler().draw(20, 3, false))
        .isEqualTo(sampler().draw(20, 3, false))
        .isNotEqualTo(sampler().draw(20, 4, false));
  }
}
