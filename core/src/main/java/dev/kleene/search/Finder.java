package dev.kleene.search;

import dev.kleene.arithmetic.Counters;
import dev.kleene.arithmetic.Demands;
import dev.kleene.arithmetic.LongestRun;
import dev.kleene.arithmetic.Run;
import dev.kleene.arithmetic.Solver;
import dev.kleene.automaton.Nfa;
import dev.kleene.graph.Graph;
import dev.kleene.limit.Budget;
import dev.kleene.number.Numbers;
import dev.kleene.number.Progression;
import dev.kleene.term.Regular;
import dev.kleene.word.Counts;
import dev.kleene.word.Node;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Picks the cheapest exact method that finds a word under numeric demands. Arithmetic takes numbers
 * of any size but needs the whole automaton; a lazy search takes any automaton but counts by steps.
 */
public final class Finder {
  /** Up to this, a lazy search steps through the numbers faster than an automaton is built. */
  private static final BigInteger SMALL = BigInteger.valueOf(64);

  /** Up to this, it is still worth a try if the automaton is large. */
  private static final BigInteger WALKABLE = BigInteger.valueOf(1_000_000);

  private Finder() {}

  /** Returns a word, or null if none qualifies. */
  public static @Nullable Found find(
      Regular language, Demands demands, Effort effort, Budget budget) {
    if (demands.isContradictory()) {
      return null;
    }
    if (demands.isNone()) {
      return unconstrained(language, effort, budget);
    }
    if (!language.term().isPlain() && Counters.largest(demands).compareTo(SMALL) <= 0) {
      return lazily(language, demands, effort, budget);
    }
    Nfa nfa = Nfa.ifSmall(language, budget, demands.letters());
    if (nfa != null) {
      return byArithmetic(nfa, demands, effort, budget);
    }
    // An upper bound on the length needs no counter: the shortest word keeps to it or none does.
    Progression length = demands.length();
    Demands open = new Demands(length.unbounded(), demands.counts(), demands.runs());
    if (Counters.largest(demands).compareTo(WALKABLE) <= 0) {
      return lazily(language, demands, effort, budget);
    } else if (Counters.largest(open).compareTo(WALKABLE) <= 0) {
      Found found = lazily(language, open, Effort.SHORTEST, budget);
      return found != null && length.contains(Counts.length(found.word(), Numbers.exact(budget)))
          ? found
          : null;
    }
    return byArithmetic(Nfa.of(language, budget, demands.letters()), demands, effort, budget);
  }

  private static @Nullable Found lazily(
      Regular language, Demands demands, Effort effort, Budget budget) {
    return unconstrained(
        language.with(Counters.restrict(language.term(), demands)), effort, budget);
  }

  private static @Nullable Found unconstrained(Regular language, Effort effort, Budget budget) {
    return language.term().isPlain()
        ? shortest(PlainShortest.of(language, budget))
        : Portfolio.find(language, effort, budget);
  }

  private static @Nullable Found byArithmetic(
      Nfa nfa, Demands demands, Effort effort, Budget budget) {
    if (nfa.isEmpty()) {
      return null;
    }
    Graph graph = nfa.spell(budget, demands.letters());
    for (Run run : demands.runs()) {
      LongestRun longest = new LongestRun(graph, run.part(), run.letter(), budget);
      if (!longest.reaches(run.length())) {
        return null;
      }
      if (effort == Effort.ANY && demands.letters().length == 1 && demands.length().isAll()) {
        return new Found(longest.witness(run.length()), false);
      }
    }
    return shortest(Solver.shortest(graph, demands, budget));
  }

  private static @Nullable Found shortest(@Nullable Node word) {
    return word == null ? null : new Found(word, true);
  }
}
