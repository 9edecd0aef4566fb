package dev.kleene.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Checks, counts and decodes UTF-8 in byte arrays. */
public final class Utf8 {
  private static final long HIGH_BITS = 0x8080808080808080L;

  /** Below this size a text is read byte by byte, and {@link Wide} is not loaded. */
  private static final int SHORT = 4096;

  // The states of the checker are bit offsets: a step is one shift of the row of a byte.

  private static final int BAD = 0;
  private static final int WHOLE = 6;
  private static final int ONE_MORE = 12;
  private static final int TWO_MORE = 18;
  private static final int THREE_MORE = 24;
  private static final int AFTER_E0 = 30;
  private static final int AFTER_ED = 36;
  private static final int AFTER_F0 = 42;
  private static final int AFTER_F4 = 48;

  /** From a state, a range of bytes, to a state; the ranges rule out overlongs and surrogates. */
  private static final int[][] MOVES = {
    {WHOLE, 0x00, 0x7F, WHOLE},
    {WHOLE, 0xC2, 0xDF, ONE_MORE},
    {WHOLE, 0xE0, 0xE0, AFTER_E0},
    {WHOLE, 0xE1, 0xEC, TWO_MORE},
    {WHOLE, 0xED, 0xED, AFTER_ED},
    {WHOLE, 0xEE, 0xEF, TWO_MORE},
    {WHOLE, 0xF0, 0xF0, AFTER_F0},
    {WHOLE, 0xF1, 0xF3, THREE_MORE},
    {WHOLE, 0xF4, 0xF4, AFTER_F4},
    {ONE_MORE, 0x80, 0xBF, WHOLE},
    {TWO_MORE, 0x80, 0xBF, ONE_MORE},
    {THREE_MORE, 0x80, 0xBF, TWO_MORE},
    {AFTER_E0, 0xA0, 0xBF, ONE_MORE},
    {AFTER_ED, 0x80, 0x9F, ONE_MORE},
    {AFTER_F0, 0x90, 0xBF, TWO_MORE},
    {AFTER_F4, 0x80, 0x8F, TWO_MORE}
  };

  private static final long[] ROWS = rows();

  /** Views of bytes as wider numbers, which cost milliseconds to load. */
  private static final class Wide {
    static final VarHandle LONGS =
        MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    static final VarHandle CHARS =
        MethodHandles.byteArrayViewVarHandle(char[].class, ByteOrder.LITTLE_ENDIAN);
  }

  private Utf8() {}

  private static long[] rows() {
    long[] rows = new long[256];
    for (int[] move : MOVES) {
      for (int value = move[1]; value <= move[2]; value++) {
        rows[value] |= (long) move[3] << move[0];
      }
    }
    return rows;
  }

  /** Returns the two bytes at {@code at}, the first in the lower bits. */
  public static int twoBytes(byte[] bytes, int at) {
    return (char) Wide.CHARS.get(bytes, at);
  }

  /** Writes the bytes, last first, to the start of another array. */
  public static void reverse(byte[] bytes, int from, int to, byte[] into) {
    int done = 0;
    for (; to - from > SHORT / 2 && done + 8 <= to - from; done += 8) {
      Wide.LONGS.set(into, done, Long.reverseBytes((long) Wide.LONGS.get(bytes, to - 8 - done)));
    }
    for (; done < to - from; done++) {
      into[done] = bytes[to - 1 - done];
    }
  }

  static boolean isContinuation(byte value) {
    return value < (byte) 0xC0;
  }

  /** Returns where the first byte that is not ASCII may be; all before that is. */
  static int skipAscii(byte[] bytes, int from, int to) {
    int at = from;
    for (; to - from > SHORT && at + 512 <= to; at += 512) {
      long seen = 0;
      for (int i = 0; i < 512; i += 8) {
        seen |= (long) Wide.LONGS.get(bytes, at + i);
      }
      if ((seen & HIGH_BITS) != 0) {
        break;
      }
    }
    return at;
  }

  /**
   * Returns a number of bytes from here that are all ASCII; it may stop a few short of the run's
   * end.
   */
  static int asciiRun(byte[] bytes, int from, int to) {
    int at = from;
    while (to - at >= 32
        && bytes.length > SHORT
        && ((eightBytes(bytes, at)
                    | eightBytes(bytes, at + 8)
                    | eightBytes(bytes, at + 16)
                    | eightBytes(bytes, at + 24))
                & HIGH_BITS)
            == 0) {
      at += 32;
    }
    return at - from;
  }

  static boolean contains(byte[] bytes, int from, int to, byte value) {
    long ones = HIGH_BITS >>> 7;
    long found = 0;
    int at = from;
    for (; at + 8 <= to; at += 8) {
      long differences = eightBytes(bytes, at) ^ (ones * (value & 0xFF));
      found |= (differences - ones) & ~differences & HIGH_BITS;
    }
    for (; at < to; at++) {
      found |= bytes[at] == value ? 1 : 0;
    }
    return found != 0;
  }

  /** Returns the eight bytes at {@code at}, the first in the lowest bits. */
  public static long eightBytes(byte[] bytes, int at) {
    return (long) Wide.LONGS.get(bytes, at);
  }

  /** Returns the start of the first malformed sequence, or -1. */
  static int firstError(byte[] bytes, int from, int to) {
    long state = WHOLE;
    for (int at = from; at < to; ) {
      at += (state & 63) == WHOLE ? asciiRun(bytes, at, to) : 0;
      for (int end = Math.min(to, at + 128); at < end; at++) {
        state = ROWS[bytes[at] & 0xFF] >>> state;
      }
    }
    if ((state & 63) == WHOLE) {
      return -1;
    }
    int start = from;
    state = WHOLE;
    for (int at = from; at < to && (state & 63) != BAD; at++) {
      start = (state & 63) == WHOLE ? at : start;
      state = ROWS[bytes[at] & 0xFF] >>> state;
    }
    return start;
  }

  /** Returns the number of code points in checked bytes. */
  public static int count(byte[] bytes, int from, int to) {
    int count = to - from;
    int at = from;
    for (; to - from > SHORT && at + 8 <= to; at += 8) {
      long eight = (long) Wide.LONGS.get(bytes, at);
      count -= Long.bitCount(eight & ~(eight << 1) & HIGH_BITS);
    }
    for (; at < to; at++) {
      count -= isContinuation(bytes[at]) ? 1 : 0;
    }
    return count;
  }

  /** Decodes checked bytes and returns the number of code points. */
  static int decode(byte[] bytes, int from, int to, int[] into) {
    int count = 0;
    int at = from;
    while (at < to) {
      int letter = bytes[at++];
      if (letter < 0) {
        int more = letter < (byte) 0xE0 ? 1 : letter < (byte) 0xF0 ? 2 : 3;
        letter &= 0x3F >> more;
        for (int i = 0; i < more; i++) {
          letter = letter << 6 | (bytes[at++] & 0x3F);
        }
      }
      into[count++] = letter;
    }
    return count;
  }
}
