package dev.kleene.scan;

import dev.kleene.automaton.Closure;
import dev.kleene.automaton.LazyTable;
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
 * <p>The payload of a state is two registers.
 */
final class Threads extends LazyTable {
  /** In the payload, the register of the thread that starts here. */
  static final int FRESH = 0;

  /** In the payload, the register of the thread that accepts. */
  static final int ACCEPTING = 1;

  /** Written when no thread starts, and never read. */
  private static final int NONE_STARTS = 0;

  /** Read when no thread accepts, and never written. */
  static final int NONE_ACCEPTS = 1;

  private final Nfa nfa;
  private final Closure closure;

  /** A key is the fresh register, then for each thread its states and its negated register. */
  private final ArrayIndex keys;

  private final IntList members;
  private final BitSet inUse = new BitSet();

  Threads(Nfa nfa, Budget budget) {
    super(nfa.partition().size() + 1, 2, budget);
    this.nfa = nfa;
    this.closure = new Closure(nfa.graph(), budget);
    this.keys = new ArrayIndex(budget);
    this.members = new IntList(budget);
  }

  int startRow() {
    return row(advance(new int[1], 0));
  }

  @Override
  protected int successor(int state, int letterClass) {
    return advance(keys.get(state), letterClass);
  }

  /** Empties the table and returns the new row of the one state that is kept. */
  int forgetAllBut(int row) {
    int[] kept = keys.get(state(row));
    keys.clear();
    clear();
    return row(numbered(kept));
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
    return numbered(members.toArray());
  }

  private int numbered(int[] key) {
    int accepting = NONE_ACCEPTS;
    for (int from = 1, at = 1; at < key.length; at++) {
      if (key[at] < 0) {
        Arrays.sort(key, from, at);
        accepting = Arrays.binarySearch(key, from, at, Graph.ACCEPT) >= 0 ? -key[at] : accepting;
        from = at + 1;
      }
    }
    return added(keys.add(key), key[0], accepting);
  }
}
