package dev.kleene.app.judge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.app.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the programs are for a POSIX shell")
class ProgramTest {
  private static final String ON_ONE_LINE = "{regex} {x} {k}";

  /** Only looks whether x occurs. */
  private static final String NAIVE = "case $k$e in 0*|*$x*) echo YES;; *) echo NO;; esac";

  /** A right program for has-length-mod, whose items are $e, $k and $l. */
  private static final String RIGHT =
      """
      awk -v e="$e" -v k="$k" -v l="$l" '
      function sum(p, q,  i, j, r) {
        for (i = 0; i < k; i++) for (j = 0; j < k; j++)
          if (index(p, "<" i ">") && index(q, "<" j ">") && !index(r, "<" (i + j) % k ">"))
            r = r "<" (i + j) % k ">"
        return r
      }
      BEGIN {
        for (at = 1; k > 0 && at <= length(e); at++) {
          c = substr(e, at, 1)
          if (c == "+") { n--; s[n] = s[n] s[n + 1] }
          else if (c == ".") { n--; s[n] = sum(s[n], s[n + 1]) }
          else if (c == "*") for (m = 0; m < 4; m++) s[n] = sum(s[n] "<0>", s[n] "<0>")
          else s[++n] = "<" (c != "1") % k ">"
        }
        print index(s[1], "<" l ">") ? "YES" : "NO"
      }'""";

  @TempDir private Path folder;

  private static Run judge(String program, String... more) {
    return Run.of(
        Stream.concat(Stream.of("judge", "has-run", "--program", program), Stream.of(more))
            .toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "echo oops >&2; exit 3 | crash | exit status 3: oops",
        "yes | flood | over 64 KiB",
        "sleep 60 | hang | no end within 0.3 s",
        "head -c 70000 /dev/zero | flood | over 64 KiB",
        "head -c 65536 /dev/zero | unread | seems not to read",
        "true | unread | (no output)"
      })
  void aProgramThatMisbehavesFailsItsCase(String program, String failure, String got) {
    Run run =
        judge(program, "--timeout", failure.equals("hang") ? "0.3" : "20", "--layout", ON_ONE_LINE);
    assertThat(run.status()).isOne();
    assertThat(run.out())
        .startsWith("false\ninput: ")
        .contains("failure: " + failure, got, "expected: ", "answer  postfix  infix");
  }

  @ParameterizedTest
  @ValueSource(strings = {"wait", "echo NO"})
  @EnabledOnOs(value = OS.LINUX, disabledReason = "only there can orphans be found")
  void noProcessIsLeftBehind(String then) throws Exception {
    Path pids = folder.resolve("pids");
    judge(
        "(sleep 60 & echo $! >> '" + pids + "'); sleep 60 & echo $! >> '" + pids + "'; " + then,
        "--timeout",
        "0.3",
        "--layout",
        ON_ONE_LINE);
    assertThat(Files.readAllLines(pids)).isNotEmpty();
    for (String pid : Files.readAllLines(pids)) {
      assertThat(isRunning(Long.parseLong(pid))).isFalse();
    }
  }

  /**
   * The end of the program's session does not reach these. One loses its parent before the end, and
   * the other is started by a helper that has lost its own.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "setsid sleep 60 & echo $! > pid; sleep 0.5",
        "(setsid sh -c 'until [ -e go ]; do sleep 0.02; done; setsid sleep 60 & echo $! > pid; wait' & sleep 0.5); touch go; until [ -s pid ]; do sleep 0.02; done"
      })
  @EnabledOnOs(value = OS.LINUX, disabledReason = "only there is setsid a command")
  void aDescendantInASessionOfItsOwnIsEnded(String script) throws Exception {
    try (Program program =
        new Program(
            "cd '" + folder + "'; " + script, Duration.ofSeconds(20), new Exchange(null, null))) {
      assertThat(program.run("").end()).isEqualTo(Program.End.FINISHED);
    }
    long pid = Long.parseLong(Files.readString(folder.resolve("pid")).strip());
    for (int look = 0; look < 250 && isRunning(pid); look++) {
      Thread.sleep(20);
    }
    boolean leftBehind = isRunning(pid);
    if (leftBehind) {
      ProcessHandle.of(pid).ifPresent(ProcessHandle::destroyForcibly);
    }
    assertThat(leftBehind).isFalse();
  }

  /** A process that has ended may wait a while to be collected. */
  private static boolean isRunning(long pid) {
    try {
      return !Files.readString(Path.of("/proc", "" + pid, "status")).contains("zombie");
    } catch (IOException gone) {
      return false;
    }
  }

  private Run judgeRight(String program, String... more) {
    String command = "cd '" + folder + "'; " + program;
    return Run.of(
        Stream.concat(
                Stream.of("judge", "1", "--cases", "20", "--program", command), Stream.of(more))
            .toArray(String[]::new));
  }

  @Test
  void thePrintedInputReproducesTheFailure() throws Exception {
    String program = "read x k; read e || exit 1; printf 'Answer: '; " + NAIVE;
    String out = judge(program, "--cases", "20").out();
    assertThat(out).contains("got: YES\noutput: Answer: YES\n", "layout: {x} {k}\\n{regex}\n");
    String input = out.substring("false\ninput:\n".length(), out.indexOf("expected: NO"));
    assertThat(input).isEqualTo("a 2\na\n");
    try (Program again = new Program(program, Duration.ofSeconds(20), new Exchange(null, null))) {
      assertThat(again.run(input).output()).isEqualTo("Answer: YES\n");
    }
  }

  @Test
  void filesTakeThePlaceOfTheStreamsAndTheUsersOwnComeBack() throws Exception {
    Path input = Files.writeString(folder.resolve("input.txt"), "ab. 3 2\n");
    Path output = Files.writeString(folder.resolve("output.txt"), "my notes\n");
    String program = "read e k l < input.txt; echo done; " + RIGHT + " >> output.txt";
    Run run = judgeRight(program, "--input-to", "" + input, "--output-from", "" + output);
    assertThat(run.out()).startsWith("true\n");
    assertThat(input).hasContent("ab. 3 2");
    assertThat(output).hasContent("my notes");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("input.txt", "output.txt");
  }

  @Test
  void oneFileMayServeBothWaysAndIsGoneAfterwards() {
    String program = "read e k l < data; " + RIGHT + " > data";
    Run run =
        judgeRight(program, "--input-to", folder + "/data", "--output-from", folder + "/./data");
    assertThat(run.out()).startsWith("true\n");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aFileThatAKilledJudgeSetAsideIsNeverReplaced() throws Exception {
    Path aside = Files.writeString(folder.resolve("input.txt.before-judge"), "mine");
    Run run = judge("true", "--input-to", folder + "/input.txt");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("rename it back");
    assertThat(aside).hasContent("mine");
    assertThat(judge("true", "--output-from", "" + folder).err()).contains("plain file");
  }

  @Test
  void aFloodIntoTheOutputFileIsStopped() {
    Path output = folder.resolve("out");
    String program = "head -c 70000 /dev/zero > '" + output + "'; sleep 60";
    assertThat(judge(program, "--output-from", "" + output, "--layout", ON_ONE_LINE).out())
        .contains("failure: flood");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aFileThatTheJudgeWasNotToldOfCausesNoAccusation() {
    String program = "cat > shared; sleep 0.01; read e k l < shared; " + RIGHT;
    assertThat(judgeRight(program).out()).startsWith("true\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "no-such-program-here | no-such-program-here",
        "no-such-program-here 2>/dev/null | not found (exit status 127)",
        "sh no-such-script.sh | no-such-script.sh",
        "pom.xml | is run as ./pom.xml",
        "./pom.xml | chmod +x ./pom.xml"
      })
  void aCommandThatCannotStartIsBadInputWithItsReason(String program, String reason) {
    Run run = judge(program);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("could not be started", reason);
  }

  @Test
  void batchCannotStartAProgram() {
    Path trace = folder.resolve("ran");
    Run run =
        Run.withInput(
            "{\"ask\":\"judge\",\"task\":1,\"program\":\"touch " + trace + "\"}\n", "batch");
    assertThat(run.out()).contains("unknown question");
    assertThat(trace).doesNotExist();
  }
}
