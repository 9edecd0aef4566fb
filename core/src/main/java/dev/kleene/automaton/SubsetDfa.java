package dev.kleene.automaton;

import dev.kleene.graph.Graph;
import dev.kleene.limit.ArrayIndex;
import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import java.util.Arrays;

/** The subset construction, done lazily. Only {@link #DEAD} accepts no word. */
public final class SubsetDfa extends LazyDfa {
  private final Nfa nfa;
  private final Closure closure;
  private final ArrayIndex subsets;
  private final IntList reached;

  public SubsetDfa(Nfa nfa, Budget budget) {
    super(nfa.partition(), budget);
    this.nfa = nfa;
    this.closure = new Closure(nfa.graph(), budget);
    this.subsets = new ArrayIndex(budget);
    this.reached = new IntList(budget);
    state(new int[0]);
  }

  @Override
  public int start() {
    closure.reset();
    reached.clear();
    closure.add(Graph.START, reached);
    return state(reached.toArray());
  }

  @Override
  int compute(int state, int letterClass) {
    closure.reset();
    reached.clear();
    for (int member : subsets.get(state)) {
      closure.step(nfa, member, letterClass, reached);
    }
    return state(reached.toArray());
  }

  /** Empties the table and returns the new numbers of the states that are kept. */
  public int[] forgetAllBut(int... kept) {
    int[][] members = new int[kept.length][];
    Arrays.setAll(members, i -> subsets.get(kept[i]));
    subsets.clear();
    clear();
    state(new int[0]);
    int[] numbers = new int[kept.length];
    Arrays.setAll(numbers, i -> state(members[i]));
    return numbers;
  }

  private int state(int[] members) {
    Arrays.sort(members);
    int state = subsets.add(members);
    if (state == states()) {
      addState(Arrays.binarySearch(members, Graph.ACCEPT) >= 0);
    }
    return state;
  }
}
