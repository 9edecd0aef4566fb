package dev.kleene.derivative;

import dev.kleene.derivative.Expr.Kind;
import dev.kleene.limit.Budget;
import java.util.ArrayList;
import java.util.List;

/** Takes a state apart into the conjuncts of an intersection, and puts some together again. */
public final class Conjuncts {
  private final Algebra algebra;

  public Conjuncts(Derivatives derivatives) {
    this.algebra = derivatives.algebra();
  }

  /** Counts the conjuncts that lie open in a state: those that no lookaround has to wait for. */
  public static long inSight(Expr state, Budget budget) {
    return new ExprFold<Long>(
            (expr, items) ->
                expr.kind == Kind.SCOPED
                    ? 0
                    : items.stream().reduce(expr.kind == Kind.AND ? items.size() : 0L, Facts::sum),
            16,
            budget)
        .of(state);
  }

  /** Returns the conjuncts of a state, with each excluded option as one of its own. */
  public List<Expr> of(Expr state) {
    List<Expr> conjuncts = new ArrayList<>();
    for (Expr side : state.sides()) {
      if (side.kind == Kind.NOT) {
        for (Expr option : side.items[0].options()) {
          conjuncts.add(algebra.not(option));
        }
      } else {
        conjuncts.add(side);
      }
    }
    return conjuncts;
  }

  public Expr join(List<Expr> conjuncts) {
    return conjuncts.size() == 1 ? conjuncts.get(0) : algebra.and(conjuncts);
  }

  /** Tells whether a conjunct looks like one that forbids, as against one that asks for a part. */
  public static boolean restricts(Expr conjunct) {
    Expr head = (conjunct.kind == Kind.SCOPED ? conjunct.items[0] : conjunct).head();
    return conjunct.kind == Kind.NOT
        || conjunct.kind == Kind.LOOP
        || head.longest != Expr.ENDLESS
        || !head.nullable;
  }
}
