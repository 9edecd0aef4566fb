package dev.kleene;

import static dev.kleene.Refused.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StepsTest {
  private static final String LETTERS = "abc";

  /** Builds the language of an automaton anew, from nothing but what it shows. */
  private static Language language(Automaton automaton) {
    AutomatonBuilder builder = new AutomatonBuilder();
    for (int state = 0; state < automaton.states(); state++) {
      if (automaton.isInitial(state)) {
        builder.start(automaton.name(state));
      }
      if (automaton.isAccepting(state)) {
        builder.accept(automaton.name(state));
      }
    }
    for (Automaton.Transition move : automaton.transitions()) {
      if (move.isEmptyMove()) {
        builder.emptyMove(automaton.name(move.from()), automaton.name(move.to()));
      }
      LETTERS
          .chars()
          .filter(move::reads)
          .forEach(
              letter ->
                  builder.move(automaton.name(move.from()), letter, automaton.name(move.to())));
    }
    return builder.build();
  }

  private static Automaton result(Steps steps) {
    return steps.all().get(steps.all().size() - 1).automaton();
  }

  private static String table(Random random) {
    int states = 1 + random.nextInt(5);
    StringBuilder table =
        new StringBuilder(
            "start: s0; accept: s" + random.nextInt(states) + " s" + random.nextInt(states));
    boolean deterministic = random.nextBoolean();
    for (int move = 0; move < 2 * states; move++) {
      String letter =
          deterministic
              ? "ab".substring(move % 2, move % 2 + 1)
              : List.of("a", "b", "a,c", "ε").get(random.nextInt(4));
      if (random.nextInt(5) > 0) {
        table.append(
            "; s%d %s s%d"
                .formatted(
                    deterministic ? move / 2 : random.nextInt(states),
                    letter,
                    random.nextInt(states)));
      }
    }
    return table.toString();
  }

  private static void assertEveryConstructionKeepsTheWords(
      Language language, boolean isRegex, int completeStates, String description) {
    for (Construction construction :
        EnumSet.range(isRegex ? Construction.THOMPSON : Construction.SUBSETS, Construction.PAIRS)) {
      for (Steps steps :
          List.of(
              language.steps(construction),
              language.stepsWithDeadState(construction),
              language.steps(construction, Steps.Options.defaults().withMergedStates()))) {
        Language made =
            steps
                .regex()
                .map(regex -> Language.parse(regex, Syntax.CLASSROOM))
                .orElseGet(() -> language(result(steps)));
        assertThat(made.wordInOnlyOne(language)).as(construction + " " + description).isEmpty();
        assertThat(steps.all())
            .flatMap(Steps.Step::rows)
            .allMatch(row -> row.size() == steps.headings().size());
      }
    }
    assertThat(result(language.stepsWithDeadState(Construction.MINIMIZE)).states())
        .as(description)
        .isEqualTo(completeStates);
    assertThat(result(language.steps(Construction.PAIRS)).table())
        .as(description)
        .hasSameSizeAs(result(language.steps(Construction.MINIMIZE)).table());
    assertThat(result(language.stepsWithDeadState(Construction.PAIRS)).states())
        .as(description)
        .isEqualTo(completeStates);
    assertThat(language.completeDfa().states()).as(description).isEqualTo(completeStates);
    assertThat(result(language.stepsWithDeadState(Construction.SUBSETS)).table())
        .as(description)
        .allMatch(row -> !row.contains("-") && !row.toString().contains("{"));
    assertThat(result(language.steps(Construction.MINIMIZE)).states())
        .as(description)
        .isBetween(language.minimalDfa().states(), completeStates);
  }

  /**
   * Counts the distinct sets of short continuations, which are the states of the complete minimal
   * DFA.
   */
  private static int residuals(Language language) {
    List<String> words = Samples.words(LETTERS, 4);
    Set<List<Boolean>> seen = new HashSet<>();
    for (Deque<String> pending = new ArrayDeque<>(List.of("")); !pending.isEmpty(); ) {
      String prefix = pending.remove();
      if (seen.add(words.stream().map(rest -> language.matches(prefix + rest)).toList())) {
        LETTERS.chars().forEach(letter -> pending.add(prefix + (char) letter));
      }
    }
    return seen.size();
  }

  @Test
  void theConstructionsOfARegexAgreeWithBrics() {
    Random random = new Random(71);
    for (int round = 0; round < Trials.of(200); round++) {
      Plain plain = Plain.random(random, 1 + random.nextInt(8));
      dk.brics.automaton.Automaton referee = plain.automaton();
      referee.minimize();
      boolean lacksAMove =
          referee.getStates().stream()
              .anyMatch(
                  state -> LETTERS.chars().anyMatch(letter -> state.step((char) letter) == null));
      Language language =
          Language.parse(plain.textbook(), Dialect.of(Syntax.TEXTBOOK).withAlphabet(LETTERS));
      assertEveryConstructionKeepsTheWords(
          language,
          true,
          referee.getNumberOfStates() + (lacksAMove && !referee.isEmpty() ? 1 : 0),
          plain.textbook());
    }
  }

  @Test
  void theConstructionsOfAnAutomatonKeepItsWordsAndNames() {
    Random random = new Random(72);
    for (int round = 0; round < 200; round++) {
      String table = table(random);
      Language language = Language.parse(table, Dialect.of(Syntax.AUTOMATON).withAlphabet(LETTERS));
      assertEveryConstructionKeepsTheWords(language, false, residuals(language), table);
      Automaton input = language.steps(Construction.ELIMINATE).input().orElseThrow();
      assertThat(IntStream.range(0, input.states()).mapToObj(input::name))
          .allMatch(table::contains);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p a q; q a p; start: q; accept: p q",
        "lost a lost; p a q; q a r; r a q; start: r; accept: q",
        "p a q; q b p; start: q; accept: p"
      })
  void theStartStateNeedNotBeListedFirst(String table) {
    for (Language language :
        List.of(
            Language.parse(table, Syntax.AUTOMATON),
            Language.parse(table.replaceFirst("(.*); (start.*)", "$2; $1"), Syntax.AUTOMATON))) {
      for (Steps steps :
          List.of(
              language.steps(Construction.MINIMIZE),
              language.stepsWithDeadState(Construction.MINIMIZE))) {
        assertThat(language(result(steps)).isEquivalentTo(language)).as(table).isTrue();
      }
    }
    assertThat(Language.parse(table, Syntax.AUTOMATON).automatonAsWritten().isInitial(0)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"^a{2,4}$", "(a|b){2,}c?", "(ab){0}", "[ab]+", "(a?){3}"})
  void countersAreWrittenOut(String regex) {
    Language language = Language.parse(regex);
    assertThat(language(result(language.steps(Construction.THOMPSON))).isEquivalentTo(language))
        .isTrue();
    assertThat(
            Language.parse(language.steps(Construction.ELIMINATE).regex().orElseThrow())
                .isEquivalentTo(language))
        .isTrue();
  }

  @Test
  void mergedStatesGiveTheAutomatonOfCompilerCourses() {
    Steps.Options merged = Steps.Options.defaults().withMergedStates();
    Language language = Language.parse("(a|b)*abb");
    assertThat(result(language.steps(Construction.THOMPSON, merged)).states()).isEqualTo(11);
    assertThat(
            language.steps(Construction.SUBSETS, merged).all().stream()
                .flatMap(step -> step.rows().stream())
                .map(row -> row.get(1)))
        .startsWith("{q0, q1, q2, q4, q7}", "{q1, q2, q3, q4, q6, q7, q8}");
  }

  @Test
  void everyOrderOfEliminationKeepsTheWords() {
    Language language =
        Language.parse("start: p; accept: S; p a q; q b S; S a p; q a q; S b q", Syntax.AUTOMATON);
    for (List<String> order : List.of(List.of("S"), List.of("q", "p"), List.of("p", "S", "q"))) {
      Steps steps =
          language.steps(Construction.ELIMINATE, Steps.Options.defaults().withOrder(order));
      assertThat(
              steps.all().stream()
                  .flatMap(step -> step.rows().stream())
                  .map(row -> row.get(0))
                  .distinct()
                  .limit(order.size()))
          .containsExactlyElementsOf(order);
      assertThat(
              Language.parse(steps.regex().orElseThrow(), Syntax.CLASSROOM).wordInOnlyOne(language))
          .isEmpty();
    }
    for (List<String> order :
        List.of(List.of("x"), List.of("p", "p"), List.of("F"), List.of("p", "q", "S", "p"))) {
      assertRefused(
          KleeneException.Kind.ARGUMENT,
          () -> language.steps(Construction.ELIMINATE, Steps.Options.defaults().withOrder(order)));
    }
  }

  @Test
  void aMarkedPairHasAShortestWordThatTellsItApart() {
    Steps steps =
        Language.parse("start: p; accept: r s; p a q; q a r; r a s; s a s", Syntax.AUTOMATON)
            .steps(Construction.PAIRS);
    assertThat(steps.all().get(0).triangle().get(1)).containsExactly("q", "·", "", "");
    assertThat(steps.all().get(steps.all().size() - 1).triangle())
        .containsExactly(
            List.of("", "p", "q", "r"),
            List.of("q", "a", "", ""),
            List.of("r", "ε", "ε", ""),
            List.of("s", "ε", "ε", "≡"));
  }

  @Test
  void whatHasNoStepsIsRefused() {
    assertRefused(
        KleeneException.Kind.UNSUPPORTED,
        () -> Language.parse("(?=a).b").steps(Construction.THOMPSON));
    assertRefused(
        KleeneException.Kind.ARGUMENT,
        () -> new AutomatonBuilder().start("p").build().steps(Construction.THOMPSON));
    assertRefused(
        KleeneException.Kind.LIMIT,
        () -> Language.parse("a{1000000000}").steps(Construction.THOMPSON));
    assertRefused(
        KleeneException.Kind.LIMIT,
        () -> Language.parse("[ab]*a[ab]{9}").steps(Construction.SUBSETS));
    assertThat(result(Language.parse("(?=a).b").steps(Construction.MINIMIZE)).states())
        .isEqualTo(3);
  }
}
