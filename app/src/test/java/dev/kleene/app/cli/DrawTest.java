package dev.kleene.app.cli;

import static dev.kleene.app.cli.CommandLineTest.run;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class DrawTest {
  private static final String MARKUP = "<b>\"&\\]\u0001";

  @ParameterizedTest
  @ValueSource(strings = {"dfa", "nfa", "tree", "spans"})
  void usersTextStaysTextInEveryFormat(String view) throws Exception {
    List<String> pictures =
        List.of("svg", "dot", "mermaid").stream()
            .map(
                format ->
                    Run.of(
                            "draw",
                            "\\Q" + MARKUP,
                            "--text",
                            MARKUP,
                            "--view",
                            view,
                            "--format",
                            format)
                        .out())
            .toList();
    Document svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(pictures.get(0))));
    assertThat(svg.getElementsByTagName("b").getLength()).isZero();
    assertThat(svg.getDocumentElement().getTextContent()).contains("<", "\"", "&");
    assertThat(pictures.get(1)).contains(view.equals("spans") ? "&lt;" : "label=\"\\\"\"");
    assertThat(pictures.get(2)).contains("#60;", "#34;").doesNotContain("<");
  }

  @Test
  void thePathOfTheTextIsLitAsFarAsItGoes() {
    assertThat(run("draw a(b|cd) --text acx --format mermaid").out().lines())
        .contains(
            "  n0 ==>|\"a\"| n1", "  n1 -->|\"b\"| n2", "  n1 ==>|\"c\"| n3", "  n2(((\"q2\")))");
    assertThat(run("draw [ab]*ab --view nfa --text aab --format dot").out().split("penwidth"))
        .hasSize(4);
  }

  @Test
  void spansTickTheSubstringsInTheLanguage() {
    assertThat(
            run("draw ab* --view spans --text abba --format mermaid")
                .out()
                .lines()
                .filter(l -> l.endsWith(" lit")))
        .containsExactly(
            "  class c0_1 lit", "  class c0_2 lit", "  class c0_3 lit", "  class c3_4 lit");
  }

  @Test
  void aPictureTooLargeIsRefusedWithItsSizeAndLeavesTheOldFile(@TempDir Path folder)
      throws Exception {
    Path file = folder.resolve("picture.dot");
    assertThat(Run.of("draw", "a", "--output", file.toString()).status()).isZero();
    Run refused = Run.of("draw", "[ab]*a[ab]{7}", "--format", "svg", "--output", file.toString());
    assertThat(refused.status()).isEqualTo(3);
    assertThat(refused.err()).contains("256 states");
    assertThat(Files.readString(file)).startsWith("digraph").endsWith("}\n");
    assertThat(folder.toFile().list()).containsExactly("picture.dot");
  }

  @Test
  void anExplanationHasTheEvidenceAndEverySubexpression() {
    assertThat(run("practicum 8 'ab.*a. a 1' --explain").out())
        .isEqualTo(
            """
            1
            witness: a
            infix: (ab)*a

            answer  postfix  infix
            1       a        a
            INF     b        b
            2       ab.      ab
            2       ab.*     (ab)*
            1       ab.*a.   (ab)*a
            """);
  }

  @Test
  void filesForOtherProgramsHoldAnyNumberOfStates() {
    assertThat(run("draw [ab]*a[ab]{9} --format dot --text abab").out()).contains("n1023 [");
    assertThat(run("draw [ab]*a[ab]{9} --format jff").out()).contains("name=\"q1023\"");
    assertThat(run("draw [ab]*a[ab]{9} --format table").out().lines()).hasSize(1025);
  }

  @Test
  void nothingIsWrittenUnderTheNameOfAnotherFormat(@TempDir Path folder) {
    Run run =
        Run.of("draw", "a", "--format", "svg", "--output", folder.resolve("x.PDF").toString());
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("does not write .pdf");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aLabelIsShortAndItsClassIsOnHover() {
    assertThat(run("draw (?=.*\\d)(?=.*[ab]).+").out())
        .contains(">other</text>", ">a,b</text>", ">any</text>", "<title>[^\\n\\r");
  }

  @Test
  void anAutomatonAsWrittenKeepsItsNamesAndEmptyMoves() {
    String table = "start: <p>; accept: r; <p> ε q; q a r; q a q";
    String jff =
        Run.of("draw", table, "--syntax", "automaton", "--view", "written", "--format", "jff")
            .out();
    assertThat(
            Run.of(
                    "draw",
                    jff,
                    "--syntax",
                    "automaton",
                    "--view",
                    "written",
                    "--format",
                    "table",
                    "--text",
                    "a",
                    "--json")
                .out())
        .contains(
            "[\"→<p>\",\"-\",\"{q}\"]", "\"names\":[\"<p>\",\"q\"]", "\"names\":[\"q\",\"r\"]");
  }
}
