package dev.kleene.arithmetic;

import dev.kleene.graph.Graph;
import dev.kleene.limit.Budget;
import dev.kleene.limit.LongIndex;
import dev.kleene.number.Progression;
import dev.kleene.term.CodePointSet;
import java.math.BigInteger;

/** A demand on how many letters of a word are in a set; for the set of all, on its length. */
public record Tally(CodePointSet letters, Progression allowed) implements Demand {

  /** Counts every letter and demands nothing. */
  public static final Tally LENGTH = new Tally(CodePointSet.ALL, Progression.ALL);

  public boolean counts(int label) {
    return label >= 0 && (isLength() || letters.contains(label));
  }

  boolean isLength() {
    return letters == CodePointSet.ALL;
  }

  public Tally with(Progression other) {
    return new Tally(letters, other);
  }

  /** Returns the number of states of a counter that checks this demand. */
  public BigInteger size() {
    return allowed.bound() != null
        ? allowed.last().add(BigInteger.ONE)
        : allowed.first().add(BigInteger.ONE).max(allowed.step());
  }

  /** Returns the graph times that counter, trimmed: its paths are those that meet the demand. */
  Graph restrict(Graph graph, Budget budget) {
    // A counter past the int range is cut there; the memory limit is met long before its end.
    BigInteger most = BigInteger.valueOf(Integer.MAX_VALUE);
    int size = size().min(most).intValueExact();
    int first = allowed.first().min(most).intValueExact();
    int step = allowed.step().min(most).intValueExact();
    int afterLast = allowed.bound() == null ? size - step : -1;
    long mark = budget.mark();
    Graph.Builder product = new Graph.Builder(2, budget);
    LongIndex pairs = new LongIndex(budget);
    pairs.add(LongIndex.pair(0, Graph.START));
    pairs.add(-1);
    for (int from = 0; from < pairs.size(); from += from == Graph.START ? 2 : 1) {
      int count = (int) (pairs.key(from) >>> 32);
      int state = (int) pairs.key(from);
      for (int edge = graph.first(state); edge < graph.first(state + 1); edge++) {
        budget.work(4);
        int label = graph.label(edge);
        int next = !counts(label) ? count : count + 1 < size ? count + 1 : afterLast;
        if (graph.target(edge) == Graph.ACCEPT) {
          if (next >= first && (next - first) % step == 0) {
            product.edge(from, label, Graph.ACCEPT);
          }
        } else if (next >= 0) {
          int known = pairs.size();
          int to = pairs.add(LongIndex.pair(next, graph.target(edge)));
          product.edge(from, label, to == known ? product.state() : to);
        }
      }
    }
    Graph result = product.build().trim(budget);
    budget.releaseTo(mark + result.bytes());
    return result;
  }
}
