package dev.kleene.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.Dialect;
import dev.kleene.Finding;
import dev.kleene.KleeneException;
import dev.kleene.Limits;
import dev.kleene.Lint;
import dev.kleene.Plain;
import dev.kleene.Refused;
import dev.kleene.Samples;
import dev.kleene.Syntax;
import dev.kleene.limit.Budget;
import dev.kleene.term.Regular;
import dk.brics.automaton.Automaton;
import dk.brics.automaton.RegExp;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RuleCoverTest {
  private static final long STEPS = 5_000_000;

  private static RuleCover cover(Limits limits, List<String> rules) {
    RuleCover cover = new RuleCover(limits, true);
    for (int i = 0; i < rules.size(); i++) {
      cover.add(i, Samples.regular(rules.get(i), "abc"));
    }
    return cover;
  }

  private static List<Integer> of(RuleCover cover, String rule) {
    return cover.of(Samples.regular(rule, "abc"), Samples.budget(STEPS));
  }

  private static boolean covers(List<String> rules, Stream<Integer> lines, String rule) {
    return Samples.brics(rule)
        .subsetOf(Automaton.union(lines.map(line -> Samples.brics(rules.get(line))).toList()));
  }

  @Test
  void aCoverIsEnoughAndHasNoNeedlessLine() {
    Random random = new Random(43);
    int shared = 0;
    for (int round = 0; round < 120; round++) {
      List<String> rules =
          Stream.generate(() -> Samples.extendedPattern(random, 1 + random.nextInt(3)))
              .limit(6)
              .toList();
      String rule = round % 2 == 0 ? ".?" : Samples.extendedPattern(random, 3);
      List<Integer> lines = of(cover(Limits.defaults(), rules), rule);
      String description = rule + " after " + rules;
      assertThat(lines != null)
          .as(description)
          .isEqualTo(covers(rules, IntStream.range(0, 6).boxed(), rule));
      if (lines != null) {
        shared += lines.size() > 1 ? 1 : 0;
        assertThat(covers(rules, lines.stream(), rule)).as(description).isTrue();
        assertThat(lines)
            .as(description)
            .isSorted()
            .noneMatch(
                spare -> covers(rules, lines.stream().filter(line -> !line.equals(spare)), rule));
      }
    }
    assertThat(shared).isGreaterThan(10);
  }

  @Test
  void theIndexMissesNoRuleThatMatchesOrOverlaps() {
    Random random = new Random(48);
    String[] parts = {
      "a",
      "b",
      "A",
      "/",
      "/",
      "[aA]",
      "[ab]",
      "[^/]+",
      "[^/]*",
      ".*",
      ".",
      "(a|b/)",
      "(ab)?",
      "a{2,3}",
      "(/a)*",
      "b{17,18}",
      "~(a)"
    };
    for (int round = 0; round < 40; round++) {
      RuleCover cover = new RuleCover(Limits.defaults(), true);
      List<Automaton> earlier = new ArrayList<>();
      for (int line = 0; line < 12; line++) {
        StringBuilder text = new StringBuilder();
        for (int left = 2 + random.nextInt(4); left > 0; left--) {
          text.append(parts[random.nextInt(parts.length - (left == 1 ? 0 : 2))]);
        }
        Regular rule = Samples.regular(text.toString(), "abA/");
        Automaton referee = new RegExp("(" + text + ")&[abA/]*").toAutomaton();
        Set<Integer> picked = cover.mayOverlap(rule).keySet();
        Automaton rest = referee;
        for (int other = 0; other < line; other++) {
          assertThat(picked.contains(other) || referee.intersection(earlier.get(other)).isEmpty())
              .as("%s and line %d", text, other)
              .isTrue();
          rest = rest.minus(earlier.get(other));
        }
        assertThat(cover.of(rule, Samples.budget(20 * STEPS)) != null)
            .as("%s", text)
            .isEqualTo(rest.isEmpty());
        cover.add(line, rule);
        earlier.add(referee);
      }
    }
  }

  @Test
  void aRuleCostsNoMoreAfterThousandsThatItCannotMeet() {
    RuleCover cover = new RuleCover(Limits.defaults(), true);
    for (int line = 0; line < 3000; line++) {
      cover.add(line, Samples.regular(".*x" + line + "y.*", "0-9xy"));
    }
    assertThat(cover.of(Samples.regular("x3000y", "0-9xy"), Samples.budget(2000))).isNull();
    assertThat(cover.of(Samples.regular("x2999yx7y", "0-9xy"), Samples.budget(20_000)))
        .containsExactly(7);
  }

  @Test
  void aRuleWithWordBoundariesMayFireOnlyBeyondAscii() {
    List<String> rules = List.of("\\p{ASCII}*", "\\bab\\b.?", "\\bab\\b", "\\b.?é");
    assertThat(Lint.of(Dialect.of(Syntax.JAVA)).check(rules))
        .extracting(Finding::line)
        .containsExactly(3);
    assertThat(Lint.of(Dialect.of(Syntax.JAVA)).check(rules.subList(1, 4)))
        .extracting(Finding::line)
        .containsExactly(2);
  }

  @Test
  void aProvedCoverStandsWhenTheStepsRunOutWhileTrimmingIt() {
    RuleCover cover = cover(Limits.defaults(), List.of("a", "a+"));
    Regular rule = Samples.regular("a|aa", "abc");
    Budget ample = Samples.budget(STEPS);
    assertThat(cover.of(rule, ample)).containsExactly(1);
    assertThat(cover.of(rule, Samples.budget(ample.steps() - 30))).containsExactly(0, 1);
  }

  @Test
  void matchersAreForgottenBeforeTheyFillTheirMemory() {
    RuleCover cover = cover(Limits.defaults().withMaxMemory(600_000), List.of("[ab]*a[ab]{20}"));
    Random random = new Random(44);
    for (int round = 0; round < 60; round++) {
      String word = Plain.text(random, "ab", 30);
      assertThat(of(cover, word)).isEqualTo(word.charAt(9) == 'a' ? List.of(0) : null);
    }
  }

  @Test
  void aMatcherThatRunsOutOfMemoryDoesNotSpoilTheNextRule() {
    RuleCover cover = cover(Limits.defaults().withMaxMemory(600_000), List.of("[ab]*a[ab]{20}"));
    Refused.assertRefused(
        KleeneException.Kind.LIMIT, () -> of(cover, Plain.text(new Random(45), "ab", 2000)));
    assertThat(of(cover, "ab{20}")).containsExactly(0);
  }

  @Test
  void tryingAWordOnEarlierRulesIsChargedToTheRule() {
    RuleCover cover = cover(Limits.defaults(), Collections.nCopies(50, "a*[bc]"));
    Regular rule = Samples.regular("a{1000}", "abc");
    assertThat(cover.of(rule, Samples.budget(200_000))).isNull();
    Refused.assertRefused(KleeneException.Kind.LIMIT, () -> cover.of(rule, Samples.budget(40_000)));
  }
}
