package dev.kleene.derivative;

import dev.kleene.graph.Graph;
import dev.kleene.graph.Paths;
import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Partition;
import dev.kleene.term.StateGraph;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** An automaton that was given as such. A state stands for the words from there. */
final class EmbeddedGraph implements Embedded {
  private final Graph graph;
  private final Algebra algebra;
  private final int number;
  private final Budget budget;
  private final List<BitSet> labels = new ArrayList<>();
  private final int[] distances;
  private final int[] seenInRound;
  private final IntList pending;
  private int round;

  EmbeddedGraph(StateGraph given, int number, Algebra algebra, Partition partition, Budget budget) {
    this.graph = given.graph();
    this.algebra = algebra;
    this.number = number;
    this.budget = budget;
    for (CodePointSet letters : given.letters()) {
      labels.add(partition.classesOf(letters, budget));
    }
    this.distances =
        Paths.distancesToAccept(graph, label -> label < 0 || !labels.get(label).isEmpty(), budget);
    this.seenInRound = budget.ints(graph.states());
    this.pending = new IntList(budget);
  }

  @Override
  public Expr start() {
    return expr(Graph.START);
  }

  @Override
  public Expr step(int from, int letterClass) {
    List<Expr> targets = new ArrayList<>();
    seenInRound[from] = ++round;
    pending.add(from);
    while (!pending.isEmpty()) {
      int state = pending.pop();
      budget.work(1L + graph.first(state + 1) - graph.first(state));
      for (int edge = graph.first(state); edge < graph.first(state + 1); edge++) {
        int target = graph.target(edge);
        if (graph.label(edge) >= 0) {
          if (labels.get(graph.label(edge)).get(letterClass)) {
            targets.add(expr(target));
          }
        } else if (seenInRound[target] != round) {
          seenInRound[target] = round;
          pending.add(target);
        }
      }
    }
    return algebra.or(targets);
  }

  private Expr expr(int state) {
    return distances[state] < 0 ? algebra.nothing : algebra.state(number, state, distances[state]);
  }
}
