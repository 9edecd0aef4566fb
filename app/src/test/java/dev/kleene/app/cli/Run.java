package dev.kleene.app.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** One command line, run in this process. */
public record Run(int status, String out, String err) {
  /** Runs with nothing on standard input. */
  public static Run of(String... arguments) {
    return withInput("", arguments);
  }

  /** Runs with a text on standard input. */
  public static Run withInput(String input, String... arguments) {
    return of(input.getBytes(StandardCharsets.UTF_8), "", List.of(arguments));
  }

  /** Runs with bytes on standard input, and with the named streams as terminals. */
  public static Run of(byte[] input, String terminals, List<String> arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(arguments, Streams.of(new ByteArrayInputStream(input), out, err, terminals));
    return new Run(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** Returns the first line of the output. */
  public String answer() {
    return out.lines().findFirst().orElse("");
  }
}
