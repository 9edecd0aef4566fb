package dev.kleene.scan;

import dev.kleene.automaton.Nfa;
import dev.kleene.automaton.Table;
import dev.kleene.limit.Budget;
import dev.kleene.text.Chunk;
import dev.kleene.text.Chunks;
import dev.kleene.text.Letters;
import dev.kleene.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The longest accepted prefix of a long text, for a DFA that can be built whole. A {@link Kernel}
 * only tells which chunks have an accepting state; the last such chunk is read again to find where.
 */
final class TableScan {
  private static final int MOST_ENTRIES = 1 << 20;

  private final Table table;
  private final boolean backward;
  private final Budget budget;

  /** What {@link #letterByLetter} found: the letters up to the last accepting state, or -1. */
  private long accepted;

  private TableScan(Table table, boolean backward, Budget budget) {
    this.table = table;
    this.backward = backward;
    this.budget = budget;
  }

  /** Returns null if the text is too short to pay for building the DFA. */
  static @Nullable TableScan of(Nfa nfa, Text text, boolean backward, Budget budget) {
    if (text.size() < Kernel.CHUNK || nfa.partition().size() >= Symbols.MOST_CLASSES) {
      return null;
    }
    long spare = Math.min(budget.freeBytes() / 100, MOST_ENTRIES);
    long steps = Math.min(text.size() / 16, budget.limits().maxWork() / 8);
    Table table = Table.of(nfa, steps, (int) spare, budget);
    return table == null ? null : new TableScan(table, backward, budget);
  }

  long longest(Text text) {
    Kernel kernel = Kernel.of(table, budget);
    int state = table.start();
    long position = 0;
    Text lastAccepting = null;
    int stateThere = 0;
    long positionThere = 0;
    try (Chunks chunks = text.chunks(backward, Kernel.CHUNK)) {
      // Bytes from outside are read to the end even so, to be checked and counted.
      while (state != 0 || !text.isChecked()) {
        budget.poll();
        Chunk chunk = chunks.next();
        if (chunk == null) {
          break;
        }
        int after = state == 0 ? 0 : kernel.run(chunk, backward, state);
        boolean accepts = state != 0 && kernel.sawAccept();
        if (after == kernel.trap) {
          after = letterByLetter(chunk.piece(), state);
          accepts = accepted >= 0;
        }
        if (accepts) {
          lastAccepting = chunk.piece();
          stateThere = state;
          positionThere = position;
        }
        state = after;
        position += chunk.letters();
      }
    }
    if (lastAccepting == null) {
      return table.accepts()[table.start()] ? 0 : PrefixScan.NONE;
    }
    letterByLetter(lastAccepting, stateThere);
    return positionThere + accepted;
  }

  private int letterByLetter(Text piece, int from) {
    Letters letters = piece.letters(backward, table.partition(), budget);
    int[] buffer = letters.buffer();
    int state = from;
    long position = 0;
    long last = table.accepts()[state] ? 0 : -1;
    for (int count = letters.next(); count > 0; count = letters.next()) {
      for (int i = 0; i < count; i++) {
        state = table.next()[state][buffer[i]];
        position++;
        last = table.accepts()[state] ? position : last;
      }
    }
    accepted = last;
    return state;
  }
}
