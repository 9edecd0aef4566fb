package dev.kleene.search;

import dev.kleene.KleeneException;
import dev.kleene.Limits;
import dev.kleene.arithmetic.Demands;
import dev.kleene.automaton.DerivativeDfa;
import dev.kleene.automaton.LazyDfa;
import dev.kleene.limit.Budget;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Regular;
import dev.kleene.term.Term;
import dev.kleene.term.Terms;
import dev.kleene.word.syntax.Spelling;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether earlier rules together match all that a rule does, without ever combining them
 * all. It finds a word of the rule that the suspects so far miss, and makes the first earlier rule
 * that matches it a suspect. Most rules are cleared by their first word, which is run only through
 * the rules that a {@link RuleIndex} picks for it.
 */
public final class RuleCover {
  private static final CodePointSet ASCII = CodePointSet.range(0, 0x7F);
  private static final int MANY_RANGES = 100;

  private final Limits matcherLimits;
  private final Map<Integer, Regular> earlier = new HashMap<>();
  private final Map<Integer, LazyDfa> matchers = new HashMap<>();
  private final Budget indexBudget;
  private final RuleIndex index;

  /** The outlines read backward, for those that start with a gap. Only overlaps need it. */
  private final @Nullable RuleIndex backwardIndex;

  private Budget matcherBudget;

  public RuleCover(Limits limits, boolean overlaps) {
    // Matchers outlive the rule that first needs them, so their work goes to the rule at hand.
    this.matcherLimits =
        limits
            .withMaxWork(Long.MAX_VALUE)
            .withTimeout(Duration.ofDays(36_500))
            .withMaxMemory(limits.maxMemory() / 3 + 1);
    this.matcherBudget = new Budget(matcherLimits);
    this.indexBudget = new Budget(matcherLimits.withMaxMemory(limits.maxMemory()));
    this.index = new RuleIndex(indexBudget);
    this.backwardIndex = overlaps ? new RuleIndex(indexBudget) : null;
  }

  /** Takes lines in ascending order. */
  public void add(int line, Regular rule) {
    earlier.put(line, rule);
    List<String> outlines = Outlines.of(rule.term(), indexBudget);
    index.add(line, outlines);
    if (backwardIndex != null) {
      backwardIndex.add(line, backward(outlines));
    }
  }

  /** Returns the rules so far, by line, without those that plainly share no word with this one. */
  public SortedMap<Integer, Regular> mayOverlap(Regular rule) {
    return mayOverlap(rule, indexBudget);
  }

  SortedMap<Integer, Regular> mayOverlap(Regular rule, Budget budget) {
    SortedMap<Integer, Regular> rules = new TreeMap<>();
    IntPredicate collect =
        line -> {
          rules.put(line, Objects.requireNonNull(earlier.get(line)));
          return false;
        };
    for (String outline : Outlines.of(rule.term(), budget)) {
      List<String> reversed = backward(List.of(outline));
      if (backwardIndex != null && lettersBeforeGap(reversed.get(0)) > lettersBeforeGap(outline)) {
        backwardIndex.first(reversed, collect, budget);
      } else {
        index.first(List.of(outline), collect, budget);
      }
    }
    return rules;
  }

  private static int lettersBeforeGap(String outline) {
    int letters = 0;
    while (letters < outline.length() && !Outlines.isGap(outline.charAt(letters))) {
      letters++;
    }
    return letters;
  }

  private static List<String> backward(List<String> outlines) {
    List<String> reversed = new ArrayList<>();
    for (String outline : outlines) {
      // StringBuilder.reverse would keep together symbols that look like a surrogate pair.
      char[] symbols = new char[outline.length()];
      for (int i = 0; i < symbols.length; i++) {
        symbols[i] = outline.charAt(symbols.length - 1 - i);
      }
      reversed.add(new String(symbols));
    }
    return reversed;
  }

  /** Returns earlier lines that cover the rule, none for an empty rule, or null if it can fire. */
  public @Nullable List<Integer> of(Regular rule, Budget budget) {
    if (rule.term().looks() && firesInAscii(rule, budget)) {
      return null;
    }
    List<Integer> suspects = new ArrayList<>();
    for (Found word = escape(rule, suspects, budget);
        word != null;
        word = escape(rule, suspects, budget)) {
      int line = firstMatch(word, budget);
      if (line < 0) {
        return null;
      }
      suspects.add(line);
    }
    dropNeedless(rule, suspects, budget);
    suspects.sort(null);
    return suspects;
  }

  /** A word boundary names thousands of ranges, which take longer to sort than a word to find. */
  private boolean firesInAscii(Regular rule, Budget budget) {
    int ranges = 0;
    for (CodePointSet set : Terms.letterSets(rule.term(), budget)) {
      ranges = Math.max(ranges, set.rangeCount());
    }
    if (ranges < MANY_RANGES) {
      return false;
    }
    Term narrowed =
        Terms.fold(
            rule.term(),
            budget,
            term -> term.kind() == Term.Kind.UNITS ? List.of() : term.children(),
            (term, parts) -> {
              budget.allocate(Term.BYTES);
              return term.kind() == Term.Kind.LETTERS && term.letters().rangeCount() > 1
                  ? Term.letters(ASCII.intersect(term.letters()))
                  : parts.isEmpty() ? term : term.with(parts);
            });
    Found word = escape(new Regular(narrowed, ASCII.intersect(rule.alphabet())), List.of(), budget);
    return word != null && firstMatch(word, budget) < 0;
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

  private int firstMatch(Found found, Budget budget) {
    int[] word = Spelling.text(found.word(), budget).codePoints().toArray();
    return index.first(outline(word), line -> matches(line, word, budget), budget);
  }

  /** Returns the last of the wanted lines that matches a text, or -1. */
  int lastMatch(String text, IntPredicate wanted, Budget budget) {
    int[] word = text.codePoints().toArray();
    List<Integer> candidates = new ArrayList<>();
    index.first(outline(word), line -> !candidates.add(line), budget);
    for (int i = candidates.size() - 1; i >= 0; i--) {
      if (wanted.test(candidates.get(i)) && matches(candidates.get(i), word, budget)) {
        return candidates.get(i);
      }
    }
    return -1;
  }

  private static List<String> outline(int[] word) {
    StringBuilder outline = new StringBuilder();
    for (int letter : word) {
      outline.append(Outlines.symbol(letter));
    }
    return List.of(outline.toString());
  }

  private boolean matches(int line, int[] word, Budget budget) {
    try {
      return runs(line, word, budget);
    } catch (KleeneException e) {
      forgetMatchers(); // One of them may have stopped in the middle of a step.
      throw e;
    }
  }

  private boolean runs(int line, int[] word, Budget budget) {
    if (matcherBudget.freeBytes() < matcherLimits.maxMemory() / 2) {
      forgetMatchers();
    }
    matcherBudget.chargeWorkTo(budget);
    LazyDfa dfa = matchers.get(line);
    if (dfa == null) {
      dfa = new DerivativeDfa(Objects.requireNonNull(earlier.get(line)), matcherBudget);
      matchers.put(line, dfa);
    }
    int state = dfa.start();
    for (int at = 0; at < word.length && state != LazyDfa.DEAD; at++) {
      budget.work(1);
      state = dfa.next(state, dfa.partition().classOf(word[at]));
    }
    return dfa.accepts(state);
  }

  private void forgetMatchers() {
    matchers.clear();
    matcherBudget = new Budget(matcherLimits);
  }
}
