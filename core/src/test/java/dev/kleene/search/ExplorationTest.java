package dev.kleene.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.Samples;
import dev.kleene.derivative.Derivatives;
import dev.kleene.limit.Budget;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Partition;
import dev.kleene.term.Regular;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExplorationTest {
  private final Budget budget = Samples.budget(5_000_000);

  private Exploration search(String regex, boolean thorough) {
    Regular language = Samples.regular(regex, "abc");
    return new Exploration(
        new Derivatives(language, language.partition(budget), budget), thorough, budget);
  }

  private static String word(Exploration search) {
    assertThat(search.run(1_000_000)).isTrue();
    int[] letters = search.word();
    return letters == null ? null : new String(letters, 0, letters.length);
  }

  @Test
  void bothSearchesAgreeWithBrics() {
    Random random = new Random(42);
    for (int round = 0; round < 150; round++) {
      String regex =
          "("
              + Samples.extendedPattern(random, 7)
              + ")&~("
              + Samples.extendedPattern(random, 4)
              + ")";
      var referee = Samples.brics(regex);
      String shortest = referee.getShortestExample(true);
      String thorough = word(search(regex, true));
      String greedy = word(search(regex, false));
      if (shortest == null) {
        assertThat(Arrays.asList(thorough, greedy)).as(regex).containsOnlyNulls();
      } else {
        assertThat(thorough).as(regex).hasSameSizeAs(shortest);
        assertThat(List.of(thorough, greedy)).as(regex).allMatch(referee::run);
      }
    }
  }

  @Test
  void aPausedSearchKnowsALowerBoundAndGoesOn() {
    Exploration search = search("a{5}(b*&~(b{0,3}))", true);
    List<Long> bounds = new ArrayList<>();
    while (!search.run(0)) {
      bounds.add(search.lowerBound());
    }
    assertThat(bounds).containsExactly(6L, 6L, 6L, 6L, 6L, 7L, 8L, 9L, 9L);
    assertThat(search.word()).isEqualTo("aaaaabbbb".chars().toArray());
  }

  @Test
  void equalRanksGoDeepFirst() {
    for (boolean thorough : new boolean[] {true, false}) {
      assertThat(word(search(".{50}&~(.*a.{20}a.*)&~(.*b.{20}b.*)", thorough)))
          .hasSize(50)
          .doesNotContainPattern("a.{20}a|b.{20}b");
    }
  }

  @Test
  void aStateIsVisitedAgainWhenAShorterWayToItTurnsUp() {
    assertThat(word(search("(a*&~(a{0,3}))c{5}|bbbc{5}", true))).isEqualTo("bbbccccc");
  }

  @Test
  void amongEqualsTheEarliestLetterIsTriedFirst() {
    String letters = "abcdefg";
    for (char first : letters.toCharArray()) {
      StringJoiner options = new StringJoiner("|", "(", ")z");
      for (char letter : letters.toCharArray()) {
        options.add(letter + "(z" + letter + (letter < first ? "&zz)" : ")"));
      }
      Regular language = Samples.regular(options.toString(), "a-gz");
      Derivatives derivatives = new Derivatives(language, language.partition(budget), budget);
      assertThat(word(new Exploration(derivatives, true, budget)))
          .isEqualTo(first + "z" + first + "z");
    }
  }

  @Test
  void aVisitCostsAStepForEachClassAndNothingForStatesMetAgain() {
    Regular language = Samples.regular("([acegikmoqsuwy]a|[bdfhjlnprtvxz]b)c", "a-z");
    Partition partition =
        language.partition(
            IntStream.rangeClosed('a', 'z').mapToObj(CodePointSet::of).toList(), budget);
    Derivatives derivatives = new Derivatives(language, partition, budget);
    // The first search pays for the derivatives.
    assertThat(word(new Exploration(derivatives, true, budget))).isEqualTo("aac");
    for (boolean thorough : new boolean[] {true, false}) {
      Exploration search = new Exploration(derivatives, thorough, budget);
      long steps = budget.steps();
      assertThat(search.run(0)).isFalse();
      assertThat(budget.steps() - steps).isBetween(26L, 5 * 26L);
    }
  }
}
