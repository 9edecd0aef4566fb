package dev.kleene.scan;

import dev.kleene.automaton.Table;
import dev.kleene.limit.Budget;
import dev.kleene.text.Utf8;
import java.util.Arrays;

/**
 * A table DFA walked in four lanes at once, so that their waits for memory overlap. A lane needs
 * the state at its start before the lane ahead has got there. Most automata forget their past: run
 * from every state over the bytes just before, they die or agree on one state, which is then
 * certain. Where they do not agree, as with a counter, the chunk is walked in a single lane.
 */
final class LaneKernel extends Kernel {
  /** A little under a quarter of a chunk, so that the lanes fall into different cache sets. */
  private static final int LANE = CHUNK / 4 - 80;

  private static final int DEAD = 0;
  private static final int NO_AGREEMENT = -1;
  private static final int FIRST_WINDOW = 32;
  private static final int WIDEST_WINDOW = 4096;

  /** After a failure to agree, this many chunks do not try. */
  private static final int PAUSE = 16;

  /** Indexed by code plus symbol. */
  private final int[] table;

  private final int[] alive;
  private final int[] lastSeenAt;
  private int tick;
  private int window = FIRST_WINDOW;
  private int paused;

  LaneKernel(Table dfa, Symbols symbols, Budget budget) {
    super(dfa, symbols, spacing(symbols), budget);
    table = budget.ints((long) next.length * spacing(symbols) + 1);
    alive = budget.ints(next.length);
    lastSeenAt = budget.ints(table.length);
    for (int state = 0; state < next.length; state++) {
      for (int symbol = 0; symbol <= symbols.unknown; symbol++) {
        table[codes[state] + symbol] = codes[next[state][symbol]];
      }
    }
  }

  private static int spacing(Symbols symbols) {
    return (symbols.unknown + 2) & ~1;
  }

  @Override
  int run(byte[] bytes, int at, int step, int count, int mask, int code) {
    if (count < 4 * LANE || paused-- > 0) {
      return single(bytes, at, step, count, mask, code);
    }
    int[] starts = {code, 0, 0, 0};
    for (int lane = 1; lane < starts.length; lane++) {
      starts[lane] = stateBefore(bytes, at + step * lane * LANE, step, mask);
      if (starts[lane] == NO_AGREEMENT) {
        paused = PAUSE;
        return single(bytes, at, step, count, mask, code);
      }
    }
    paused = 0;
    long before = seen;
    int[] ends = lanes(bytes, at, step, mask, starts);
    for (int lane = 1; lane < starts.length; lane++) {
      if (ends[lane - 1] != starts[lane] || starts[lane] == DEAD) {
        // The real run died or was trapped, so what later lanes saw did not happen.
        seen = before;
        return single(bytes, at, step, count, mask, code);
      }
    }
    return single(bytes, at + step * 4 * LANE, step, count - 4 * LANE, mask, ends[3]);
  }

  private int[] lanes(byte[] bytes, int first, int step, int mask, int[] starts) {
    int[] ends = step > 0 ? starts.clone() : new int[] {starts[3], starts[2], starts[1], starts[0]};
    int lowest = step > 0 ? first : first - 3 * LANE;
    if (mask == 0xFF && step > 0) {
      forwardLanes(bytes, lowest, ends);
    } else {
      pairLanes(bytes, lowest, step, mask, ends);
    }
    return step > 0 ? ends : new int[] {ends[3], ends[2], ends[1], ends[0]};
  }

  private void forwardLanes(byte[] bytes, int first, int[] states) {
    int[] moves = table;
    byte[] of = symbols.ofPair;
    int a = states[0];
    int b = states[1];
    int c = states[2];
    int d = states[3];
    int all = 0;
    for (int at = first; at < first + LANE; at++) {
      a = moves[a + (of[bytes[at] & 0xFF] & 0xFF)];
      b = moves[b + (of[bytes[at + LANE] & 0xFF] & 0xFF)];
      c = moves[c + (of[bytes[at + 2 * LANE] & 0xFF] & 0xFF)];
      d = moves[d + (of[bytes[at + 3 * LANE] & 0xFF] & 0xFF)];
      all |= a | b | c | d;
    }
    finish(states, new int[] {a, b, c, d}, all);
  }

  private void pairLanes(byte[] bytes, int first, int step, int mask, int[] states) {
    int[] moves = table;
    byte[] of = symbols.ofPair;
    int a = states[0];
    int b = states[1];
    int c = states[2];
    int d = states[3];
    int all = 0;
    for (int at = first, end = first + step * LANE; at != end; at += step) {
      a = moves[a + (of[Utf8.twoBytes(bytes, at) & mask] & 0xFF)];
      b = moves[b + (of[Utf8.twoBytes(bytes, at + LANE) & mask] & 0xFF)];
      c = moves[c + (of[Utf8.twoBytes(bytes, at + 2 * LANE) & mask] & 0xFF)];
      d = moves[d + (of[Utf8.twoBytes(bytes, at + 3 * LANE) & mask] & 0xFF)];
      all |= a | b | c | d;
    }
    finish(states, new int[] {a, b, c, d}, all);
  }

  private void finish(int[] states, int[] ends, int all) {
    System.arraycopy(ends, 0, states, 0, ends.length);
    seen |= all;
  }

  private int single(byte[] bytes, int first, int step, int count, int mask, int code) {
    int[] moves = table;
    byte[] of = symbols.ofPair;
    int state = code;
    int all = 0;
    for (int i = 0, at = first; i < count; i++, at += step) {
      state = moves[state + (of[Utf8.twoBytes(bytes, at) & mask] & 0xFF)];
      all |= state;
    }
    seen |= all;
    return state;
  }

  /**
   * Returns the one live code that any state leads to just before the byte, widening the window.
   */
  private int stateBefore(byte[] bytes, int start, int step, int mask) {
    while (true) {
      int count = next.length - 1;
      System.arraycopy(codes, 1, alive, 0, count);
      count -= symbols.hasUnknown ? 1 : 0;
      int work = 0;
      for (int at = start - step * window; at != start && work < LANE / 4; at += step) {
        work += count;
        count = advance(count, symbols.ofPair[Utf8.twoBytes(bytes, at) & mask] & 0xFF);
      }
      if (work >= LANE / 4 || (count > 1 && window == WIDEST_WINDOW)) {
        window = FIRST_WINDOW;
        return NO_AGREEMENT;
      } else if (count <= 1) {
        return count == 0 ? DEAD : alive[0];
      }
      window *= 2;
    }
  }

  private int advance(int count, int symbol) {
    if (++tick == Integer.MAX_VALUE) {
      Arrays.fill(lastSeenAt, 0);
      tick = 1;
    }
    lastSeenAt[DEAD] = tick;
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int code = table[alive[i] + symbol];
      if (lastSeenAt[code] != tick) {
        lastSeenAt[code] = tick;
        alive[kept++] = code;
      }
    }
    return kept;
  }
}
