package dev.kleene.text;

import dev.kleene.KleeneException;
import dev.kleene.limit.Budget;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The letters of a string, which is never copied whole. A chunk ends before half a pair, so that is
 * refused only if a scan asks for more.
 */
final class StringLetters extends Letters {
  private static final int FIRST_CHUNK = 1 << 12;

  /** So many chars fit the nearest cache. */
  private static final int BLOCK = 1 << 12;

  /** After a letter beyond ASCII, this many are taken one by one before ASCII is tried again. */
  private static final int FIRST_STRETCH = 16;

  private static final int AFTER_SKIP = 32;

  /** A char is rare if fewer than one in so many are it. */
  private static final int RARE = 256;

  private final String text;
  private final int largestChunk;
  private final boolean latin1;
  private int chunk = FIRST_CHUNK;
  private int done;
  private boolean sampled;
  private OptionalInt rarest = OptionalInt.empty();
  private int stretch = FIRST_STRETCH;
  private byte[] buffer = {};
  private byte[] turned = {};
  private char[] chars = {};
  private @Nullable CharsetEncoder ascii;

  StringLetters(String text, int largestChunk, SymbolCode code, boolean backward, Budget budget) {
    super(code, backward, budget);
    this.text = text;
    this.largestChunk = largestChunk;
    this.latin1 = Text.isKnownLatin1(text);
  }

  @Override
  boolean fill() {
    int count = Math.min(Math.min(chunk, largestChunk), text.length() - done);
    int start = backward ? text.length() - done - count : done;
    int end = start + count;
    if (splitsPair(backward ? start : end)) {
      start += backward ? 1 : 0;
      end -= backward ? 0 : 1;
    }
    chunk = Math.min(largestChunk, 8 * chunk);
    buffer = buffer.length < count ? new byte[count] : buffer;
    symbols = buffer;
    try {
      to =
          latin1
              ? copyLatin1(start, end)
              : count < FEW ? copyEach(start, end) : copyBlocks(start, end);
    } catch (KleeneException halfAPair) {
      int whole = wholeChars();
      start = backward ? end - whole : start;
      end = start + whole;
      to = copyEach(start, end);
    }
    done += end - start;
    return count > 0;
  }

  /** Returns the chars up to the next half of a pair, which is refused if there are none. */
  private int wholeChars() {
    for (int count = 0; ; count++) {
      int at = backward ? text.length() - 1 - done - count : done + count;
      if (Character.isSurrogate(text.charAt(at)) && !splitsPair(at) && !splitsPair(at + 1)) {
        if (count == 0) {
          Text.scalarAt(text, at);
        }
        return count;
      }
    }
  }

  private boolean splitsPair(int at) {
    return at > 0
        && at < text.length()
        && Character.isSurrogatePair(text.charAt(at - 1), text.charAt(at));
  }

  @SuppressWarnings("deprecation") // It keeps the low byte of each char, which here is all of it.
  private int copyLatin1(int start, int end) {
    text.getBytes(start, end, buffer, 0);
    int count = end - start;
    for (int at = Utf8.asciiRun(buffer, 0, count);
        at < count;
        at += 1 + Utf8.asciiRun(buffer, at + 1, count)) {
      if (buffer[at] < 0) {
        put(buffer[at] & 0xFF, buffer, at);
      }
    }
    return count;
  }

  private int copyEach(int start, int end) {
    int count = 0;
    for (int at = start; at < end; count++) {
      int letter = Text.scalarAt(text, at);
      put(letter, buffer, count);
      at += Character.charCount(letter);
    }
    return count;
  }

  /** The JDK's encoder copies a run of ASCII many chars at a step. */
  private int copyBlocks(int start, int end) {
    CharsetEncoder encoder = ascii == null ? StandardCharsets.US_ASCII.newEncoder() : ascii;
    ascii = encoder;
    chars = chars.length == 0 ? new char[BLOCK] : chars;
    byte[] table = code.basicPlane();
    ByteBuffer out = ByteBuffer.wrap(buffer);
    for (int block = start; block < end; ) {
      int size = Math.min(BLOCK, end - block);
      size -= splitsPair(block + size) ? 1 : 0;
      text.getChars(block, block + size, chars, 0);
      CharBuffer in = CharBuffer.wrap(chars, 0, size);
      while (in.hasRemaining()) {
        int before = in.position();
        encoder.encode(in, out, false);
        stretch =
            in.position() - before < 4 * FIRST_STRETCH
                ? Math.min(BLOCK, 2 * stretch)
                : FIRST_STRETCH;
        int last = Math.min(size, in.position() + stretch);
        last += splitsPair(block + last) ? 1 : 0;
        out.position(translate(table, block, in.position(), last, out.position()));
        in.position(last);
      }
      block += size;
    }
    return out.position();
  }

  /**
   * Writes the symbols of some chars from a place in the buffer on, and returns the place after.
   */
  private int translate(byte[] table, int block, int first, int last, int place) {
    char[] units = chars;
    byte[] into = buffer;
    int shift = place - first;
    for (int i = first; i < last; i++) {
      into[i + shift] = table[units[i] & (table.length - 1)];
    }
    if (!Utf8.contains(into, place, last + shift, (byte) SymbolCode.ESCAPE)) {
      return last + shift;
    }
    int count = place;
    for (int i = first; i < last; count++) {
      int letter = Text.scalarAt(text, block + i);
      put(letter, into, count);
      i += Character.charCount(letter);
    }
    return count;
  }

  @Override
  void turn() {
    turned = turned.length < to ? new byte[buffer.length] : turned;
    Utf8.reverse(buffer, 0, to, turned);
    symbols = turned;
  }

  /** The JDK searches a string with vector instructions, and fastest for one rare char. */
  @Override
  public OptionalInt skipTo(String literal) {
    if (literal.isEmpty() || text.length() - done < FIRST_CHUNK) {
      return OptionalInt.empty();
    }
    rarest = sampled ? rarest : rarest(literal);
    sampled = true;
    int found;
    if (rarest.isEmpty()) {
      found = text.indexOf(literal, done);
    } else {
      int rare = rarest.getAsInt();
      found = done - 1;
      do {
        found = text.indexOf(literal.charAt(rare), found + 1 + rare) - rare;
      } while (found >= 0 && !text.startsWith(literal, found));
    }
    found = found < 0 ? text.length() : found;
    // Where the literal is frequent, the chunks go on growing.
    chunk = found - done > FIRST_CHUNK / 8 ? AFTER_SKIP : chunk;
    done = found;
    return OptionalInt.of(found);
  }

  /** Returns the place of the literal's rarest char in a sample of the text, if one is rare. */
  private OptionalInt rarest(String literal) {
    OptionalInt best = OptionalInt.empty();
    int least = FIRST_CHUNK / RARE;
    for (int i = 0; i < literal.length(); i++) {
      int count = 0;
      for (int at = 0; at < FIRST_CHUNK; at++) {
        count += text.charAt(at) == literal.charAt(i) ? 1 : 0;
      }
      best = count < least ? OptionalInt.of(i) : best;
      least = Math.min(least, count);
    }
    return best;
  }
}
