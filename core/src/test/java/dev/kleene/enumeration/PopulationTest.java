package dev.kleene.enumeration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.Amount;
import dev.kleene.BricsConstraints;
import dev.kleene.Constraints;
import dev.kleene.Language;
import dev.kleene.Limits;
import dev.kleene.Samples;
import dev.kleene.arithmetic.Demands;
import dev.kleene.limit.Budget;
import java.util.List;
import org.junit.jupiter.api.Test;

class PopulationTest {
  /** Too little for a DFA with a state for each of the last 30 letters. */
  private static final Limits SMALL = Limits.defaults().withMaxMemory(1 << 20);

  private static Population population(String regex, Constraints constraints) {
    Demands demands = new BricsConstraints(constraints, "").demands();
    return Population.of(Samples.regular(regex, "abc"), demands, true, new Budget(SMALL));
  }

  @Test
  void anExplodingDfaIsReadBackward() {
    String regex = "c[ab]*a[ab]{30}";
    Constraints forty = Constraints.none().length(40);
    assertThat(population("[ab]{30}a[ab]*c", forty).reversed()).isFalse();
    assertThat(population(regex, forty).reversed()).isTrue();
    Language language = Language.parse(regex).withLimits(SMALL);
    assertThat(language.count(forty)).isEqualTo(Amount.of(1L << 38));
    assertThat(language.sample(forty, 20, 1).orElseThrow().words())
        .hasSize(20)
        .allMatch(word -> word.length() == 40 && word.matches(regex));
  }

  @Test
  void aDfaThatExplodesBothWaysIsCutToTheLengths() {
    String regex = "[ab]*a[ab]{30}c[ab]{30}a[ab]*|a[ab]*bc";
    Constraints few = Constraints.none().lengthBetween(2, 6);
    Population population = population(regex, few);
    assertThat(population.reversed()).isFalse();
    assertThat(population.dfa().states()).isLessThan(20);
    List<String> expected =
        Samples.words("abc", 6).stream().filter(word -> word.matches(regex)).toList();
    Language language = Language.parse(regex).withLimits(SMALL);
    assertThat(language.count(few)).isEqualTo(Amount.of(expected.size()));
    assertThat(language.list(few, 100)).isEqualTo(expected);
    assertThat(language.sample(few, 20, 1).orElseThrow().words()).isSubsetOf(expected);
  }
}
