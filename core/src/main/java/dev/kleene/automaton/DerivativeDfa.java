package dev.kleene.automaton;

import dev.kleene.derivative.Derivatives;
import dev.kleene.derivative.Expr;
import dev.kleene.limit.Budget;
import dev.kleene.term.Regular;
import java.util.ArrayList;
import java.util.List;

/** A lazy DFA for any term, with nothing built ahead. Other states than DEAD may be dead too. */
public final class DerivativeDfa extends LazyDfa {
  private final Derivatives derivatives;

  /** The expression of each state after {@link #DEAD}. */
  private final List<Expr> exprs = new ArrayList<>();

  private int[] stateOfExpr = new int[0];

  public DerivativeDfa(Regular language, Budget budget) {
    this(language, true, budget);
  }

  DerivativeDfa(Regular language, boolean joinsCounts, Budget budget) {
    super(language.partition(budget), budget);
    this.derivatives = new Derivatives(language, partition(), joinsCounts, budget);
    addState(false);
  }

  @Override
  public int start() {
    return state(derivatives.start());
  }

  /**
   * Returns a number of states that the DFA of a plain term is sure to have. The bounds on its
   * lengths are tight, and neither a shortest word nor a longest passes a state twice.
   */
  long leastStatesIfPlain() {
    Expr start = derivatives.start();
    return start.longest() == Long.MAX_VALUE ? start.shortest() : start.longest();
  }

  @Override
  int compute(int state, int letterClass) {
    return state == DEAD ? DEAD : state(derivatives.step(exprs.get(state - 1), letterClass));
  }

  private int state(Expr expr) {
    stateOfExpr = budget.grow(stateOfExpr, expr.id() + 1L);
    if (stateOfExpr[expr.id()] == DEAD && !expr.isNothing()) {
      stateOfExpr[expr.id()] = states();
      exprs.add(expr);
      addState(expr.accepts());
    }
    return stateOfExpr[expr.id()];
  }
}
