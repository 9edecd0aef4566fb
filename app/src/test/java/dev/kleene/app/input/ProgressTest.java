package dev.kleene.app.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private static String shown(long total, Duration quiet) {
    StringWriter terminal = new StringWriter();
    try (Progress progress = new Progress("reading", total, new PrintWriter(terminal), quiet)) {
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
}
