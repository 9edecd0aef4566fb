package dev.kleene.search;

import dev.kleene.derivative.Antichain;
import dev.kleene.derivative.Branches;
import dev.kleene.derivative.Derivatives;
import dev.kleene.derivative.Expr;
import dev.kleene.limit.Budget;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * One search for an accepting state, which can be paused. A thorough one is A*, with the length
 * bound of a state as its estimate, so its word is a shortest. A greedy one heads for the lowest
 * bound and goes deep; it finds long words that no breadth-first search could reach.
 */
final class Exploration {
  private record Visit(
      Expr state, @Nullable Visit parent, int letterClass, int depth, long rank, int order)
      implements Comparable<Visit> {
    @Override
    public int compareTo(Visit other) {
      if (rank != other.rank) {
        return Long.compare(rank, other.rank);
      }
      return depth != other.depth ? other.depth - depth : order - other.order;
    }
  }

  private final Derivatives derivatives;
  private final boolean thorough;
  private final Budget budget;
  private final Branches branches;
  private final Antichain seen;
  private final PriorityQueue<Visit> queue = new PriorityQueue<>();

  /** For each state, one more than the least depth it was offered at. */
  private int[] offered = new int[0];

  private int visits;
  private int @Nullable [] word;

  Exploration(Derivatives derivatives, boolean thorough, Budget budget) {
    this.derivatives = derivatives;
    this.thorough = thorough;
    this.budget = budget;
    this.branches = new Branches(derivatives);
    this.seen = new Antichain(derivatives, budget);
    offer(derivatives.start(), null, 0);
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
    for (Expr branch : branches.of(state)) {
      if ((branch == state || isNew(branch, level)) && seen.add(branch, level)) {
        budget.allocate(56);
        long rank = Math.min(branch.shortest(), Long.MAX_VALUE - level) + level;
        queue.add(new Visit(branch, parent, letterClass, depth, rank, visits++));
      }
    }
  }

  private boolean isNew(Expr state, int level) {
    offered = budget.grow(offered, state.id() + 1L);
    boolean isNew = offered[state.id()] == 0 || offered[state.id()] > level + 1;
    if (isNew) {
      offered[state.id()] = level + 1;
    }
    return isNew;
  }

  private int[] spell(Visit last) {
    int[] letters = budget.ints(last.depth);
    for (Visit visit = last; visit.parent != null; visit = visit.parent) {
      letters[visit.depth - 1] = derivatives.partition().letter(visit.letterClass);
    }
    return letters;
  }
}
