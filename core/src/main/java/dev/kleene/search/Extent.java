package dev.kleene.search;

import dev.kleene.arithmetic.DemandTerms;
import dev.kleene.arithmetic.Demands;
import dev.kleene.derivative.Conjuncts;
import dev.kleene.derivative.Derivatives;
import dev.kleene.derivative.Expr;
import dev.kleene.limit.Budget;
import dev.kleene.number.Progression;
import dev.kleene.term.Regular;
import dev.kleene.word.Node;
import dev.kleene.word.syntax.Spelling;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * What a few searches tell of the number of words, without an automaton. There are none if no word
 * is found. There is no end to them if a word passes one state twice, or holds a power that takes
 * each conjunct into a cycle; and a word that is asked to be long does, as a rule.
 */
public enum Extent {
  NONE,
  ENDLESS,
  UNKNOWN;

  private static final int TRIES = 3;

  /** A stretch of a word up to this length is walked letter by letter. */
  private static final int LONGEST_WALK = 20_000;

  private static final long MOST_STEPS = 60_000_000;

  /** A search for a word of one far length costs as much as counting those words. */
  public static boolean suits(Demands demands) {
    return demands.length().bound() == null
        || DemandTerms.largest(demands).compareTo(BigInteger.valueOf(LONGEST_WALK)) <= 0;
  }

  /** Spends a bounded number of steps. */
  public static Extent of(Regular language, Demands demands, Budget budget) {
    Extent extent = budget.attempted(MOST_STEPS, share -> bySearch(language, demands, share));
    return extent == null ? UNKNOWN : extent;
  }

  private static Extent bySearch(Regular language, Demands demands, Budget budget) {
    Found found = Finder.find(language, demands, Effort.ANY, budget);
    if (found == null || demands.length().bound() != null) {
      return found == null ? NONE : UNKNOWN;
    }
    // Lengths that differ by a multiple of the step are all allowed from some length on.
    Progression lengths = demands.length();
    Demands cyclic =
        demands.with(new Progression(lengths.first().mod(lengths.step()), lengths.step(), null));
    Regular all = language.with(DemandTerms.restrict(language.term(), cyclic));
    Derivatives derivatives = new Derivatives(all, all.partition(budget), true, budget);
    if (derivatives.start().longest() < Long.MAX_VALUE) {
      return UNKNOWN;
    }
    for (int tries = 1; found != null; tries++) {
      if (canBePumped(found.word(), derivatives, budget)) {
        return ENDLESS;
      }
      long size = found.word().size();
      if (tries == TRIES || size > LONGEST_WALK) {
        break;
      }
      Progression longer = Progression.range(BigInteger.valueOf(2 * size + 64), null);
      // As a demand, the length would have an automaton tried first.
      Regular cut =
          language.term().isPlain()
              ? language
              : language.with(DemandTerms.restrict(language.term(), Demands.ofLength(longer)));
      Demands rest = language.term().isPlain() ? demands.with(lengths.intersect(longer)) : demands;
      found = Finder.find(cut, rest, Effort.ANY, budget);
    }
    return UNKNOWN;
  }

  private static boolean canBePumped(Node word, Derivatives derivatives, Budget budget) {
    BitSet passed = new BitSet();
    Expr state = derivatives.start();
    List<Node> ahead = new ArrayList<>(List.of(word));
    while (!ahead.isEmpty()) {
      Node node = ahead.remove(ahead.size() - 1);
      if (node.size() > LONGEST_WALK && node.parts().length > 0) {
        Node.Power power = node.asPower();
        if (power != null && power.base().size() <= LONGEST_WALK) {
          return endsInCycles(power, state, derivatives, budget);
        }
        for (int i = node.parts().length - 1; i >= 0; i--) {
          ahead.add(node.parts()[i]);
        }
        continue;
      }
      for (int letterClass : classes(node, derivatives, budget)) {
        passed.set(state.id());
        state = derivatives.step(state, letterClass);
        if (passed.get(state.id())) {
          return true;
        }
      }
    }
    for (int c = 0; c < derivatives.partition().size(); c++) {
      if (derivatives.step(state, c) == state) {
        return true;
      }
    }
    return false;
  }

  /** Then a common multiple of the periods can be added to the power, and changes no state. */
  private static boolean endsInCycles(
      Node.Power power, Expr state, Derivatives derivatives, Budget budget) {
    int[] unit = classes(power.base(), derivatives, budget);
    List<Lasso> lassos =
        Lasso.ofEach(new Conjuncts(derivatives).of(state), unit, derivatives, budget);
    BigInteger letters = power.exponent().multiply(BigInteger.valueOf(unit.length));
    return lassos != null
        && lassos.stream()
            .allMatch(lasso -> BigInteger.valueOf(lasso.tail()).compareTo(letters) <= 0);
  }

  private static int[] classes(Node word, Derivatives derivatives, Budget budget) {
    budget.work(10 * word.size());
    return Spelling.text(word, budget).codePoints().map(derivatives.partition()::classOf).toArray();
  }
}
