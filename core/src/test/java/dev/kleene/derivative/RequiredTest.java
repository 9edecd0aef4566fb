package dev.kleene.derivative;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.Samples;
import dev.kleene.Trials;
import dev.kleene.limit.Budget;
import dev.kleene.term.Partition;
import dev.kleene.term.Regular;
import dk.brics.automaton.Automaton;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RequiredTest {
  private static final int ROUNDS = Trials.of(4000);
  private static final List<String> WORDS = Samples.words("abc", 6);

  private final Budget budget = Samples.budget(Long.MAX_VALUE);
  private final Partition partition = Samples.regular("a|b|c", "abc").partition(budget);

  private Derivatives derivatives(String regex) {
    Regular language = Samples.regular(regex, "abc");
    return new Derivatives(language, partition, budget);
  }

  private boolean holds(String word, List<BitSet> factor) {
    return IntStream.rangeClosed(0, word.length() - factor.size())
        .anyMatch(
            at ->
                IntStream.range(0, factor.size())
                    .allMatch(i -> factor.get(i).get(partition.classOf(word.charAt(at + i)))));
  }

  /** The DFA of a concatenation can be too large for dk.brics, so it gets the halves. */
  private static List<String> someWords(String first, String second) {
    Automaton start = Samples.brics(first);
    Automaton end = Samples.brics(second);
    return WORDS.stream()
        .filter(
            word ->
                IntStream.rangeClosed(0, word.length())
                    .anyMatch(
                        at -> start.run(word.substring(0, at)) && end.run(word.substring(at))))
        .limit(60)
        .toList();
  }

  @Test
  void everyWordOfBricsHoldsWhatIsRequired() {
    Random random = new Random(73);
    int factors = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String first = Samples.extendedPattern(random, 5);
      String second = Samples.extendedPattern(random, 4);
      String regex = "(%s)(%s)".formatted(first, second);
      Derivatives derivatives = derivatives(regex);
      Required required = new Required(derivatives, derivatives.start(), budget);
      long least = required.letters(derivatives.start(), new BitSet());
      BitSet counted = required.counted();
      factors += required.factors().size();
      for (String word : someWords(first, second)) {
        long letters = word.chars().filter(c -> counted.get(partition.classOf(c))).count();
        assertThat(letters).as("%s in %s", word, regex).isGreaterThanOrEqualTo(least);
        assertThat(required.hasRoomFor(letters, counted)).as("%s in %s", word, regex).isTrue();
        assertThat(required.factors()).as(regex).allMatch(factor -> holds(word, factor));
      }
    }
    assertThat(factors).isGreaterThan(ROUNDS / 20);
  }

  @Test
  void aConjunctTooLargeToChartIsReadByItsParts() {
    Derivatives derivatives = derivatives("(.*ab){400}.*&.*c{500}.*");
    Required required = new Required(derivatives, derivatives.start(), budget);
    assertThat(required.letters(derivatives.start(), new BitSet())).isEqualTo(1300);
    assertThat(required.factors()).map(List::size).containsExactlyInAnyOrder(2, 63);
  }
}
