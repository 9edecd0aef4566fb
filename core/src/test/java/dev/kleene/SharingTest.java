package dev.kleene;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

class SharingTest {
  private static final String MULTIPLES_OF_THREE = "(?=.*1)\\b(0|1(01*0)*1)+$";

  private static Callable<String> questions() {
    Language language = Language.parse(MULTIPLES_OF_THREE);
    Word far = Word.parse("F(1e18)", "F(0) = \"0\"; F(1) = \"1\"; F(n) = F(n-1) F(n-2)");
    Word text = Word.of("110".repeat(100_000) + "é");
    Constraints twelve = Constraints.none().length(12);
    return () ->
        List.of(
                language.count(twelve),
                language.sample(twelve, 3, 1),
                checked(language.wordNotIn(Language.parse("[01]{0,9}")).orElseThrow()),
                language.longest(Part.PREFIX, text),
                language.matches(far),
                far.occurrencesMod("101", 97))
            .toString();
  }

  private static Witness checked(Witness witness) {
    assertThat(witness.word().text()).matches(MULTIPLES_OF_THREE).hasSize(10);
    return witness;
  }

  @Test
  void threadsThatShareALanguageAndAWordGetTheAnswersOfOneAlone() throws Exception {
    String expected = questions().call();
    ExecutorService threads = Executors.newFixedThreadPool(8);
    try {
      for (Future<String> answer : threads.invokeAll(Collections.nCopies(32, questions()))) {
        assertThat(answer.get()).isEqualTo(expected);
      }
    } finally {
      threads.shutdownNow();
    }
  }
}
