package dev.kleene.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GradeTest {
  private static final String ENDS_IN_ONE = "(0+1)*1";

  @TempDir Path folder;

  /** Takes moves such as {@code 0a1}; state 0 starts and state 1 accepts. */
  private static String jflap(String... moves) {
    StringBuilder xml =
        new StringBuilder("<?xml version=\"1.0\"?><structure><type>fa</type><automaton>")
            .append(
                "<state id=\"0\" name=\"q0\"><initial/></state><state id=\"1\" name=\"q1\"><final/></state>");
    for (String move : moves) {
      int last = move.length() - 1;
      xml.append(
          "<transition><from>%s</from><to>%s</to><read>%s</read></transition>"
              .formatted(move.charAt(0), move.charAt(last), move.substring(1, last)));
    }
    return xml + "</automaton></structure>\n";
  }

  private String write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text).toString();
  }

  private List<String> rows(Run run) {
    return run.out()
        .lines()
        .skip(1)
        .map(line -> line.replace(folder + "/", "").replaceAll("  +", " | "))
        .toList();
  }

  @Test
  void eachFileOfAnExportGetsItsOwnRow() throws IOException {
    write("Ann Lee_12/answer.JFF", jflap("000", "011", "100", "111"));
    write("bob/nested/no-ending", jflap("000", "011", "111"));
    write("cy.txt", "(0+1)*\r\n\r\n");
    write(
        "dee.jff",
        "<?xml version=\"1.0\"?><structure><type>re</type><expression>(0*1)(0*1)*</expression></structure>");
    write("eve.jff", "<structure><type>fa</type>");
    write("fay.jff", jflap("00,10", "011"));
    write("gus.txt", "");
    write(".hidden/x.jff", "junk");
    write("__MACOSX/bob/._x.jff", "junk");
    Files.write(folder.resolve("hal.pdf"), new byte[] {'%', 'P', (byte) 0xFF, (byte) 0xC0});
    Files.write(
        folder.resolve("ivy.txt"), ("\uFEFF" + ENDS_IN_ONE).getBytes(StandardCharsets.UTF_16LE));
    Run run = Run.of("grade", "--syntax", "classroom", ENDS_IN_ONE, folder.toString());
    assertThat(rows(run))
        .satisfiesExactly(
            row -> assertThat(row).isEqualTo("Ann Lee_12/answer.JFF | right"),
            row -> assertThat(row).isEqualTo("bob/nested/no-ending | wrong | \"101\""),
            row -> assertThat(row).isEqualTo("cy.txt | wrong | \"\""),
            row -> assertThat(row).isEqualTo("dee.jff | right"),
            row ->
                assertThat(row).startsWith("eve.jff | unreadable | ").contains("not well-formed"),
            row ->
                assertThat(row)
                    .startsWith("fay.jff | wrong | \"01\" | \"0,11\" | ")
                    .contains("JFLAP reads the label"),
            row -> assertThat(row).isEqualTo("gus.txt | unreadable | the file is empty"),
            row -> assertThat(row).startsWith("hal.pdf | unreadable"),
            row -> assertThat(row).isEqualTo("ivy.txt | right"));
    assertThat(run.err()).isEqualTo("9 files: 3 right, 3 wrong, 3 unreadable\n");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void aDfaMustBeDeterministic() throws IOException {
    write("a.jff", jflap("000", "011", "100", "111"));
    write("b.jff", jflap("000", "010", "011"));
    write("c.jff", jflap("000", "011", "10"));
    write("d.txt", ENDS_IN_ONE);
    assertThat(
            rows(Run.of("grade", "--dfa", "--syntax", "classroom", ENDS_IN_ONE, folder.toString())))
        .containsExactly(
            "a.jff | right",
            "b.jff | not-dfa | state q0 has two moves on \"1\", to q0 and to q1",
            "c.jff | not-dfa | state q1 has an empty move, to q0",
            "d.txt | not-dfa | this is a regular expression, and no automaton");
  }

  @Test
  void anExplodingOrHugeFileCostsItsOwnRow() throws IOException {
    write("a.txt", "[01]*1|(?![01]*0[01]{40})[01]*0[01]{20}[01]{20}");
    write("b.txt", "0".repeat(3_000_000));
    write("c.txt", "[01]*1");
    Run run =
        Run.of("grade", "[01]*1", folder.toString(), "--max-work", "2000", "--max-memory", "8m");
    assertThat(rows(run).stream().map(row -> row.split(" \\| ", -1)[1]))
        .containsExactly("undecided", "undecided", "right");
  }

  @Test
  void theReferenceMayBeAJflapFile() throws IOException {
    String reference = write("key.jff", jflap("000", "010", "011"));
    String answer = write("a.txt", "[01]*1");
    for (Run run :
        List.of(
            Run.of("grade", reference, answer, reference),
            Run.of("grade", "--regex-file", reference, answer, reference))) {
      assertThat(rows(run)).containsExactly("a.txt | right", "key.jff | right");
      assertThat(run.status()).isZero();
    }
    assertThat(Run.of("grade", reference, answer, "--json").out())
        .contains(
            "\"verdict\":\"right\",\"missed\":null,\"extra\":null", "\"tally\":{\"right\":\"1\"");
  }

  @Test
  void noCellOfACsvIsAFormulaOrANumber() throws IOException {
    write("=1+1.txt", "");
    write("a,\"b\".txt", "*");
    write("c.txt", "0011");
    Path relative = Path.of("").toAbsolutePath().relativize(folder);
    List<String> lines =
        Run.of("grade", "", relative.toString(), "--format", "csv").out().lines().toList();
    assertThat(lines.get(0)).isEqualTo("file,verdict,missed,extra,message");
    assertThat(lines.subList(1, 4))
        .allMatch(line -> line.startsWith("\"../") || line.startsWith("\"./"));
    assertThat(lines.get(2)).contains("a,\"\"b\"\".txt\",\"unreadable\",,,\"note: '*'");
    assertThat(lines.get(3)).endsWith("c.txt\",\"wrong\",\"\"\"\"\"\",\"\"\"0011\"\"\",");
  }

  @Test
  void aPathThatIsMissingOrEmptyIsAnError() {
    assertThat(Run.of("grade", "a", folder.resolve("none").toString()).status()).isEqualTo(2);
    assertThat(Run.of("grade", "a", folder.toString()).err()).contains("no file to grade");
    assertThat(Run.of("grade", "a").err()).contains("name the files");
  }
}
