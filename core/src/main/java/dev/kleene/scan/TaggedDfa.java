package dev.kleene.scan;

import dev.kleene.automaton.Closure;
import dev.kleene.automaton.Nfa;
import dev.kleene.graph.Graph;
import dev.kleene.limit.ArrayIndex;
import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * A lazy DFA over all starts of a substring at once. Its state lists threads, oldest first; a
 * thread is the NFA states reached from one start and from no earlier one, and the number of a
 * register that holds that start. A thread keeps its register for life, so a step moves no starts
 * around.
 *
 * <p>A state is the offset of its row in {@link #table}, which is never 0. The row has a target for
 * each class, or 0 if that is not known yet, and two registers just before it.
 */
final class TaggedDfa {
  /** From a row, the register of the thread that starts here. */
  static final int FRESH = -1;

  /** From a row, the register of the thread that accepts. */
  static final int ACCEPTING = -2;

  /** Written when no thread starts, and never read. */
  private static final int NONE_STARTS = 0;

  /** Read when no thread accepts, and never written. */
  static final int NONE_ACCEPTS = 1;

  private static final int HEADER = 2;

  private final Nfa nfa;
  private final Budget budget;
  private final Closure closure;
  private final int width;

  /** A key is the fresh register, then for each thread its states and its negated register. */
  private final ArrayIndex keys;

  private final IntList members;
  private final BitSet inUse = new BitSet();
  int[] table = new int[0];

  TaggedDfa(Nfa nfa, Budget budget) {
    this.nfa = nfa;
    this.budget = budget;
    this.closure = new Closure(nfa.graph(), budget);
    this.keys = new ArrayIndex(budget);
    this.members = new IntList(budget);
    this.width = HEADER + nfa.partition().size() + 1;
  }

  int start() {
    return advance(new int[1], 0);
  }

  /** Works out a transition that is not in the table, which may move the table. */
  int compute(int state, int letterClass) {
    int target = advance(keys.get(state / width), letterClass);
    table[state + letterClass] = target;
    return target;
  }

  int size() {
    return keys.size();
  }

  long bytes() {
    return keys.bytes() + 4L * width * keys.size();
  }

  /** Empties the cache and returns the new offset of the one state that is kept. */
  int forgetAllBut(int state) {
    int[] kept = keys.get(state / width);
    keys.clear();
    Arrays.fill(table, 0);
    return state(kept);
  }

  private int advance(int[] key, int letterClass) {
    closure.reset();
    members.clear();
    members.add(NONE_STARTS);
    inUse.clear();
    int threadStart = 1;
    for (int i = 1; i < key.length; i++) {
      if (key[i] >= 0) {
        closure.step(nfa, key[i], letterClass, members);
      } else if (members.size() > threadStart) {
        members.add(key[i]);
        inUse.set(-key[i]);
        threadStart = members.size();
      }
    }
    closure.add(Graph.START, members);
    if (members.size() > threadStart) {
      members.set(0, inUse.nextClearBit(NONE_ACCEPTS + 1));
      members.add(-members.get(0));
    }
    return state(members.toArray());
  }

  private int state(int[] key) {
    int accepting = NONE_ACCEPTS;
    for (int from = 1, at = 1; at < key.length; at++) {
      if (key[at] < 0) {
        Arrays.sort(key, from, at);
        accepting = Arrays.binarySearch(key, from, at, Graph.ACCEPT) >= 0 ? -key[at] : accepting;
        from = at + 1;
      }
    }
    int number = keys.add(key);
    table = budget.grow(table, (number + 1L) * width);
    int row = number * width + HEADER;
    table[row + FRESH] = key[0];
    table[row + ACCEPTING] = accepting;
    return row;
  }
}
