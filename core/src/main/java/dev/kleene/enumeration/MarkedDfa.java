package dev.kleene.enumeration;

import dev.kleene.automaton.Dfa;
import dev.kleene.graph.Graph;
import dev.kleene.limit.Budget;
import dev.kleene.term.CodePointSet;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * A small DFA of which only this is kept: how many counted letters, and how many others, lead from
 * state to state. States that agree in both are merged, as in {@link EqualCounts}. State 0 is the
 * first.
 */
record MarkedDfa(int states, BitSet accepting, List<Move> moves) {
  /** Letters between two states that are all counted, or all not. */
  record Move(int source, int target, boolean counted, BigInteger letters) {}

  /**
   * What tells a state from others: its letters by twice the group they lead to, plus 1 if counted.
   */
  private record Row(boolean accepts, Map<Integer, Integer> letters) {}

  static MarkedDfa of(Dfa dfa, CodePointSet counted, Budget budget) {
    int[] hits = budget.ints(dfa.letters().size());
    for (int label = 0; label < hits.length; label++) {
      budget.work(20L + dfa.letters().get(label).rangeCount() + counted.rangeCount());
      hits[label] = dfa.letters().get(label).intersect(counted).size();
    }
    int[] group = budget.ints(dfa.graph().states());
    for (int groups = 1; ; ) {
      budget.work(100L * dfa.graph().edges());
      Map<Row, Integer> rows = new LinkedHashMap<>();
      int[] finer = new int[group.length];
      for (int state = Dfa.INITIAL; state < group.length; state++) {
        Row row = row(dfa, state, hits, group);
        rows.putIfAbsent(row, rows.size());
        finer[state] = Objects.requireNonNull(rows.get(row));
      }
      if (rows.size() == groups) {
        return of(List.copyOf(rows.keySet()));
      }
      groups = rows.size();
      group = finer;
    }
  }

  private static Row row(Dfa dfa, int state, int[] hits, int[] group) {
    Graph graph = dfa.graph();
    Map<Integer, Integer> letters = new TreeMap<>();
    for (int edge = graph.first(state); edge < graph.first(state + 1); edge++) {
      int label = graph.label(edge);
      if (label >= 0) {
        int key = 2 * group[graph.target(edge)];
        letters.merge(key, dfa.letters().get(label).size() - hits[label], Integer::sum);
        letters.merge(key + 1, hits[label], Integer::sum);
      }
    }
    letters.values().removeIf(size -> size == 0);
    return new Row(dfa.accepts(state), letters);
  }

  private static MarkedDfa of(List<Row> rows) {
    BitSet accepting = new BitSet();
    List<Move> moves = new ArrayList<>();
    for (int state = 0; state < rows.size(); state++) {
      accepting.set(state, rows.get(state).accepts);
      for (var way : rows.get(state).letters.entrySet()) {
        int key = way.getKey();
        moves.add(new Move(state, key / 2, key % 2 == 1, BigInteger.valueOf(way.getValue())));
      }
    }
    return new MarkedDfa(rows.size(), accepting, moves);
  }
}
