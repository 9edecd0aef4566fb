package dev.kleene.scan;

import dev.kleene.automaton.Bytes;
import dev.kleene.automaton.Nfa;
import dev.kleene.automaton.Table;
import dev.kleene.limit.Budget;
import dev.kleene.text.Chunk;
import dev.kleene.text.Chunks;
import dev.kleene.text.Text;
import dev.kleene.text.Utf8;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The longest accepted prefix or suffix of a long text, by a DFA over bytes that is built whole.
 * The {@link Kernel} only tells which chunks accept; the last such chunk is read again to find
 * where.
 */
final class TableScan {
  private static final int MOST_ENTRIES = 1 << 22;

  private final Table table;
  private final Kernel kernel;
  private final boolean backward;
  private final Budget budget;

  /** Going backward, each chunk is turned around into this, so that one kernel serves. */
  private final byte[] turned;

  private TableScan(Table table, long mostEntries, boolean backward, Budget budget) {
    this.table = table;
    this.kernel = new Kernel(table, mostEntries, budget);
    this.backward = backward;
    this.budget = budget;
    this.turned = new byte[backward ? Kernel.CHUNK : 0];
  }

  /** Returns null if the text is too short to pay for building the DFA. */
  static @Nullable TableScan of(Nfa nfa, Text text, boolean backward, Budget budget) {
    long mark = budget.mark();
    long affordable = Math.min(text.size() / 16, budget.limits().maxWork() / 8);
    long entries = Math.min(Math.min(affordable, MOST_ENTRIES), budget.freeBytes() / 40);
    Nfa bytes = Bytes.of(nfa, budget);
    Table table =
        bytes == null
            ? null
            : Table.of(backward ? bytes.reverse(budget) : bytes, affordable, (int) entries, budget);
    if (table == null) {
      budget.releaseTo(mark);
      return null;
    }
    return new TableScan(table, entries, backward, budget);
  }

  long longest(Text text) {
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
        } else if (state != 0) {
          Chunk read = inReadingOrder(chunk);
          int after = kernel.run(read.bytes(), read.from(), read.to(), state);
          if (kernel.sawAccept()) {
            lastAccepting = chunk.piece();
            stateThere = state;
            positionThere = position;
          }
          state = after;
          position += chunk.letters();
        }
      }
    }
    if (lastAccepting == null) {
      return table.accepts()[table.start()] ? 0 : PrefixScan.NONE;
    }
    Chunk read =
        inReadingOrder(Objects.requireNonNull(lastAccepting.chunks(backward, Kernel.CHUNK).next()));
    int end = kernel.lastAccept(read.bytes(), read.from(), read.to(), stateThere);
    // An offset inside a letter counts it just if its first byte was read, which is right both
    // ways.
    return positionThere + Utf8.count(read.bytes(), read.from(), end);
  }

  private Chunk inReadingOrder(Chunk chunk) {
    if (!backward) {
      return chunk;
    }
    Utf8.reverse(chunk.bytes(), chunk.from(), chunk.to(), turned);
    return new Chunk(turned, 0, chunk.to() - chunk.from(), chunk.piece());
  }
}
