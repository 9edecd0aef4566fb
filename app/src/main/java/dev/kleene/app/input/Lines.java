package dev.kleene.app.input;

import dev.kleene.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** The lines of a stream as they arrive, ended by LF, CRLF or CR. A bad line spoils no other. */
public final class Lines {
  private final Reader reader;
  private final long longest;
  private final char[] buffer = new char[8192];
  private int at;
  private int filled;
  private boolean afterReturn;
  private long number;

  public Lines(InputStream in, @Nullable String encoding, String name, Limits limits)
      throws IOException {
    this.reader = Decoder.reader(in, encoding, name);
    this.longest = Content.longestString(limits) / 2;
  }

  /** Returns the number of the line last read, from 1. */
  public long number() {
    return number;
  }

  /**
   * Returns the next line, or null at the end.
   *
   * @throws KleeneException for a line that is too long or does not decode, after passing it
   */
  public @Nullable String next() throws IOException {
    StringBuilder line = new StringBuilder();
    long length = 0;
    boolean ended = false;
    while (!ended && fill()) {
      at += afterReturn && buffer[at] == '\n' ? 1 : 0;
      int from = at;
      while (at < filled && buffer[at] != '\n' && buffer[at] != '\r') {
        at++;
      }
      length += at - from;
      if (length <= longest) {
        line.append(buffer, from, at - from);
      }
      ended = at < filled;
      afterReturn = ended && buffer[at++] == '\r';
    }
    if (!ended && length == 0) {
      return null;
    }
    number++;
    if (length > longest) {
      throw Content.tooLarge("line " + number);
    }
    String text = line.toString();
    Decoder.check(text, "line " + number);
    // Files that were joined end to end have a byte-order mark at each joint.
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private boolean fill() throws IOException {
    if (at == filled) {
      at = 0;
      filled = Math.max(0, reader.read(buffer));
    }
    return at < filled;
  }
}
