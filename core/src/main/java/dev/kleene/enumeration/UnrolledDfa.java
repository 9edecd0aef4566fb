package dev.kleene.enumeration;

import dev.kleene.automaton.Dfa;
import dev.kleene.graph.Graph;
import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The DFA unrolled for some lengths. A cell is a state at a depth from which a word of such a
 * length can be finished. Cell 0 is the end of a word and the last cell is its start; every choice
 * leads to a lower cell, and the choices of a cell are {@code first[cell]} to {@code first[cell +
 * 1]}.
 *
 * @param labels the label that each choice reads; negative for the choice to stop
 */
record UnrolledDfa(int[] first, int[] labels, int[] next) {
  static final int END = 0;

  /** Takes lengths of which the greatest has a word. */
  static UnrolledDfa of(Layers layers, BitSet lengths, Budget budget) {
    Dfa dfa = layers.dfa();
    Graph graph = dfa.graph();
    IntList first = new IntList(budget);
    IntList labels = new IntList(budget);
    IntList next = new IntList(budget);
    first.add(0);
    first.add(0);
    int[] deeper = budget.ints(graph.states());
    int[] here = budget.ints(graph.states());
    Arrays.fill(deeper, -1);
    for (int depth = lengths.length() - 1; depth >= 0; depth--) {
      deeper[Graph.ACCEPT] = lengths.get(depth) ? END : -1;
      for (int state : layers.at(depth)) {
        for (int edge = graph.first(state); edge < graph.first(state + 1); edge++) {
          budget.work(3);
          if (deeper[graph.target(edge)] >= 0) {
            labels.add(graph.label(edge));
            next.add(deeper[graph.target(edge)]);
          }
        }
        here[state] = next.size() > first.last() ? first.size() - 1 : -1;
        if (here[state] >= 0) {
          first.add(next.size());
        }
      }
      // Every target of the layer above is in this layer, so stale entries are never read.
      for (int state : layers.at(depth)) {
        deeper[state] = here[state];
      }
    }
    budget.allocate(4L * first.size() + 8L * next.size());
    UnrolledDfa unrolled = new UnrolledDfa(first.toArray(), labels.toArray(), next.toArray());
    first.free();
    labels.free();
    next.free();
    return unrolled;
  }

  int start() {
    return first.length - 2;
  }
}
