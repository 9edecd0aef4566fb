package dev.kleene.text;

import dev.kleene.Fix;
import dev.kleene.KleeneException;
import dev.kleene.limit.Refusals;
import org.jspecify.annotations.Nullable;

/** Cuts a text into chunks, and checks and counts them unless that is known. */
final class Cutter implements Chunks {
  private final Text text;
  private final boolean backward;
  private final int size;

  /** Used in turn, so that as many chunks are valid at once. */
  private final byte[][] buffers;

  private int turn;
  private long bytesDone;
  private long lettersDone;

  Cutter(Text text, boolean backward, int size, int buffers) {
    this.text = text;
    this.backward = backward;
    this.size = size;
    this.buffers = new byte[buffers][];
    byte[] whole = text.bytes();
    for (int i = 0; i < buffers; i++) {
      this.buffers[i] = whole != null ? whole : new byte[(int) Math.min(size, text.size())];
    }
  }

  @Override
  public @Nullable Chunk next() {
    long left = text.size() - bytesDone;
    if (left == 0) {
      text.checked(lettersDone);
      return null;
    }
    byte[] bytes = buffers[turn];
    turn = (turn + 1) % buffers.length;
    int count = (int) Math.min(size, left);
    long position = text.offset() + (backward ? left - count : bytesDone);
    int from = text.bytes() == null ? 0 : (int) position;
    if (text.bytes() == null) {
      text.read(position, bytes, count);
    }
    long origin = position - from;
    int to = from + count;
    // A sequence that may be cut is left for the next chunk.
    for (int i = 0; count < left && backward && i < 3 && Utf8.isContinuation(bytes[from]); i++) {
      from++;
    }
    for (int i = 0; count < left && !backward && i < 4 && bytes[to - 1] < 0; i++) {
      if (!Utf8.isContinuation(bytes[--to])) {
        break;
      }
    }
    int letters = letters(bytes, from, to, origin);
    bytesDone += to - from;
    lettersDone += letters;
    return new Chunk(bytes, from, to, text.piece(origin + from, to - from, letters));
  }

  private int letters(byte[] bytes, int from, int to, long origin) {
    int mixed = text.isAscii() ? to : Utf8.skipAscii(bytes, from, to);
    int error = text.isChecked() ? -1 : Utf8.firstError(bytes, mixed, to);
    if (error >= 0) {
      String message =
          String.format(
              "byte 0x%02X at offset %d of the text is not UTF-8",
              bytes[error] & 0xFF, origin + error);
      throw Refusals.of(KleeneException.Kind.IO, Fix.of("undecodable", message).in("encoding"));
    }
    return mixed - from + Utf8.count(bytes, mixed, to);
  }
}
