package dev.kleene.convert;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.Samples;
import dev.kleene.Syntax;
import dev.kleene.Trials;
import dev.kleene.limit.Budget;
import dev.kleene.term.Term;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RoutesTest {
  @ParameterizedTest
  @EnumSource(Routes.Route.class)
  void eachRouteKeepsTheWordsInBothDirections(Routes.Route route) {
    Random random = new Random(43);
    List<String> words = Samples.words("abc", 5);
    for (int round = 0; round < Trials.of(120); round++) {
      String regex = Samples.extendedPattern(random, 6);
      Budget budget = Samples.budget(1_000_000_000);
      Term plain =
          new Routes(set -> 1, budget)
              .by(route, Samples.regular(regex, "abc"), round % 2 == 0, budget);
      assertThat(plain.isPlain()).as(regex).isTrue();
      String result =
          new PatternPrinter(Style.plain(OutputForm.of(Syntax.RE2), null), budget)
              .print(plain, round % 3 == 0);
      assertThat(words.stream().filter(com.google.re2j.Pattern.compile(result)::matches).toList())
          .as("%s as %s", regex, result)
          .isEqualTo(words.stream().filter(Samples.brics(regex)::run).toList());
    }
  }
}
