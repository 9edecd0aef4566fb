package dev.kleene.scan;

import dev.kleene.automaton.LazyTable;
import dev.kleene.limit.Budget;
import dev.kleene.text.Letters;
import dev.kleene.text.SymbolCode;
import java.util.Arrays;
import java.util.OptionalInt;

/**
 * Counts in one pass, by a lazy table whose payload is a slot: the scan only notes how often it
 * enters each slot.
 */
abstract class CountingScan extends LazyTable {
  final SymbolCode code;
  private final Prefilter.Probes probes;

  /** How often each slot was entered. */
  long[] visits = {};

  /** The row of the state in which no match is under way, and that of the current one. */
  int idle;

  int current;

  CountingScan(SymbolCode code, Prefilter.Probes probes, Budget budget) {
    super(code.partition().size() + 1, 1, budget);
    this.code = code;
    this.probes = probes;
  }

  /** Empties the table and sets the two rows anew; false if the scan had better stop. */
  abstract boolean startAfresh(Allowance allowance, long position);

  /** Returns the state, which is added if it is new. */
  final int inSlot(int state, int slot) {
    if (slot >= visits.length) {
      int length = 2 * Integer.highestOneBit(slot | 1);
      budget.allocate(8L * (length - visits.length));
      visits = Arrays.copyOf(visits, length);
    }
    return added(state, slot);
  }

  /** Reads from the idle state. Returns the place in the chunk at which it stopped, if it did. */
  final OptionalInt scan(Letters letters, Allowance allowance) {
    current = idle;
    Skipping skipping = new Skipping(probes);
    for (long position = 0; letters.next(); position += letters.to() - letters.from()) {
      Prefilter filter = skipping.forChunk(letters);
      int at = letters.from();
      while (at < letters.to()) {
        at = filter == null ? follow(letters, at) : followOrSkip(letters, at, filter);
        if (at < letters.to()) {
          if (allowance.isFull() && !startAfresh(allowance, position + at - letters.from())) {
            return OptionalInt.of(at);
          }
          learn(current, letters.classAt(at));
        }
      }
      if (current == idle) {
        letters.skipTo(probes.literal());
      }
    }
    return OptionalInt.empty();
  }

  /** Both of these stop at an unknown transition. */
  private int follow(Letters letters, int from) {
    int[] moves = cells();
    long[] entered = visits;
    int row = current;
    int at = from;
    for (int to = letters.to(); at < to; at++) {
      int target = moves[row + letters.classAt(at)];
      if (target == UNKNOWN) {
        break;
      }
      row = target;
      entered[payload(moves, row, 0)]++;
    }
    current = row;
    return at;
  }

  private int followOrSkip(Letters letters, int from, Prefilter filter) {
    int row = current;
    int at = from;
    for (int to = letters.to(); at < to; at++) {
      at = row == idle ? filter.next(letters.symbols(), at, to) : at;
      int target = at == to ? UNKNOWN : cells()[row + letters.classAt(at)];
      if (target == UNKNOWN) {
        break;
      }
      row = target;
      visits[payload(cells(), row, 0)]++;
    }
    current = row;
    return at;
  }
}
