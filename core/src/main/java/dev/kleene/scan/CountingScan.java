package dev.kleene.scan;

import dev.kleene.limit.Budget;
import dev.kleene.text.Letters;
import dev.kleene.text.SymbolCode;
import dev.kleene.text.Text;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Counts in one pass, by a lazy DFA each of whose states belongs to a slot: the scan only notes how
 * often it enters each slot. A state is the offset of its row in {@link #table}, which is never 0.
 * The row has a target for each class, or 0 if that is not known yet, and its slot just before it.
 */
abstract class CountingScan {
  final SymbolCode code;
  final Budget budget;
  private final Prefilter.Probes probes;
  private final int width;
  private int[] table = {};
  private int rows;

  /** How often each slot was entered. */
  long[] visits = {};

  /** The state in which no match is under way. */
  int idle;

  int state;

  CountingScan(SymbolCode code, Prefilter.Probes probes, Budget budget) {
    this.code = code;
    this.probes = probes;
    this.budget = budget;
    this.width = code.partition().size() + 2;
  }

  /** Counts what starts in the text; it may end in the following one. */
  abstract BigInteger[] count(Text text, @Nullable Text following, Cache cache, Budget question);

  /** Returns the state after a letter, given the number of the row before it. */
  abstract int compute(int row, int letterClass);

  /** Empties the cache and sets the two states anew; false if the scan had better stop. */
  abstract boolean startAfresh(Cache cache, long position);

  /** Returns the memory that {@link #startAfresh} would win back. */
  long bytes() {
    return 4L * width * rows;
  }

  final int rows() {
    return rows;
  }

  final int rowOf(int offset) {
    return offset / width;
  }

  /** Returns the state of a row, which is added if it is the next. */
  final int state(int row, int slot) {
    if (row == rows) {
      budget.work(width);
      table = budget.grow(table, ++rows * (long) width);
      Arrays.fill(table, row * width, rows * width, 0);
      table[row * width] = slot;
      if (slot >= visits.length) {
        budget.allocate(8L * (2L * slot + 1 - visits.length));
        visits = Arrays.copyOf(visits, 2 * slot + 1);
      }
    }
    return row * width + 1;
  }

  final void forgetRows() {
    rows = 0;
  }

  /**
   * Reads on from the current state. Returns the place in the chunk at which it stopped, or -1 at
   * the end.
   */
  final int scan(Letters letters, Cache cache) {
    Skipping skipping = new Skipping(probes);
    for (long position = 0; letters.next(); position += letters.to() - letters.from()) {
      Prefilter filter = skipping.forChunk(letters);
      int at = letters.from();
      while (at < letters.to()) {
        at = filter == null ? follow(letters, at) : followOrSkip(letters, at, filter);
        if (at < letters.to()) {
          if (cache.isFull(bytes()) && !startAfresh(cache, position + at - letters.from())) {
            return at;
          }
          int letterClass = letters.classAt(at);
          int target = compute(rowOf(state), letterClass);
          table[state + letterClass] = target;
        }
      }
      if (state == idle) {
        letters.skipTo(probes.literal());
      }
    }
    return -1;
  }

  /** Both of these stop at an unknown transition. */
  private int follow(Letters letters, int from) {
    int[] moves = table;
    long[] entered = visits;
    int row = state;
    int at = from;
    for (int to = letters.to(); at < to; at++) {
      int target = moves[row + letters.classAt(at)];
      if (target == 0) {
        break;
      }
      row = target;
      entered[moves[row - 1]]++;
    }
    state = row;
    return at;
  }

  private int followOrSkip(Letters letters, int from, Prefilter filter) {
    int row = state;
    int at = from;
    for (int to = letters.to(); at < to; at++) {
      at = row == idle ? filter.next(letters.symbols(), at, to) : at;
      int target = at == to ? 0 : table[row + letters.classAt(at)];
      if (target == 0) {
        break;
      }
      row = target;
      visits[table[row - 1]]++;
    }
    state = row;
    return at;
  }
}
