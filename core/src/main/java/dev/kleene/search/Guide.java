package dev.kleene.search;

import dev.kleene.derivative.Expr;
import dev.kleene.derivative.Required;
import dev.kleene.limit.Budget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Bounds from below how many letters must still follow, by what is {@link Required} and not yet
 * there. Since the bound is never too high, A* with it still finds a shortest word.
 *
 * <p>The progress of a word is, for each factor, a bit for each of its prefixes that the word ends
 * in. No factor that is kept fits inside another, so the missing ones occur one after the other,
 * and take their lengths less their {@link Overlaps}, which are worked out once for each set of
 * them. Letters of sets that no factor touches come on top.
 *
 * <p>Example: with {@code abc}, {@code cd} and a digit required, {@code xa} needs 2 + 1 + 1 more.
 */
final class Guide {
  private static final int MOST_FACTORS = 48;
  private static final long FOUND = -1;

  private final Required required;
  private final long leastLength;
  private final Budget budget;
  private final List<List<BitSet>> factors = new ArrayList<>();
  private final BitSet inFactors = new BitSet();
  private final BitSet noClasses = new BitSet();
  private final int[][] savings;
  private final Map<Long, Integer> mostSaved = new HashMap<>();

  Guide(Required required, long leastLength, Budget budget) {
    this.required = required;
    this.leastLength = leastLength;
    this.budget = budget;
    List<List<BitSet>> all = required.factors();
    all.sort(Comparator.comparingInt(Guide::vagueness).thenComparingInt(factor -> -factor.size()));
    for (List<BitSet> factor : all) {
      if (factors.size() < MOST_FACTORS && factors.stream().noneMatch(kept -> nest(kept, factor))) {
        factors.add(factor);
        factor.forEach(inFactors::or);
      }
    }
    budget.allocate(400 + 4L * factors.size() * factors.size());
    this.savings = new int[factors.size()][factors.size()];
    for (int i = 0; i < savings.length; i++) {
      for (int j = 0; j < savings.length; j++) {
        savings[i][j] = i == j ? 0 : overlap(factors.get(i), factors.get(j));
      }
    }
  }

  private static int vagueness(List<BitSet> factor) {
    int least = Integer.MAX_VALUE;
    for (BitSet set : factor) {
      least = Math.min(least, set.cardinality());
    }
    return least;
  }

  private boolean nest(List<BitSet> one, List<BitSet> other) {
    List<BitSet> outer = one.size() < other.size() ? other : one;
    List<BitSet> inner = one.size() < other.size() ? one : other;
    for (int shift = 0; shift + inner.size() <= outer.size(); shift++) {
      if (agree(outer, inner, shift)) {
        return true;
      }
    }
    return false;
  }

  private int overlap(List<BitSet> first, List<BitSet> second) {
    int shift = 1;
    while (!agree(first, second, shift)) {
      shift++;
    }
    return first.size() - shift;
  }

  private boolean agree(List<BitSet> first, List<BitSet> second, int shift) {
    for (int i = 0; i < second.size() && shift + i < first.size(); i++) {
      budget.work(2);
      if (!first.get(shift + i).intersects(second.get(i))) {
        return false;
      }
    }
    return true;
  }

  /** Returns the progress of the empty word. */
  long[] start() {
    return new long[factors.size()];
  }

  long[] after(long[] progress, int letterClass) {
    budget.work(3L * progress.length);
    long[] next = budget.longs(progress.length);
    for (int i = 0; i < next.length; i++) {
      List<BitSet> factor = factors.get(i);
      next[i] = progress[i] == FOUND ? 0 : Required.advance(factor, progress[i], letterClass);
      next[i] = progress[i] == FOUND || next[i] >>> factor.size() != 0 ? FOUND : next[i];
    }
    return next;
  }

  /** Returns a length that no word is below. */
  long leastLength() {
    return leastLength;
  }

  /** Returns how many letters must follow a word with that progress, which led to that state. */
  long missing(Expr state, long[] progress) {
    long letters = required.letters(state, noClasses);
    long pending = 0;
    int length = 0;
    for (int i = 0; i < progress.length; i++) {
      if (progress[i] != FOUND) {
        pending |= 1L << i;
        length += factors.get(i).size();
      }
    }
    if (pending == 0 || letters > Integer.MAX_VALUE) {
      return letters;
    }
    int unstarted = saved(pending, MOST_FACTORS);
    int saved = unstarted;
    for (int i = 0; i < progress.length; i++) {
      int begun = progress[i] == FOUND ? 0 : 63 - Long.numberOfLeadingZeros(progress[i] | 1);
      if (begun + unstarted > saved) {
        saved = Math.max(saved, begun + saved(pending, i));
      }
    }
    long others = Math.min(Integer.MAX_VALUE, required.letters(state, inFactors));
    return Math.max(letters, Math.max(0, length - saved) + others);
  }

  /** Returns the most that the factors can save, if that one of them comes first. */
  private int saved(long pending, int first) {
    long key = pending | (long) first << MOST_FACTORS;
    Integer known = mostSaved.get(key);
    if (known == null) {
      int[] members = BitSet.valueOf(new long[] {pending}).stream().toArray();
      int[][] among = new int[members.length][members.length];
      for (int i = 0; i < members.length; i++) {
        for (int j = 0; j < members.length; j++) {
          among[i][j] = members[j] == first ? 0 : savings[members[i]][members[j]];
        }
      }
      budget.allocate(80);
      known = Overlaps.most(among, budget);
      mostSaved.put(key, known);
    }
    return known;
  }
}
