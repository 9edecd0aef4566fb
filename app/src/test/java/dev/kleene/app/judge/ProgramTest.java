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
        "true | wrong | (no output)"
      })
  void aProgramThatMisbehavesFailsItsCase(String program, String failure, String got) {
    Run run = judge(program, "--timeout", failure.equals("hang") ? "0.3" : "20");
    assertThat(run.status()).isOne();
    assertThat(run.out())
        .startsWith("false\ninput: 1 a 0\nexpected: YES\n")
        .contains("failure: " + failure, got, "answer  postfix  infix");
  }

  @ParameterizedTest
  @ValueSource(strings = {"wait", "echo NO"})
  @EnabledOnOs(value = OS.LINUX, disabledReason = "only there can orphans be found")
  void noProcessIsLeftBehind(String then) throws Exception {
    Path pids = folder.resolve("pids");
    judge(
        "(sleep 60 & echo $! >> '" + pids + "'); sleep 60 & echo $! >> '" + pids + "'; " + then,
        "--timeout",
        "0.3");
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
    try (Program program = new Program("cd '" + folder + "'; " + script, Duration.ofSeconds(20))) {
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

  @Test
  void itemsComeOneALineToAProgramThatNeedsThat() {
    String program = "read e && read x && read k && if [ $k = 0 ]; then echo yes; else echo no; fi";
    assertThat(judge(program).out()).contains("input: a a 1", "got: no", "layout: one item a line");
  }

  @Test
  void aCommandThatCannotStartIsBadInput() {
    Run run = judge("no-such-program-here");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("could not be started");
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
