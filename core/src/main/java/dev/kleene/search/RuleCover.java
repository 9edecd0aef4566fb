package dev.kleene.search;

import dev.kleene.KleeneException;
import dev.kleene.Limits;
import dev.kleene.arithmetic.Demands;
import dev.kleene.automaton.DerivativeDfa;
import dev.kleene.automaton.LazyDfa;
import dev.kleene.limit.Budget;
import dev.kleene.term.Regular;
import dev.kleene.term.Term;
import dev.kleene.word.syntax.Spelling;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether earlier rules together match all that a rule does, without ever combining them
 * all. It finds a word of the rule that the suspects so far miss, and makes the first earlier rule
 * that matches it a suspect. Most rules are cleared by their first word.
 */
public final class RuleCover {
  private final Limits matcherLimits;
  private final Map<Integer, Regular> earlier = new TreeMap<>();
  private final Map<Integer, LazyDfa> matchers = new HashMap<>();
  private Budget matcherBudget;

  public RuleCover(Limits limits) {
    // Matchers outlive the rule that first needs them, so their work goes to the rule at hand.
    this.matcherLimits =
        limits
            .withMaxWork(Long.MAX_VALUE)
            .withTimeout(Duration.ofDays(36_500))
            .withMaxMemory(limits.maxMemory() / 3 + 1);
    this.matcherBudget = new Budget(matcherLimits);
  }

  public void add(int line, Regular rule) {
    earlier.put(line, rule);
  }

  /** Returns earlier lines that cover the rule, none for an empty rule, or null if it can fire. */
  public @Nullable List<Integer> of(Regular rule, Budget budget) {
    List<Integer> suspects = new ArrayList<>();
    for (Found word = escape(rule, suspects, budget);
        word != null;
        word = escape(rule, suspects, budget)) {
      int line = firstMatch(Spelling.text(word.word(), budget).codePoints().toArray(), budget);
      if (line < 0) {
        return null;
      }
      suspects.add(line);
    }
    dropNeedless(rule, suspects, budget);
    suspects.sort(null);
    return suspects;
  }

  /** The last suspect is needed: a word escaped all the others. */
  private void dropNeedless(Regular rule, List<Integer> suspects, Budget budget) {
    try {
      for (int i = suspects.size() - 2; i >= 0; i--) {
        List<Integer> others = new ArrayList<>(suspects);
        others.remove(i);
        if (escape(rule, others, budget) == null) {
          suspects.remove(i);
        }
      }
    } catch (KleeneException outOfBudget) {
      // The rule is proved shadowed already, and the suspects so far still do it.
      if (Thread.currentThread().isInterrupted()) {
        throw outOfBudget;
      }
    }
  }

  private @Nullable Found escape(Regular rule, List<Integer> suspects, Budget budget) {
    List<Term> sides = new ArrayList<>(List.of(rule.term()));
    for (int line : suspects) {
      sides.add(Term.wrap(Term.Kind.COMPLEMENT, Objects.requireNonNull(earlier.get(line)).term()));
    }
    return Finder.find(rule.with(Term.intersection(sides)), Demands.NONE, Effort.ANY, budget);
  }

  private int firstMatch(int[] word, Budget budget) {
    if (matcherBudget.freeBytes() < matcherLimits.maxMemory() / 2) {
      forgetMatchers();
    }
    matcherBudget.chargeWorkTo(budget);
    try {
      for (var rule : earlier.entrySet()) {
        LazyDfa dfa =
            matchers.computeIfAbsent(
                rule.getKey(), line -> new DerivativeDfa(rule.getValue(), matcherBudget));
        int state = dfa.start();
        budget.work(1);
        for (int at = 0; at < word.length && state != LazyDfa.DEAD; at++) {
          budget.work(1);
          state = dfa.next(state, dfa.partition().classOf(word[at]));
        }
        if (dfa.accepts(state)) {
          return rule.getKey();
        }
      }
      return -1;
    } catch (KleeneException e) {
      forgetMatchers(); // One of them may have stopped in the middle of a step.
      throw e;
    }
  }

  private void forgetMatchers() {
    matchers.clear();
    matcherBudget = new Budget(matcherLimits);
  }
}
