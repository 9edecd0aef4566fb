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
  private final int lowest;

  /** Brent's method: each new level is compared with the anchor, which moves at powers of two. */
  private int anchor;

  private int compared;
  private int period;

  Orbit(Families families, BiPredicate<Node, Node> alike, Budget budget) {
    this(families, alike, 0, budget);
  }

  /**
   * Compares no level below {@code lowest}. The lower word is the first that {@code alike} gets.
   */
  Orbit(Families families, BiPredicate<Node, Node> alike, int lowest, Budget budget) {
    this.lowest = lowest;
    this.anchor = lowest;
    this.compared = lowest;
    this.families = families;
    this.alike = alike;
    this.budget = budget;
    this.levels = new ArrayList<>(families.seed());
  }

  /** Refuses at once to build more levels than memory can hold. */
  static void expectClimb(BigInteger height, int families, Budget budget) {
    if (!canClimb(height, families, budget)) {
      throw Refusals.memory(
          "this question needs the word built at every index, and "
              + height
              + " of them do not fit in memory");
    }
  }

  static boolean canClimb(BigInteger height, int families, Budget budget) {
    return height.doubleValue() * families * Node.BYTES <= budget.freeBytes();
  }

  /** Returns a word that is alike with the member. */
  Node standIn(Member member) {
    return at(member.family(), levelFor(member.index()));
  }

  /** Looks for the period up to a level, and tells whether it is known. */
  boolean repeatsBy(BigInteger level) {
    while (period == 0 && level.compareTo(BigInteger.valueOf(compared)) > 0) {
      compared++;
      if (repeats(anchor, compared)) {
        period = compared - anchor;
        anchor = firstRepeating();
      } else if (compared - lowest > 2 * (anchor - lowest)) {
        anchor = compared;
      }
    }
    return period > 0;
  }

  /** Takes a multiple of the period for it, and starts it that many of those later. */
  void coarsen(long multiple, long delay) {
    expectClimb(
        BigInteger.valueOf(multiple).multiply(BigInteger.valueOf(delay + 1)),
        families.count(),
        budget);
    period = Math.toIntExact(multiple);
    anchor = Math.toIntExact(anchor + multiple * delay);
  }

  /** Returns the lowest known level that is alike with the index, and a whole period below it. */
  int levelFor(BigInteger index) {
    BigInteger wanted = index.subtract(families.seedIndex());
    repeatsBy(wanted);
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

  /** Returns the level from which on the period holds. */
  int anchor() {
    return anchor;
  }

  /** Returns the words of the levels that the rules look back on from just above this one. */
  List<Node> window(int level) {
    List<Node> words = new ArrayList<>();
    for (int back = 0; back < families.depth(); back++) {
      for (int family = 0; family < families.count(); family++) {
        words.add(at(family, level - back));
      }
    }
    words.removeIf(word -> word.error() != null);
    return words;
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
    for (int family : families.order()) {
      words[family] =
          families.apply(
              family, slot -> levels.get(levels.size() - 1 - slot.back())[slot.family()], budget);
    }
  }

  private int firstRepeating() {
    int low = lowest;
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
