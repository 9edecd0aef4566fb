package dev.kleene.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.BricsConstraints;
import dev.kleene.Constraints;
import dev.kleene.KleeneException;
import dev.kleene.Part;
import dev.kleene.Plain;
import dev.kleene.Refused;
import dev.kleene.Samples;
import dev.kleene.arithmetic.Demands;
import dev.kleene.automaton.Nfa;
import dev.kleene.limit.Budget;
import dev.kleene.search.Finder.Method;
import dev.kleene.term.Regular;
import dev.kleene.word.syntax.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FinderTest {
  private static final Constraints NONE = Constraints.none();
  private static final long STEPS = 5_000_000;

  private static Demands demands(Constraints constraints) {
    return new BricsConstraints(constraints, "").demands();
  }

  private static String text(Found found) {
    return Spelling.text(found.word(), Samples.budget(STEPS));
  }

  private static Found find(String regex, Constraints constraints, Effort effort) {
    return Finder.find(
        Samples.regular(regex, "abc"), demands(constraints), effort, Samples.budget(STEPS));
  }

  @Test
  void everyMethodAgreesWithBrics() {
    Random random = new Random(41);
    int found = 0;
    for (int round = 0; round < 300; round++) {
      String regex =
          round % 2 == 0
              ? Samples.extendedPattern(random, 1 + random.nextInt(6))
              : Plain.random(random, 1 + random.nextInt(8)).brics().replace("#", "(a&b)");
      BricsConstraints demand = BricsConstraints.NONE;
      for (int i = random.nextInt(3); i > 0; i--) {
        demand = demand.and(random, 6);
      }
      var referee = Samples.brics(regex).intersection(demand.automaton());
      String shortest = referee.getShortestExample(true);
      found += shortest == null ? 0 : 1;
      Regular language = Samples.regular(regex, "abc");
      for (Effort effort : Effort.values()) {
        List<Found> answers = new ArrayList<>();
        answers.add(Finder.find(language, demand.demands(), effort, Samples.budget(STEPS)));
        for (Method method : demand.demands().isContradictory() ? new Method[0] : Method.values()) {
          answers.add(Finder.by(method, language, demand.demands(), effort, Samples.budget(STEPS)));
        }
        String description = regex + " with " + demand.brics() + " at " + effort;
        for (Found answer : answers) {
          assertThat(answer != null).as(description).isEqualTo(shortest != null);
          if (answer != null) {
            assertThat(referee.run(text(answer))).as(description).isTrue();
            if (answer.shortest() || effort != Effort.ANY) {
              assertThat(text(answer)).as(description).hasSameSizeAs(shortest);
              assertThat(answer.shortest()).as(description).isTrue();
            }
          }
        }
      }
    }
    assertThat(found).isGreaterThan(100);
  }

  @Test
  void theMethodForALargeAutomatonFollowsTheNumbers() {
    Map.of(
            NONE.length(999_999), Method.LAZY,
            NONE.run(Part.PREFIX, 'a', 1_000_000), Method.LAZY,
            NONE.lengthBetween(5, 2_000_000), Method.LAZY_THEN_LENGTH,
            NONE.run(Part.PREFIX, 'a', 1_000_001), Method.ARITHMETIC,
            NONE.count('a', 2_000_000), Method.ARITHMETIC,
            NONE.lengthAtLeast(2_000_000), Method.ARITHMETIC)
        .forEach(
            (constraints, method) ->
                assertThat(Finder.forLargeAutomaton(demands(constraints))).isEqualTo(method));
  }

  @Test
  void aLargeAutomatonIsSearchedWithoutBeingBuilt() {
    String regex = "c[ab]{3,900000000}c";
    assertThat(Nfa.ifSmall(Samples.regular(regex, "abc"), List.of(), Samples.budget(STEPS)))
        .isNull();
    assertThat(text(find(regex, NONE.length(100), Effort.SHORTEST))).matches(regex).hasSize(100);
    Constraints upToHuge = NONE.lengthBetween(70, 1L << 50);
    assertThat(text(find(regex, upToHuge.count('b', 1), Effort.SHORTEST)))
        .matches("ca*ba*c")
        .hasSize(70);
    assertThat(find(regex, upToHuge.run(Part.SUFFIX, 'a', 1), Effort.ANY)).isNull();
    assertThat(find("a{900000000}", NONE.lengthBetween(0, 899_999_999), Effort.ANY)).isNull();
    assertThat(find("a{900000000}", NONE.lengthBetween(0, 900_000_000), Effort.ANY).word().size())
        .isEqualTo(900_000_000);
    Refused.assertRefused(
        KleeneException.Kind.LIMIT, () -> find(regex, NONE.length(2_000_000), Effort.ANY));
  }

  @Test
  void smallNumbersNeedNoAutomaton() {
    assertThat(text(find("~(.*a.{30})&c.*", NONE.length(3), Effort.SHORTEST))).matches("c..");
  }

  @Test
  void hugeNumbersAreSolvedOnASmallAutomaton() {
    assertThat(find("(ab)*&~(b.*)", NONE.length(1L << 40), Effort.ANY).word().size())
        .isEqualTo(1L << 40);
    assertThat(find("(ab)*&~(b.*)", NONE.length((1L << 40) + 1), Effort.ANY)).isNull();
  }

  @Test
  void anyWordWithARunIsNotClaimedToBeShortest() {
    Found found = find("ba*c", NONE.run(Part.SUBSTRING, 'a', 100), Effort.ANY);
    assertThat(text(found)).matches("ba{100,}c");
    assertThat(found.shortest()).isFalse();
  }

  @Test
  void aPlainTermIsFoldedToItsFirstShortestWord() {
    assertThat(text(find("ccc|(ba|ab|x){2}x?|b(x|cc)|aaa", NONE, Effort.ANY))).isEqualTo("ccc");
    assertThat(text(find("(ba|ab|x){2}x?", NONE, Effort.ANY))).isEqualTo("baba");
    assertThat(find("ax+", NONE, Effort.ANY)).isNull();
  }

  @Test
  void aPowerCostsMemoryByTheDigitsOfItsCount() {
    Budget small = Samples.budget(STEPS);
    Budget large = Samples.budget(STEPS);
    assertThat(PlainShortest.of(Samples.regular("a{2}", "a"), small).size()).isEqualTo(2);
    assertThat(PlainShortest.of(Samples.regular("a{1000000000}", "a"), large).size())
        .isEqualTo(1_000_000_000);
    assertThat(large.mark() - small.mark()).isBetween(1_000L, 10_000L);
  }
}
