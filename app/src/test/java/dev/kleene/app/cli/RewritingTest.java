package dev.kleene.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands that hand back a pattern, an automaton or test data. */
class RewritingTest {
  @Test
  void aSearchedPatternWarnsUnlessItIsWrittenForASearch() {
    Run whole = Run.of("convert", "--syntax", "ecma", "--search", "^[a-z]+$");
    assertThat(whole.answer()).isEqualTo("[a-z]+");
    assertThat(whole.err()).contains("for-search");
    Run searched = Run.of("convert", "--syntax", "ecma", "--search", "^[a-z]+$", "--for-search");
    assertThat(searched.answer()).isEqualTo("^[a-z]+$");
    assertThat(searched.out()).hasLineCount(1);
    assertThat(searched.err()).isEqualTo("same: groups\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"(a|b)*abb", "[a-f<&\\[]+ ?", "a*|b", "[^\\s\\S]", "é😀?"})
  void aJflapFileIsReadBackAsTheSameLanguage(String regex) {
    for (String view : List.of("dfa", "nfa")) {
      Run drawn = Run.of("draw", regex, "--view", view, "--format", "jff");
      Run read =
          Run.withInput(
              drawn.out(), "equal", regex, "--other-file", "-", "--other-syntax", "automaton");
      assertThat(read.answer()).as(drawn.err() + read.err()).isEqualTo("true");
    }
  }

  @Test
  void theCaretStandsUnderTheFirstWrongLetter() {
    Run run = Run.of("matches", "\\d+-\\d+", "12-x4", "--explain");
    assertThat(run.status()).isEqualTo(1);
    List<String> lines = run.out().lines().toList();
    assertThat(lines).contains("fails-at: 3", "expected: \\d");
    assertThat(lines.get(lines.size() - 1).indexOf('^'))
        .isEqualTo(lines.get(lines.size() - 2).indexOf('x'));
  }

  @Test
  void aLookaroundIsBlamedAlsoInARegexFromStandardInput() {
    Run run =
        Run.withInput(
            "😀?(?=.*\\d)(?=.*!).+",
            "matches",
            "--regex-file",
            "-",
            "--text",
            "ab",
            "--and",
            "a.",
            "--explain");
    assertThat(run.out().lines()).contains("blame: 2..10 (?=.*\\d)", "blame: 10..17 (?=.*!)");
  }

  @Test
  void joinedPatternsMustAllHoldAndTheGroupsAreThoseOfTheFirst() {
    assertThat(Run.of("matches", "(a)(b)", "ab", "--not", ".b").answer()).isEqualTo("false");
    assertThat(Run.of("matches", "(a)(c)?b", "ab", "--and", "(.b)", "--explain").out().lines())
        .containsExactly(
            "true",
            "groups: group 0 at 0..2 \"ab\"",
            "groups: group 1 at 0..1 \"a\"",
            "groups: group 2 unset");
  }

  @Test
  void aMatchStandsWhereItsGroupsAreOutOfReach() {
    Run run = Run.of("matches", "(a)*", "--word", "\"a\"^1e18", "--explain", "--strict");
    assertThat(run).isEqualTo(new Run(0, "true\n", ""));
  }

  @Test
  void tooFewDistinctWordsDrawAWarning() {
    Run run = Run.of("sample", "[ab]", "--distinct", "--limit", "3");
    assertThat(run.out().lines()).containsExactlyInAnyOrder("a", "b");
    assertThat(run.err()).contains("only 2 distinct words");
  }
}
