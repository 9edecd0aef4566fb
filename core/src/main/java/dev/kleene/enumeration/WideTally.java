package dev.kleene.enumeration;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.kleene.arithmetic.Demands;
import dev.kleene.arithmetic.Tally;
import dev.kleene.automaton.Dfa;
import dev.kleene.limit.Budget;
import dev.kleene.number.Bivariate;
import dev.kleene.number.GeometricRows;
import dev.kleene.number.Matrices;
import dev.kleene.number.Numbers;
import dev.kleene.number.Polynomials;
import dev.kleene.number.Progression;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Counts long words of a small automaton under a letter count that is too large to be built into
 * it. The count is a second variable of the generating function. If the table of the words by
 * length and count has {@link GeometricRows} in some direction, one pass over a row is exact; any
 * other table is a {@link Bivariate} series, which serves modulo a number.
 *
 * <p>Example: the words over a and b with no aa, by their letters a, have the ratio y/(1 - y).
 */
final class WideTally {
  private static final int MOST_UNMERGED = 400;
  private static final int MOST_STATES = 40;
  private static final int MOST_STATES_FOR_ROWS = 12;
  private static final int LONGEST_STEP = 100;

  /** Where the counter costs less than this, it is used. */
  private static final double CHEAP = 5e6;

  /** What the rows of a table count, and its columns; as the steps that a letter takes in each. */
  private enum Axes {
    LENGTH_BY_COUNT(1, 1, 1, 0),
    COUNT_BY_OTHERS(1, 0, 0, 1),
    OTHERS_BY_COUNT(0, 1, 1, 0);

    final int countedRows;
    final int countedColumns;
    final int otherRows;
    final int otherColumns;

    Axes(int countedRows, int countedColumns, int otherRows, int otherColumns) {
      this.countedRows = countedRows;
      this.countedColumns = countedColumns;
      this.otherRows = otherRows;
      this.otherColumns = otherColumns;
    }
  }

  private final MarkedDfa dfa;
  private final Progression lengths;
  private final Progression counts;
  private final Numbers numbers;
  private final Budget budget;

  /** Takes lengths with a bound, and at least one count that is no greater. */
  WideTally(Dfa dfa, Progression lengths, Tally tally, Numbers numbers) {
    this.dfa = MarkedDfa.of(dfa, tally.letters(), numbers.budget());
    this.lengths = lengths;
    this.counts = tally.allowed().upTo(lengths.last());
    this.numbers = numbers;
    this.budget = numbers.budget();
  }

  /** Returns null where a counter is cheaper, or where neither method is within the limits. */
  static @Nullable BigInteger count(Dfa plain, Demands demands, Numbers numbers) {
    Progression lengths = demands.length();
    if (lengths.bound() == null || demands.counts().isEmpty()) {
      return null;
    }
    List<Tally> others = new ArrayList<>(demands.counts());
    Tally widest = Collections.max(others, Comparator.comparing(Tally::size));
    others.remove(widest);
    Demands rest = new Demands(Progression.ALL, others, demands.runs());
    Budget budget = numbers.budget();
    double states = Product.tuples(plain, rest);
    double size = widest.size().doubleValue();
    double band =
        Math.min(size, lengths.last().subtract(widest.allowed().first()).doubleValue() + 1);
    double bySweep = Product.STEPS_FOR_A_MOVE * states * band * lengths.last().doubleValue();
    double byRecurrence = Product.STEPS_FOR_A_MOVE * Math.pow(states * size, 2);
    double byCounter = numbers.modulus() == null ? bySweep : Math.min(bySweep, byRecurrence);
    if (byCounter < CHEAP || states > MOST_UNMERGED) {
      return null;
    }
    Dfa dfa = rest.isNone() ? plain : new Product(plain, rest, budget).whole();
    double left = 0.9 * (budget.limits().maxWork() - budget.spent());
    WideTally tally = new WideTally(dfa, lengths, widest, numbers);
    // Exact numbers are as long for a counter, so its steps are far more than its dfa.moves().
    BigInteger words = tally.byRows(numbers.modulus() == null ? left : Math.min(left, byCounter));
    return words != null ? words : tally.byHalving(Math.min(left, byCounter));
  }

  /** Returns null if no direction is geometric and takes at most so many steps. */
  @Nullable BigInteger byRows(double mostSteps) {
    int states = dfa.states();
    List<Axes> directions = new ArrayList<>(List.of(Axes.values()));
    directions.removeIf(axes -> states > MOST_STATES_FOR_ROWS || !(stepsByRows(axes) <= mostSteps));
    directions.sort(Comparator.comparingDouble(this::stepsByRows));
    for (Axes axes : directions) {
      BigInteger[][] table =
          table(
              axes,
              0,
              dfa.accepting()::get,
              GeometricRows.rowsNeeded(states),
              GeometricRows.columnsNeeded(states));
      GeometricRows geometric = GeometricRows.of(table, states, budget);
      if (geometric != null) {
        return sum(geometric, axes);
      }
    }
    return null;
  }

  private @Nullable BigInteger sum(GeometricRows table, Axes axes) {
    BigInteger total = ZERO;
    Progression rows = rows(axes);
    for (BigInteger row = rows.first(); rows.contains(row); row = row.add(rows.step())) {
      budget.work(100);
      Progression columns =
          switch (axes) {
            case LENGTH_BY_COUNT -> counts.upTo(row);
            case COUNT_BY_OTHERS -> lengths.minus(row);
            case OTHERS_BY_COUNT -> counts.intersect(lengths.minus(row));
          };
      BigInteger words = table.sum(row, columns, numbers);
      if (words == null) {
        return null;
      }
      total = numbers.add(total, words);
    }
    return total;
  }

  private Progression rows(Axes axes) {
    return switch (axes) {
      case LENGTH_BY_COUNT -> lengths;
      case COUNT_BY_OTHERS -> counts;
      case OTHERS_BY_COUNT ->
          Progression.range(
              lengths.first().subtract(counts.last()).max(ZERO),
              lengths.last().subtract(counts.first()));
    };
  }

  private double stepsByRows(Axes axes) {
    Progression rows = rows(axes);
    BigInteger columns =
        axes == Axes.COUNT_BY_OTHERS ? lengths.last().subtract(counts.first()) : counts.last();
    double[] choices = new double[dfa.states()];
    dfa.moves().forEach(move -> choices[move.source()] += move.letters().doubleValue());
    double bitsForALetter = Math.log(Arrays.stream(choices).reduce(2, Math::max)) / Math.log(2);
    return (rows.last().subtract(rows.first()).divide(rows.step()).doubleValue() + 1)
        * (columns.doubleValue() + 1000)
        * GeometricRows.stepsForAnEntry(bitsForALetter * lengths.last().doubleValue(), numbers);
  }

  /** Returns null without a modulus, or if it takes more than so many steps. */
  @Nullable BigInteger byHalving(double mostSteps) {
    BigInteger modulus = numbers.modulus();
    boolean single = lengths.first().equals(lengths.last());
    if (modulus == null
        || dfa.states() > MOST_STATES
        || counts.last().bitLength() > 30
        || (!single && lengths.step().compareTo(BigInteger.valueOf(LONGEST_STEP)) > 0)) {
      return null;
    }
    Bivariate series = single ? series() : series().sums(lengths.step().intValue());
    BigInteger before = lengths.first().subtract(lengths.step());
    List<BigInteger> places =
        single || before.signum() < 0 ? List.of(lengths.last()) : List.of(lengths.last(), before);
    int width = counts.last().intValue() + 1;
    if (places.stream().mapToDouble(place -> series.steps(place, width, modulus)).sum()
        > mostSteps) {
      return null;
    }
    BigInteger total = ZERO;
    for (BigInteger place : places) {
      BigInteger[] words = series.term(place, width, numbers);
      for (int count = 0; count < words.length; count++) {
        if (counts.contains(BigInteger.valueOf(count))) {
          total =
              numbers.add(
                  total, place.equals(lengths.last()) ? words[count] : words[count].negate());
        }
      }
    }
    return total;
  }

  private Bivariate series() {
    int states = dfa.states();
    BigInteger[][] traces = new BigInteger[states][0];
    for (int state = 0; state < states; state++) {
      int start = state;
      BigInteger[][] cycles =
          table(Axes.LENGTH_BY_COUNT, start, end -> end == start, states + 1, states + 1);
      Arrays.setAll(traces, i -> Polynomials.add(traces[i], 1, 0, cycles[i + 1]));
    }
    return Bivariate.of(
        table(Axes.LENGTH_BY_COUNT, 0, dfa.accepting()::get, states, states), traces, budget);
  }

  /** Returns the first entries of the table of the paths from a state to the ends. */
  private BigInteger[][] table(Axes axes, int start, IntPredicate ends, int rows, int columns) {
    Numbers exact = Numbers.unlimited(budget);
    BigInteger[][] table = Matrices.zeros(rows, columns, budget);
    BigInteger[][] ways = Matrices.zeros(columns + 1, dfa.states(), budget);
    ways[0][start] = ONE;
    for (int row = 0; row < rows; row++) {
      long mark = budget.mark();
      BigInteger[][] next = Matrices.zeros(columns + 1, dfa.states(), budget);
      budget.releaseTo(mark);
      for (int column = 0; column < columns; column++) {
        BigInteger[] here = ways[column];
        budget.work(dfa.moves().size() + (long) here.length);
        for (MarkedDfa.Move move : dfa.moves()) {
          if (here[move.source()].signum() != 0) {
            BigInteger[] there =
                ((move.counted() ? axes.countedRows : axes.otherRows) == 0 ? ways : next)
                    [column + (move.counted() ? axes.countedColumns : axes.otherColumns)];
            there[move.target()] =
                exact.add(
                    there[move.target()], exact.multiply(here[move.source()], move.letters()));
          }
        }
        for (int state = 0; state < here.length; state++) {
          if (ends.test(state)) {
            table[row][column] = exact.accumulate(table[row][column], here[state]);
          }
        }
      }
      ways = next;
    }
    return table;
  }
}
