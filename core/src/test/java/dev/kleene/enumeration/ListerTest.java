package dev.kleene.enumeration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.Samples;
import dev.kleene.arithmetic.Demands;
import dev.kleene.limit.Budget;
import dev.kleene.term.Regular;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ListerTest {
  @Test
  void theWalkAndTheRanksGiveTheSameFirstWords() {
    Random random = new Random(47);
    List<String> all = Samples.words("abc", 5);
    for (int round = 0; round < 300; round++) {
      String regex = Samples.extendedPattern(random, 6);
      List<String> expected = all.stream().filter(Samples.brics(regex)::run).limit(30).toList();
      Regular language = Samples.regular(regex, "abc");
      Budget budget = Samples.budget(100_000_000);
      assertThat(FirstWords.of(language, Demands.NONE, expected.size(), budget))
          .as(regex)
          .isEqualTo(expected);
      assertThat(Lister.byRank(language, Demands.NONE, BigInteger.ZERO, expected.size(), budget))
          .as(regex)
          .isEqualTo(expected);
    }
  }
}
