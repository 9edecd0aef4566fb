package dev.kleene.scan;

import dev.kleene.automaton.Table;
import dev.kleene.limit.ArrayIndex;
import dev.kleene.limit.Budget;
import org.jspecify.annotations.Nullable;

/**
 * A DFA table for several bytes at a step. A symbol is a class of byte strings that act alike on
 * every state. An entry is the offset of the target's row, with {@link #ACCEPTED} set if any state
 * on the way accepts.
 */
record Stride(int[] moves, int states, int width) {
  static final int ACCEPTED = 1 << 30;
  static final int ROW = ACCEPTED - 1;

  /** Returns the table for single bytes, whose symbols are the classes of the DFA. */
  static Stride of(Table table, Budget budget) {
    int width = table.next()[0].length;
    int[] moves = powerOfTwo((long) table.next().length * width, budget);
    for (int entry = 0; entry < table.next().length * width; entry++) {
      int target = table.next()[entry / width][entry % width];
      moves[entry] = target * width | (table.accepts()[target] ? ACCEPTED : 0);
    }
    return new Stride(moves, table.next().length, width);
  }

  /**
   * Masking an index with the length less one then drops the flag, and the need for a range check.
   */
  private static int[] powerOfTwo(long entries, Budget budget) {
    return budget.ints(2 * Long.highestOneBit(entries));
  }

  /**
   * Returns the table for two of these symbols, or null if it would pass {@code most} entries. The
   * symbol for a pair is the first times this width plus the second; if {@code merged} is given,
   * pairs that act alike share one symbol, which is written there.
   */
  @Nullable Stride doubled(int @Nullable [] merged, long most, Budget budget) {
    if ((long) states * width * width > most) {
      return null;
    }
    budget.work((long) states * width * width);
    ArrayIndex distinct = new ArrayIndex(budget);
    int[] columnOf = merged != null ? merged : new int[width * width];
    for (int pair = 0; pair < columnOf.length; pair++) {
      int[] column = new int[states];
      for (int state = 0; state < column.length; state++) {
        int middle = moves[state * width + pair / width];
        column[state] = moves[(middle & ROW) + pair % width] | (middle & ACCEPTED);
      }
      columnOf[pair] = distinct.add(column);
    }
    int symbols = merged != null ? distinct.size() : columnOf.length;
    int[] doubled = powerOfTwo((long) states * symbols, budget);
    for (int symbol = 0; symbol < symbols; symbol++) {
      int[] column = distinct.get(merged != null ? symbol : columnOf[symbol]);
      for (int state = 0; state < column.length; state++) {
        doubled[state * symbols + symbol] =
            (column[state] & ROW) / width * symbols | (column[state] & ACCEPTED);
      }
    }
    distinct.clear();
    return new Stride(doubled, states, symbols);
  }
}
