package dev.kleene.automaton;

import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import dev.kleene.limit.LongIndex;
import dev.kleene.number.Numbers;
import java.math.BigInteger;
import java.util.List;

/**
 * Finds many patterns at once. Each letter reports only the longest pattern that ends there, as a
 * slot; the shorter ones that end with it are added once, in {@link #byPattern}.
 */
public final class AhoCorasick {
  public static final int NONE = -1;

  private final Budget budget;

  /** The edges of the trie; edge i leads to state i + 1, and states are in order of depth. */
  private final LongIndex edges;

  private final IntList fallback;
  private final IntList slotOfState;
  private final IntList shorterSlot;
  private final int[] slotOfPattern;

  public AhoCorasick(List<int[]> patterns, Budget budget) {
    this.budget = budget;
    this.edges = new LongIndex(budget);
    this.fallback = new IntList(budget);
    this.slotOfState = new IntList(budget);
    this.shorterSlot = new IntList(budget);
    this.slotOfPattern = budget.ints(patterns.size());
    fallback.add(0);
    slotOfState.add(NONE);
    int[] states = budget.ints(patterns.size());
    IntList unfinished = new IntList(budget);
    for (int pattern = 0; pattern < patterns.size(); pattern++) {
      unfinished.add(pattern);
    }
    for (int depth = 0; !unfinished.isEmpty(); depth++) {
      int[] current = unfinished.toArray();
      unfinished.clear();
      for (int pattern : current) {
        states[pattern] = extend(states[pattern], patterns.get(pattern)[depth]);
        if (depth + 1 < patterns.get(pattern).length) {
          unfinished.add(pattern);
        } else {
          slotOfPattern[pattern] = slot(states[pattern]);
        }
      }
    }
  }

  private int extend(int parent, int letter) {
    budget.work(10);
    int state = edges.add(LongIndex.pair(parent, letter)) + 1;
    if (state == fallback.size()) {
      fallback.add(parent == 0 ? 0 : next(fallback.get(parent), letter));
      slotOfState.add(slotOfState.get(fallback.last()));
    }
    return state;
  }

  private int slot(int state) {
    int inherited = slotOfState.get(fallback.get(state));
    if (slotOfState.get(state) == inherited) {
      slotOfState.set(state, shorterSlot.size());
      shorterSlot.add(inherited);
    }
    return slotOfState.get(state);
  }

  public int next(int from, int letter) {
    for (int state = from; ; state = fallback.get(state)) {
      int edge = edges.find(LongIndex.pair(state, letter));
      if (edge >= 0 || state == 0) {
        return edge + 1;
      }
      budget.work(1);
    }
  }

  public int slots() {
    return shorterSlot.size();
  }

  /** Returns the slot of the longest pattern that ends in the state, or {@link #NONE}. */
  public int slotOf(int state) {
    return slotOfState.get(state);
  }

  /** Turns hits by slot, which it changes, into occurrences by pattern. */
  public BigInteger[] byPattern(BigInteger[] hits, Numbers numbers) {
    for (int slot = hits.length - 1; slot >= 0; slot--) {
      int shorter = shorterSlot.get(slot);
      if (shorter != NONE) {
        hits[shorter] = numbers.add(hits[shorter], hits[slot]);
      }
    }
    BigInteger[] counts = new BigInteger[slotOfPattern.length];
    for (int pattern = 0; pattern < counts.length; pattern++) {
      counts[pattern] = hits[slotOfPattern[pattern]];
      budget.allocate(Numbers.bytes(counts[pattern]));
    }
    return counts;
  }
}
