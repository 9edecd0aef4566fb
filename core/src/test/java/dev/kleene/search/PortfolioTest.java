package dev.kleene.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.Constraints;
import dev.kleene.Dialect;
import dev.kleene.KleeneException;
import dev.kleene.Language;
import dev.kleene.Limits;
import dev.kleene.Refused;
import dev.kleene.Samples;
import dev.kleene.Syntax;
import dev.kleene.Witness;
import dev.kleene.derivative.Derivatives;
import dev.kleene.limit.Budget;
import dev.kleene.term.Regular;
import dev.kleene.word.syntax.Spelling;
import org.junit.jupiter.api.Test;

class PortfolioTest {
  private static final long FIRST_TURN = 100_000;
  private static final long STEPS = 30_000_000;

  /** No word, which takes 2^20 states to see forward and a few dozen backward. */
  private static final String FORWARD_TRAP = "([ab]*&~(.*a.{20})&~(.*b[ab]{20})&~(.{0,20}))";

  private static final String BACKWARD_TRAP = "([ab]*&~(.{20}a.*)&~([ab]{20}b.*)&~(.{0,20}))";

  /** The four searches, in the order of their turns. */
  private enum Search {
    THOROUGH_FORWARD,
    THOROUGH_BACKWARD,
    GREEDY_FORWARD,
    GREEDY_BACKWARD
  }

  /** Words of at least that length, which no bound shows, with 2^gap states in each direction. */
  private static String maze(int gap, int length) {
    return "x([ab]*&~(.*a.{%d}a.*)&~(.*b.{%d}b.*)&~(.{0,%d}))y".formatted(gap, gap, length - 3);
  }

  private static String mazeForJdk(int gap, int length) {
    return "x(?!.*a.{%d}a)(?!.*b.{%d}b)[ab]{%d,}y".formatted(gap, gap, length - 2);
  }

  private static Regular regular(String regex) {
    return Samples.regular(regex, "abxyz");
  }

  private static Search firstToEnd(String regex) {
    for (Search search : Search.values()) {
      Budget budget = Samples.budget(STEPS);
      Regular language =
          search.ordinal() % 2 == 0 ? regular(regex) : regular(regex).reverse(budget);
      Derivatives derivatives = new Derivatives(language, language.partition(budget), budget);
      if (new Exploration(derivatives, search.ordinal() < 2, budget).run(FIRST_TURN)) {
        return search;
      }
    }
    throw new AssertionError("no search ends in its first turn");
  }

  private static String find(String regex, Effort effort, boolean shortest) {
    Budget budget = Samples.budget(STEPS);
    Found found = Portfolio.find(regular(regex), effort, budget);
    assertThat(budget.mark()).as("memory still held").isZero();
    assertThat(found.shortest()).isEqualTo(shortest);
    return Spelling.text(found.word(), budget);
  }

  @Test
  void theThoroughForwardSearchEndsOnAnEasyLanguage() {
    String regex = "xa*y&~(.{0,3})";
    assertThat(firstToEnd(regex)).isEqualTo(Search.THOROUGH_FORWARD);
    assertThat(find(regex, Effort.ANY, true)).isEqualTo("xaay");
  }

  @Test
  void theThoroughBackwardSearchTurnsItsWordAround() {
    String regex = FORWARD_TRAP + "|xz{40,}y";
    assertThat(firstToEnd(regex)).isEqualTo(Search.THOROUGH_BACKWARD);
    assertThat(find(regex, Effort.ANY, true)).isEqualTo("x" + "z".repeat(40) + "y");
    assertThat(Portfolio.find(regular(FORWARD_TRAP), Effort.ANY, Samples.budget(STEPS))).isNull();
  }

  @Test
  void theGreedyForwardSearchFindsALongWord() {
    String regex = BACKWARD_TRAP + "|" + maze(20, 40);
    assertThat(firstToEnd(regex)).isEqualTo(Search.GREEDY_FORWARD);
    assertThat(find(regex, Effort.ANY, false)).matches(mazeForJdk(20, 40));
  }

  @Test
  void theGreedyBackwardSearchTurnsItsWordAround() {
    String regex = FORWARD_TRAP + "|" + maze(20, 40);
    assertThat(firstToEnd(regex)).isEqualTo(Search.GREEDY_BACKWARD);
    assertThat(find(regex, Effort.ANY, false)).matches(mazeForJdk(20, 40));
  }

  @Test
  void moreEffortFindsTheShorterWordThatGreedMissed() {
    String regex = maze(7, 40) + "|z{12}";
    assertThat(find(regex, Effort.ANY, false)).matches(mazeForJdk(7, 40));
    assertThat(find(regex, Effort.SHORT, true)).isEqualTo("z".repeat(12));
    assertThat(find(regex, Effort.SHORTEST, true)).isEqualTo("z".repeat(12));
  }

  @Test
  void aWitnessAdmitsThatAShorterOneMayExist() {
    Dialect extended = Dialect.of(Syntax.JAVA).withExtendedOperators().withAlphabet("abxyz");
    Language language =
        Language.parse("(" + maze(20, 40) + "|z{30}){2}", extended)
            .withLimits(Limits.defaults().withMaxWork(6_000_000));
    Witness witness = language.wordNotIn(Language.parse("a", extended)).orElseThrow();
    assertThat(witness.word().text()).matches("(x[ab]{38,}y){2}");
    assertThat(witness.isShortest()).isFalse();
    Refused.assertRefused(
        KleeneException.Kind.LIMIT, () -> language.findShortest(Constraints.none()));
  }
}
