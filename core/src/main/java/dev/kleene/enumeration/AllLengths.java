package dev.kleene.enumeration;

import dev.kleene.arithmetic.LengthSet;
import dev.kleene.automaton.Nfa;
import dev.kleene.convert.Anchoring;
import dev.kleene.limit.Budget;
import dev.kleene.number.Counts;
import dev.kleene.number.Progression;
import dev.kleene.term.Regular;
import dev.kleene.term.Term;
import dev.kleene.term.Terms;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The lengths of a language as progressions: from its automaton, or by arithmetic on huge counters.
 */
public final class AllLengths {
  private static final double LARGEST_AUTOMATON = 200_000;
  static final long STEPS_FOR_ARITHMETIC = 50_000_000;

  private AllLengths() {}

  /** Returns the progressions, sorted by their first member. */
  public static List<Progression> of(Regular language, Budget budget) {
    Predicate<Term> huge = term -> term.repeatsMuch() && term.expandedSize() > LARGEST_AUTOMATON;
    List<Progression> lengths =
        huge.test(language.term())
            ? budget.attempted(STEPS_FOR_ARITHMETIC, share -> byArithmetic(language, huge, share))
            : null;
    return lengths != null ? lengths : byAutomaton(language, budget);
  }

  static List<Progression> byAutomaton(Regular language, Budget budget) {
    return LengthSet.of(Nfa.of(language, budget).graph(), budget);
  }

  /** Returns null if a huge repeat is neither in a plain term nor told by the length. */
  static @Nullable List<Progression> byArithmetic(
      Regular language, Predicate<Term> huge, Budget budget) {
    Counts counts = Counts.exact(budget);
    Term bare = Anchoring.stripped(language.term(), budget);
    if (bare.isPlain()) {
      return Terms.fold(
          bare, budget, (term, parts) -> of(language.with(term), parts, counts, budget));
    }
    Relaxed relaxed = Relaxed.of(language, huge, budget);
    return huge.test(relaxed.language().term())
        ? null
        : counts.intersection(byAutomaton(relaxed.language(), budget), List.of(relaxed.lengths()));
  }

  /** Returns the lengths of a plain term from those of its parts. */
  static List<Progression> of(
      Regular language, List<List<Progression>> parts, Counts counts, Budget budget) {
    Term term = language.term();
    return switch (term.kind()) {
      case LETTERS ->
          term.letters().intersect(language.alphabet()).isEmpty() ? List.of() : Counts.JUST_ONE;
      case CONCAT -> parts.stream().reduce(Counts.JUST_ZERO, counts::sum);
      case UNION -> parts.stream().reduce(List.of(), counts::union);
      case REPEAT -> counts.repeat(parts.get(0), term.min(), term.max());
      default -> byAutomaton(language, budget);
    };
  }
}
