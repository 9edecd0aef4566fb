package dev.kleene.scan;

import dev.kleene.automaton.Table;
import dev.kleene.limit.Budget;
import dev.kleene.text.Utf8;

/**
 * A DFA of few states with a whole column in one long and bit offsets for codes. The next state
 * then waits for one shift, where a table makes it wait for memory.
 */
final class ShiftKernel extends Kernel {
  private static final int BITS = 6;
  static final int MOST_STATES = 10;

  private final long[] ofSymbol = new long[256];
  private final long[] ofByte = new long[256];

  ShiftKernel(Table table, Symbols symbols, Budget budget) {
    super(table, symbols, BITS, budget);
    for (int state = 0; state < next.length; state++) {
      for (int symbol = 0; symbol <= symbols.unknown; symbol++) {
        ofSymbol[symbol] |= (long) codes[next[state][symbol]] << codes[state];
      }
    }
    for (int value = 0; value < ofByte.length; value++) {
      ofByte[value] = ofSymbol[symbols.ofPair[value] & 0xFF];
    }
  }

  @Override
  int run(byte[] bytes, int at, int step, int count, int mask, int code) {
    int from = step > 0 ? at : at - count + 1;
    long state =
        mask != 0xFF
            ? pairs(bytes, at, step, count, code)
            : step > 0 ? forward(bytes, from, from + count, code) : backward(bytes, from, at, code);
    return (int) state & 63;
  }

  // A loop for each direction, since only a constant step lets the compiler drop range checks.

  private long forward(byte[] bytes, int from, int to, long code) {
    long[] columns = ofByte;
    long state = code;
    long all = 0;
    for (int at = from; at < to; at++) {
      state = columns[bytes[at] & (columns.length - 1)] >>> state;
      all |= state;
    }
    seen |= all;
    return state;
  }

  private long backward(byte[] bytes, int from, int last, long code) {
    long[] columns = ofByte;
    long state = code;
    long all = 0;
    for (int at = last; at >= from; at--) {
      state = columns[bytes[at] & (columns.length - 1)] >>> state;
      all |= state;
    }
    seen |= all;
    return state;
  }

  private long pairs(byte[] bytes, int first, int step, int count, long code) {
    long[] columns = ofSymbol;
    byte[] ofPair = symbols.ofPair;
    long state = code;
    long all = 0;
    for (int i = 0, at = first; i < count; i++, at += step) {
      state = columns[ofPair[Utf8.twoBytes(bytes, at)] & (columns.length - 1)] >>> state;
      all |= state;
    }
    seen |= all;
    return state;
  }
}
