package dev.kleene.enumeration;

import dev.kleene.automaton.Dfa;
import dev.kleene.graph.Graph;
import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import dev.kleene.limit.Refusals;
import dev.kleene.number.Progression;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The states that words of each length lead to, worked out as far as they are asked for. */
final class Layers {
  private final Dfa dfa;
  private final Budget budget;
  private final List<int[]> layers = new ArrayList<>();
  private final int[] lastSeenAt;
  private final IntList reached;

  Layers(Dfa dfa, Budget budget) {
    this.dfa = dfa;
    this.budget = budget;
    this.lastSeenAt = budget.ints(dfa.graph().states());
    this.reached = new IntList(budget);
    layers.add(new int[] {Dfa.INITIAL});
  }

  Dfa dfa() {
    return dfa;
  }

  int[] at(int length) {
    Graph graph = dfa.graph();
    while (layers.size() <= length) {
      reached.clear();
      for (int state : layers.get(layers.size() - 1)) {
        budget.work(1L + graph.first(state + 1) - graph.first(state));
        for (int edge = graph.first(state); edge < graph.first(state + 1); edge++) {
          int target = graph.target(edge);
          if (target != Graph.ACCEPT && lastSeenAt[target] != layers.size()) {
            lastSeenAt[target] = layers.size();
            reached.add(target);
          }
        }
      }
      budget.allocate(32 + 4L * reached.size());
      layers.add(reached.toArray());
    }
    return layers.get(length);
  }

  /** Refuses at once a length whose layers cannot fit. */
  void requireRoom(BigInteger length) {
    if (length.doubleValue() - layers.size() > budget.freeBytes() / 36.0
        || length.bitLength() > 30) {
      throw Refusals.memory("words of " + length + " letters are too long to write out here");
    }
  }

  /** Returns the least of the lengths that is above {@code after} and has a word, or -1. */
  int nextLength(Progression lengths, int after) {
    BigInteger start = BigInteger.valueOf(after + 1L);
    for (BigInteger length = lengths.minus(start).first().add(start);
        lengths.contains(length);
        length = length.add(lengths.step())) {
      requireRoom(length);
      for (int state : at(length.intValue())) {
        if (dfa.accepts(state)) {
          return length.intValue();
        }
      }
    }
    return -1;
  }
}
