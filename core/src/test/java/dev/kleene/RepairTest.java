package dev.kleene;

import static dev.kleene.BacktrackingTest.parse;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Repairs, against the real engines. */
class RepairTest {
  private static final List<String> TEXTS = OrderedPatterns.texts("ab-", 4);

  /** Cuts an engine's report down to what a level speaks of. */
  private static String at(Sameness level, String report) {
    List<String> words = new ArrayList<>(List.of(report.split(" ")));
    while (words.get(words.size() - 1).equals("unset")) {
      words.remove(words.size() - 1);
    }
    int kept = level == Sameness.WORDS ? 1 : level == Sameness.SPAN ? 2 : words.size();
    return String.join(" ", words.subList(0, Math.min(kept, words.size())));
  }

  @ParameterizedTest
  @EnumSource(names = {"JDK", "NODE", "PYTHON", "PCRE2"})
  void aRepairIsLinearAndKeepsItsLevelInTheEngine(Engine engine) {
    SlowPatterns patterns = new SlowPatterns(new Random(8), engine.syntax);
    List<Engine.Case> cases = new ArrayList<>();
    List<Sameness> levels = new ArrayList<>();
    int slow = 0;
    int repaired = 0;
    for (int round = 0; round < Trials.of(100); round++) {
      String regex = patterns.next();
      // A long lead makes the proof go by the parts near the edit.
      regex =
          round % 4 < 2 || engine == Engine.NODE ? regex : "(?:" + "c".repeat(60) + ")?" + regex;
      boolean search = round % 2 == 0;
      Backtracking cost = BacktrackingTest.decided(regex, engine.syntax, search);
      Optional<Converted> repair = cost.repair();
      slow += cost.isLinear() ? 0 : 1;
      if (repair.isPresent()) {
        String safe = repair.get().regex();
        Sameness level = repair.get().sameness();
        Backtracking after = parse(safe, engine.syntax, search).backtracking();
        assertThat(after.isLinear() && after.stackGrowers().isEmpty())
            .as(regex + " to " + safe)
            .isTrue();
        repaired += cost.isLinear() ? 0 : 1;
        for (boolean use :
            search || level == Sameness.WORDS ? List.of(search) : List.of(true, false)) {
          for (String text : TEXTS) {
            cases.addAll(
                List.of(new Engine.Case(regex, text, use), new Engine.Case(safe, text, use)));
            levels.add(level);
          }
        }
      }
    }
    List<String> reports = engine.reports(cases);
    for (int i = 0; i < levels.size(); i++) {
      assertThat(at(levels.get(i), reports.get(2 * i + 1)))
          .as(
              "%s, repaired as %s at level %s",
              cases.get(2 * i), cases.get(2 * i + 1), levels.get(i))
          .isEqualTo(at(levels.get(i), reports.get(2 * i)));
    }
    assertThat(repaired).as("of " + slow).isGreaterThanOrEqualTo(slow / 2).isPositive();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          PYTHON # false # (a+)+                  # (a+)                        # GROUPS
          PYTHON # false # ([\\w%+-]+\\.?)+@      # ([\\w%+-]+\\.?)++@          # GROUPS
          PYTHON # true  # \\s+$                  # (?<!\\s)\\s+$               # GROUPS
          PYTHON # true  # \\s*,\\s*              # (?:(?<!\\s)\\s+)?,\\s*      # GROUPS
          PYTHON # true  # <.*?>                  # <[^\\n<]*?>                 # WORDS
          PYTHON # false # "([^"]|\\\\.)*"        # "([^"]|\\\\")*"             # GROUPS
          PYTHON # false # (?i)(\\d|\\w)+!        # (?i)(\\w)+!                 # GROUPS
          JS     # true  # /\\{.*\\}/g            # /\\{(?<!\\{.*?\\{).*\\}/g   # GROUPS
          PCRE   # true  # Fuchsia.*Key           # (?<!.)(?>.*?\\KFuchsia).*Key # GROUPS
          JAVA   # false # "(?:[^"\\\\]|\\\\.)*"  # "(?:[^"\\\\]|\\\\.)*+"      # GROUPS
          JAVA   # false # (?:a|b)*b              # [ab]*b                      # GROUPS
          JAVA   # false # (.*?);(.*?);(.*)       # (?>(.*?);)(?>(.*?);)(.*)    # GROUPS
          """)
  void wellKnownPatterns(Syntax syntax, boolean search, String regex, String safe, Sameness level) {
    Converted repair = parse(regex, syntax, search).backtracking().repair().orElseThrow();
    assertThat(repair.regex()).isEqualTo(safe);
    assertThat(repair.sameness()).isEqualTo(level);
  }
}
