package dev.kleene.search;

import dev.kleene.limit.Budget;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The most letters that words can save by overlapping, when they are put in a row in the best
 * order.
 *
 * <p>This is a travelling salesman's path, found by branch and bound. The Hungarian method gives
 * each word its best successor in cubic time; if that closes a cycle, one of its links must go, and
 * each is tried. After a fixed number of tries the bound so far is returned, which is never too
 * low.
 *
 * <p>Example: {@code ab} and {@code ba} each save 1 after the other. That is a cycle, so the most
 * is 1.
 */
final class Overlaps {
  private static final int MOST_TRIES = 150;

  /** The best successors without the link {@code from}, {@code to} and those of the parents. */
  private record Choice(
      @Nullable Choice parent, int from, int to, int[] next, int saved, int order) {}

  private final int[][] savings;
  private final int size;
  private final Budget budget;
  private int tries;

  private Overlaps(int[][] savings, Budget budget) {
    this.savings = savings;
    this.size = savings.length;
    this.budget = budget;
  }

  /** Takes what each word saves before each other; the diagonal is 0. */
  static int most(int[][] savings, Budget budget) {
    Overlaps overlaps = new Overlaps(savings, budget);
    PriorityQueue<Choice> open =
        new PriorityQueue<>(
            Comparator.comparingInt(Choice::saved).thenComparingInt(Choice::order).reversed());
    open.add(overlaps.choose(null, 0, 0));
    while (true) {
      Choice best = open.remove();
      int first = overlaps.onShortestCycle(best.next);
      if (first < 0 || overlaps.tries > MOST_TRIES) {
        return best.saved;
      }
      int word = first;
      do {
        open.add(overlaps.choose(best, word, best.next[word]));
        word = best.next[word];
      } while (word != first);
    }
  }

  private int onShortestCycle(int[] next) {
    int found = -1;
    int shortest = size + 1;
    for (int first = 0; first < size; first++) {
      int length = 1;
      int word = next[first];
      for (; word >= 0 && word != first; word = next[word]) {
        length++;
      }
      if (word == first && length < shortest) {
        found = first;
        shortest = length;
      }
    }
    return found;
  }

  private Choice choose(@Nullable Choice parent, int from, int to) {
    int[][] gains = new int[size][];
    for (int word = 0; word < size; word++) {
      gains[word] = savings[word].clone();
    }
    for (Choice above = parent; above != null && above.parent != null; above = above.parent) {
      gains[above.from][above.to] = 0;
    }
    if (parent != null) {
      gains[from][to] = 0;
    }
    int[] before = assign(gains);
    int[] next = new int[size];
    int saved = 0;
    for (int word = 0; word < size; word++) {
      int gain = gains[before[word]][word];
      next[before[word]] = gain > 0 ? word : -1;
      saved += gain;
    }
    return new Choice(parent, from, to, next, saved, tries++);
  }

  /** Returns the row of each column in an assignment of greatest gain. Column size is a spare. */
  private int[] assign(int[][] gains) {
    int[] rowPrice = new int[size];
    int[] columnPrice = new int[size + 1];
    int[] rowOf = new int[size + 1];
    int[] cameFrom = new int[size + 1];
    int[] slack = new int[size + 1];
    boolean[] reached = new boolean[size + 1];
    Arrays.fill(rowOf, -1);
    for (int row = 0; row < size; row++) {
      Arrays.fill(slack, Integer.MAX_VALUE);
      Arrays.fill(reached, false);
      rowOf[size] = row;
      int column = size;
      while (rowOf[column] >= 0) {
        budget.work(size / 2 + 1);
        reached[column] = true;
        int nearest = -1;
        for (int other = 0; other < size; other++) {
          if (!reached[other]) {
            int cost = -gains[rowOf[column]][other] - rowPrice[rowOf[column]] - columnPrice[other];
            if (cost < slack[other]) {
              slack[other] = cost;
              cameFrom[other] = column;
            }
            // Among equals a free column ends the path at once.
            if (nearest < 0
                || slack[other] < slack[nearest]
                || (slack[other] == slack[nearest] && rowOf[other] < 0)) {
              nearest = other;
            }
          }
        }
        int change = slack[nearest];
        for (int other = 0; other <= size; other++) {
          if (reached[other]) {
            rowPrice[rowOf[other]] += change;
            columnPrice[other] -= change;
          } else {
            slack[other] -= change;
          }
        }
        column = nearest;
      }
      for (; column != size; column = cameFrom[column]) {
        rowOf[column] = rowOf[cameFrom[column]];
      }
    }
    return rowOf;
  }
}
