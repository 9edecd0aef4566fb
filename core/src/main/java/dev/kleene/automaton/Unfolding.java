package dev.kleene.automaton;

import dev.kleene.derivative.Branches;
import dev.kleene.derivative.Derivatives;
import dev.kleene.derivative.Expr;
import dev.kleene.graph.Graph;
import dev.kleene.limit.Budget;
import dev.kleene.term.Partition;
import dev.kleene.term.Regular;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds the automaton of any term by visiting every branch of its derivatives. */
final class Unfolding {
  private final Graph.Builder graph;
  private final List<Expr> exprs = new ArrayList<>();
  private final Map<Expr, Integer> states = new HashMap<>();
  private final List<BitSet> labels = new ArrayList<>();
  private final Map<BitSet, Integer> labelOf = new HashMap<>();

  private Unfolding(Budget budget) {
    this.graph = new Graph.Builder(2, budget);
  }

  /** Returns null once the budget has counted {@code stopAt} steps. */
  static @Nullable Nfa build(Regular language, Partition partition, long stopAt, Budget budget) {
    long mark = budget.mark();
    Derivatives derivatives = new Derivatives(language, partition, budget);
    Branches branches = new Branches(derivatives);
    Unfolding unfolding = new Unfolding(budget);
    for (Expr branch : branches.of(derivatives.start())) {
      unfolding.graph.edge(Graph.START, Graph.EPSILON, unfolding.state(branch));
    }
    for (int i = 0; i < unfolding.exprs.size(); i++) {
      if (budget.steps() > stopAt) {
        budget.releaseTo(mark);
        return null;
      }
      budget.allocate(64);
      budget.work(partition.size());
      unfolding.expand(unfolding.exprs.get(i), derivatives, branches);
    }
    Graph trimmed = unfolding.graph.build().trim(budget);
    budget.releaseTo(mark + trimmed.bytes());
    return new Nfa(trimmed, partition, unfolding.labels);
  }

  private void expand(Expr expr, Derivatives derivatives, Branches branches) {
    int source = state(expr);
    if (expr.accepts()) {
      graph.edge(source, Graph.EPSILON, Graph.ACCEPT);
    }
    Map<Expr, BitSet> moves = new LinkedHashMap<>();
    for (int c = 0; c < derivatives.partition().size(); c++) {
      for (Expr branch : branches.of(derivatives.step(expr, c))) {
        moves.computeIfAbsent(branch, key -> new BitSet()).set(c);
      }
    }
    for (var move : moves.entrySet()) {
      Integer label = labelOf.putIfAbsent(move.getValue(), labels.size());
      if (label == null) {
        label = labels.size();
        labels.add(move.getValue());
      }
      graph.edge(source, label, state(move.getKey()));
    }
  }

  private int state(Expr expr) {
    Integer state = states.get(expr);
    if (state == null) {
      state = graph.state();
      states.put(expr, state);
      exprs.add(expr);
    }
    return state;
  }
}
