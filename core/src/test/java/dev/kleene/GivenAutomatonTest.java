package dev.kleene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dk.brics.automaton.State;
import dk.brics.automaton.StatePair;
import dk.brics.automaton.Transition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Automata as tables, as JFLAP files and from the builder, against dk.brics. */
class GivenAutomatonTest {
  private static final String HEAD =
      "<?xml version=\"1.0\"?><structure>\n<type>fa</type><automaton>\n";
  private static final String STATES =
      "<state id=\"0\" name=\"p\"><initial/></state>\n<state id=\"1\" name=\"p\"><x>1</x><final/></state>\n";

  private static Language parse(String text) {
    return Language.parse(text, Syntax.AUTOMATON);
  }

  private static String move(Object from, String read, Object to) {
    return "<transition><from>%s</from><to>%s</to><read>%s</read></transition>\n"
        .formatted(from, to, read);
  }

  private static String jflap(String body) {
    return HEAD + body + "</automaton></structure>";
  }

  @Test
  void everyQuestionAgreesWithBrics() {
    Random random = new Random(33);
    for (int round = 0; round < Trials.of(400); round++) {
      State[] states = new State[1 + random.nextInt(6)];
      Arrays.setAll(states, i -> new State());
      AutomatonBuilder builder = new AutomatonBuilder().start("s0");
      StringBuilder table = new StringBuilder("start: s0; accept:\n");
      StringBuilder xml = new StringBuilder();
      for (int i = 0; i < states.length; i++) {
        states[i].setAccept(random.nextInt(3) == 0);
        xml.append(
            "<state id='%d'>%s%s</state>"
                .formatted(i, i == 0 ? "<initial/>" : "", states[i].isAccept() ? "<final/>" : ""));
        if (states[i].isAccept()) {
          builder.accept("s" + i);
          table.append("accept: s").append(i).append('\n');
        }
      }
      List<StatePair> empty = new ArrayList<>();
      for (int i = random.nextInt(3 * states.length); i >= 0; i--) {
        int from = random.nextInt(states.length);
        int to = random.nextInt(states.length);
        char letter = "aabbε".charAt(random.nextInt(5));
        table.append("s%d %s s%d\n".formatted(from, letter, to));
        xml.append(move(from, letter == 'ε' ? "" : "" + letter, to));
        if (letter == 'ε') {
          empty.add(new StatePair(states[from], states[to]));
          builder.emptyMove("s" + from, "s" + to);
        } else {
          states[from].addTransition(new Transition(letter, states[to]));
          builder.move("s" + from, letter, "s" + to);
        }
      }
      var referee = new dk.brics.automaton.Automaton();
      referee.setInitialState(states[0]);
      referee.setDeterministic(false);
      referee.addEpsilons(empty);
      agree(
          List.of(parse(table.toString()), parse(jflap(xml.toString())), builder.build())
              .get(round % 3),
          referee,
          random,
          table.toString());
    }
  }

  private static void agree(
      Language language, dk.brics.automaton.Automaton referee, Random random, String name) {
    referee.minimize();
    String shortest = referee.getShortestExample(true);
    Optional<String> found = language.findShortest(Constraints.none()).map(Word::text);
    assertThat(found.map(String::length))
        .as(name)
        .isEqualTo(Optional.ofNullable(shortest).map(String::length));
    assertThat(found.filter(word -> !referee.run(word))).as(name).isEmpty();
    assertThat(language.minimalDfa().states()).as(name).isEqualTo(referee.getNumberOfStates());
    assertThat(language.list(Constraints.none().length(4), 99))
        .as(name)
        .containsExactlyInAnyOrderElementsOf(referee.getStrings(4));
    Plain other = Plain.random(random, 4);
    assertThat(Language.parse(other.textbook(), Syntax.TEXTBOOK).isSubsetOf(language))
        .as(name)
        .isEqualTo(other.automaton().subsetOf(referee));
    Pattern converted = Pattern.compile(language.toRegex(Syntax.JAVA));
    Language twice = language.intersect(language);
    for (int i = 0; i < 8; i++) {
      String text = Plain.text(random, "ab", random.nextInt(6));
      boolean backward =
          twice.longestSuffix(text).filter(span -> span.start().signum() == 0).isPresent();
      assertThat(List.of(language.matches(text), backward, converted.matcher(text).matches()))
          .as(name + text)
          .containsOnly(referee.run(text));
    }
  }

  @Test
  void aLargeAutomatonNeedsNoRegex() {
    int size = 100_000;
    AutomatonBuilder residues = new AutomatonBuilder().start("0").accept("0");
    for (int i = 0; i < size; i++) {
      residues
          .move("" + i, '0', "" + 2 * i % (size + 3))
          .move("" + i, '1', "" + (2 * i + 1) % (size + 3));
    }
    Language multiples = residues.build().withLimits(Limits.defaults().withMaxWork(200_000_000));
    assertThat(multiples.wordInBoth(Language.parse("1.*")).orElseThrow().word().text())
        .isEqualTo(Integer.toBinaryString(size + 3));
    assertThat(multiples.matches(Integer.toBinaryString(size + 4))).isFalse();
  }

  @Test
  void aTableTakesListsClassesEscapesAndComments() {
    Language table =
        parse(
            "Start: p, q # two; of them\r\nfinal: r\r\np a, b r; q [#;x-z] r\n\n r \\, r\nr \\d,λ p");
    assertThat(table.wordInOnlyOne(Language.parse("[ab#;x-z](,|\\d?[ab])*"))).isEmpty();
    assertThat(table.warnings()).isEmpty();
  }

  @Test
  void aJflapLabelIsAWordOrARange() {
    Language read =
        parse(
            "\n"
                + jflap(
                    STATES
                        + move(0, "a&lt;", 1)
                        + move(1, "[0-3]", 1)
                        + "<note><text>x</text></note>"));
    assertThat(read.wordInOnlyOne(Language.parse("a<[0-3]*"))).isEmpty();
    assertThat(
            new AutomatonBuilder()
                .start("p")
                .accept("p")
                .moveOnRange("p", 'a', 'c', "p")
                .build()
                .isEquivalentTo(Language.parse("[a-c]*")))
        .isTrue();
  }

  @Test
  void errorsGiveTheLine() {
    Map<String, String> faults =
        Map.of(
            "start: p\np ab q",
            "line 2, column 3: a move reads one letter",
            "start: p\n\np a",
            "line 3, column 4: a move is written",
            "start: p\np a q,r",
            "line 2, column 6: a move has one target",
            "states: p",
            "line 1, column 1: the headings",
            "accept: p",
            "no start state",
            jflap(STATES + move(0, "a", 7)),
            "line 5, column 12: no state has the id '7'",
            jflap(STATES + "<transition>\n"),
            "line 6",
            jflap(""),
            "no initial state",
            jflap(STATES).replace(">fa<", ">pda<"),
            "line 2, column 6: this JFLAP file holds a pushdown automaton",
            jflap(STATES).replace(">fa<", ">turing<"),
            "a Turing machine");
    faults.forEach(
        (text, message) ->
            assertThatThrownBy(() -> parse(text))
                .isInstanceOf(KleeneException.class)
                .hasMessageContaining(message));
    assertThatThrownBy(
            () ->
                Language.parse("start: p; p c p", Dialect.of(Syntax.AUTOMATON).withAlphabet("ab")))
        .hasMessageContaining("'c' is not in the alphabet");
  }

  @Test
  void noDtdOrEntityIsRead(@TempDir Path folder) throws IOException {
    Path letter = Files.writeString(folder.resolve("letter"), "a");
    String body = jflap(STATES + move(0, "&x;", 1));
    String declared =
        body.replace(
            "<structure>",
            "<!DOCTYPE structure [<!ENTITY x SYSTEM \"" + letter.toUri() + "\">]><structure>");
    assertThatThrownBy(() -> parse(declared)).hasMessageContaining("DOCTYPE");
    assertThatThrownBy(() -> parse(body)).hasMessageContaining("not well-formed");
  }
}
