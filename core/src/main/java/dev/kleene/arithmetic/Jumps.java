package dev.kleene.arithmetic;

import dev.kleene.automaton.Closure;
import dev.kleene.graph.Graph;
import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import dev.kleene.number.Matrices;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;

/** Where a run of one letter leads, from a Boolean power of the relation "may be read next". */
final class Jumps {
  private final Graph graph;
  private final Budget budget;

  /** The edges that read the letter, ascending; rows and columns are indexes into this. */
  private final int[] edges;

  private final BitSet[] lastAfterFirst;

  Jumps(Graph graph, int letter, BigInteger length, Budget budget) {
    this.graph = graph;
    this.budget = budget;
    IntList found = new IntList(budget);
    for (int edge = 0; edge < graph.edges(); edge++) {
      if (graph.label(edge) == letter) {
        found.add(edge);
      }
    }
    this.edges = found.toArray();
    budget.allocate(3L * edges.length * (64 + edges.length / 8));
    BitSet[] next = successors(letter);
    BitSet[] power = new BitSet[edges.length];
    for (int i = 0; i < power.length; i++) {
      power[i] = new BitSet();
      power[i].set(i);
    }
    BigInteger exponent = length.subtract(BigInteger.ONE);
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      power = Matrices.multiply(power, power, budget);
      if (exponent.testBit(bit)) {
        power = Matrices.multiply(next, power, budget);
      }
    }
    this.lastAfterFirst = power;
  }

  /** Returns the states where a run can end if it starts with that edge of the letter. */
  int[] targets(int firstEdge) {
    BitSet row = lastAfterFirst[Arrays.binarySearch(edges, firstEdge)];
    int[] targets = new int[row.cardinality()];
    for (int i = 0, last = row.nextSetBit(0); last >= 0; last = row.nextSetBit(last + 1)) {
      targets[i++] = graph.target(edges[last]);
    }
    return targets;
  }

  private BitSet[] successors(int letter) {
    Closure closure = new Closure(graph, budget);
    IntList reached = new IntList(budget);
    BitSet[] rows = new BitSet[edges.length];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = new BitSet();
      closure.reset();
      closure.add(graph.target(edges[i]), reached);
      while (!reached.isEmpty()) {
        int state = reached.pop();
        for (int edge = graph.first(state); edge < graph.first(state + 1); edge++) {
          if (graph.label(edge) == letter) {
            rows[i].set(Arrays.binarySearch(edges, edge));
          }
        }
      }
    }
    return rows;
  }
}
