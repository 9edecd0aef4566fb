package dev.kleene.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.Samples;
import dev.kleene.Trials;
import dev.kleene.arithmetic.Demands;
import dev.kleene.derivative.Conjuncts;
import dev.kleene.derivative.Derivatives;
import dev.kleene.limit.Budget;
import dev.kleene.term.Partition;
import dev.kleene.term.Regular;
import dev.kleene.word.Node;
import dev.kleene.word.syntax.Spelling;
import dk.brics.automaton.Automaton;
import java.math.BigInteger;
import java.util.EnumSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The methods that go round cycles by arithmetic, against dk.brics. */
class CyclesTest {
  private static final int ROUNDS = Trials.of(500);

  private final Random random = new Random(74);
  private final Budget budget = Samples.budget(Long.MAX_VALUE);
  private final Partition partition = regular("a|b|c").partition(budget);

  private static Regular regular(String regex) {
    return Samples.regular(regex, "abc");
  }

  private String pick(String... options) {
    return options[random.nextInt(options.length)];
  }

  private String counting(String unit, String exit, int period) {
    return "(%s(%s){%d}((%s){%d})*%s)"
        .formatted(
            pick("", "", "c?"),
            unit,
            random.nextInt(period),
            unit,
            period,
            pick(exit, exit, exit, exit + ".*", "(" + unit + ")?" + exit));
  }

  @Test
  void leapsLandOnWordsAndTheirFloorIsBelowTheShortest() {
    int landed = 0;
    int raised = 0;
    for (int round = 0; round < ROUNDS / 2; round++) {
      String unit = pick("a", "a", "ab", "[ab]");
      String exit = pick("", "c", "cb", "a");
      String regex =
          String.join(
              "&",
              counting(unit, exit, 7),
              counting(unit, exit, 8),
              counting(unit, exit, 9 + random.nextInt(3)),
              pick(".*", "~" + counting(unit, exit, 2)));
      Automaton referee = Samples.brics(regex);
      String shortest = referee.getShortestExample(true);
      long mark = budget.mark();
      Derivatives derivatives = new Derivatives(regular(regex), partition, budget);
      Leaps leaps = new Leaps(derivatives, new Conjuncts(derivatives), derivatives.start(), budget);
      BigInteger floor = leaps.floor(32);
      if (shortest != null) {
        assertThat(floor).as(regex).isLessThanOrEqualTo(BigInteger.valueOf(shortest.length()));
        raised += floor.longValue() > 40 ? 1 : 0;
      }
      for (int walk = 0; walk == 0 || leaps.isUnderWay(); walk++) {
        Node word = leaps.next();
        assertThat(word == null || referee.run(Spelling.text(word, budget))).as(regex).isTrue();
        landed += walk > 0 && word != null ? 1 : 0;
      }
      budget.releaseTo(mark);
    }
    assertThat(landed).isPositive();
    assertThat(raised).isPositive();
  }

  @Test
  void matricesGiveAShortestWord() {
    for (int round = 0; round < 3 * ROUNDS; round++) {
      int min = random.nextInt(9);
      String plain =
          "%s(%s){%d%s}%s"
              .formatted(
                  pick("", "c?", "a*"),
                  pick("ab", "a|bb", "[ab]c?", "(ab){2,3}|c", "a?"),
                  min,
                  pick("", ",", "," + (min + 20)),
                  pick("", "b", "(a|cc)+"));
      String other = pick("~(%s)", "(%s).*", "(%s)*").formatted(Samples.extendedPattern(random, 5));
      Derivatives derivatives = new Derivatives(regular(other), partition, budget);
      Node word =
          Transfer.shortest(regular(plain).term(), derivatives.start(), derivatives, budget).word();
      Automaton referee = Samples.brics("(" + plain + ")&(" + other + ")");
      assertThat(word == null).as("%s and %s", plain, other).isEqualTo(referee.isEmpty());
      if (word != null) {
        assertThat(Spelling.text(word, budget))
            .as("%s and %s", plain, other)
            .hasSameSizeAs(referee.getShortestExample(true))
            .matches(referee::run);
      }
    }
  }

  @Test
  void anExtentThatIsKnownIsRight() {
    Set<Extent> met = EnumSet.noneOf(Extent.class);
    for (int round = 0; round < 3 * ROUNDS; round++) {
      String regex = Samples.extendedPattern(random, 2 + random.nextInt(8));
      Automaton referee = Samples.brics(regex);
      Extent extent = Extent.of(regular(regex), Demands.NONE, budget);
      assertThat(extent == Extent.NONE).as(regex).isEqualTo(referee.isEmpty());
      assertThat(extent == Extent.ENDLESS).as(regex).isEqualTo(!referee.isFinite());
      met.add(extent);
    }
    assertThat(met).containsExactly(Extent.values());
  }
}
