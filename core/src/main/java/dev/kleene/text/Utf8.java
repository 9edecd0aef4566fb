package dev.kleene.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Checks, counts and decodes UTF-8 in byte arrays. */
public final class Utf8 {
  private static final long HIGH_BITS = 0x8080808080808080L;

  /** Short texts never load this class, which costs milliseconds at start-up. */
  private static final class Wide {
    static final VarHandle LONGS =
        MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  }

  private Utf8() {}

  /** Returns the eight bytes at {@code at}, the first in the lowest bits. */
  public static long eightBytes(byte[] bytes, int at) {
    return (long) Wide.LONGS.get(bytes, at);
  }

  public static boolean isContinuation(byte value) {
    return value < (byte) 0xC0;
  }

  /** Returns the code points in the range, or the complement (~) of the first bad offset. */
  static int check(byte[] bytes, int from, int to) {
    boolean wide = to - from > 4096;
    int continuations = 0;
    int at = from;
    while (at < to) {
      int stop = Math.min(to, at + 512);
      if (wide && stop - at == 512 && isAscii512(bytes, at)) {
        at = stop;
        continue;
      }
      while (at < stop) {
        if (bytes[at] >= 0) {
          at++;
          continue;
        }
        int width = validWidth(bytes, at, to);
        if (width == 0) {
          return ~at;
        }
        continuations += width - 1;
        at += width;
      }
    }
    return to - from - continuations;
  }

  private static boolean isAscii512(byte[] bytes, int at) {
    long seen = 0;
    for (int i = 0; i < 512; i += 8) {
      seen |= eightBytes(bytes, at + i);
    }
    return (seen & HIGH_BITS) == 0;
  }

  /** Returns the width of the multi-byte sequence at {@code at}, or 0 if it is malformed. */
  private static int validWidth(byte[] bytes, int at, int to) {
    int lead = bytes[at] & 0xFF;
    int width = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    if (lead < 0xC2 || lead > 0xF4 || at + width > to) {
      return 0;
    }
    for (int i = 1; i < width; i++) {
      if (!isContinuation(bytes[at + i])) {
        return 0;
      }
    }
    int second = bytes[at + 1] & 0xFF;
    boolean overlong = (lead == 0xE0 && second < 0xA0) || (lead == 0xF0 && second < 0x90);
    boolean notScalar = (lead == 0xED && second > 0x9F) || (lead == 0xF4 && second > 0x8F);
    return overlong || notScalar ? 0 : width;
  }

  /** Decodes checked bytes and returns the number of code points. */
  public static int decode(byte[] bytes, int from, int to, int[] into) {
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
