package dev.kleene.enumeration;

import dev.kleene.arithmetic.Demands;
import dev.kleene.automaton.Dfa;
import dev.kleene.graph.Graph;
import dev.kleene.limit.Budget;
import dev.kleene.number.Numbers;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Regular;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Counts the words that a list gives before one: the shorter ones, and those that part from it
 * below.
 */
public final class Ranker {
  private Ranker() {}

  /** Returns null if the word does not qualify. */
  public static @Nullable BigInteger rank(
      Regular language, Demands demands, int[] word, Budget budget) {
    if (!demands.length().contains(BigInteger.valueOf(word.length))) {
      return null;
    }
    Demands cut = demands.with(demands.length().upTo(BigInteger.valueOf(word.length)));
    Population population = Population.of(language, cut, false, budget);
    Numbers numbers = Numbers.exact(budget);
    Graph graph = population.dfa().graph();
    CountVector all = new CountVector(population, true, numbers);
    CountVector below = new CountVector(population, false, numbers);
    BigInteger rank = BigInteger.ZERO;
    int state = Dfa.INITIAL;
    for (int at = 0; at < word.length && state >= 0; at++) {
      BigInteger shorter = all.advance();
      rank = demands.length().contains(BigInteger.valueOf(at)) ? numbers.add(rank, shorter) : rank;
      below.advance();
      int next = -1;
      for (int edge = graph.first(state); edge < graph.first(state + 1); edge++) {
        CodePointSet letters =
            graph.label(edge) < 0
                ? CodePointSet.NONE
                : population.dfa().letters().get(graph.label(edge));
        budget.work(10L + letters.rangeCount());
        below.add(
            graph.target(edge), letters.intersect(CodePointSet.range(0, word[at] - 1)).size());
        next = letters.contains(word[at]) ? graph.target(edge) : next;
      }
      state = next;
    }
    return state >= 0 && population.dfa().accepts(state)
        ? numbers.add(rank, below.advance())
        : null;
  }
}
