package dev.kleene;

import static org.assertj.core.api.Assertions.assertThat;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.RegExp;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ComparisonTest {
  private static final int ROUNDS = 2500;
  static final Dialect EXTENDED =
      Dialect.of(Syntax.JAVA).withExtendedOperators().withAlphabet("a-c");

  /** Returns a pattern that means the same to us and to dk.brics. */
  static String pattern(Random random, int size) {
    if (size == 1) {
      return List.of("a", "a", "b", "c", "[ab]", "[^a]", ".", "(.*)", "()").get(random.nextInt(9));
    }
    int split = 1 + random.nextInt(size - 1);
    int least = random.nextInt(3);
    int operator = random.nextInt(11);
    // Counted repeats around a large body make the referee explode.
    return switch (size > 4 && (operator == 5 || operator == 6) ? 7 : operator) {
      case 0, 1 -> "(" + pattern(random, split) + "|" + pattern(random, size - split) + ")";
      case 2 -> "(" + pattern(random, split) + "&" + pattern(random, size - split) + ")";
      case 3 -> "(~(" + pattern(random, size - 1) + "))";
      case 4 -> "((" + pattern(random, size - 1) + ")*)";
      case 5, 6 ->
          "((" + pattern(random, size - 1) + "){" + least + "," + (2 + random.nextInt(3)) + "})";
      default -> pattern(random, split) + pattern(random, size - split);
    };
  }

  static Automaton brics(String regex) {
    // Its counted repeat gives no word where the body has none, even at zero copies.
    return new RegExp("[a-c]*&(" + regex.replaceAll("\\{0,(\\d)}", "{1,$1}?") + ")").toAutomaton();
  }

  @Test
  void comparisonsAgreeWithBrics() {
    Random random = new Random(15);
    for (int round = 0; round < Trials.of(ROUNDS); round++) {
      String one = pattern(random, 1 + random.nextInt(10));
      String other =
          round % 3 == 0 ? one.replace("3}", "4}").replace('c', '.') : pattern(random, 7);
      // Two counters in a pattern can exhaust the referee; those of the usual rounds do not.
      if (round >= ROUNDS && (hasTwoCounters(one) || hasTwoCounters(other))) {
        continue;
      }
      Language left = Language.parse(one, EXTENDED);
      Language right = Language.parse(other, EXTENDED);
      Automaton a = brics(one);
      Automaton b = brics(other);
      String description = one + " against " + other;
      agree(left.wordNotIn(right), a.minus(b), description);
      agree(left.wordInBoth(right), a.intersection(b), description);
      Optional<Witness> difference = left.wordInOnlyOne(right);
      agree(difference, a.minus(b).union(b.minus(a)), description);
      difference.ifPresent(w -> assertThat(w.isInFirst()).isEqualTo(a.run(w.word().text())));
      a.minimize();
      assertThat(left.minimalDfa().states()).as(one).isEqualTo(a.getNumberOfStates());
    }
  }

  private static boolean hasTwoCounters(String regex) {
    return regex.indexOf('{') != regex.lastIndexOf('{');
  }

  private static void agree(Optional<Witness> witness, Automaton referee, String description) {
    String shortest = referee.getShortestExample(true);
    assertThat(witness.isPresent()).as(description).isEqualTo(shortest != null);
    if (witness.isPresent()) {
      assertThat(referee.run(witness.get().word().text())).as(description).isTrue();
      assertThat(witness.get().isShortest()).as(description).isTrue();
      assertThat(witness.get().word().length()).as(description).isEqualTo(shortest.length());
    }
  }

  @Test
  void lintAgreesWithBrics() {
    Random random = new Random(16);
    for (int round = 0; round < Trials.of(200); round++) {
      List<String> rules = new ArrayList<>();
      List<String> expected = new ArrayList<>();
      Automaton earlier = Automaton.makeEmpty();
      for (int line = 1; line <= 6; line++) {
        rules.add(pattern(random, 1 + random.nextInt(5)));
        Automaton rule = brics(rules.get(line - 1));
        if (rule.subsetOf(earlier)) {
          expected.add(line + (rule.isEmpty() ? "EMPTY" : "SHADOWED"));
        }
        for (String before : rules.subList(0, line - 1)) {
          if (!brics(before).intersection(rule).isEmpty()) {
            expected.add(line + "OVERLAP");
          }
        }
        earlier = earlier.union(rule);
      }
      List<Finding> findings = Lint.of(EXTENDED).withOverlaps().check(rules);
      assertThat(findings.stream().map(f -> f.line() + f.kind().name())).isEqualTo(expected);
      for (Finding finding : findings) {
        Automaton by =
            Automaton.union(finding.by().stream().map(i -> brics(rules.get(i - 1))).toList());
        Automaton rule = brics(rules.get(finding.line() - 1));
        assertThat(
                finding
                    .witness()
                    .map(w -> by.intersection(rule).run(w.text()))
                    .orElse(rule.subsetOf(by)))
            .isTrue();
      }
    }
  }

  @Test
  void lintGoesOnAfterARuleItCannotReadOrDecide() {
    Lint lint = Lint.of(Dialect.of(Syntax.JAVA)).withLimits(Limits.defaults().withMaxWork(50_000));
    List<String> rules = List.of("(", "(a)\\1", "", "(?=a{9999})a*", "x+", "xx");
    assertThat(lint.check(rules).stream().map(f -> f.line() + " " + f.kind() + " " + f.by()))
        .containsExactly("1 INVALID []", "2 UNDECIDED []", "4 UNDECIDED []", "6 SHADOWED [5]");
  }

  @Test
  void explodingPatternsAreComparedWithLittleWork() {
    Limits little = Limits.defaults().withMaxWork(20_000_000);
    Language one = Language.parse("[ab]*a[ab]{300}").withLimits(little);
    assertThat(one.isEquivalentTo(Language.parse("(a*b*)*a(a|b){150}[ab]{150}"))).isTrue();
    assertThat(one.wordNotIn(Language.parse("[ab]*a[ab]{299}")).orElseThrow().word().text())
        .matches("ab[ab]{299}");
  }
}
