package dev.kleene.text;

import dev.kleene.KleeneException;

/** Walks a text in runs of whole, checked UTF-8 sequences, from either end. */
public final class Chunks {
  static final int SIZE = 1 << 16;

  private final Text text;
  private final boolean backward;
  private final byte[] bytes;
  private long bytesDone;
  private long lettersDone;
  private int from;
  private int to;
  private int letters;

  public Chunks(Text text, boolean backward) {
    this.text = text;
    this.backward = backward;
    byte[] whole = text.bytes();
    this.bytes = whole != null ? whole : new byte[(int) Math.min(SIZE, text.size())];
  }

  /** Moves to the next chunk; false at the end. */
  public boolean next() {
    long left = text.size() - bytesDone;
    if (left == 0) {
      text.checked(lettersDone);
      return false;
    }
    int count = (int) Math.min(SIZE, left);
    long position = text.offset() + (backward ? left - count : bytesDone);
    if (text.bytes() == null) {
      text.read(position, bytes, count);
      from = 0;
    } else {
      from = (int) position;
    }
    long origin = position - from;
    to = from + count;
    if (count < left) {
      dropCutSequence();
    }
    letters = Utf8.check(bytes, from, to);
    if (letters < 0) {
      throw new KleeneException(
          KleeneException.Kind.IO,
          String.format(
              "byte 0x%02X at offset %d of the text is not UTF-8; name its encoding with"
                  + " --encoding",
              bytes[~letters] & 0xFF, origin + ~letters));
    }
    bytesDone += to - from;
    lettersDone += letters;
    return true;
  }

  private void dropCutSequence() {
    if (backward) {
      for (int i = 0; i < 3 && Utf8.isContinuation(bytes[from]); i++) {
        from++;
      }
    } else {
      to--;
      for (int i = 0; i < 3 && Utf8.isContinuation(bytes[to]); i++) {
        to--;
      }
    }
  }

  public byte[] bytes() {
    return bytes;
  }

  public int from() {
    return from;
  }

  public int to() {
    return to;
  }

  /** Returns the number of code points in this chunk. */
  public int letters() {
    return letters;
  }

  int capacity() {
    return (int) Math.min(SIZE, text.size());
  }
}
