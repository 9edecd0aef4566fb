package dev.kleene.enumeration;

import dev.kleene.arithmetic.DemandTerms;
import dev.kleene.arithmetic.Demands;
import dev.kleene.arithmetic.Solver;
import dev.kleene.automaton.Dfa;
import dev.kleene.derivative.Expr;
import dev.kleene.graph.Components;
import dev.kleene.graph.Graph;
import dev.kleene.limit.Budget;
import dev.kleene.number.Progression;
import dev.kleene.search.Effort;
import dev.kleene.search.Finder;
import dev.kleene.search.Found;
import dev.kleene.term.Regular;
import java.math.BigInteger;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The words that qualify: the paths of a DFA that have one of the lengths.
 *
 * @param lengths has a bound unless the words are infinitely many
 * @param reversed whether the DFA reads the words backward
 */
record Population(Dfa dfa, Progression lengths, boolean reversed) {
  /** A recurrence costs the square of the states, so from here on the reverse is worth a try. */
  private static final int MANY_STATES = 2000;

  private static final double HIGHEST_ORDER = 30_000;
  private static final double LONGEST_SWEEP = 1e8;

  private static final long STEPS_FOR_THE_REVERSE = 2_000_000;

  private static final BigInteger MOST_LAYERS = BigInteger.valueOf(100_000);

  /** If the DFA explodes, that of the reverse often does not, nor one cut to the lengths. */
  static Population of(Regular language, Demands demands, boolean mayReverse, Budget budget) {
    Progression lengths = demands.length();
    Demands others = demands.with(Progression.ALL);
    Regular restricted =
        language.with(DemandTerms.restrict(language.term(), lengths.isEmpty() ? demands : others));
    Dfa dfa = Dfa.ifSmall(restricted, budget);
    boolean reversed = false;
    // A bound is compared from its first letter, and read backward it has no small DFA.
    if (dfa == null && mayReverse && demands.interval().isAll()) {
      dfa = Dfa.ifSmall(restricted.reverse(budget), budget);
      reversed = dfa != null;
    }
    if (dfa == null) {
      boolean cut = lengths.bound() != null && lengths.last().compareTo(MOST_LAYERS) <= 0;
      if (!cut && DemandTerms.largest(others).doubleValue() * Expr.BYTES > budget.freeBytes()) {
        // Arithmetic finds a shortest word at once, and the DFA has a state for each of its
        // letters.
        Found found = Finder.find(language, others, Effort.SHORTEST, budget);
        Dfa.expectStates(found == null ? 0 : (double) found.word().size(), budget);
      }
      dfa =
          cut
              ? Dfa.of(language.with(DemandTerms.restrict(language.term(), demands)), budget)
              : Dfa.unlessCountersAreHuge(restricted, budget);
    }
    return of(dfa, lengths, reversed, budget);
  }

  /**
   * Returns the DFA of the language alone, if it and the demands on letters make a {@link Product}.
   */
  static @Nullable Dfa factor(Regular language, Demands demands, Budget budget) {
    if (demands.letters().isEmpty() || !demands.interval().isAll()) {
      return null;
    }
    Dfa dfa = Dfa.ifJoiningHelps(language, budget);
    dfa = dfa != null ? dfa : Dfa.ifSmall(language, budget);
    return dfa != null && Product.tuples(dfa, demands) < 0x1p62 ? dfa : null;
  }

  /**
   * Returns words that are only to be counted, for which any DFA will do, given their {@link
   * #factor}.
   */
  static Population forCounting(
      Regular language, @Nullable Dfa factor, Demands demands, Budget budget) {
    double least = DemandTerms.largest(demands.with(Progression.ALL)).doubleValue();
    if (factor != null && least * Expr.BYTES < budget.freeBytes()) {
      return of(new Product(factor, demands, budget).whole(), demands.length(), false, budget);
    }
    boolean lengthsAlone = demands.with(Progression.ALL).isNone();
    // A far length needs a recurrence, and one of too high an order is refused before any building.
    boolean inReach =
        language.term().expandedSize() <= HIGHEST_ORDER
            || demands.length().bound() == null
            || demands.length().last().doubleValue() <= LONGEST_SWEEP;
    Dfa joined = lengthsAlone && inReach ? Dfa.ifJoiningHelps(language, budget) : null;
    Population forward =
        joined != null
            ? of(joined, demands.length(), false, budget)
            : of(language, demands, true, budget);
    boolean costly =
        !forward.reversed
            && lengthsAlone
            && forward.dfa.states() > MANY_STATES
            && (forward.isInfinite()
                || (!forward.lengths.isEmpty()
                    && forward.lengths.last().doubleValue() > forward.dfa.states()));
    Dfa backward =
        costly ? Dfa.within(STEPS_FOR_THE_REVERSE, language.reverse(budget), budget) : null;
    return backward != null && backward.states() < forward.dfa.states()
        ? of(backward, demands.length(), true, budget)
        : forward;
  }

  private static Population of(Dfa dfa, Progression lengths, boolean reversed, Budget budget) {
    // A word with more letters than there are states can be pumped, to any residue it has.
    BigInteger states = BigInteger.valueOf(dfa.states());
    Demands pumpable = Demands.ofLength(lengths.intersect(Progression.range(states, null)));
    boolean hasLong =
        topologicalOrder(dfa, label -> true, budget).length == 0
            && (lengths.step().equals(BigInteger.ONE)
                || Solver.shortest(dfa.graph(), pumpable, budget) != null);
    return new Population(dfa, hasLong ? lengths : lengths.upTo(states), reversed);
  }

  /** Returns the states, each after its targets, or no states if the usable labels form a cycle. */
  static int[] topologicalOrder(Dfa dfa, IntPredicate usable, Budget budget) {
    Graph graph = dfa.graph();
    Components components = Components.find(graph, usable, budget);
    for (int state = 0; state < graph.states(); state++) {
      for (int edge = graph.first(state); edge < graph.first(state + 1); edge++) {
        if (usable.test(graph.label(edge))
            && components.of()[graph.target(edge)] == components.of()[state]) {
          return new int[0];
        }
      }
    }
    return components.order();
  }

  /** Returns the same words without the far lengths, if arithmetic shows that they have none. */
  Population unlessEmpty(Budget budget) {
    boolean far =
        !lengths.isEmpty() && lengths.bound() != null && lengths.last().compareTo(MOST_LAYERS) > 0;
    if (!far) {
      return this;
    }
    Progression beyond = lengths.intersect(Progression.range(MOST_LAYERS, null));
    return Solver.shortest(dfa.graph(), Demands.ofLength(beyond), budget) != null
        ? this
        : new Population(dfa, lengths.upTo(MOST_LAYERS), reversed);
  }

  boolean isInfinite() {
    return lengths.bound() == null;
  }

  /** Returns how many letters each label has. */
  BigInteger[] labelSizes() {
    BigInteger[] sizes = new BigInteger[dfa.letters().size()];
    for (int label = 0; label < sizes.length; label++) {
      sizes[label] = BigInteger.valueOf(dfa.letters().get(label).size());
    }
    return sizes;
  }
}
