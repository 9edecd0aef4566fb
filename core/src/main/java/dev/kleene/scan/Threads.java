package dev.kleene.scan;

import dev.kleene.automaton.Closure;
import dev.kleene.automaton.Nfa;
import dev.kleene.graph.Graph;
import dev.kleene.limit.ArrayIndex;
import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import java.util.Arrays;

/**
 * A lazy DFA over all starts of a substring at once. Its state lists threads, oldest first; a
 * thread is the NFA states reached from one start and from no earlier one. A transition says which
 * threads live on, so that the caller can keep their starts.
 */
final class Threads {
  /** Stands in a list of survivors for the thread that starts after the letter. */
  static final int FRESH = -1;

  private static final int END_OF_THREAD = -1;

  private final Nfa nfa;
  private final Budget budget;
  private final Closure closure;
  private final ArrayIndex states;
  private final ArrayIndex survivorLists;
  private final IntList members;
  private final IntList survivors;
  private final IntList acceptingThread;
  private final int width;

  /** For each state and class: the target plus one, or 0, and then the list of survivors. */
  private int[] table = new int[0];

  Threads(Nfa nfa, Budget budget) {
    this.nfa = nfa;
    this.budget = budget;
    this.closure = new Closure(nfa.graph(), budget);
    this.states = new ArrayIndex(budget);
    this.survivorLists = new ArrayIndex(budget);
    this.members = new IntList(budget);
    this.survivors = new IntList(budget);
    this.acceptingThread = new IntList(budget);
    this.width = 2 * (nfa.partition().size() + 1);
  }

  int start() {
    return advance(new int[0], 0);
  }

  /** Returns a transition, for {@link #target} and {@link #survivors}. */
  int transition(int state, int letterClass) {
    int slot = state * width + 2 * letterClass;
    if (table[slot] == 0) {
      int target = advance(states.get(state), letterClass);
      table[slot] = target + 1;
      table[slot + 1] = survivorLists.add(survivors.toArray());
    }
    return slot;
  }

  int target(int transition) {
    return table[transition] - 1;
  }

  /** Returns, for each thread of the target, the thread it was before or {@link #FRESH}. */
  int[] survivors(int transition) {
    return survivorLists.get(table[transition + 1]);
  }

  /** Returns the thread that accepts in this state, or -1. */
  int acceptingThread(int state) {
    return acceptingThread.get(state);
  }

  int size() {
    return states.size();
  }

  long bytes() {
    return states.bytes() + survivorLists.bytes() + 4L * width * states.size();
  }

  /** Empties the cache and returns the new number of the one state that is kept. */
  int forgetAllBut(int state) {
    int[] kept = states.get(state);
    states.clear();
    survivorLists.clear();
    acceptingThread.clear();
    Arrays.fill(table, 0);
    return state(kept);
  }

  private int advance(int[] threads, int letterClass) {
    closure.reset();
    members.clear();
    survivors.clear();
    int thread = 0;
    for (int member : threads) {
      if (member == END_OF_THREAD) {
        endThread(thread++);
      } else {
        closure.step(nfa, member, letterClass, members);
      }
    }
    closure.add(Graph.START, members);
    endThread(FRESH);
    return state(members.toArray());
  }

  private void endThread(int origin) {
    if (!members.isEmpty() && members.last() != END_OF_THREAD) {
      members.add(END_OF_THREAD);
      survivors.add(origin);
    }
  }

  private int state(int[] threads) {
    int accepting = -1;
    for (int from = 0, at = 0, thread = 0; at < threads.length; at++) {
      if (threads[at] == Graph.ACCEPT) {
        accepting = thread;
      } else if (threads[at] == END_OF_THREAD) {
        Arrays.sort(threads, from, at);
        from = at + 1;
        thread++;
      }
    }
    int state = states.add(threads);
    if (state == acceptingThread.size()) {
      acceptingThread.add(accepting);
      table = budget.grow(table, (state + 1L) * width);
    }
    return state;
  }
}
