package dev.kleene.text;

import dev.kleene.limit.Budget;
import java.util.Arrays;
import java.util.OptionalInt;

/**
 * Hands out the letters of a text in reading order, as the bytes of a {@link SymbolCode}, a chunk
 * at a time. Chunks start small and grow, so that a scan which ends early has read little.
 */
public abstract class Letters implements AutoCloseable {
  /** Fewer letters than this do not pay for a table of the basic plane. */
  static final int FEW = 1000;

  final SymbolCode code;
  final boolean backward;
  private final int[] classOfSymbol;
  private final Budget budget;
  byte[] symbols = {};
  int from;
  int to;

  /** The class of each escape among the symbols, at the same place. */
  private int[] escaped = {};

  Letters(SymbolCode code, boolean backward, Budget budget) {
    this.code = code;
    this.classOfSymbol = code.classOfSymbol();
    this.backward = backward;
    this.budget = budget;
  }

  /** Sets the symbols of the next chunk, in the order of the text; false at its end. */
  abstract boolean fill();

  /** Turns the chunk around. */
  abstract void turn();

  /** Moves to the next chunk, and tells whether there is one. */
  public final boolean next() {
    budget.poll();
    if (!fill()) {
      return false;
    }
    if (backward) {
      turn();
      if (code.escapes() && escaped.length >= to) {
        reverse(escaped, to);
      }
    }
    return true;
  }

  /**
   * Passes the letters before the next place at which the literal stands, if this text has a faster
   * way to that than its chunks. Returns the place in chars that the next chunk starts at, if it
   * has looked.
   */
  public OptionalInt skipTo(String literal) {
    return OptionalInt.empty();
  }

  public final byte[] symbols() {
    return symbols;
  }

  public final int from() {
    return from;
  }

  public final int to() {
    return to;
  }

  /** Returns how many letters the symbols of this chunk stand for. */
  public int count() {
    return to - from;
  }

  public final int classAt(int at) {
    int letterClass = classOfSymbol[symbols[at] & 0xFF];
    return letterClass >= 0 ? letterClass : escaped[at];
  }

  /** Writes the symbol of any letter into a buffer that starts at 0. */
  final void put(int letter, byte[] buffer, int at) {
    buffer[at] = code.symbol(letter);
    if (buffer[at] == (byte) SymbolCode.ESCAPE) {
      escaped = escaped.length < buffer.length ? Arrays.copyOf(escaped, buffer.length) : escaped;
      escaped[at] = code.partition().classOf(letter);
    }
  }

  /** Reverses the first {@code count} letters in place. */
  public static void reverse(int[] letters, int count) {
    for (int low = 0, high = count - 1; low < high; low++, high--) {
      int letter = letters[low];
      letters[low] = letters[high];
      letters[high] = letter;
    }
  }

  @Override
  public void close() {}
}
