package dev.kleene.derivative;

import dev.kleene.derivative.Expr.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Splits a state into smaller ones whose union it is. That makes the automaton nondeterministic
 * wherever it can be; only what stands under a complement stays deterministic.
 */
public final class Branches {
  private final Algebra algebra;
  private final List<Expr> pending = new ArrayList<>();
  private final List<Expr> branches = new ArrayList<>();

  public Branches(Derivatives derivatives) {
    this.algebra = derivatives.algebra();
  }

  /** Returns the branches in a list that the next call reuses. */
  public List<Expr> of(Expr state) {
    return of(state, Integer.MAX_VALUE);
  }

  /** Leaves intersections whole once there are that many branches; n unions would make 2^n. */
  public List<Expr> of(Expr state, int enough) {
    branches.clear();
    pending.add(state);
    while (!pending.isEmpty()) {
      Expr expr = pending.remove(pending.size() - 1);
      if (expr.kind == Kind.OR) {
        Collections.addAll(pending, expr.items);
      } else if (!expr.isNothing()
          && (branches.size() + pending.size() >= enough || !splitIntersection(expr))) {
        branches.add(expr);
      }
    }
    return branches;
  }

  /** Distributes a leading intersection over the first union among its sides. */
  private boolean splitIntersection(Expr expr) {
    Expr head = expr.head();
    for (int i = 0; head.kind == Kind.AND && i < head.items.length; i++) {
      if (head.items[i].kind == Kind.OR) {
        List<Expr> sides = new ArrayList<>(List.of(head.items));
        for (Expr option : head.items[i].items) {
          sides.set(i, option);
          Expr branch = algebra.and(sides);
          pending.add(expr == head ? branch : algebra.concat(branch, expr.items[1]));
        }
        return true;
      }
    }
    return false;
  }
}
