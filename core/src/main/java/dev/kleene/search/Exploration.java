package dev.kleene.search;

import dev.kleene.derivative.Antichain;
import dev.kleene.derivative.Branches;
import dev.kleene.derivative.Derivatives;
import dev.kleene.derivative.Expr;
import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import dev.kleene.limit.LongIndex;
import java.util.Arrays;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * One search for an accepting state, which can be paused. A thorough one is A*, with the length
 * bound of a state as its estimate, so its word is a shortest. A greedy one heads for the lowest
 * bound and goes deep; it finds long words that no breadth-first search could reach.
 *
 * <p>A {@link Guide} raises the bound by what the word still lacks. A guided search leaves
 * intersections whole, since the guide follows every factor that has begun.
 */
final class Exploration {
  private static final int ENOUGH_BRANCHES = 64;
  private static final long[] NO_PROGRESS = {};

  private record Visit(
      Expr state,
      @Nullable Visit parent,
      int letterClass,
      int depth,
      long rank,
      long[] progress,
      long missing,
      int order)
      implements Comparable<Visit> {
    @Override
    public int compareTo(Visit other) {
      if (rank != other.rank) {
        return Long.compare(rank, other.rank);
      }
      if (depth != other.depth) {
        return other.depth - depth;
      }
      return missing != other.missing ? Long.compare(missing, other.missing) : order - other.order;
    }
  }

  private final Derivatives derivatives;
  private final boolean thorough;
  private final @Nullable Guide guide;
  private final Budget budget;
  private final Branches branches;
  private final Antichain seen;
  private final PriorityQueue<Visit> queue = new PriorityQueue<>();

  /** The states offered so far, and for each the least depth that it was offered at. */
  private final LongIndex offered;

  private final IntList levels;

  private int visits;
  private int @Nullable [] word;

  Exploration(Derivatives derivatives, boolean thorough, Budget budget) {
    this(derivatives, derivatives.start(), thorough, null, budget);
  }

  Exploration(
      Derivatives derivatives, Expr start, boolean thorough, @Nullable Guide guide, Budget budget) {
    this.guide = guide;
    this.derivatives = derivatives;
    this.thorough = thorough;
    this.budget = budget;
    this.offered = new LongIndex(budget);
    this.levels = new IntList(budget);
    this.branches = new Branches(derivatives);
    this.seen = new Antichain(derivatives, budget);
    offer(start, null, 0);
  }

  /** Runs for about that many steps; tells whether a word was found or shown not to exist. */
  boolean run(long steps) {
    long started = budget.steps();
    while (!queue.isEmpty()) {
      if (budget.steps() - started > steps) {
        return false;
      }
      Visit visit = queue.remove();
      if (visit.state.accepts()) {
        word = spell(visit);
        return true;
      }
      budget.work(20L + derivatives.partition().size());
      Expr previous = null;
      for (int c = 0; c < derivatives.partition().size(); c++) {
        Expr next = derivatives.step(visit.state, c);
        if (next != previous && !next.isNothing()) {
          offer(next, visit, c);
          previous = next;
        }
      }
    }
    return true;
  }

  /** Returns the word of a finished search, or null if there is none. */
  int @Nullable [] word() {
    return word;
  }

  /** Returns a length that no word is below, as far as a thorough search has come. */
  long lowerBound() {
    return queue.isEmpty() ? 0 : queue.element().rank;
  }

  private void offer(Expr state, @Nullable Visit parent, int letterClass) {
    int depth = parent == null ? 0 : parent.depth + 1;
    int level = thorough ? depth : 0;
    if (!isNew(state, level)) {
      return;
    }
    for (Expr branch : branches.of(state, guide == null ? ENOUGH_BRANCHES : 0)) {
      if ((branch == state || isNew(branch, level)) && seen.add(branch, level)) {
        enqueue(branch, parent, letterClass, depth);
      }
    }
  }

  private void enqueue(Expr state, @Nullable Visit parent, int letterClass, int depth) {
    long[] progress = NO_PROGRESS;
    long missing = 0;
    long bound = state.shortest();
    if (guide != null) {
      progress = parent == null ? guide.start() : guide.after(parent.progress, letterClass);
      missing = guide.missing(state, progress);
      bound = Math.max(bound, Math.max(missing, guide.leastLength() - depth));
      if (bound > state.longest()) {
        return;
      }
    }
    budget.allocate(64);
    int level = thorough ? depth : 0;
    long rank = Math.min(bound, Long.MAX_VALUE - level) + level;
    queue.add(new Visit(state, parent, letterClass, depth, rank, progress, missing, visits++));
  }

  private boolean isNew(Expr state, int level) {
    int number = offered.add(state.id());
    if (number == levels.size()) {
      levels.add(level);
    } else if (levels.get(number) > level) {
      levels.set(number, level);
    } else {
      return false;
    }
    return true;
  }

  /** Returns the classes that lead to the state which an unfinished search would take next. */
  int[] trail() {
    return classes(queue.element());
  }

  private int[] classes(Visit last) {
    int[] classes = budget.ints(last.depth);
    for (Visit visit = last; visit.parent != null; visit = visit.parent) {
      classes[visit.depth - 1] = visit.letterClass;
    }
    return classes;
  }

  private int[] spell(Visit last) {
    int[] letters = classes(last);
    Arrays.setAll(letters, i -> derivatives.partition().letter(letters[i]));
    return letters;
  }
}
