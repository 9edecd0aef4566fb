package dev.kleene.search;

import dev.kleene.arithmetic.Demands;
import dev.kleene.arithmetic.LongestRun;
import dev.kleene.arithmetic.Run;
import dev.kleene.arithmetic.Solver;
import dev.kleene.automaton.Nfa;
import dev.kleene.graph.Graph;
import dev.kleene.limit.Budget;
import dev.kleene.term.Regular;
import dev.kleene.word.Node;
import org.jspecify.annotations.Nullable;

/** Picks the cheapest exact method that finds a word of a language under numeric demands. */
public final class Finder {
  private Finder() {}

  /** Returns a word, a shortest one if asked, or null if none qualifies. */
  public static @Nullable Node find(
      Regular language, Demands demands, boolean shortest, Budget budget) {
    if (demands.isContradictory()) {
      return null;
    }
    Graph graph = Nfa.of(language, budget, demands.letters()).spell(budget, demands.letters());
    if (graph.edges() == 0) {
      return null;
    }
    for (Run run : demands.runs()) {
      LongestRun longest = new LongestRun(graph, run.part(), run.letter(), budget);
      if (!longest.reaches(run.length())) {
        return null;
      }
      if (!shortest && demands.letters().length == 1 && demands.length().isAll()) {
        return longest.witness(run.length());
      }
    }
    return Solver.shortest(graph, demands, budget);
  }
}
