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

/**
 * A text that is written out: a string, or UTF-8 in memory or outside it. Bytes from outside are
 * checked the first time they are all read.
 */
public final class Text {
  private static final int PIECE = 1 << 16;

  /** From this size, a text outside memory is worth a second thread. */
  private static final int LARGE = 16 << 20;

  private final @Nullable String chars;
  private final byte @Nullable [] bytes;
  private final @Nullable Utf8Source source;
  private final long offset;
  private final long size;

  /** Code points, or -1 until the text is checked. Threads that race store the same value. */
  private volatile long length;

  private volatile @Nullable Text encoded;

  /**
   * The JDK keeps a string of Latin-1 in bytes, and shows that only in the class of its
   * spliterator.
   */
  private static final class Compact {
    static final Class<?> NARROW = kind("a");
    static final boolean IS_TOLD = NARROW != kind("\u0100");

    static Class<?> kind(String text) {
      return text.chars().spliterator().getClass();
    }
  }

  private Text(
      @Nullable String chars,
      byte @Nullable [] bytes,
      @Nullable Utf8Source source,
      long offset,
      long size,
      long length) {
    this.chars = chars;
    this.bytes = bytes;
    this.source = source;
    this.offset = offset;
    this.size = size;
    this.length = length;
  }

  public static Text of(String text) {
    return new Text(text, null, null, 0, text.length(), requireScalars(text));
  }

  /** Returns the text without a look at it; a scan checks what it reads. */
  public static Text unchecked(String text) {
    return new Text(text, null, null, 0, text.length(), -1);
  }

  public static Text of(Utf8Source source) {
    return new Text(null, null, source, 0, source.size(), -1);
  }

  /** A "no" proves nothing; it is the answer for every short string. */
  static boolean isKnownLatin1(String text) {
    return text.length() > Letters.FEW && Compact.IS_TOLD && Compact.kind(text) == Compact.NARROW;
  }

  /** Counts code points, and refuses half a surrogate pair, which is no character. */
  public static int requireScalars(String text) {
    int pairs = 0;
    for (int at = isKnownLatin1(text) ? text.length() : 0; at < text.length(); at++) {
      if (Character.isSurrogate(text.charAt(at))) {
        scalarAt(text, at++);
        pairs++;
      }
    }
    return text.length() - pairs;
  }

  /** Returns the letter that starts at a char, and refuses half a pair. */
  public static int scalarAt(CharSequence text, int at) {
    int letter = Character.codePointAt(text, at);
    if (letter >= Character.MIN_SURROGATE && letter <= Character.MAX_SURROGATE) {
      throw Refusals.argument(
          String.format(
              "U+%04X at position %d is half of a surrogate pair, not a character",
              letter, Character.codePointCount(text, 0, at)));
    }
    return letter;
  }

  /** Returns the letter that ends before a char, and refuses half a pair. */
  public static int scalarBefore(CharSequence text, int end) {
    return scalarAt(text, end - Character.charCount(Character.codePointBefore(text, end)));
  }

  /** Returns the string that this is, if it is one. */
  public @Nullable String string() {
    return chars;
  }

  /** Returns the number of chars of a string, and of bytes of any other text. */
  public long size() {
    return size;
  }

  /** Returns the number of code points. */
  public long length(Budget budget) {
    if (length < 0 && chars != null) {
      length = requireScalars(chars);
    } else if (length < 0) {
      Chunks chunks = new Cutter(this, false, PIECE, 1);
      while (chunks.next() != null) {
        budget.poll();
      }
    }
    return length;
  }

  /** Returns the number of code points of a text that has been checked, such as a piece. */
  public long knownLength() {
    if (length < 0) {
      throw new IllegalStateException("the text has not been read yet");
    }
    return length;
  }

  /** Tells whether bytes from outside have yet to be read to their end, to be checked. */
  public boolean awaitsCheck() {
    return length < 0 && chars == null;
  }

  /** Returns the letters in chunks of at most that many, first to last or last to first. */
  public Letters letters(boolean backward, SymbolCode code, int most, Budget budget) {
    if (chars != null && !code.isOverBytes()) {
      return new StringLetters(chars, most, code, backward, budget);
    }
    boolean ahead = isLarge() && size == Objects.requireNonNull(source).size();
    Chunks chunks =
        ahead
            ? new ReadAhead(new Cutter(this, backward, most, ReadAhead.BUFFERS))
            : new Cutter(inUtf8(), backward, most, 1);
    return new Utf8Letters(chunks, code, backward, budget);
  }

  /** Tells whether the text is outside memory, and worth a second thread. */
  public boolean isLarge() {
    return source != null && size >= LARGE;
  }

  /** Cuts a text outside memory in two, between letters near its middle. */
  public List<Text> halves() {
    byte[] around = new byte[(int) Math.min(4, size - size / 2)];
    read(offset + size / 2, around, around.length);
    long middle = size / 2;
    for (int i = 0; i < Math.min(3, around.length) && Utf8.isContinuation(around[i]); i++) {
      middle++;
    }
    return List.of(
        new Text(null, null, source, offset, middle, -1),
        new Text(null, null, source, offset + middle, size - middle, -1));
  }

  /** Returns the code points of a text that has been checked, charged to the budget. */
  public int[] toArray(Budget budget) {
    int[] all = budget.ints(knownLength());
    Text utf8 = inUtf8();
    Chunk whole = new Cutter(utf8, false, (int) utf8.size, 1).next();
    if (whole != null) {
      Utf8.decode(whole.bytes(), whole.from(), whole.to(), all);
    }
    return all;
  }

  /** Cuts the text into pieces of at most 64 KiB of UTF-8, which share their bytes. */
  public List<Text> pieces(Runnable poll) {
    Text utf8 = inUtf8();
    if (utf8.length >= 0 && utf8.size <= PIECE) {
      return List.of(utf8);
    }
    List<Text> pieces = new ArrayList<>();
    Chunks chunks = new Cutter(utf8, false, PIECE, 1);
    for (Chunk chunk = chunks.next(); chunk != null; chunk = chunks.next()) {
      poll.run();
      pieces.add(chunk.piece());
    }
    return pieces;
  }

  /**
   * Returns the form in which a table reads this text fastest. A long string that is not Latin-1,
   * and that is kept to be asked again, is encoded once, since a table takes four bytes sooner than
   * one char is looked up.
   */
  public Text forTable() {
    if (chars == null || length < 0 || size < 4 * PIECE || isKnownLatin1(chars)) {
      return this;
    }
    Text known = encoded;
    if (known == null) {
      known = inUtf8();
      encoded = known;
    }
    return known;
  }

  private Text inUtf8() {
    if (chars == null) {
      return this;
    }
    long letters = length < 0 ? requireScalars(chars) : length;
    byte[] utf8 = chars.getBytes(StandardCharsets.UTF_8);
    return new Text(null, utf8, null, 0, utf8.length, letters);
  }

  Text piece(long position, int count, int letters) {
    return new Text(null, bytes, source, position, count, letters);
  }

  boolean isChecked() {
    return length >= 0;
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
