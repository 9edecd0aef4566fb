package dev.kleene.search;

import dev.kleene.Limits;
import dev.kleene.arithmetic.DemandTerms;
import dev.kleene.arithmetic.Demands;
import dev.kleene.arithmetic.LongestRun;
import dev.kleene.arithmetic.Run;
import dev.kleene.arithmetic.Solver;
import dev.kleene.automaton.Nfa;
import dev.kleene.fold.Folding;
import dev.kleene.fold.Packing;
import dev.kleene.graph.Graph;
import dev.kleene.limit.Budget;
import dev.kleene.number.Numbers;
import dev.kleene.term.Postfix;
import dev.kleene.term.Regular;
import dev.kleene.word.Node;
import dev.kleene.word.Promise;
import dev.kleene.word.family.WordLength;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The one place that chooses how a word is found. A fold needs no automaton but takes only plain
 * expressions; arithmetic takes numbers of any size but needs the whole automaton; a lazy search
 * takes any automaton but counts by steps.
 */
public final class Finder {
  /** Up to this, a lazy search steps through the numbers faster than an automaton is built. */
  private static final BigInteger SMALL = BigInteger.valueOf(64);

  /** Up to this, it is still worth a try if the automaton is large. */
  private static final BigInteger WALKABLE = BigInteger.valueOf(1_000_000);

  private Finder() {}

  /** Each gives the right answer on any input, if it ends within the limits. */
  enum Method {
    /** The demands become terms; then a fold if all is plain, else a {@link Portfolio}. */
    LAZY,
    /** The same without an upper bound on the length: a shortest word keeps to it or none does. */
    LAZY_THEN_LENGTH,
    /** The whole automaton, and congruences over its cycles. */
    ARITHMETIC
  }

  /** Returns a word, or null if none qualifies. */
  public static @Nullable Found find(
      Regular language, Demands demands, Effort effort, Budget budget) {
    if (demands.isContradictory()) {
      return null;
    } else if (!demands.interval().isAll()) {
      return inInterval(language, demands, effort, budget);
    }
    Postfix packed = demands.isNone() ? null : Packing.of(language, demands.letters(), budget);
    Folding.Answer answer =
        packed == null ? null : Folding.find(packed, demands, effort != Effort.ANY, budget);
    return answer == null
        ? search(language, demands, effort, budget)
        : promised(answer, demands, effort, budget.limits());
  }

  /** Returns a word, or null if none qualifies. */
  public static @Nullable Found find(
      Postfix expression, Demands demands, Effort effort, Budget budget) {
    if (demands.isContradictory()) {
      return null;
    } else if (!demands.interval().isAll()) {
      return inInterval(Regular.of(expression), demands, effort, budget);
    }
    Folding.Answer answer = Folding.find(expression, demands, effort != Effort.ANY, budget);
    return answer == null
        ? search(Regular.of(expression), demands, effort, budget)
        : promised(answer, demands, effort, budget.limits());
  }

  private static @Nullable Found inInterval(
      Regular language, Demands demands, Effort effort, Budget budget) {
    for (Demands.Case each : demands.cases(language)) {
      Found found = find(each.language(), each.demands(), effort, budget);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** A fold knows the length but not the letters, which are sought only if they are asked for. */
  private static @Nullable Found promised(
      Folding.Answer answer, Demands demands, Effort effort, Limits limits) {
    if (answer.length() == null) {
      return null;
    }
    boolean shortest = effort != Effort.ANY;
    Promise word =
        new Promise(shortest ? answer.length() : null) {
          @Override
          protected Node search() {
            Budget own = new Budget(limits);
            Regular essence = Regular.of(answer.essence(own));
            return Objects.requireNonNull(Finder.search(essence, demands, effort, own)).word();
          }
        };
    return new Found(word, shortest);
  }

  private static @Nullable Found search(
      Regular language, Demands demands, Effort effort, Budget budget) {
    if (demands.isNone() || (!language.term().isPlain() && isAtMost(demands, SMALL))) {
      return by(Method.LAZY, language, demands, effort, budget);
    }
    Nfa nfa = Nfa.ifSmall(language, demands.letters(), budget);
    return nfa != null
        ? byArithmetic(nfa, demands, effort, budget)
        : by(forLargeAutomaton(demands), language, demands, effort, budget);
  }

  static Method forLargeAutomaton(Demands demands) {
    if (isAtMost(demands, WALKABLE)) {
      return Method.LAZY;
    }
    return isAtMost(anyLonger(demands), WALKABLE) ? Method.LAZY_THEN_LENGTH : Method.ARITHMETIC;
  }

  /** Takes demands that are not contradictory. */
  static @Nullable Found by(
      Method method, Regular language, Demands demands, Effort effort, Budget budget) {
    return switch (method) {
      case LAZY -> lazily(language, demands, effort, budget);
      case LAZY_THEN_LENGTH -> {
        Found found = lazily(language, anyLonger(demands), Effort.SHORTEST, budget);
        yield found != null
                && demands.length().contains(WordLength.of(found.word(), Numbers.exact(budget)))
            ? found
            : null;
      }
      case ARITHMETIC ->
          byArithmetic(Nfa.of(language, demands.letters(), budget), demands, effort, budget);
    };
  }

  private static boolean isAtMost(Demands demands, BigInteger most) {
    return DemandTerms.largest(demands).compareTo(most) <= 0;
  }

  private static Demands anyLonger(Demands demands) {
    return demands.with(demands.length().unbounded());
  }

  private static @Nullable Found lazily(
      Regular language, Demands demands, Effort effort, Budget budget) {
    Regular restricted =
        demands.isNone() ? language : language.with(DemandTerms.restrict(language.term(), demands));
    return restricted.term().isPlain()
        ? shortest(PlainShortest.of(restricted, budget))
        : Portfolio.find(restricted, effort, budget);
  }

  private static @Nullable Found byArithmetic(
      Nfa nfa, Demands demands, Effort effort, Budget budget) {
    if (nfa.isEmpty()) {
      return null;
    }
    Graph graph = nfa.spell(demands.letters(), budget);
    for (Run run : demands.runs()) {
      LongestRun longest = new LongestRun(graph, run.part(), run.letter(), budget);
      if (!longest.reaches(run.length())) {
        return null;
      }
      if (effort == Effort.ANY && demands.letters().size() == 1 && demands.length().isAll()) {
        return new Found(longest.witness(run.length()), false);
      }
    }
    return shortest(Solver.shortest(graph, demands, budget));
  }

  private static @Nullable Found shortest(@Nullable Node word) {
    return word == null ? null : new Found(word, true);
  }
}
