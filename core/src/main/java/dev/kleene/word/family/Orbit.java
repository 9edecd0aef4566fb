package dev.kleene.word.family;

import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import dev.kleene.word.Node;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;

/**
 * The levels of some families, built upward until they repeat as far as a question can tell. The
 * question says when two words are alike; words made in one way from alike words must be alike. So
 * once the levels that the rules look back on are alike with earlier ones, all later ones are too.
 * Level 0 is the last of the seed.
 *
 * <p>The period is found by Brent's cycle detection (1980), and its start by bisection. With a
 * preperiod of m levels and a period of p, that builds and compares O(m + p) levels.
 *
 * <p>Example: in the Fibonacci words a, ab, aba, abaab, ... the first letter is always {@code a}
 * and the last alternates. A question that sees one letter at each end finds the period 2, and
 * takes a small word of the same parity in place of the one at index 10^18.
 */
final class Orbit {
  private final Families families;
  private final BiPredicate<Node, Node> alike;
  private final Budget budget;
  private final List<Node[]> levels;

  /** Brent's method: each new level is compared with the anchor, which moves at powers of two. */
  private int anchor;

  private int compared;
  private int period;

  Orbit(Families families, BiPredicate<Node, Node> alike, Budget budget) {
    this.families = families;
    this.alike = alike;
    this.budget = budget;
    this.levels = new ArrayList<>(families.seed());
  }

  /** Refuses at once to build more levels than memory can hold. */
  static void expectClimb(BigInteger height, int families, Budget budget) {
    if (height.doubleValue() * families * Node.BYTES > budget.freeBytes()) {
      throw Refusals.memory(
          "this question needs the word built at every index, and "
              + height
              + " of them do not fit in memory");
    }
  }

  /** Returns a word of family 0 that is alike with the one at the index. */
  Node standIn(BigInteger index) {
    return at(0, levelFor(index));
  }

  /** Returns the lowest known level that is alike with the index, and a whole period below it. */
  int levelFor(BigInteger index) {
    BigInteger wanted = index.subtract(families.seedIndex());
    while (period == 0 && wanted.compareTo(BigInteger.valueOf(compared)) > 0) {
      compared++;
      if (repeats(anchor, compared)) {
        period = compared - anchor;
        anchor = firstRepeating();
      } else if (compared > 2 * anchor) {
        anchor = compared;
      }
    }
    BigInteger above = wanted.subtract(BigInteger.valueOf(anchor));
    if (period == 0 || above.signum() < 0) {
      return wanted.intValueExact();
    }
    return anchor + above.mod(BigInteger.valueOf(period)).intValueExact();
  }

  /** Returns the number of periods from {@link #levelFor} up to the index. */
  BigInteger periodsBelow(BigInteger index) {
    BigInteger level = BigInteger.valueOf(levelFor(index));
    BigInteger gap = index.subtract(families.seedIndex()).subtract(level);
    return period == 0 ? gap : gap.divide(BigInteger.valueOf(period));
  }

  int period() {
    return period;
  }

  Families families() {
    return families;
  }

  /** Returns the word of a family at a level, which may be as low as the seed goes. */
  Node at(int family, int level) {
    int place = level + families.depth() - 1;
    while (levels.size() <= place) {
      climb();
    }
    return levels.get(place)[family];
  }

  private void climb() {
    budget.allocate(24 + 4L * families.count());
    Node[] words = new Node[families.count()];
    levels.add(words);
    List<Node> stack = new ArrayList<>();
    for (int family : families.order()) {
      for (Step step : families.rules().get(family)) {
        budget.work(10);
        if (step instanceof Step.Slot slot) {
          stack.add(levels.get(levels.size() - 1 - slot.back())[slot.family()]);
        } else {
          ((Step.Operation) step).apply(stack, budget);
        }
      }
      words[family] = stack.remove(0);
    }
  }

  private int firstRepeating() {
    int low = 0;
    int high = anchor;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (repeats(middle, middle + period)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private boolean repeats(int lower, int upper) {
    for (int back = 0; back < families.depth(); back++) {
      // Families that are drawn on come first: they tend to be short, and so quick to tell apart.
      for (int family = families.count() - 1; family >= 0; family--) {
        budget.work(2);
        Node left = at(family, lower - back);
        Node right = at(family, upper - back);
        boolean undefined = left.error() != null || right.error() != null;
        if (undefined
            ? left.error() == null || right.error() == null
            : left != right && !alike.test(left, right)) {
          return false;
        }
      }
    }
    return true;
  }
}
