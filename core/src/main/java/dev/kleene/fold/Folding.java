package dev.kleene.fold;

import dev.kleene.Part;
import dev.kleene.arithmetic.Demands;
import dev.kleene.arithmetic.Run;
import dev.kleene.arithmetic.Tally;
import dev.kleene.limit.Budget;
import dev.kleene.number.Progression;
import dev.kleene.term.Postfix;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The one place that chooses the tables for a question. A fold gives up where its tables cost more
 * than an automaton would; the methods here then return null.
 */
public final class Folding {
  /** In the order in which they are tried. */
  enum Method {
    LONGEST_RUNS,
    SMALL_COUNTS,
    LETTER_COUNTS,
    RUN_COSTS,
    FEW_OTHERS,
    EFFECTS,
    MORE_OTHERS
  }

  private static final Method[] METHODS = Method.values();

  /** What a fold found. */
  public static final class Answer {
    private final @Nullable BigInteger length;
    private final Folding question;
    private final Method method;

    private Answer(@Nullable BigInteger length, Folding question, Method method) {
      this.length = length;
      this.question = question;
      this.method = method;
    }

    /** Returns the length that was asked for, or null if no word qualifies. */
    public @Nullable BigInteger length() {
      return length;
    }

    /** Returns a part of the expression with the same answer, as a place to seek a witness. */
    public Postfix essence(Budget budget) {
      Allowance allowance = new Allowance(question.expression.size(), budget);
      Tables<?> tables = Objects.requireNonNull(question.tables(method, allowance));
      return Pruning.of(question.expression, tables, allowance);
    }
  }

  private final Postfix expression;
  private final Demands demands;

  /**
   * The tables leave out the upper bound on the length: a shortest word keeps to it or none does.
   */
  private final boolean measured;

  Folding(Postfix expression, Demands demands, boolean shortest) {
    this.expression = expression;
    this.demands = demands;
    this.measured = shortest || demands.length().bound() != null;
  }

  /**
   * Finds the least length of a word that meets demands that are not contradictory. Without {@code
   * shortest} the number means nothing, but is there if some word does.
   */
  public static @Nullable Answer find(
      Postfix expression, Demands demands, boolean shortest, Budget budget) {
    Folding question = new Folding(expression, demands, shortest);
    for (Method method : METHODS) {
      Answer answer = question.by(method, budget);
      if (answer != null) {
        return answer;
      }
    }
    return null;
  }

  /** Finds the longest run of a letter, with {@link Integer#MAX_VALUE} for runs without bound. */
  public static @Nullable Answer longestRun(
      Postfix expression, Part part, int letter, Budget budget) {
    Run endless = new Run(part, letter, BigInteger.valueOf(LongestRuns.ENDLESS));
    LongestRuns tables = new LongestRuns(endless);
    LongestRuns.Runs runs = Fold.of(expression, tables, new Allowance(expression.size(), budget));
    if (runs == null) {
      return null;
    }
    int longest = tables.longest(runs);
    return new Answer(
        longest == LongestRuns.NONE ? null : BigInteger.valueOf(longest),
        new Folding(expression, Demands.of(endless, budget), false),
        Method.LONGEST_RUNS);
  }

  /** Also returns null if the method is not one for such demands. */
  @Nullable Answer by(Method method, Budget budget) {
    Allowance allowance = new Allowance(expression.size(), budget);
    Tables<?> tables = tables(method, allowance);
    return tables == null ? null : fold(tables, method, allowance);
  }

  private <T> @Nullable Answer fold(Tables<T> tables, Method method, Allowance allowance) {
    T table = Fold.of(expression, tables, allowance);
    if (table == null || !tables.settles(table)) {
      return null;
    }
    BigInteger least = tables.leastLength(table);
    BigInteger most = demands.length().bound();
    boolean tooLong = least != null && most != null && least.compareTo(most) > 0;
    return new Answer(tooLong ? null : least, this, method);
  }

  private @Nullable Tables<?> tables(Method method, Allowance allowance) {
    Progression lengths = demands.length().unbounded();
    int others = demands.counts().size() + demands.runs().size();
    boolean single = others == 1 && lengths.isAll();
    Run run = single && demands.counts().isEmpty() ? demands.runs().get(0) : null;
    Tally count = single && run == null ? demands.counts().get(0) : null;
    Tally tally = others == 0 ? Tally.LENGTH.with(lengths) : measured ? null : count;
    return switch (method) {
      case LONGEST_RUNS -> run == null || measured ? null : new LongestRuns(run);
      case SMALL_COUNTS -> tally == null ? null : SmallCounts.of(tally);
      case LETTER_COUNTS -> tally == null ? null : new LetterCounts(tally, true, allowance);
      case RUN_COSTS -> run == null ? null : new RunCosts(run, allowance);
      case FEW_OTHERS, MORE_OTHERS ->
          count == null || !measured
              ? null
              : new CountCosts(count, method == Method.FEW_OTHERS ? 2 : 24, allowance);
      case EFFECTS -> {
        Effects effects = Effects.of(demands, LeastLengths.MOST_EFFECTS);
        yield effects == null ? null : new LeastLengths(effects, measured, allowance);
      }
    };
  }
}
