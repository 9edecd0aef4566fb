package dev.kleene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The other forms in which students hand in a language: JFLAP 8, expressions, grammars and grids.
 */
class HandedInTest {
  private static final List<String> TEXTS = OrderedPatterns.texts("ab", 5);

  private static Language parse(String text) {
    return Language.parse(text, Syntax.AUTOMATON);
  }

  private static String expression(String text) {
    return "<?xml version=\"1.0\"?><!--JFLAP--><structure>&#13;\n<type>re</type><expression>"
        + text
        + "</expression></structure>";
  }

  private static String state(String tag, int id) {
    return "<%s><name>q%d</name><id>%d</id></%s>".formatted(tag, id, id, tag);
  }

  private static String structure(String type, CharSequence inside) {
    return "<structure type=\"" + type + "\">\n" + inside + "</structure>\n";
  }

  /** Takes rules such as {@code S:aB}. */
  private static String grammar(List<String> rules, boolean ofEight) {
    String productions =
        rules.stream()
            .map(rule -> rule.split(":", -1))
            .map(
                sides ->
                    (ofEight
                            ? "<production><rhs>%2$s</rhs><lhs>%1$s</lhs></production>"
                            : "<production><left>%s</left><right>%s</right></production>")
                        .formatted(sides[0], sides[1]))
            .collect(Collectors.joining("\n"));
    return !ofEight
        ? "<structure><type>grammar</type>" + productions + "</structure>"
        : structure(
            "grammar",
            structure("production_set", productions)
                + structure("start_var", "<value>S</value>")
                + structure(
                    "variable_alph", "<symbol>S</symbol><symbol>A</symbol><symbol>B</symbol>"));
  }

  @Test
  void anAutomatonOfJflapEightIsItsTable() {
    Random random = new Random(8);
    for (int round = 0; round < Trials.of(200); round++) {
      StringBuilder table = new StringBuilder("start: q1; accept: q0 q2");
      StringBuilder moves = new StringBuilder();
      for (int i = random.nextInt(7); i > 0; i--) {
        int from = random.nextInt(3);
        int to = random.nextInt(3);
        String letter = List.of("a", "b", "").get(random.nextInt(3));
        table.append("; q%d %s q%d".formatted(from, letter.isEmpty() ? "ε" : letter, to));
        moves.append(
            "<fsa_trans><input>"
                + letter
                + "</input>"
                + state("from", from)
                + state("to", to)
                + "</fsa_trans>");
      }
      List<String> parts =
          new ArrayList<>(
              List.of(
                  structure("transition_set", moves),
                  structure("start_state", state("state", 1)),
                  structure("final_states", state("state", 0) + state("state", 2)),
                  structure(
                      "state_set", state("state", 2) + state("state", 0) + state("state", 1))));
      Collections.shuffle(parts, random);
      String points =
          "<state_point_map><state_point><state>0</state></state_point></state_point_map>";
      String file =
          structure(
              "editor_panel",
              structure("transition_graph", structure("fsa", String.join("", parts)) + points));
      assertThat(parse(file).wordInOnlyOne(parse(table.toString()))).as(file).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "(a+b)*abb,(a|b)*abb",
    "a(!+b)*+!,ab*|",
    "(λ+0)1**,0?1*",
    "a.b-,a\\.b-",
    "a&amp;b,a&b"
  })
  void anExpressionIsReadAsJflapReadsIt(String typed, String java) {
    assertThat(parse(expression(typed)).wordInOnlyOne(Language.parse(java))).isEmpty();
    assertThat(parse(expression(typed)).warnings()).isEmpty();
  }

  @Test
  void aLinearGrammarHasTheWordsThatItDerives() {
    Random random = new Random(2);
    for (int round = 0; round < Trials.of(300); round++) {
      boolean toTheRight = round % 3 > 0;
      List<String> rules = new ArrayList<>();
      for (int i = 0; i <= 1 + random.nextInt(6); i++) {
        String word = List.of("", "a", "b", "ab").get(random.nextInt(4));
        String variable = List.of("", "S", "A", "B").get(random.nextInt(4));
        rules.add(
            (i == 0 ? 'S' : "SAB".charAt(random.nextInt(3)))
                + ":"
                + (toTheRight ? word + variable : variable + word));
      }
      List<String> forms = new ArrayList<>(List.of("S"));
      for (int i = 0; i < forms.size(); i++) {
        for (String rule : rules) {
          String next = forms.get(i).replace(rule.substring(0, 1), rule.substring(2));
          if (next.length() <= 6 && !forms.contains(next)) {
            forms.add(next);
          }
        }
      }
      Language language = parse(grammar(rules, round % 2 == 0));
      assertThat(TEXTS.stream().filter(language::matches))
          .as("%s", rules)
          .containsExactlyElementsOf(TEXTS.stream().filter(forms::contains).toList());
    }
  }

  @Test
  void whatIsNotRegularOrNotWellFormedIsRefusedWithItsCause() {
    assertThatThrownBy(() -> parse(grammar(List.of("S:aSb", "S:"), false)))
        .hasMessageContaining("S → aSb");
    assertThatThrownBy(() -> parse(grammar(List.of("S:aA", "A:Sb", "S:"), true)))
        .hasMessageContaining("A → Sb");
    assertThatThrownBy(() -> parse(expression("a+"))).hasMessageContaining("union");
    assertThatThrownBy(() -> parse(expression(""))).hasMessageContaining("empty");
    assertThatThrownBy(() -> parse(structure("editor_panel", structure("pda", ""))))
        .hasMessageContaining("pushdown");
    assertThatThrownBy(() -> parse(structure("fsa", structure("start_state", ""))))
        .hasMessageContaining("no initial state");
  }

  @Test
  void everyPrintedTableIsReadBack() {
    Random random = new Random(4);
    List<String> atoms =
        List.of(
            "a", "b", "[a-d]", ".", "\\.", " ", "ε", "λ", "-", "#", "\\{", "\\[", "\\\\", "\\d",
            "\\n", ",", "😀", "\\*");
    for (int round = 0; round < Trials.of(300); round++) {
      List<String> some = random.ints(4, 0, atoms.size()).mapToObj(atoms::get).toList();
      String regex = "(?:%s|%s%s)*%s?".formatted(some.toArray());
      Language language = Language.parse(regex);
      Steps subsets = language.steps(Construction.SUBSETS);
      List<List<String>> withSubsets = new ArrayList<>(List.of(subsets.headings()));
      subsets.all().forEach(step -> withSubsets.addAll(step.rows()));
      for (List<List<String>> table :
          List.of(
              language.completeDfa().table(), language.automatonAsWritten().table(), withSubsets)) {
        String gap = round % 2 == 0 ? "  " : "\t";
        String text =
            table.stream().map(row -> String.join(gap, row)).collect(Collectors.joining("\n"));
        assertThat(parse(text).wordInOnlyOne(language)).as(text).isEmpty();
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      value = {
        "state 0 1;-> p p {p,q};*q - ∅ ¦ [01]*1",
        "The result:;state a;*→p q;q p ¦ (aa)*",
        "state a b;start: state;accept: b ¦ a",
        "start : p;accept: q;p : q;q :,a q ¦ :[:a]*"
      })
  void aTableTypedByHand(String lines, String regex) {
    assertThat(parse(lines.replace(';', '\n')).wordInOnlyOne(Language.parse(regex))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      value = {
        "state a;→p r ¦ no row is for the state 'r'",
        "state a;p p ¦ no start state",
        "state a b;→p p ¦ write - for no move",
        "state ab;→p p ¦ not a letter",
        "state a;→p {p};{p} p ¦ two meanings"
      })
  void aTableThatCouldBeMisreadIsRefused(String lines, String message) {
    assertThatThrownBy(() -> parse(lines.replace(';', '\n'))).hasMessageContaining(message);
  }
}
