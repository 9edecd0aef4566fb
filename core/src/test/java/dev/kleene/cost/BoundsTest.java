package dev.kleene.cost;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.Limits;
import dev.kleene.SlowPatterns;
import dev.kleene.Syntax;
import dev.kleene.Trials;
import dev.kleene.limit.Budget;
import dev.kleene.order.Agreement;
import dev.kleene.order.Backtracker;
import dev.kleene.order.Sketch;
import dev.kleene.order.StepModel;
import dev.kleene.order.Tries;
import dev.kleene.reading.Readers;
import dev.kleene.term.CodePointSet;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The shortcuts, against the method that they save. */
class BoundsTest {
  private static final int LETTERS = 8;

  private static Subject subject(
      String regex, Syntax syntax, boolean search, CodePointSet alphabet, Budget budget) {
    return Subject.of(
        new Agreement.Use(new Readers(syntax, false, false, null).written(regex, budget), search),
        alphabet,
        budget);
  }

  @ParameterizedTest
  @EnumSource(names = {"JAVA", "JS", "PCRE"})
  void sketchesGiveTheGrowthOfThePatternWrittenOut(Syntax syntax) {
    SlowPatterns patterns = new SlowPatterns(new Random(4), syntax, "{0,9}", "{1,10}", "{3,12}");
    int compared = 0;
    for (int round = 0; round < Trials.of(700); round++) {
      String regex = patterns.next();
      Budget budget = new Budget(Limits.defaults());
      Subject subject = subject(regex, syntax, round % 2 == 0, CodePointSet.ALL, budget);
      Growth exact = budget.attempted(3_000_000, share -> Bounds.withoutSketches(subject, share));
      if (exact != null) {
        assertThat(Bounds.growth(subject, budget).degree())
            .as(regex + " " + round % 2)
            .isEqualTo(exact.degree());
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(Trials.of(350));
  }

  @ParameterizedTest
  @EnumSource(names = {"JAVA", "JS", "PYTHON", "PCRE"})
  void noBoundIsBelowTheStepsOfSomeText(Syntax syntax) {
    SlowPatterns patterns = new SlowPatterns(new Random(6), syntax, "{0,5}", "{1,20}");
    for (int round = 0; round < Trials.of(120); round++) {
      String regex = patterns.next();
      Budget budget = new Budget(Limits.defaults());
      Subject subject = subject(regex, syntax, round % 2 == 0, CodePointSet.ranges("ab"), budget);
      long most = 0;
      for (int bits = 0; bits < 1 << LETTERS; bits += bits < 16 || bits > 240 ? 1 : 5) {
        String text =
            Integer.toBinaryString(bits | 1 << LETTERS)
                .substring(1)
                .replace('0', 'a')
                .replace('1', 'b');
        most = Math.max(most, Backtracker.steps(subject.use(), text, budget));
      }
      String name = regex + " " + round % 2;
      assertThat(Ceiling.steps(subject, LETTERS, budget)).as(name).isGreaterThanOrEqualTo(most);
      Sketch.Doubted doubted = Sketch.Doubted.values()[round % Sketch.Doubted.values().length];
      StepModel model = subject.model(Sketch.ofStepsWithin(LETTERS, doubted), false, budget);
      model.expandTo(Integer.MAX_VALUE);
      Tries tries = model.tries(budget);
      for (boolean ahead : new boolean[] {false, true}) {
        for (int copies : new int[] {1, 32}) {
          long below = most - 1;
          assertThat(
                  budget.<Boolean>attempted(
                      1_000_000,
                      share ->
                          new Crowds(subject, tries, ahead, copies, share)
                              .stayWithin(below, LETTERS)))
              .as(name + (ahead ? " ahead " : " back ") + doubted)
              .isNotEqualTo(true);
        }
      }
    }
  }
}
