package dev.kleene.scan;

import dev.kleene.automaton.LazyTable;
import dev.kleene.automaton.Nfa;
import dev.kleene.limit.Budget;
import dev.kleene.text.Letters;
import dev.kleene.text.SymbolCode;
import java.util.BitSet;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The longest accepted substring of a text, in one pass. Of two starts that reach the same state
 * only the earlier can give the longest, so there are never more starts to keep than states.
 */
final class SubstringScan implements LazyScan {
  /** While the best is shorter, skipping gains less than its branches cost. */
  private static final int WORTH_SKIPPING = 3;

  private final Threads dfa;
  private final SymbolCode code;
  private final Prefilter.Probes probes;
  private final long[] starts;

  /** The symbols that no transition reads: no match holds one, and after one the scan is idle. */
  private final boolean[] barrier = new boolean[256];

  private Match best = new Match();
  private int idle;
  private int state;
  private long position;

  SubstringScan(Nfa nfa, Budget budget) {
    this.code = SymbolCode.ofLetters(nfa.partition());
    this.dfa = new Threads(nfa, budget);
    this.probes = Prefilter.Probes.of(nfa, code, budget);
    this.starts = budget.longs(nfa.graph().states() + 2L);
    BitSet read = new BitSet();
    for (BitSet label : nfa.labels()) {
      read.or(label);
    }
    for (int symbol = 0; symbol < barrier.length; symbol++) {
      barrier[symbol] =
          code.classOfSymbol()[symbol] >= 0 && !read.get(code.classOfSymbol()[symbol]);
    }
    this.idle = dfa.startRow();
    starts[Threads.NONE_ACCEPTS] = Long.MAX_VALUE;
  }

  @Override
  public SymbolCode code() {
    return code;
  }

  @Override
  public @Nullable Match longest(Letters letters, Allowance allowance, boolean mayGiveUp) {
    best = new Match();
    position = 0;
    state = idle;
    starts[register(Threads.FRESH)] = 0;
    best.offer(starts[register(Threads.ACCEPTING)], 0);
    Skipping skipping = new Skipping(probes);
    // The chars that a skip passes are counted only if the answer lies beyond them.
    int skippedTo = 0;
    long positionThere = 0;
    while (letters.next()) {
      long longest = best.length();
      Prefilter filter = skipping.forChunk(letters);
      for (int at = cached(letters, letters.from(), filter);
          at < letters.to();
          at = cached(letters, at, filter)) {
        if (allowance.isFull()) {
          if (!allowance.paidOff(dfa.states(), position) && mayGiveUp) {
            return null;
          }
          state = dfa.forgetAllBut(state);
          idle = dfa.startRow();
          allowance.emptied();
        }
        dfa.learn(state, letters.classAt(at));
      }
      if (best.length() > longest) {
        best.countFrom(skippedTo, positionThere);
      }
      OptionalInt place = state == idle ? letters.skipTo(probes.literal()) : OptionalInt.empty();
      skippedTo = place.orElse(skippedTo);
      positionThere = place.isEmpty() ? positionThere : position;
    }
    return best;
  }

  private int register(int which) {
    return LazyTable.payload(dfa.cells(), state, which);
  }

  /** Reads as far as the transitions are known. */
  private int cached(Letters letters, int from, @Nullable Prefilter filter) {
    int at = from;
    int to = letters.to();
    while (at < to && dfa.cells()[state + letters.classAt(at)] != LazyTable.UNKNOWN) {
      boolean skips = filter != null || best.length() >= WORTH_SKIPPING;
      at = follow(letters, at, skips ? idle : LazyTable.UNKNOWN);
      if (skips && state == idle) {
        int start =
            filter != null
                ? filter.next(letters.symbols(), at, to)
                : skip(letters.symbols(), at, to);
        position += start - at;
        starts[register(Threads.FRESH)] = position;
        at = start;
      }
    }
    return at;
  }

  /** Passes the stretches between barriers that are no longer than the best, mostly unread. */
  private int skip(byte[] symbols, int from, int to) {
    int start = from;
    int clear = from;
    long longest = best.length();
    while (longest < to - start) {
      int probe = start + (int) longest;
      int at = probe;
      while (at >= clear && !barrier[symbols[at] & 0xFF]) {
        at--;
      }
      if (at < clear) {
        break;
      }
      start = at + 1;
      clear = probe + 1;
    }
    return start;
  }

  /**
   * Stops at an unknown transition, or after one into {@code stop}; no other branch follows the
   * text.
   */
  private int follow(Letters letters, int from, int stop) {
    int[] table = dfa.cells();
    int row = state;
    long read = position;
    int at = from;
    for (int to = letters.to(); at < to; ) {
      int target = table[row + letters.classAt(at)];
      if (target == LazyTable.UNKNOWN) {
        break;
      }
      row = target;
      at++;
      starts[LazyTable.payload(table, row, Threads.FRESH)] = ++read;
      best.offer(starts[LazyTable.payload(table, row, Threads.ACCEPTING)], read);
      if (row == stop) {
        break;
      }
    }
    state = row;
    position = read;
    return at;
  }
}
