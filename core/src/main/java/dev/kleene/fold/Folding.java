package dev.kleene.fold;

import dev.kleene.Part;
import dev.kleene.Span;
import dev.kleene.arithmetic.Demands;
import dev.kleene.arithmetic.Run;
import dev.kleene.arithmetic.Tally;
import dev.kleene.limit.Budget;
import dev.kleene.number.Progression;
import dev.kleene.term.Postfix;
import dev.kleene.text.Text;
import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The one place that chooses the tables for a question. A fold gives up where its tables grow
 * larger than an automaton would be; the methods here then return null.
 */
public final class Folding {
  /** A text that is this much longer than the expression pays for a scanner. */
  private static final int SHORT_TEXT = 256;

  /**
   * A table of this many effects is quicker to make than a periodic one, though less often shared.
   */
  private static final int FEW_EFFECTS = 16;

  /** In the order in which they are tried. */
  enum Method {
    LONGEST_RUNS,
    FEW_EFFECTS,
    LETTER_COUNTS,
    RUN_COSTS,
    EFFECTS
  }

  private static final Method[] METHODS = Method.values();

  /**
   * What a fold found.
   *
   * @param value the answer, which is empty if no word qualifies
   */
  public record Answer<T>(Optional<T> value, Essence essence) {}

  /** Gives a part of the expression that has the same answer, as a place to seek a witness. */
  public interface Essence {
    Postfix expression(Budget budget);
  }

  /** Some tables, and how the least length, or null for no word, is read from the last one. */
  private record Plan<T>(Tables<T> tables, Function<T, @Nullable BigInteger> least) {}

  private Folding() {}

  /**
   * Returns the least length of a word that meets demands that are not contradictory. Without
   * {@code shortest} the number means nothing, but is there if some word does.
   */
  public static @Nullable Answer<BigInteger> find(
      Postfix expression, Demands demands, boolean shortest, Budget budget) {
    for (Method method : METHODS) {
      Answer<BigInteger> answer =
          method == Method.FEW_EFFECTS && expression.size() > Fold.SHORT
              ? null
              : find(method, expression, demands, shortest, budget);
      if (answer != null) {
        return answer;
      }
    }
    return null;
  }

  /** Also returns null if the method is not one for such demands. */
  static @Nullable Answer<BigInteger> find(
      Method method, Postfix expression, Demands demands, boolean shortest, Budget budget) {
    boolean measured = shortest || demands.length().bound() != null;
    Allowance allowance = new Allowance(expression.size(), budget);
    Plan<?> plan = plan(method, demands, measured, allowance);
    return plan == null
        ? null
        : answer(
            expression,
            plan,
            demands.length().bound(),
            allowance,
            own -> essence(expression, method, demands, measured, own));
  }

  private static <T> @Nullable Answer<BigInteger> answer(
      Postfix expression,
      Plan<T> plan,
      @Nullable BigInteger longest,
      Allowance allowance,
      Essence essence) {
    T table = Fold.of(expression, plan.tables, allowance);
    if (table == null) {
      return null;
    }
    BigInteger least = plan.least.apply(table);
    boolean exists = least != null && (longest == null || least.compareTo(longest) <= 0);
    return new Answer<>(exists ? Optional.ofNullable(least) : Optional.empty(), essence);
  }

  private static Postfix essence(
      Postfix expression, Method method, Demands demands, boolean measured, Budget budget) {
    Allowance allowance = new Allowance(expression.size(), budget);
    Plan<?> plan = Objects.requireNonNull(plan(method, demands, measured, allowance));
    return Pruning.of(expression, plan.tables, allowance);
  }

  /**
   * The plans leave out the upper bound on the length: a shortest word keeps to it or none does.
   */
  private static @Nullable Plan<?> plan(
      Method method, Demands demands, boolean measured, Allowance allowance) {
    Progression lengths = demands.length().unbounded();
    int others = demands.counts().size() + demands.runs().size();
    boolean single = others == 1 && lengths.isAll();
    Run run = single && demands.counts().isEmpty() ? demands.runs().get(0) : null;
    Tally tally =
        others == 0
            ? Tally.LENGTH.with(lengths)
            : single && run == null && !measured ? demands.counts().get(0) : null;
    return switch (method) {
      case LONGEST_RUNS -> run == null || measured ? null : byLongestRuns(run);
      case LETTER_COUNTS -> tally == null ? null : byLetterCounts(tally, allowance);
      case RUN_COSTS -> run == null ? null : byRunCosts(run, allowance);
      case FEW_EFFECTS -> byEffects(demands, FEW_EFFECTS, measured, allowance);
      case EFFECTS -> byEffects(demands, LeastLengths.MOST_EFFECTS, measured, allowance);
    };
  }

  private static Plan<?> byLongestRuns(Run run) {
    int enough =
        run.length().bitLength() < Integer.SIZE ? run.length().intValue() : LongestRuns.ENDLESS;
    LongestRuns tables = new LongestRuns(run.letter(), run.part(), enough);
    return new Plan<>(tables, runs -> tables.longest(runs) == enough ? run.length() : null);
  }

  private static Plan<?> byLetterCounts(Tally tally, Allowance allowance) {
    return new Plan<>(
        new LetterCounts(tally.letters(), true, allowance),
        counts -> counts.cheapest(tally.allowed()));
  }

  private static Plan<?> byRunCosts(Run run, Allowance allowance) {
    return new Plan<>(
        new RunCosts(run, allowance),
        cuts -> cuts.in(run.part()).cheapest(Progression.range(run.length(), null)));
  }

  private static @Nullable Plan<?> byEffects(
      Demands demands, int most, boolean measured, Allowance allowance) {
    Effects effects = Effects.of(demands, most);
    if (effects == null) {
      return null;
    }
    LeastLengths tables = new LeastLengths(effects, measured, allowance);
    return new Plan<>(tables, tables::shortest);
  }

  /**
   * Returns the longest run of a letter in that part of a word, with {@link Integer#MAX_VALUE} for
   * runs without bound.
   */
  public static @Nullable Answer<Integer> longestRun(
      Postfix expression, Part part, int letter, Budget budget) {
    LongestRuns tables = new LongestRuns(letter, part, LongestRuns.ENDLESS);
    LongestRuns.Runs runs = Fold.of(expression, tables, new Allowance(expression.size(), budget));
    if (runs == null) {
      return null;
    }
    int longest = tables.longest(runs);
    return new Answer<>(
        longest == LongestRuns.NONE ? Optional.empty() : Optional.of(longest),
        own -> Pruning.of(expression, tables, new Allowance(expression.size(), own)));
  }

  /** Returns the longest such part of a text that is a word or, if partial, such a part of one. */
  public static @Nullable Answer<Span> longest(
      Postfix expression, Part part, boolean partial, Text written, Budget budget) {
    int[] text =
        written.size() > SHORT_TEXT + (long) expression.size() ? null : letters(written, budget);
    if (text == null) {
      return null;
    }
    Allowance allowance = new Allowance(expression.size(), budget);
    try {
      return new Answer<>(
          new TextWalk(expression, part, partial, text, allowance).longest(), own -> expression);
    } catch (Allowance.Exceeded tooSlow) {
      return null;
    }
  }

  /** Leaves a string with surrogates to the scanner, which has the rule for half a pair. */
  private static int @Nullable [] letters(Text text, Budget budget) {
    String string = text.string();
    if (string == null) {
      text.length(budget);
      return text.toArray(budget);
    }
    int[] letters = new int[string.length()];
    for (int place = 0; place < letters.length; place++) {
      letters[place] = string.charAt(place);
      if (Character.isSurrogate(string.charAt(place))) {
        return null;
      }
    }
    return letters;
  }
}
