package dev.kleene.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.app.question.Question;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
  @Test
  void aSlowPatternFailsABatchThatAsksForThat() {
    String slow = "{\"ask\":\"backtracking\",\"syntax\":\"python\",\"regex\":\"(a+)+\"";
    assertThat(Run.withInput(slow + "}", "batch", "--fail-on-false").status()).isEqualTo(1);
    assertThat(Run.withInput(slow + ",\"search\":true}", "batch", "--fail-on-false").status())
        .isZero();
    assertThat(Run.withInput(slow + "}", "batch").status()).isZero();
  }

  @Test
  void ofALongPatternOnlyWhatCompetesIsUnderlined() {
    String regex = "x".repeat(200) + "字a*a*" + "y".repeat(200) + "b*b*";
    assertThat(Run.of("backtracking", "--syntax", "python", regex).out())
        .contains(
            "  ..." + "x".repeat(15) + "字a*a*y",
            "\n" + " ".repeat(22) + "^^\n" + " ".repeat(24) + "^^\n",
            "yb*b*\n");
  }

  /** Splits at spaces outside single quotes. */
  static String[] words(String line) {
    List<String> words = new ArrayList<>();
    for (Matcher word = Pattern.compile("'([^']*)'|(\\S+)").matcher(line); word.find(); ) {
      words.add(word.group(1) != null ? word.group(1) : word.group(2));
    }
    return words.toArray(String[]::new);
  }

  static Run run(String line) {
    return Run.of(words(line));
  }

  @ParameterizedTest
  @EnumSource(Question.class)
  void helpShowsAnExampleThatWorks(Question question) {
    assertThat(Run.of(question.key(), "--help").out()).contains("kleene " + question.example());
    assertThat(Run.of("--help").out()).contains(question.key());
    Run example = Run.withInput("a.*\nab\n", words(question.example().replace("rules.txt", "-")));
    assertThat(example.err()).doesNotContain("kleene:");
    assertThat(example.status()).isLessThan(2);
  }

  @Test
  void theAnswerComesFirstAndEvidenceBelow() {
    String question = "longest suffix --syntax postfix ab+c.aba.*.bac.+.+* babc";
    assertThat(run(question)).isEqualTo(new Run(0, "2\nstart: 2\nend: 4\n", ""));
    assertThat(run(question + " --json").out())
        .isEqualTo("{\"answer\":\"2\",\"start\":\"2\",\"end\":\"4\"}\n");
  }

  @Test
  void exitStatusTellsNoFromBadInputFromALimit() {
    assertThat(run("matches --syntax textbook a b").status()).isEqualTo(1);
    assertThat(run("length --text-file no-such-file").status()).isEqualTo(2);
    assertThat(run("length --first a --second b --rule XY --index 1e18").status()).isEqualTo(3);
  }

  @Test
  void anErrorPointsAtItsPlace() {
    assertThat(run("length --first a --second b --rule XZY --index 3").err())
        .endsWith("not 'Z'\n  XZY\n   ^\n");
  }

  @Test
  void dashesAndAtSignsAreTextButAMistypedOptionIsNot() {
    assertThat(run("length @file").answer()).isEqualTo("5");
    assertThat(run("occurrences --pattern --help -x--help").answer()).isEqualTo("1");
    assertThat(run("length -- --mod").answer()).isEqualTo("5");
    assertThat(run("length --mood").err()).contains("unknown option", "--mod");
  }

  @Test
  void aLongWitnessIsAnExpression() {
    assertThat(run("find --syntax textbook c(ab)* --count a=1e18").out())
        .isEqualTo("true\nlength: 2000000000000000001\nword: \"c\" \"ab\"^1000000000000000000\n");
  }

  @Test
  void aBatchThatIsAnArrayDrawsOneError() {
    String request = "{\"ask\":\"length\",\"text\":\"]\"}";
    for (String array :
        List.of("[%s,%<s]", "[\n  %s,\n  %<s\n]", "[{\n  \"not\": [\n \"[\"\n]\n}, %s]", "[")) {
      Run run = Run.withInput(array.formatted(request) + "\n" + request, "batch");
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.out().lines())
          .satisfiesExactly(
              line -> assertThat(line).contains("JSON array"),
              line -> assertThat(line).isEqualTo("{\"answer\":\"1\"}"));
    }
  }

  @Test
  void boundsAndSamplesThatMeanWhatTheySayDrawNoWarning() {
    for (String line :
        List.of(
            "count 0|[1-9][0-9]* --min 0 --max 255",
            "count [0-9]{4} --min 0100 --max 2359",
            "count [0-9]{3} --min 0 --max 255",
            "count [0-9a-f]+ --min a --max 1e18",
            "count [a-z]+ --min A --max -5",
            "sample [a-zа-я]{30}",
            "sample \\p{IsGreek}{5}",
            "sample \\p{L}{5} --alphabet а-я")) {
      assertThat(Run.of((line + " --strict").split(" ")).status()).as(line).isZero();
    }
  }

  @Test
  void batchAnswersEveryLineInOrder() {
    Run run =
        Run.withInput(
            """
            {"id":{"k":[1.50]},"ask":"length","text":"😀"}
            not json

            {"id":3,"ask":"length","text":"a","colour":1}
            {"id":"x","ask":"length","first":"a","second":"b","rule":"Y","index":1e18}
            {"ask":"length","text-file":"-"}
            """,
            "batch");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out().lines())
        .satisfiesExactly(
            line -> assertThat(line).isEqualTo("{\"id\":{\"k\":[1.50]},\"answer\":\"1\"}"),
            line -> assertThat(line).startsWith("{\"error\":{\"kind\":\"syntax\""),
            line -> assertThat(line).startsWith("{\"id\":3,\"error\":{\"kind\":\"argument\""),
            line -> assertThat(line).isEqualTo("{\"id\":\"x\",\"answer\":\"1\"}"),
            line -> assertThat(line).contains("standard input"));
  }

  @Test
  void aLimitIsWordedAsItsFlag() {
    assertThat(run("info [ab]*a[ab]{40}&a --extended --max-work 100").err())
        .endsWith("raise --max-work\n");
    assertThat(run("count [ab]{99} --max-digits 9").err()).endsWith("raise --max-digits\n");
    assertThat(run("draw [ab]*a[ab]{40} --max-memory 1m").err()).contains("raise --max-memory");
    assertThat(run("draw [ab]*a[ab]{40} --timeout 1ms").err()).endsWith("raise --timeout\n");
  }

  @Test
  void aLongListOfLengthsIsShortenedForPeopleOnly() {
    assertThat(run("info (a{97}|a{101})*").out())
        .hasSizeLessThan(1500)
        .contains(" more (--json lists all)");
    assertThat(run("info (a{97}|a{101})* --json").out())
        .hasSizeGreaterThan(5000)
        .contains("\"first\":\"9600\"");
  }

  @Test
  void longNumbersAreWrittenInFull() {
    String expected = BigInteger.TWO.pow(9000).toString();
    assertThat(run("count [ab]{9000}").answer()).isEqualTo(expected);
    assertThat(run("occurrences --pattern a --pattern b --word \"a\"^2^9000 --json").out())
        .isEqualTo("{\"answer\":[\"" + expected + "\",\"0\"]}\n");
  }

  @Test
  void aResponseIsOneLineForEveryReader() {
    String ends = "\u0085\u2028\u2029";
    assertThat(
            Run.withInput(
                    "{\"id\":\"%s\",\"ask\":\"slice\",\"text\":\"%1$s\"}".formatted(ends), "batch")
                .out())
        .isEqualTo(
            "{\"id\":\"%s\",\"answer\":\"%1$s\",\"start\":\"0\"}\n"
                .formatted("\\u0085\\u2028\\u2029"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'a':1}",
        "{a:1}",
        "{\"a\":NaN}",
        "{\"a\":+1}",
        "{\"a\":01}",
        "{\"a\":1,}",
        "{/* x */}",
        "{\"a\":\"\\d\"}",
        "{\"a\":\"\t\"}",
        "{\"a\":[1}",
        "{\"a\":",
        "{\"a\":True}",
        "{\"a\":1} x",
        "{\"a\":.5}",
        "\u001e{}"
      })
  void aBadLineIsNamedByItsNumberAndInOurOwnWords(String line) {
    assertThat(Run.withInput("\n\n" + line, "batch").out())
        .contains("\"kind\":\"syntax\"", "\"line\":\"3\"")
        .doesNotContain("Feature", "`", "REDACTED", "enable", "code ");
  }

  @Test
  void helpHasEveryCommandInOneGroupAndOneDefaultForEachField() {
    assertThat(Command.groups())
        .flatMap(Command.Group::names)
        .containsExactlyInAnyOrderElementsOf(Command.names());
    assertThat(Run.of("serve", "--help").out()).contains("(default: 5)").doesNotContain("60");
    assertThat(Run.of("practicum", "--help").out()).contains("whether a word starts with x^k");
  }
}
