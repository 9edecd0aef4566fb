package dev.kleene.app.cli;

import static dev.kleene.app.cli.CommandLineTest.run;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the command line and batch do about likely slips. */
class SlipsTest {
  @TempDir private Path folder;

  @Test
  void aWarningNamesItsFieldAndStrictMakesItAnError() {
    assertThat(run("subset --syntax ecma --search a /^b$/").err())
        .startsWith("kleene: warning: other: the slashes");
    assertThat(run("subset --syntax ecma --search a /^b$/ --strict"))
        .satisfies(
            run -> assertThat(run.status()).isEqualTo(2), run -> assertThat(run.out()).isEmpty());
    assertThat(run("equal a a --alphabet {a,b}").err()).hasLineCount(1);
    assertThat(Run.withInput("{\"ask\":\"list\",\"regex\":\"a^b\"}", "batch", "--strict").out())
        .contains("\"kind\":\"argument\"", "no words");
    assertThat(run("info a^b --strict").status()).isZero();
  }

  @Test
  void aTextThatNamesAFileDrawsAWarning() throws IOException {
    Path file = Files.writeString(folder.resolve("m.jff"), "# animals\ncat \n");
    assertThat(Run.of("length", file.toString()).err()).contains("try --text-file " + file);
    assertThat(run("length -").err()).contains("standard input");
    assertThat(Run.of("length", folder.toString()).err()).isEmpty();
    assertThat(Run.of("info", "--syntax", "automaton", file.toString()).err())
        .contains("try --regex-file " + file);
    assertThat(Run.of("occurrences", "cat", "--patterns-file", file.toString()).err())
        .contains("line 1: this looks like a comment", "line 2: the white space");
  }

  @Test
  void aLongListOfWarningsIsCutShort() {
    assertThat(Run.withInput("a \n".repeat(25), "lint", "-").err())
        .hasLineCount(11)
        .endsWith("15 more such lines\n");
  }

  @Test
  void eachSideHasItsOwnSyntax() {
    assertThat(run("equal --search --syntax python --other-syntax js ^[0-9]$ /^[0-9]$/").out())
        .isEqualTo("false\nwitness: 0\n\nshortest: true\nonly-in: regex\nquoted: \"0\\n\"\n");
  }

  @Test
  void aWitnessThatDoesNotShowIsAlsoQuoted() {
    assertThat(run("find a*").out()).endsWith("witness: \nquoted: \"\"\n");
    assertThat(run("find 'a '").out()).endsWith("quoted: \"a \"\n");
    assertThat(run("find 'a b'").out()).doesNotContain("quoted");
  }

  @ParameterizedTest
  @CsvSource({
    "find a --lenght 1, --length",
    "find a --alpha a, --alphabet",
    "equals a b, equal",
    "find a --syntax pyhton, python",
    "practicum longest-sufix, longest-suffix"
  })
  void anUnknownNameSuggestsTheNearest(String line, String nearest) {
    assertThat(run(line).err()).contains("did you mean " + nearest + "?");
    assertThat(run("find a --zebra").err()).doesNotContain("did you mean");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
"""
{"ask":"find"              ¦ the line ends inside the object
{"ask":"fi                 ¦ the line ends inside the object
{"ask":"find",             ¦ the line ends inside the object
{"regex":"\\d"}            ¦ a backslash in a string is written twice
{"regex":"a\\"\tb"}         ¦ a control character
{"ask":"find" /* a */}     ¦ JSON has no comments
{'ask':'find'}             ¦ double quotes
{"ask":'find'}             ¦ double quotes
{ask:"find"}               ¦ an object is written as
{"ask":find}               ¦ an object is written as
{"ask":"find",}            ¦ an object is written as
""")
  void aLineThatIsNotJsonIsToldWhy(String line, String reason) {
    assertThat(Run.withInput(line, "batch").out()).contains("not JSON", reason);
  }

  @Test
  void aNumberMayBeASum() {
    assertThat(run("count [ab]{61} --mod 2^61-1").answer()).isEqualTo("1");
    assertThat(run("count [0-9]{10} --mod '1e9 + 7'").answer()).isEqualTo("999999937");
    assertThat(run("count a* --length 5-3").err()).contains("A..B");
    assertThat(run("count a* --length 2^2-5").err()).contains("negative");
  }

  @Test
  void aBatchCanFailOnFalse() {
    String no = "{\"ask\":\"equal\",\"regex\":\"a\",\"other\":\"b\"}\n";
    assertThat(Run.withInput(no, "batch").status()).isZero();
    assertThat(
            Run.withInput(no + no.replace("\"b\"", "\"a\""), "batch", "--fail-on-false").status())
        .isEqualTo(1);
    assertThat(Run.withInput(no.replace("\"b\"", "\"a\""), "batch", "--fail-on-false").status())
        .isZero();
    assertThat(Run.withInput("?\n" + no, "batch", "--fail-on-false").status()).isEqualTo(2);
  }
}
