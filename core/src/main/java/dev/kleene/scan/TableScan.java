package dev.kleene.scan;

import dev.kleene.Part;
import dev.kleene.automaton.Bytes;
import dev.kleene.automaton.Nfa;
import dev.kleene.automaton.Table;
import dev.kleene.limit.Budget;
import dev.kleene.text.Letters;
import dev.kleene.text.SymbolCode;
import dev.kleene.text.Text;
import dev.kleene.text.Utf8;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The longest accepted prefix or suffix of a long text, by a DFA over bytes that is built whole.
 * The {@link Kernel} only tells which blocks accept; the last such block is read again to find
 * where. It is safe between threads.
 */
final class TableScan {
  private static final int MOST_ENTRIES = 1 << 22;

  /** What is too short for lanes is run in blocks of this size, so that little is read twice. */
  private static final int BLOCK = 512;

  private final Table table;
  private final SymbolCode code;
  private final Kernel tables;
  private final boolean backward;
  private final long bytes;

  private TableScan(
      Table table, SymbolCode code, long mostEntries, boolean backward, Budget budget) {
    this.table = table;
    this.code = code;
    this.tables = new Kernel(table, code.classOfSymbol(), mostEntries, budget);
    this.backward = backward;
    this.bytes = budget.mark();
  }

  /** What a table is made of, and the steps and entries that it may take. */
  record Recipe(Plan.Source source, boolean overUtf8, long steps) {
    /** Takes an automaton in reading order; returns null if its DFA is too large. */
    @Nullable TableScan build(Nfa nfa, Budget budget) {
      TableScan scan = budget.attempted(Long.MAX_VALUE, share -> within(share, nfa));
      budget.allocate(scan == null ? 0 : scan.bytes);
      return scan;
    }

    private @Nullable TableScan within(Budget share, Nfa nfa) {
      boolean backward = source.part() == Part.SUFFIX;
      long most = Math.min(steps, share.limits().maxWork() / 2);
      int entries = (int) Math.min(Math.min(most, MOST_ENTRIES), share.freeBytes() / 20);
      Nfa read = overUtf8 ? Bytes.of(backward ? nfa.reverse(share) : nfa, share) : nfa;
      if (read == null) {
        return null;
      }
      SymbolCode code =
          overUtf8 ? SymbolCode.ofBytes(read.partition()) : SymbolCode.ofLetters(read.partition());
      read = overUtf8 && backward ? read.reverse(share) : read;
      Table table = code.escapes() ? null : Table.of(read, most, entries, share);
      return table == null ? null : new TableScan(table, code, entries, backward, share);
    }
  }

  Match longest(Text text, Budget budget) {
    Kernel kernel = new Kernel(tables);
    int state = table.start();
    long position = 0;
    // The last block that accepted, with the state and the letters before it.
    byte[] kept = {};
    int stateThere = 0;
    long positionThere = 0;
    try (Letters letters = text.letters(backward, code, Kernel.CHUNK, budget)) {
      // Bytes from outside are read to the end even so, to be checked and counted.
      while ((state != 0 || text.awaitsCheck()) && letters.next()) {
        int acceptedFrom = -1;
        int acceptedTo = -1;
        for (int at = letters.from(), end; at < letters.to() && state != 0; at = end) {
          end =
              at
                  + (letters.to() - at >= Kernel.LANES
                      ? Kernel.LANES
                      : Math.min(BLOCK, letters.to() - at));
          int after = kernel.run(letters.symbols(), at, end, state);
          if (kernel.sawAccept()) {
            acceptedFrom = at;
            acceptedTo = end;
            stateThere = state;
          }
          state = after;
        }
        int all = letters.count();
        if (acceptedFrom >= 0) {
          kept = Arrays.copyOfRange(letters.symbols(), acceptedFrom, acceptedTo);
          positionThere = position + all - count(letters.symbols(), acceptedFrom, letters.to());
        }
        position += all;
      }
    }
    if (kept.length == 0) {
      return Match.ofLength(table.accepts()[table.start()] ? 0 : Match.NO_LENGTH);
    }
    int end = kernel.lastAccept(kept, 0, kept.length, stateThere);
    return Match.ofLength(positionThere + count(kept, 0, end));
  }

  /**
   * A stretch that ends inside a letter counts it just if it has its first byte, which is right
   * both ways.
   */
  private int count(byte[] symbols, int from, int to) {
    return code.isOverBytes() ? Utf8.count(symbols, from, to) : to - from;
  }
}
