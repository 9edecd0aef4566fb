package dev.kleene.search;

import dev.kleene.derivative.Derivatives;
import dev.kleene.derivative.Expr;
import dev.kleene.limit.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The states that one conjunct passes on a unit that is repeated without end, one for each letter.
 * From {@code tail} letters on they repeat with the {@link #period}.
 */
record Lasso(List<Expr> states, int tail) {
  private static final long MOST_STEPS = 1_000_000;

  /** Returns one for each conjunct, or null if they do not all close soon. */
  static @Nullable List<Lasso> ofEach(
      List<Expr> conjuncts, int[] unit, Derivatives derivatives, Budget budget) {
    long stopAt = budget.steps() + MOST_STEPS;
    List<Lasso> lassos = new ArrayList<>();
    for (Expr conjunct : conjuncts) {
      List<Expr> states = new ArrayList<>();
      Map<Expr, Integer> places = new HashMap<>();
      Expr state = conjunct;
      while (places.putIfAbsent(state, states.size()) == null) {
        if (budget.steps() > stopAt) {
          return null;
        }
        budget.work(10 + 4L * unit.length);
        for (int letterClass : unit) {
          states.add(state);
          state = derivatives.step(state, letterClass);
        }
      }
      lassos.add(new Lasso(states, places.getOrDefault(state, 0)));
    }
    return lassos;
  }

  int period() {
    return states.size() - tail;
  }

  /** Returns the state after so many letters, which are at least the tail. */
  Expr after(BigInteger letters) {
    return states.get(
        tail
            + letters
                .subtract(BigInteger.valueOf(tail))
                .mod(BigInteger.valueOf(period()))
                .intValue());
  }
}
