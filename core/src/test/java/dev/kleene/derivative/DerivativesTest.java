package dev.kleene.derivative;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.Samples;
import dev.kleene.limit.Budget;
import dev.kleene.term.Regular;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class DerivativesTest {
  private static Derivatives derivatives(String regex) {
    Budget budget = Samples.budget(2_000_000);
    Regular language = Samples.regular(regex, "abc");
    return new Derivatives(language, language.partition(budget), budget);
  }

  private static Expr after(Derivatives derivatives, String text) {
    Expr state = derivatives.start();
    for (char letter : text.toCharArray()) {
      state = derivatives.step(state, derivatives.partition().classOf(letter));
    }
    return state;
  }

  private static void assertAgrees(String regex, Predicate<String> referee) {
    Derivatives derivatives = derivatives(regex);
    for (String text : Samples.words("abc", 4)) {
      if (after(derivatives, text).accepts() != referee.test(text)) {
        throw new AssertionError(regex + " is wrong on \"" + text + "\"");
      }
    }
  }

  private static int states(String regex) {
    Derivatives derivatives = derivatives(regex);
    List<Expr> states = new ArrayList<>(List.of(derivatives.start()));
    for (int i = 0; i < states.size(); i++) {
      for (int letterClass = 0; letterClass < derivatives.partition().size(); letterClass++) {
        Expr next = derivatives.step(states.get(i), letterClass);
        if (!next.isNothing() && !states.contains(next)) {
          states.add(next);
        }
      }
    }
    return states.size();
  }

  @Test
  void intersectionsAndComplementsAgreeWithBrics() {
    Random random = new Random(51);
    for (int round = 0; round < 200; round++) {
      String regex = Samples.extendedPattern(random, 1 + random.nextInt(8));
      assertAgrees(regex, Samples.brics(regex)::run);
    }
  }

  /** The JDK wants a lookbehind of evidently bounded length. */
  private static String looking(Random random, int size, boolean bounded) {
    if (size == 1) {
      return List.of("a", "b", "c", ".", "[ab]", "a?", "^", "$", bounded ? "b" : ".*")
          .get(random.nextInt(9));
    }
    int split = 1 + random.nextInt(size - 1);
    return switch (random.nextInt(7)) {
      case 0 ->
          "("
              + looking(random, split, bounded)
              + "|"
              + looking(random, size - split, bounded)
              + ")";
      case 1 -> "(" + looking(random, size - 1, bounded) + (bounded ? ")?" : ")*");
      case 2 -> (random.nextBoolean() ? "(?=" : "(?!") + looking(random, size - 1, bounded) + ")";
      case 3 -> (random.nextBoolean() ? "(?<=" : "(?<!") + looking(random, size - 1, true) + ")";
      default -> looking(random, split, bounded) + looking(random, size - split, bounded);
    };
  }

  @Test
  void lookaroundsAgreeWithTheJdk() {
    Random random = new Random(52);
    for (int round = 0; round < 400; round++) {
      String core = looking(random, 2 + random.nextInt(7), false);
      String regex = round % 2 == 0 ? core : ".*" + core + ".*";
      assertAgrees(regex, Pattern.compile(regex).asMatchPredicate());
    }
  }

  /** The JDK ends a loop at an empty round, so it judges the rounds written out. */
  @Test
  void anEmptyRoundCountsIfItsConditionHolds() {
    for (String round : List.of("((?=a)|a|b)", "((?<=b)|.)", "((?!.b)|[ab])")) {
      assertAgrees(round + "{2}c?", Pattern.compile(round.repeat(2) + "c?").asMatchPredicate());
      assertAgrees(round + "{3}", Pattern.compile(round.repeat(3)).asMatchPredicate());
    }
  }

  @Test
  void leadingLookaheadsBecomeIntersectionsThatSplit() {
    Derivatives derivatives = derivatives("((?=.*a)b|(?=.*b)c).*");
    assertThat(new Branches(derivatives).of(derivatives.start()))
        .hasSize(2)
        .allMatch(branch -> branch.kind == Expr.Kind.AND && !branch.looks);
  }

  @Test
  void aStepIsTakenOptionByOption() {
    Derivatives derivatives = derivatives("(ab|acc)*b");
    assertThat(new Branches(derivatives).of(after(derivatives, "a"))).hasSize(2);
  }

  @Test
  void statesStayFew() {
    assertThat(states("(ab)*")).isEqualTo(2);
    assertThat(states(".*a.{0,20}")).isEqualTo(22);
    assertThat(states("((?=.*c)[ab])*c")).isLessThanOrEqualTo(3);
    assertThat(states(".{3}(?<=a..)c.*b")).isLessThanOrEqualTo(17);
    assertThat(states(".*a.{0,20}(?<!c)")).isLessThanOrEqualTo(45);
  }

  @Test
  void aHugeCounterStaysOneState() {
    Derivatives derivatives = derivatives("(ab){1000000000}");
    assertThat(after(derivatives, "aba").shortest()).isEqualTo(1_999_999_997);
  }

  @Test
  void aStepIsPaidForOnce() {
    Expressions expressions = new Expressions();
    Budget budget = expressions.budget;
    Expr state = expressions.of("ab");
    int a = expressions.partition.classOf('a');
    long steps = budget.steps();
    long bytes = budget.mark();
    Expr next = expressions.derivatives.step(state, a);
    assertThat(budget.steps()).isGreaterThan(steps);
    assertThat(budget.mark()).isGreaterThan(bytes);
    List<Long> spent = List.of(budget.steps(), budget.mark());
    assertThat(expressions.derivatives.step(state, a)).isSameAs(next);
    assertThat(List.of(budget.steps(), budget.mark())).isEqualTo(spent);
    assertThat(next).isSameAs(expressions.of("b"));
  }
}
