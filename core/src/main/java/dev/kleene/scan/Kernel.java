package dev.kleene.scan;

import static dev.kleene.scan.Stride.ACCEPTED;
import static dev.kleene.scan.Stride.ROW;

import dev.kleene.automaton.Table;
import dev.kleene.limit.Budget;
import dev.kleene.text.Utf8;
import java.util.Arrays;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Runs a DFA over bytes and tells only where it ends and whether it accepted on the way.
 *
 * <p>A table walk waits for memory at each step, so it takes two bytes at a step, or four if that
 * table is small, in four lanes at once. A lane needs its first state before the lane ahead has got
 * there. Most automata forget their past: run from every state over the bytes just before, they die
 * or agree on one. Where they do not, as with a counter, there is a single lane.
 */
final class Kernel {
  /** The bytes of a chunk. */
  static final int CHUNK = 1 << 18;

  /** A little under a quarter of a chunk, so that the lanes fall into different cache sets. */
  private static final int LANE = CHUNK / 4 - 80;

  /** The bytes that the lanes take together. */
  static final int LANES = 4 * LANE;

  private static final int MOST_QUAD_ENTRIES = 1 << 18;

  /** With more states, the entries that lanes use in a table for four bytes miss the cache. */
  private static final int MOST_QUAD_LANE_STATES = 256;

  private static final int FIRST_WINDOW = 32;

  /** After a failure to agree, this many chunks do not try. */
  private static final int PAUSE = 16;

  private final int[] classOfByte;
  private final char[] symbolOfPair;
  private final int[][] next;
  private final Stride single;
  private final @Nullable Stride pairs;
  private final @Nullable Stride quads;
  private int window = FIRST_WINDOW;
  private int paused;

  /** The OR of all entries of the last run. */
  private int seen;

  /** Where the last byte-by-byte walk was last in an accepting state. */
  private int lastAccepting;

  /** Takes a DFA over bytes; the table for pairs may have that many entries. */
  Kernel(Table table, int[] classOfByte, long mostEntries, Budget budget) {
    this.classOfByte = classOfByte;
    symbolOfPair = new char[1 << 16];
    next = table.next();
    single = Stride.of(table, budget);
    int[] merged = new int[single.width() * single.width()];
    pairs = single.doubled(merged, mostEntries, budget);
    quads =
        pairs == null
            ? null
            : pairs.doubled(null, Math.min(mostEntries, MOST_QUAD_ENTRIES), budget);
    // The pairs with one second byte stand together, and are alike for all the bytes of a class.
    char[][] bySecond = new char[single.width()][256];
    for (int pair = 0; pair < 256 * bySecond.length; pair++) {
      bySecond[pair >>> 8][pair & 0xFF] =
          (char) merged[classOfByte[pair & 0xFF] * single.width() + (pair >>> 8)];
    }
    for (int second = 0; second < 256; second++) {
      System.arraycopy(bySecond[classOfByte[second]], 0, symbolOfPair, second << 8, 256);
    }
  }

  /** Makes a kernel for one scan, which shares the tables of another. */
  Kernel(Kernel tables) {
    classOfByte = tables.classOfByte;
    symbolOfPair = tables.symbolOfPair;
    next = tables.next;
    single = tables.single;
    pairs = tables.pairs;
    quads = tables.quads;
  }

  /** Returns the state after the bytes; {@link #sawAccept} then tells the rest. */
  int run(byte[] bytes, int from, int to, int start) {
    seen = 0;
    int at = from;
    int state = start;
    if (pairs != null && to - from >= 4 * LANE && --paused < 0) {
      OptionalInt after = inLanes(pairs, bytes, from, start);
      paused = after.isEmpty() ? PAUSE : 0;
      at += after.isEmpty() ? 0 : 4 * LANE;
      state = after.orElse(start);
    }
    int end = at + ((to - at) & ~3);
    if (pairs != null) {
      state =
          quads != null
              ? byQuads(quads, pairs.width(), bytes, at, end, state)
              : byPairs(pairs, bytes, at, end, state);
      at = end;
    }
    return byBytes(bytes, at, to, state);
  }

  boolean sawAccept() {
    return (seen & ACCEPTED) != 0;
  }

  /** Returns the offset after the last byte that leads to an accepting state; there must be one. */
  int lastAccept(byte[] bytes, int from, int to, int start) {
    byBytes(bytes, from, to, start);
    return lastAccepting;
  }

  private int byBytes(byte[] bytes, int from, int to, int state) {
    int[] moves = single.moves();
    int entry = state * single.width();
    int last = -1;
    for (int at = from; at < to; at++) {
      entry = moves[(entry & ROW) + classOfByte[bytes[at] & 0xFF]];
      last = Math.max(last, (at + 1) & -(entry >>> 30));
    }
    lastAccepting = last;
    seen |= last > 0 ? ACCEPTED : 0;
    return (entry & ROW) / single.width();
  }

  private int byPairs(Stride stride, byte[] bytes, int from, int to, int state) {
    int[] moves = stride.moves();
    char[] symbols = symbolOfPair;
    int entry = state * stride.width();
    int all = 0;
    for (int at = from; at < to; at += 2) {
      entry = moves[(entry + pair(symbols, bytes, at)) & (moves.length - 1)];
      all |= entry;
    }
    seen |= all;
    return (entry & ROW) / stride.width();
  }

  private int byQuads(Stride stride, int pairWidth, byte[] bytes, int from, int to, int state) {
    int[] moves = stride.moves();
    char[] symbols = symbolOfPair;
    int entry = state * stride.width();
    int all = 0;
    for (int at = from; at < to; at += 4) {
      int quad = quad(symbols, pairWidth, bytes, at);
      // The minimum changes nothing, but keeps the compiler from mixing this sum into the next one.
      entry = moves[(entry + Math.min(quad, ROW)) & (moves.length - 1)];
      all |= entry;
    }
    seen |= all;
    return (entry & ROW) / stride.width();
  }

  /** Returns the state after four lanes, or none, with nothing seen, if they do not agree. */
  private OptionalInt inLanes(Stride pairs, byte[] bytes, int from, int start) {
    Stride wide = next.length <= MOST_QUAD_LANE_STATES ? quads : null;
    Stride stride = wide != null ? wide : pairs;
    int[] starts = {start * stride.width(), 0, 0, 0};
    for (int lane = 1; lane < starts.length; lane++) {
      OptionalInt state = stateBefore(bytes, from + lane * LANE);
      if (state.isEmpty()) {
        return state;
      }
      starts[lane] = state.getAsInt() * stride.width();
    }
    int[] ends =
        wide != null
            ? walkQuads(wide.moves(), pairs.width(), bytes, from, starts)
            : walkPairs(pairs.moves(), bytes, from, starts);
    if (!Arrays.equals(ends, 0, 3, starts, 1, 4)) {
      seen = 0; // The real run died, so what later lanes saw did not happen.
      return OptionalInt.empty();
    }
    return OptionalInt.of(ends[3] / stride.width());
  }

  private int[] walkPairs(int[] moves, byte[] bytes, int from, int[] starts) {
    char[] symbols = symbolOfPair;
    int a = starts[0];
    int b = starts[1];
    int c = starts[2];
    int d = starts[3];
    int all = 0;
    for (int at = from; at < from + LANE; at += 2) {
      a = moves[(a + pair(symbols, bytes, at)) & (moves.length - 1)];
      b = moves[(b + pair(symbols, bytes, at + LANE)) & (moves.length - 1)];
      c = moves[(c + pair(symbols, bytes, at + 2 * LANE)) & (moves.length - 1)];
      d = moves[(d + pair(symbols, bytes, at + 3 * LANE)) & (moves.length - 1)];
      all |= a | b | c | d;
    }
    seen |= all;
    return new int[] {a & ROW, b & ROW, c & ROW, d & ROW};
  }

  /** A twin of {@link #walkPairs}: one loop with a variable step is much slower. */
  private int[] walkQuads(int[] moves, int pairWidth, byte[] bytes, int from, int[] starts) {
    char[] symbols = symbolOfPair;
    int a = starts[0];
    int b = starts[1];
    int c = starts[2];
    int d = starts[3];
    int all = 0;
    for (int at = from; at < from + LANE; at += 4) {
      a = moves[(a + quad(symbols, pairWidth, bytes, at)) & (moves.length - 1)];
      b = moves[(b + quad(symbols, pairWidth, bytes, at + LANE)) & (moves.length - 1)];
      c = moves[(c + quad(symbols, pairWidth, bytes, at + 2 * LANE)) & (moves.length - 1)];
      d = moves[(d + quad(symbols, pairWidth, bytes, at + 3 * LANE)) & (moves.length - 1)];
      all |= a | b | c | d;
    }
    seen |= all;
    return new int[] {a & ROW, b & ROW, c & ROW, d & ROW};
  }

  /** The mask changes nothing, but spares a range check. */
  private static int pair(char[] symbols, byte[] bytes, int at) {
    return symbols[Utf8.twoBytes(bytes, at) & (symbols.length - 1)];
  }

  private static int quad(char[] symbols, int pairWidth, byte[] bytes, int at) {
    return pair(symbols, bytes, at) * pairWidth + pair(symbols, bytes, at + 2);
  }

  /**
   * Returns the one live state that any state leads to just before the byte, widening the window.
   */
  private OptionalInt stateBefore(byte[] bytes, int start) {
    int[] alive = new int[next.length];
    int[] lastSeenAt = new int[next.length];
    for (int work = 0; work < LANE / 4 && window < LANE; window *= 2) {
      Arrays.setAll(alive, state -> state);
      int count = alive.length;
      for (int at = start - window; at < start && work < LANE / 4; at++) {
        work += count + 1;
        lastSeenAt[0] = work;
        int kept = 0;
        for (int i = 0; i < count; i++) {
          int state = next[alive[i]][classOfByte[bytes[at] & 0xFF]];
          alive[kept] = state;
          kept += lastSeenAt[state] == work ? 0 : 1;
          lastSeenAt[state] = work;
        }
        count = kept;
      }
      if (count <= 1) {
        return OptionalInt.of(count == 0 ? 0 : alive[0]);
      }
    }
    window = FIRST_WINDOW;
    return OptionalInt.empty();
  }
}
