package dev.kleene.derivative;

import dev.kleene.derivative.Expr.Kind;
import dev.kleene.limit.Budget;
import java.util.ArrayList;
import java.util.List;

/**
 * Takes states apart as formulas. A state is a union of cases, and a case an intersection of
 * conjuncts, among which leading lookaheads already are. The number of cases is bounded.
 *
 * <p>Example: {@code A&B&~(A&C)} has the cases {@code A&B&~A}, which {@link Inclusion} rules out,
 * and {@code A&B&~C}.
 */
public final class Conjuncts {
  private static final int MOST_CASES = 300;
  private static final int MOST_SPLITS = 8;

  private final Algebra algebra;
  private final Inclusion inclusion;
  private final Budget budget;

  public Conjuncts(Derivatives derivatives, Budget budget) {
    this.algebra = derivatives.algebra();
    this.inclusion = new Inclusion(algebra, budget);
    this.budget = budget;
  }

  /** Returns states whose words are words of the given one, and include its shortest. */
  public List<Expr> cases(Expr state) {
    List<Expr> pending =
        new ArrayList<>(
            List.of(state.items.length > MOST_CASES ? new Expr[] {state} : state.options()));
    List<Expr> cases = new ArrayList<>();
    int splits = 0;
    for (int i = 0; i < pending.size(); i++) {
      Expr next = pending.get(i);
      while (next.kind == Kind.CONCAT && next.items[0].nullable && !next.looks) {
        next = next.items[1];
      }
      if (isRuledOut(next)) {
        continue;
      }
      List<Expr> parts =
          splits < MOST_SPLITS ? split(next, MOST_CASES - pending.size()) : List.of();
      if (parts.isEmpty()) {
        cases.add(next);
      } else {
        splits++;
        pending.addAll(parts);
      }
    }
    return cases;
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

  private boolean isRuledOut(Expr state) {
    for (Expr side : state.sides()) {
      if (side.kind == Kind.NOT && inclusion.holds(side.items[0], state)) {
        return true;
      }
    }
    return state.isNothing();
  }

  /** Applies De Morgan's law to one excluded intersection; returns nothing if none fits. */
  private List<Expr> split(Expr state, int room) {
    List<Expr> conjuncts = of(state);
    for (Expr conjunct : conjuncts) {
      if (conjunct.kind != Kind.NOT || conjunct.items[0].kind != Kind.AND) {
        continue;
      }
      List<Expr> escapes = of(conjunct.items[0]);
      if (escapes.size() <= room) {
        List<Expr> others = new ArrayList<>(List.of(state.sides()));
        others.replaceAll(side -> side.kind == Kind.NOT ? without(side, conjunct.items[0]) : side);
        Expr rest = join(others);
        escapes.replaceAll(escape -> algebra.and(rest, algebra.not(escape)));
        return escapes;
      }
    }
    return List.of();
  }

  private Expr without(Expr exclusion, Expr option) {
    List<Expr> options = new ArrayList<>(List.of(exclusion.items[0].options()));
    budget.work(options.size());
    options.remove(option);
    return algebra.not(algebra.or(options));
  }
}
