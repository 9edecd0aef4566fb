package dev.kleene.scan;

import dev.kleene.automaton.Table;
import dev.kleene.limit.Budget;
import dev.kleene.text.Chunk;
import java.util.Arrays;

/**
 * Runs a DFA over the bytes of a chunk. A kernel knows a state by a code that is odd just if the
 * state accepts; so the OR of all codes on the way tells, at no cost, whether any did.
 */
abstract class Kernel {
  /** The bytes of a chunk. */
  static final int CHUNK = 1 << 18;

  final Symbols symbols;

  /** The rows of the table, with columns for the two extra symbols and maybe a row for the trap. */
  final int[][] next;

  /** The state after an unknown symbol; if there is no such symbol, it is never reached. */
  final int trap;

  final int[] codes;
  private final int[] stateOfCode;

  /** The OR of the codes since {@link #run} was called. */
  long seen;

  Kernel(Table table, Symbols symbols, int spacing, Budget budget) {
    this.symbols = symbols;
    this.trap = table.next().length;
    int states = trap + (symbols.hasUnknown ? 1 : 0);
    budget.allocate(states * (24 + 4L * symbols.unknown));
    this.next = new int[states][];
    this.codes = new int[states];
    this.stateOfCode = budget.ints((long) states * spacing + 1);
    int code = 0;
    for (int odd = 0; odd < 2; odd++, code++) {
      for (int state = 0; state < states; state++) {
        if ((state < trap && table.accepts()[state]) == (odd == 1)) {
          codes[state] = code;
          stateOfCode[code] = state;
          code += spacing;
        }
      }
    }
    for (int state = 0; state < states; state++) {
      next[state] = Arrays.copyOf(table.next()[state % trap], symbols.unknown + 1);
      next[state][symbols.same] = state;
      next[state][symbols.unknown] = state == 0 || !symbols.hasUnknown ? 0 : trap;
      if (state == trap) {
        Arrays.fill(next[state], trap);
      }
    }
  }

  static Kernel of(Table table, Budget budget) {
    Symbols symbols = new Symbols(table.partition());
    return table.next().length + (symbols.hasUnknown ? 1 : 0) <= ShiftKernel.MOST_STATES
        ? new ShiftKernel(table, symbols, budget)
        : new LaneKernel(table, symbols, budget);
  }

  /** Reads {@code count} bytes from {@code at}, each with the one after it under the mask. */
  abstract int run(byte[] bytes, int at, int step, int count, int mask, int code);

  /** Returns the state after the chunk, or the trap; {@link #sawAccept} then tells the rest. */
  final int run(Chunk chunk, boolean backward, int state) {
    seen = 0;
    int mask = symbols.firstByteTells || chunk.isAscii() ? 0xFF : 0xFFFF;
    int count = chunk.to() - chunk.from() - 1;
    // The last byte has none after it, and needs none: it starts no longer letter.
    int last = symbols.ofPair[chunk.bytes()[chunk.to() - 1] & 0xFF] & 0xFF;
    if (backward) {
      int code = codes[next[state][last]];
      seen |= code;
      return stateOfCode[run(chunk.bytes(), chunk.to() - 2, -1, count, mask, code)];
    }
    int end =
        next[stateOfCode[run(chunk.bytes(), chunk.from(), 1, count, mask, codes[state])]][last];
    seen |= codes[end];
    return end;
  }

  /** Tells whether some state of the last run accepted; the one it began in may count. */
  final boolean sawAccept() {
    return (seen & 1) != 0;
  }
}
