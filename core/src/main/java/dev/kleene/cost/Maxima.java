package dev.kleene.cost;

import dev.kleene.graph.Components;
import dev.kleene.graph.Graph;
import dev.kleene.limit.Budget;
import java.util.ArrayList;
import java.util.List;

/**
 * Numbers that change in rounds: each becomes the greatest of itself and of some sums over the
 * others. If they grow without end, they are followed round by round.
 */
final class Maxima {
  /** One of the numbers, and what it is multiplied by. */
  record Share(int number, double factor) {}

  record Sum(double constant, List<Share> shares) {}

  private static final int SWEEPS_TO_SETTLE = 10;

  private final Budget budget;
  private final List<Double> first = new ArrayList<>();
  private final List<List<Sum>> sums = new ArrayList<>();

  Maxima(Budget budget) {
    this.budget = budget;
  }

  /** Adds the next number: what it is at first, and what it may become. */
  void add(double start, List<Sum> choices) {
    budget.allocate(100);
    first.add(start);
    sums.add(choices);
  }

  /**
   * Tells whether a total is within a bound: the greatest of some sums after the last round, and
   * that of some others after each round from 0.
   */
  boolean stayWithin(List<Sum> once, List<Sum> always, int rounds, double bound) {
    double[] values = starts();
    int[] order = order();
    boolean changed = true;
    for (int sweep = 0; changed && sweep < SWEEPS_TO_SETTLE; sweep++) {
      changed = false;
      for (int number : order) {
        double value = greatest(sums.get(number), values, values[number]);
        changed |= value != values[number];
        values[number] = value;
      }
    }
    double settled = greatest(once, values, 0) + (rounds + 1) * greatest(always, values, 0);
    // Counting round by round saves only the time that the numbers take to settle.
    return (changed || (settled > bound && settled < 4 * bound))
        ? roundByRound(once, always, rounds, bound)
        : settled <= bound;
  }

  private boolean roundByRound(List<Sum> once, List<Sum> always, int rounds, double bound) {
    double[] values = starts();
    double[] next = starts();
    double total = 0;
    for (int round = 0; round <= rounds; round++) {
      double now = greatest(always, values, 0);
      if (!(greatest(once, values, 0) + total + now * (rounds + 1 - round) <= bound)) {
        return false;
      }
      total += now;
      for (int number = 0; number < values.length; number++) {
        next[number] = greatest(sums.get(number), values, values[number]);
      }
      System.arraycopy(next, 0, values, 0, values.length);
    }
    return true;
  }

  private double[] starts() {
    budget.allocate(8L * first.size());
    return first.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Returns the numbers, each after those that it depends on unless they depend on it too. */
  private int[] order() {
    Graph.Builder needs = new Graph.Builder(sums.size(), budget);
    for (int number = 0; number < sums.size(); number++) {
      for (Sum sum : sums.get(number)) {
        for (Share share : sum.shares) {
          needs.edge(number, 0, share.number);
        }
      }
    }
    return Components.find(needs.build(), label -> true, budget).order();
  }

  private double greatest(List<Sum> choices, double[] values, double least) {
    double greatest = least;
    for (Sum sum : choices) {
      budget.work(2L + sum.shares.size());
      double total = sum.constant;
      for (Share share : sum.shares) {
        total += share.factor * values[share.number];
      }
      greatest = Math.max(greatest, total);
    }
    return greatest;
  }
}
