package dev.kleene.derivative;

import dev.kleene.derivative.Expr.Kind;
import dev.kleene.limit.Budget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What every word of a state must hold: factors, and so many letters of certain sets.
 *
 * <p>Both are read from the {@link Chart} of each conjunct, and from its parts only where that
 * would be large. The least count of each set is a fold, kept for each expression, so a later state
 * pays for its new parts only. No letter serves two disjoint sets, so their counts add up to a
 * bound on the length; such sets are picked greedily, the small ones first.
 *
 * <p>Example: {@code .*a.*a.*&.*[01].*} needs two of {a} and one of {0, 1}, so three letters.
 */
public final class Required {
  public static final int LONGEST_FACTOR = 63;
  private static final int MOST_SETS = 64;
  private static final int MOST_FACTORS = 200;

  private final Budget budget;
  private final List<BitSet> sets;
  private final Set<List<BitSet>> factors = new LinkedHashSet<>();

  /** For each set, as bits, the sets that it shares a letter with. */
  private final long[] touching;

  private final ExprFold<long[]> counts;

  /** The sets that the last bound was the sum of. */
  private long picked;

  /** Charts are made for so many steps. */
  private static final long CHARTING = 3_000_000;

  private final Derivatives derivatives;
  private final List<Expr> conjuncts;

  /** The least counts of the states of the charts. */
  private final Map<Expr, long[]> charted = new HashMap<>();

  public Required(Derivatives derivatives, Expr start, Budget budget) {
    this.budget = budget;
    this.derivatives = derivatives;
    this.conjuncts = new Conjuncts(derivatives).of(start);
    Set<BitSet> found = new LinkedHashSet<>();
    List<Chart> charts = new ArrayList<>();
    long stopAt = budget.steps() + CHARTING;
    for (Expr conjunct : conjuncts) {
      boolean worthIt = !conjunct.accepts() && budget.steps() < stopAt;
      Chart chart = worthIt ? Chart.of(conjunct, derivatives, budget) : null;
      if (chart == null) {
        collect(conjunct, found);
      } else {
        charts.add(chart);
        List<BitSet> outline = chart.outline();
        found.addAll(outline);
        found.add(chart.unavoidable());
        chart.factors(outline).forEach(factor -> close(new ArrayList<>(factor)));
      }
    }
    found.remove(new BitSet());
    List<BitSet> all = new ArrayList<>(found);
    all.sort(Comparator.comparingInt(BitSet::cardinality));
    this.sets = List.copyOf(all.subList(0, Math.min(all.size(), MOST_SETS)));
    charts.forEach(this::note);
    this.touching = budget.longs(sets.size());
    budget.work((long) sets.size() * sets.size());
    for (int i = 0; i < sets.size(); i++) {
      for (int j = 0; j < sets.size(); j++) {
        touching[i] |= sets.get(i).intersects(sets.get(j)) ? 1L << j : 0;
      }
    }
    this.counts = new ExprFold<>(this::count, 16 + 8L * sets.size(), budget);
  }

  private void note(Chart chart) {
    List<Expr> states = chart.states();
    budget.allocate(states.size() * (64 + 8L * sets.size()));
    for (int i = 0; i < sets.size(); i++) {
      long[] least = chart.least(sets.get(i));
      for (int state = 0; state < least.length; state++) {
        charted.computeIfAbsent(states.get(state), key -> new long[sets.size()])[i] = least[state];
      }
    }
  }

  /** Walks the parts that no word can avoid, and notes their factors and their sets. */
  private void collect(Expr start, Set<BitSet> found) {
    Set<Expr> seen = new HashSet<>();
    List<Expr> pending = new ArrayList<>(List.of(start));
    while (!pending.isEmpty()) {
      Expr rest = pending.remove(pending.size() - 1);
      List<BitSet> run = new ArrayList<>();
      for (boolean more = seen.add(rest); more; ) {
        budget.work(10);
        Expr part = rest.head();
        Expr unit = part.kind == Kind.LOOP && part.min > 0 ? part.items[0] : part;
        if (unit.kind == Kind.SET) {
          if (found.size() < MOST_SETS) {
            found.add(unit.set());
          }
          extend(run, unit.set(), part == unit ? 1 : part.min);
          if (part.min != part.max) {
            close(run);
            extend(run, unit.set(), part.min);
          }
        } else {
          close(run);
          if (unit.kind == Kind.AND) {
            pending.addAll(List.of(unit.items));
          } else if (unit != part || unit.kind == Kind.SCOPED || unit.kind == Kind.AHEAD) {
            pending.add(part.items[0]);
          }
        }
        more = rest != part;
        rest = more ? rest.items[1] : rest;
      }
      close(run);
    }
  }

  private static void extend(List<BitSet> run, BitSet set, long copies) {
    for (long i = 0; i < copies && run.size() < LONGEST_FACTOR; i++) {
      run.add(set);
    }
  }

  private void close(List<BitSet> run) {
    if (run.size() > 1 && factors.size() < MOST_FACTORS) {
      budget.allocate(80 + 4L * run.size());
      factors.add(List.copyOf(run));
    }
    run.clear();
  }

  private long[] count(Expr expr, List<long[]> items) {
    budget.work((1L + items.size()) * (1 + sets.size() / 4));
    long[] least = charted.get(expr);
    if (least != null) {
      return least;
    }
    least = new long[sets.size()];
    // An intersection keeps all that it excludes under one complement.
    for (Expr option : expr.kind == Kind.NOT ? expr.items[0].options() : Expr.NO_ITEMS) {
      long[] own = charted.get(derivatives.algebra().not(option));
      for (int i = 0; own != null && i < least.length; i++) {
        least[i] = Math.max(least[i], own[i]);
      }
    }
    for (int i = 0; i < least.length; i++) {
      switch (expr.kind) {
        case SET -> least[i] = Inclusion.isWithin(expr.set(), sets.get(i)) ? 1 : 0;
        case CONCAT -> least[i] = Facts.sum(items.get(0)[i], items.get(1)[i]);
        case LOOP -> least[i] = Facts.product(items.get(0)[i], expr.min);
        case SCOPED -> least[i] = items.get(0)[i];
        default -> {}
      }
    }
    if (expr.kind == Kind.OR || expr.kind == Kind.AND) {
      System.arraycopy(items.get(0), 0, least, 0, least.length);
      for (long[] item : items) {
        for (int i = 0; i < least.length; i++) {
          least[i] =
              expr.kind == Kind.OR ? Math.min(least[i], item[i]) : Math.max(least[i], item[i]);
        }
      }
    }
    return least;
  }

  /**
   * Moves the progress in a factor on by a letter. Bit i tells that the last i letters are the
   * first i of the factor.
   */
  public static long advance(List<BitSet> factor, long progress, int letterClass) {
    long next = 0;
    for (long bits = progress | 1; bits != 0; bits &= bits - 1) {
      int matched = Long.numberOfTrailingZeros(bits);
      next |= factor.get(matched).get(letterClass) ? 2L << matched : 0;
    }
    return next;
  }

  /** Returns the sets whose letters are counted, the small ones first. */
  public List<BitSet> sets() {
    return sets;
  }

  /** Tells whether each conjunct may have a word with so many letters of those classes. */
  public boolean hasRoomFor(long count, BitSet classes) {
    long stopAt = budget.steps() + CHARTING;
    for (int i = 0; i < conjuncts.size() && count > 0 && budget.steps() < stopAt; i++) {
      Expr conjunct = conjuncts.get(i);
      if (!takesCopies(conjunct, classes.nextSetBit(0), count)) {
        Chart chart = Chart.of(conjunct, derivatives, budget);
        if (chart != null && !chart.hasRoomFor(count, classes)) {
          return false;
        }
      }
    }
    return true;
  }

  /** A conjunct that lives through so many copies of one letter is unlikely to lack room. */
  private boolean takesCopies(Expr conjunct, int letterClass, long count) {
    Expr state = conjunct;
    for (long i = 0; i < Math.min(count, Chart.MOST_STATES); i++) {
      budget.work(2);
      state = derivatives.step(state, letterClass);
    }
    return !state.isNothing();
  }

  /** Returns rows of letter classes that every word of the start holds somewhere. */
  public List<List<BitSet>> factors() {
    return new ArrayList<>(factors);
  }

  /**
   * Returns how many letters a word of the state has at least, counting only sets that have none of
   * the given classes.
   */
  public long letters(Expr state, BitSet leftOut) {
    long[] least = counts.of(state);
    budget.work(4L * least.length);
    long total = 0;
    picked = 0;
    for (int i = 0; i < least.length; i++) {
      if (least[i] == 0 || sets.get(i).intersects(leftOut)) {
        continue;
      }
      long rivals = 0;
      for (long bits = picked & touching[i]; bits != 0; bits &= bits - 1) {
        rivals = Facts.sum(rivals, least[Long.numberOfTrailingZeros(bits)]);
      }
      if (least[i] > rivals) {
        picked = (picked & ~touching[i]) | 1L << i;
        total = Facts.sum(total, least[i] - rivals);
      }
    }
    return total;
  }

  /** Returns the classes of the letters that the last call of {@link #letters} counted. */
  public BitSet counted() {
    BitSet classes = new BitSet();
    for (long bits = picked; bits != 0; bits &= bits - 1) {
      classes.or(sets.get(Long.numberOfTrailingZeros(bits)));
    }
    return classes;
  }
}
