package dev.kleene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AutomatonTest {
  private static boolean accepts(Automaton automaton, String text) {
    List<Integer> states =
        IntStream.range(0, automaton.states()).filter(automaton::isInitial).boxed().toList();
    for (char letter : text.toCharArray()) {
      List<Integer> from = states;
      states =
          automaton.transitions().stream()
              .filter(move -> from.contains(move.from()) && move.reads(letter))
              .map(Automaton.Transition::to)
              .toList();
    }
    return states.stream().anyMatch(automaton::isAccepting);
  }

  @Test
  void theMinimalDfaIsNumberedFromItsStart() {
    Automaton dfa = Language.parse("[a-f]x*y").minimalDfa();
    assertThat(dfa.transitions().stream().map(move -> move.from() + move.label() + move.to()))
        .containsExactly("0[a-f]1", "1x1", "1y2");
    assertThat(IntStream.range(0, dfa.states()).filter(dfa::isInitial)).containsExactly(0);
    assertThat(IntStream.range(0, dfa.states()).filter(dfa::isAccepting)).containsExactly(2);
    assertThatThrownBy(() -> dfa.isAccepting(3)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> dfa.isAccepting(-1)).isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void bothAutomataAgreeWithBrics() {
    Random random = new Random(32);
    for (int round = 0; round < 40; round++) {
      String regex = Samples.extendedPattern(random, 1 + random.nextInt(6));
      Language language = Language.parse(regex, ComparisonTest.EXTENDED);
      List<String> texts = Samples.words("abc", 3);
      List<String> expected = texts.stream().filter(Samples.brics(regex)::run).toList();
      for (Automaton automaton : List.of(language.minimalDfa(), language.nfa())) {
        assertThat(texts.stream().filter(text -> accepts(automaton, text)))
            .as(regex)
            .isEqualTo(expected);
      }
    }
  }

  @Test
  void theNfaStaysSmallWhereTheDfaExplodes() {
    Language language = Language.parse("[ab]*a[ab]{4}");
    assertThat(language.nfa().states()).isEqualTo(6);
    assertThat(language.minimalDfa().states()).isEqualTo(32);
  }

  @Test
  void noWordLeavesOneDeadState() {
    Language none = Language.parse("0", Syntax.TEXTBOOK);
    for (Automaton automaton : List.of(none.minimalDfa(), none.nfa())) {
      assertThat(automaton.states()).isOne();
      assertThat(automaton.isInitial(0)).isTrue();
      assertThat(automaton.isAccepting(0)).isFalse();
      assertThat(automaton.transitions()).isEmpty();
    }
  }
}
