package dev.kleene.text;

import dev.kleene.KleeneException;
import dev.kleene.Utf8Source;
import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import dev.kleene.term.Partition;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A text that is written out. Bytes from outside are checked the first time they are all read. */
public final class Text {
  private static final int PIECE = 1 << 16;

  /** From this size, a text outside memory is read on a second thread. */
  private static final int LARGE = 16 << 20;

  private final byte @Nullable [] bytes;
  private final @Nullable Utf8Source source;
  private final long offset;
  private final long size;

  /** Code points, or -1 until the bytes are checked. Threads that race store the same value. */
  private volatile long length;

  private Text(
      byte @Nullable [] bytes, @Nullable Utf8Source source, long offset, long size, long length) {
    this.bytes = bytes;
    this.source = source;
    this.offset = offset;
    this.size = size;
    this.length = length;
  }

  public static Text of(String text) {
    int length = requireScalars(text);
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return new Text(bytes, null, 0, bytes.length, length);
  }

  public static Text of(Utf8Source source) {
    return new Text(null, source, 0, source.size(), -1);
  }

  /** Counts code points, and refuses half a surrogate pair, which is no character. */
  public static int requireScalars(String text) {
    int pairs = 0;
    for (int at = 0; at < text.length(); at++) {
      char unit = text.charAt(at);
      if (Character.isSurrogate(unit)) {
        if (Character.isBmpCodePoint(text.codePointAt(at))) {
          throw Refusals.argument(
              String.format(
                  "U+%04X at position %d is half of a surrogate pair, not a character",
                  (int) unit, at - pairs));
        }
        at++;
        pairs++;
      }
    }
    return text.length() - pairs;
  }

  /** Returns the number of bytes. */
  public long size() {
    return size;
  }

  /** Returns the number of code points. */
  public long length(Budget budget) {
    if (length < 0) {
      Chunks chunks = new Cutter(this, false, PIECE, 1);
      while (chunks.next() != null) {
        budget.poll();
      }
    }
    return length;
  }

  /** Returns the number of code points of a text made from a string, or of a piece. */
  public long knownLength() {
    if (length < 0) {
      throw new IllegalStateException("the text has not been read yet");
    }
    return length;
  }

  public boolean isChecked() {
    return length >= 0;
  }

  /** Returns the classes of the letters, first to last or last to first. */
  public Letters letters(boolean backward, Partition partition, Budget budget) {
    return new Letters(this, backward, partition, budget);
  }

  /** Returns chunks of at most that many bytes, and at most 4 fewer until the last. */
  public Chunks chunks(boolean backward, int most) {
    return source != null && size >= LARGE
        ? new ReadAhead(new Cutter(this, backward, most, ReadAhead.BUFFERS))
        : new Cutter(this, backward, most, 1);
  }

  /** Returns the code points of a text made from a string, or of a piece, charged to the budget. */
  public int[] toArray(Budget budget) {
    int[] all = budget.ints(knownLength());
    Chunk whole = new Cutter(this, false, (int) size, 1).next();
    if (whole != null) {
      Utf8.decode(whole.bytes(), whole.from(), whole.to(), all);
    }
    return all;
  }

  /** Cuts the text into pieces of at most 64 KiB, which share its bytes. */
  public List<Text> pieces(Runnable poll) {
    if (length >= 0 && size <= PIECE) {
      return List.of(this);
    }
    List<Text> pieces = new ArrayList<>();
    Chunks chunks = new Cutter(this, false, PIECE, 1);
    for (Chunk chunk = chunks.next(); chunk != null; chunk = chunks.next()) {
      poll.run();
      pieces.add(chunk.piece());
    }
    return pieces;
  }

  Text piece(long position, int count, int letters) {
    return new Text(bytes, source, position, count, letters);
  }

  boolean isAscii() {
    return length == size;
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
