package dev.kleene.enumeration;

import dev.kleene.arithmetic.Interval;
import dev.kleene.automaton.Dfa;
import dev.kleene.graph.Graph;
import dev.kleene.limit.Budget;
import dev.kleene.term.CodePointSet;
import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;

/**
 * Cuts a DFA to the words between bounds of one length, as digit DP does. A word that still equals
 * a bound is on a path of new states. Once it has left both bounds, it goes on in a copy of the
 * DFA. The result is right only about the words of that length.
 */
final class TightPaths {
  /**
   * A new state: so many letters of the lower bound, of the upper or of both, and where they lead.
   */
  private record Tight(int number, int depth, int state, boolean onMin, boolean onMax) {}

  private final Graph.Builder graph;
  private final Map<CodePointSet, Integer> labels = new LinkedHashMap<>();
  private final Budget budget;

  private TightPaths(int states, Budget budget) {
    this.graph = new Graph.Builder(states, budget);
    this.budget = budget;
  }

  static Dfa through(Dfa dfa, Interval.Piece piece, Budget budget) {
    // Each state of the DFA moves up by one, so that the first tight state is the initial one.
    TightPaths paths = new TightPaths(dfa.graph().states() + 1, budget);
    paths.graph.edge(Graph.START, Graph.EPSILON, Dfa.INITIAL);
    for (int state = Dfa.INITIAL; state < dfa.graph().states(); state++) {
      if (dfa.accepts(state)) {
        paths.graph.edge(state + 1, Graph.EPSILON, Graph.ACCEPT);
      }
      paths.leave(dfa, state, state + 1, CodePointSet.ALL);
    }
    paths.follow(dfa, piece);
    return Dfa.trimmed(paths.graph.build(), List.copyOf(paths.labels.keySet()), budget);
  }

  private void follow(Dfa dfa, Interval.Piece piece) {
    int[] min = Objects.requireNonNullElse(piece.min(), new int[0]);
    int[] max = Objects.requireNonNullElse(piece.max(), new int[0]);
    Queue<Tight> pending = new ArrayDeque<>();
    pending.add(new Tight(Dfa.INITIAL, 0, Dfa.INITIAL, piece.min() != null, piece.max() != null));
    while (!pending.isEmpty()) {
      Tight tight = pending.remove();
      if (tight.depth == Math.max(min.length, max.length)) {
        if (dfa.accepts(tight.state)) {
          graph.edge(tight.number, Graph.EPSILON, Graph.ACCEPT);
        }
        continue;
      }
      int low = tight.onMin ? min[tight.depth] : -1;
      int high = tight.onMax ? max[tight.depth] : Character.MAX_CODE_POINT + 1;
      leave(dfa, tight.state, tight.number, CodePointSet.range(low + 1, high - 1));
      for (int letter : low == high ? new int[] {low} : new int[] {low, high}) {
        int target = target(dfa, tight.state, letter);
        if (target >= 0) {
          Tight next =
              new Tight(graph.state(), tight.depth + 1, target, letter == low, letter == high);
          edge(tight.number, CodePointSet.of(letter), next.number);
          pending.add(next);
        }
      }
    }
  }

  /** Gives a new state those moves of an old one, into the copy, that read these letters. */
  private void leave(Dfa dfa, int old, int source, CodePointSet letters) {
    Graph given = dfa.graph();
    for (int edge = given.first(old); edge < given.first(old + 1); edge++) {
      if (given.label(edge) >= 0) {
        CodePointSet read = dfa.letters().get(given.label(edge));
        budget.work(40 + 4L * read.rangeCount());
        edge(source, read.intersect(letters), given.target(edge) + 1);
      }
    }
  }

  private static int target(Dfa dfa, int state, int letter) {
    Graph given = dfa.graph();
    for (int edge = given.first(state); edge < given.first(state + 1); edge++) {
      if (given.label(edge) >= 0 && dfa.letters().get(given.label(edge)).contains(letter)) {
        return given.target(edge);
      }
    }
    return -1;
  }

  private void edge(int source, CodePointSet letters, int target) {
    if (letters.isEmpty()) {
      return;
    }
    if (labels.putIfAbsent(letters, labels.size()) == null) {
      budget.allocate(120 + 8L * letters.rangeCount());
    }
    graph.edge(source, Objects.requireNonNull(labels.get(letters)), target);
  }
}
