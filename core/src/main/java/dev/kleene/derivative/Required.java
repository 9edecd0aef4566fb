package dev.kleene.derivative;

import dev.kleene.derivative.Expr.Kind;
import dev.kleene.limit.Budget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What every word of a state must hold: factors, and so many letters of certain sets.
 *
 * <p>The least count of each set is a fold, kept for each expression, so a later state pays for its
 * new parts only. No letter serves two disjoint sets, so their counts add up to a bound on the
 * length; such sets are picked greedily, the small ones first.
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

  public Required(Expr start, Budget budget) {
    this.budget = budget;
    List<BitSet> all = new ArrayList<>(collect(start));
    all.sort(Comparator.comparingInt(BitSet::cardinality));
    this.sets = all;
    this.touching = budget.longs(sets.size());
    budget.work((long) sets.size() * sets.size());
    for (int i = 0; i < sets.size(); i++) {
      for (int j = 0; j < sets.size(); j++) {
        touching[i] |= sets.get(i).intersects(sets.get(j)) ? 1L << j : 0;
      }
    }
    this.counts = new ExprFold<>(this::count, 16 + 8L * sets.size(), budget);
  }

  /** Walks the parts that no word can avoid; notes their factors and returns their sets. */
  private Set<BitSet> collect(Expr start) {
    Set<BitSet> found = new LinkedHashSet<>();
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
    return found;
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
    long[] least = new long[sets.size()];
    for (int i = 0; i < least.length; i++) {
      switch (expr.kind) {
        case SET -> least[i] = isWithin(expr.set(), sets.get(i)) ? 1 : 0;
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

  private static boolean isWithin(BitSet inner, BitSet outer) {
    BitSet outside = (BitSet) inner.clone();
    outside.andNot(outer);
    return outside.isEmpty();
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
