package dev.kleene.text;

import dev.kleene.KleeneException;
import dev.kleene.Utf8Source;
import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A text that is written out. Bytes from outside are checked the first time they are all read. */
public final class Text {
  private final byte @Nullable [] bytes;
  private final @Nullable Utf8Source source;
  private final long offset;
  private final long size;

  /** Code points, or -1 until the bytes are checked. Threads that race store the same value. */
  private volatile long length;

  private Text(
      byte @Nullable [] bytes, @Nullable Utf8Source source, long offset, long size, long length) {
    this.offset = offset;
    this.bytes = bytes;
    this.source = source;
    this.size = size;
    this.length = length;
  }

  public static Text of(String text) {
    requireScalars(text);
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return new Text(bytes, null, 0, bytes.length, text.codePointCount(0, text.length()));
  }

  public static Text of(Utf8Source source) {
    return new Text(null, source, 0, source.size(), -1);
  }

  /** Refuses a string with half a surrogate pair, which is no character. */
  public static void requireScalars(String text) {
    for (int at = 0; at < text.length(); at++) {
      char unit = text.charAt(at);
      if (Character.isSurrogate(unit)) {
        if (Character.isBmpCodePoint(text.codePointAt(at))) {
          throw Refusals.argument(
              String.format(
                  "U+%04X at position %d is half of a surrogate pair, not a character",
                  (int) unit, text.codePointCount(0, at)));
        }
        at++;
      }
    }
  }

  /** Returns the number of bytes. */
  public long size() {
    return size;
  }

  /** Returns the number of code points. */
  public long length(Budget budget) {
    if (length < 0) {
      Chunks chunks = new Chunks(this, false);
      while (chunks.next()) {
        budget.poll();
      }
    }
    return length;
  }

  /** Returns the code points, first to last or last to first. */
  public Letters letters(boolean backward, Budget budget) {
    return new Letters(new Chunks(this, backward), backward, budget);
  }

  /** Returns all the code points, charged to the budget. */
  public int[] toArray(Budget budget) {
    int[] all = budget.ints(length(budget));
    if (bytes != null) {
      Utf8.decode(bytes, (int) offset, (int) (offset + size), all);
      return all;
    }
    Letters letters = letters(false, budget);
    int filled = 0;
    for (int count = letters.next(); count > 0; count = letters.next()) {
      System.arraycopy(letters.buffer(), 0, all, filled, count);
      filled += count;
    }
    return all;
  }

  /** Returns the number of code points of a text made from a string, or of a piece. */
  public long knownLength() {
    if (length < 0) {
      throw new IllegalStateException("the text has not been read yet");
    }
    return length;
  }

  /** Cuts the text into pieces of at most 64 KiB, which share its bytes. */
  public List<Text> pieces(Runnable poll) {
    if (length >= 0 && size <= Chunks.SIZE) {
      return List.of(this);
    }
    List<Text> pieces = new ArrayList<>();
    Chunks chunks = new Chunks(this, false);
    for (long at = offset; chunks.next(); at += chunks.to() - chunks.from()) {
      poll.run();
      pieces.add(new Text(bytes, source, at, chunks.to() - chunks.from(), chunks.letters()));
    }
    return pieces;
  }

  long offset() {
    return offset;
  }

  byte @Nullable [] bytes() {
    return bytes;
  }

  void read(long position, byte[] buffer, int count) {
    try {
      Objects.requireNonNull(source).read(position, buffer, count);
    } catch (IOException e) {
      throw Thread.currentThread().isInterrupted()
          ? Refusals.limit("interrupted")
          : new KleeneException(KleeneException.Kind.IO, "cannot read the text: " + e.getMessage());
    }
  }

  void checked(long codePoints) {
    length = codePoints;
  }
}
