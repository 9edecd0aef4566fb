package dev.kleene.app.cli;

import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/**
 * The three standard streams, in UTF-8 whatever the locale.
 *
 * @param outIsTerminal whether a person reads the output, so that control characters are escaped
 * @param errIsTerminal whether progress can be shown
 */
record Streams(
    InputStream in, Writer out, PrintWriter err, boolean outIsTerminal, boolean errIsTerminal) {

  /** A failure to write the output, as opposed to one to read the input. */
  static final class OutputFailure extends IOException {
    private static final long serialVersionUID = 1L;

    private final boolean closedPipe;

    OutputFailure(IOException cause, OutputStream out) {
      super(cause.getMessage(), cause);
      closedPipe = out instanceof FileOutputStream file && !hasPosition(file);
    }

    /**
     * The JDK gives no error number, and its message is in the language of the locale. But a file
     * or a full device has a position, and what has none fails only when its reader is gone.
     */
    private static boolean hasPosition(FileOutputStream file) {
      try {
        return file.getChannel().position() >= 0;
      } catch (IOException pipe) {
        return false;
      }
    }

    boolean isClosedPipe() {
      return closedPipe;
    }
  }

  /** {@code terminals} names the streams that are one: "out", "err" or both. */
  static Streams of(InputStream in, OutputStream out, OutputStream err, String terminals) {
    OutputStream watched =
        new FilterOutputStream(out) {
          @Override
          public void write(byte[] bytes, int offset, int length) throws OutputFailure {
            try {
              this.out.write(bytes, offset, length);
            } catch (IOException e) {
              throw new OutputFailure(e, this.out);
            }
          }
        };
    return new Streams(
        in,
        new BufferedWriter(new OutputStreamWriter(watched, StandardCharsets.UTF_8)),
        new PrintWriter(new OutputStreamWriter(err, StandardCharsets.UTF_8), true),
        terminals.contains("out"),
        terminals.contains("err"));
  }
}
