package dev.kleene.order;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.Limits;
import dev.kleene.Sameness;
import dev.kleene.Syntax;
import dev.kleene.Trials;
import dev.kleene.limit.Budget;
import dev.kleene.reading.Readers;
import dev.kleene.term.CodePointSet;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The shortcuts of a comparison, against the search that takes none. */
class AgreementTest {
  private static final List<String> PARTS =
      List.of("a", "b", "a*", "b+?", "(a|ab)", "(b?)", "[ab]{2}", "(?<!aa)", "(?=(b*))", "$");

  private final Budget budget = new Budget(Limits.defaults());

  @Test
  void searchingInSmallRoundsFindsATextAsShort() {
    Random random = new Random(5);
    int different = 0;
    for (int round = 0; round < Trials.of(2000); round++) {
      String start = row(random);
      String first = start + row(random);
      String second = random.nextInt(5) == 0 ? first : start + row(random);
      Agreement agreement = agreement(first, second, random.nextBoolean());
      Agreement.Counterexample whole = agreement.search(Integer.MAX_VALUE, budget);
      for (Agreement.Counterexample found :
          Arrays.asList(agreement.search(1, budget), agreement.counterexample(budget))) {
        assertThat(length(found)).as("%s %s", first, second).isEqualTo(length(whole));
      }
      different += whole == null ? 0 : 1;
    }
    assertThat(different).isBetween(Trials.of(1000), Trials.of(1900));
  }

  @Test
  void aShortTextIsFoundThoughTheFuturesExplode() {
    assertThat(agreement("(c+)|.{40}a", "(c+?)|.{40}a", true).counterexample(budget))
        .isEqualTo(new Agreement.Counterexample("cc", true));
  }

  @Test
  void otherSpellingsOfTheSamePartsNeedNoSearch() {
    assertThat(
            agreement("(?m:^)(.{40})[0-9]\\z", "(?:(?m:^))(.{20}.{20})\\d(?![\\s\\S])", true)
                .counterexample(budget))
        .isNull();
    assertThat(budget.spent()).isLessThan(10_000_000);
  }

  private static int length(Agreement.Counterexample found) {
    return found == null ? -1 : found.shortest() ? found.text().length() : Integer.MAX_VALUE;
  }

  private static String row(Random random) {
    return random
        .ints(random.nextInt(4), 0, PARTS.size())
        .mapToObj(PARTS::get)
        .collect(Collectors.joining());
  }

  private Agreement agreement(String first, String second, boolean search) {
    Readers readers = new Readers(Syntax.PCRE, search, false, null);
    return new Agreement(
        new Agreement.Use(readers.written(first, budget), search),
        new Agreement.Use(readers.written(second, budget), search),
        Sameness.GROUPS,
        CodePointSet.ALL,
        budget);
  }
}
