package dev.kleene.scan;

import dev.kleene.automaton.Nfa;
import dev.kleene.limit.Budget;
import dev.kleene.text.Letters;
import dev.kleene.text.SymbolCode;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The longest accepted substring of a text, in one pass. Of two starts that reach the same state
 * only the earlier can give the longest, so there are never more starts to keep than states. It
 * serves one text after another, and keeps its automaton.
 */
final class SubstringScan {
  /** While the best is shorter, skipping gains less than its branches cost. */
  private static final int WORTH_SKIPPING = 3;

  private final TaggedDfa dfa;
  private final Prefilter.Probes probes;
  private final long[] starts;

  /** The symbols that no transition reads: no match holds one, and after one the scan is idle. */
  private final boolean[] barrier = new boolean[256];

  private Match best = new Match();
  private int idle;
  private int state;
  private long position;

  SubstringScan(Nfa nfa, SymbolCode code, Budget budget) {
    this.dfa = new TaggedDfa(nfa, budget);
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
    this.idle = dfa.start();
    starts[TaggedDfa.NONE_ACCEPTS] = Long.MAX_VALUE;
  }

  /** Returns null if it may give up, and its cached states did not serve enough letters each. */
  @Nullable Match longest(Letters letters, Cache cache, boolean mayGiveUp) {
    best = new Match();
    position = 0;
    state = idle;
    starts[dfa.table[state + TaggedDfa.FRESH]] = 0;
    best.offer(starts[dfa.table[state + TaggedDfa.ACCEPTING]], 0);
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
        if (cache.isFull(dfa.bytes())) {
          if (!cache.paidOff(dfa.size(), position) && mayGiveUp) {
            return null;
          }
          state = dfa.forgetAllBut(state);
          idle = dfa.start();
        }
        dfa.compute(state, letters.classAt(at));
      }
      if (best.length() > longest) {
        best.countFrom(skippedTo, positionThere);
      }
      int place = state == idle ? letters.skipTo(probes.literal()) : -1;
      skippedTo = place < 0 ? skippedTo : place;
      positionThere = place < 0 ? positionThere : position;
    }
    return best;
  }

  /** Reads as far as the transitions are known. */
  private int cached(Letters letters, int from, @Nullable Prefilter filter) {
    int at = from;
    int to = letters.to();
    while (at < to && dfa.table[state + letters.classAt(at)] != 0) {
      boolean skips = filter != null || best.length() >= WORTH_SKIPPING;
      at = follow(letters, at, skips ? idle : 0);
      if (skips && state == idle) {
        int start =
            filter != null
                ? filter.next(letters.symbols(), at, to)
                : skip(letters.symbols(), at, to);
        position += start - at;
        starts[dfa.table[state + TaggedDfa.FRESH]] = position;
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
    int[] table = dfa.table;
    int row = state;
    long read = position;
    int at = from;
    for (int to = letters.to(); at < to; ) {
      int target = table[row + letters.classAt(at)];
      if (target == 0) {
        break;
      }
      row = target;
      at++;
      starts[table[row + TaggedDfa.FRESH]] = ++read;
      best.offer(starts[table[row + TaggedDfa.ACCEPTING]], read);
      if (row == stop) {
        break;
      }
    }
    state = row;
    position = read;
    return at;
  }
}
