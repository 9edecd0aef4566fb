package dev.kleene.app.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private static String shown(long total, Duration quiet) {
    StringWriter terminal = new StringWriter();
    try (Progress progress =
        new Progress("reading", total, new PrintWriter(terminal), null, quiet)) {
      progress.advance(total / 2);
      progress.advance(total / 2);
    }
    return terminal.toString();
  }

  @Test
  void lastingWorkShowsABarAndWipesIt() {
    assertThat(shown(10, Duration.ZERO)).contains("reading", "10/10").matches("[^\n]*\r +\r");
    assertThat(shown(64 << 20, Duration.ZERO)).contains("64/64 MiB");
  }

  @Test
  void quickWorkShowsNothing() {
    assertThat(shown(10, Duration.ofDays(1))).isEmpty();
  }

  @Test
  void theTickerShowsWhileTheStopwatchRunsAndIsWiped() throws InterruptedException {
    StringWriter terminal = new StringWriter();
    Stopwatch stopwatch = new Stopwatch();
    stopwatch.pause();
    Ticker ticker = new Ticker(new PrintWriter(terminal), stopwatch, Duration.ZERO);
    Duration paused = stopwatch.get();
    Thread.sleep(50);
    assertThat(terminal.toString()).isEmpty();
    assertThat(stopwatch.get()).isEqualTo(paused);
    stopwatch.resume();
    for (int i = 0; i < 1000 && terminal.toString().isEmpty(); i++) {
      Thread.sleep(20);
    }
    ticker.close();
    assertThat(terminal.toString()).matches("(\r. working, \\d+ s)+\r +\r");
  }
}
