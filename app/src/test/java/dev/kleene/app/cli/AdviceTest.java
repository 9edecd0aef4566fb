package dev.kleene.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.Fix;
import dev.kleene.app.request.Advice;
import dev.kleene.app.request.Field;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** No advice names a flag that its command lacks. */
class AdviceTest {
  private static List<String> found(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(MatchResult::group).toList();
  }

  private static List<String> flagsIn(String text) {
    return found("(?<![\\w-])--[a-z][a-z-]*", text);
  }

  private static List<String> flagsOf(String command) {
    return Command.find(command).fields().stream().map(Field::flag).toList();
  }

  static List<String> commands() {
    return Command.names();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void aCommandIsAdvisedOfItsOwnFlagsAndNoOthers(String command) {
    Advice advice = new Advice(Command.find(command).fields());
    for (Field field : Field.values()) {
      Fix slip = Fix.of("out-of-work", "");
      for (Fix fix :
          List.of(
              slip.in(field.key()),
              slip.setting(field.key(), "x"),
              slip.setting(field.key(), true),
              slip.setting(field.key(), null))) {
        assertThat(flagsIn(advice.words(List.of(fix))))
            .isEqualTo(flagsOf(command).contains(field.flag()) ? List.of(field.flag()) : List.of());
      }
    }
  }

  /** The tables of commands have examples, and the judge's hints are for it alone. */
  @Test
  void noOtherTextNamesAField() throws IOException {
    Set<String> tables = Set.of("Question.java", "Command.java");
    for (Path file : Sources.ofProduct()) {
      String name = file.getFileName().toString();
      List<String> allowed = new ArrayList<>(List.of("--json", "--help", "--version"));
      allowed.addAll(file.getParent().endsWith("judge") ? flagsOf(Command.JUDGE) : List.of());
      String texts =
          String.join(" ", found("\"(?:[^\"\\\\\\n]++|\\\\.)*+\"", Files.readString(file)));
      if (!tables.contains(name)) {
        assertThat(flagsIn(texts)).as(name).isSubsetOf(allowed);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
"""
length --first a --second b --rule XY --index 1e18            ¦ --mod --max-digits
longest prefix [ab]* --first a --second b --rule XY --index 1e18 ¦ --max-digits
rank [ab]* bbbbbbbbbbbbbbbbbbbb --max-digits 2                ¦ --max-digits
info [ab]{99} --max-digits 2                                  ¦ --max-digits
find (a+b)* --syntax postfix                                  ¦ --syntax
practicum 1 (a+b)* 2 1                                        ¦
find a --timeout soon                                         ¦
subset a /^b$/                                                ¦ --other-syntax
""")
  void theAdviceFitsTheCommand(String line, String flags) {
    String err = Run.of(line.split(" ")).err();
    assertThat(err).startsWith("kleene: ");
    assertThat(String.join(" ", flagsIn(err))).isEqualTo(flags == null ? "" : flags);
  }
}
