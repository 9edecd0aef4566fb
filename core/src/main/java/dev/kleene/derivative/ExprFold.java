package dev.kleene.derivative;

import dev.kleene.limit.Budget;
import dev.kleene.term.Terms;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Works out a value for an expression from those of its items, once for each expression. */
final class ExprFold<T> {
  private final Terms.Fold<Expr, T> rule;
  private final long bytesEach;
  private final Budget budget;
  private final Map<Expr, T> known = new HashMap<>();

  ExprFold(Terms.Fold<Expr, T> rule, long bytesEach, Budget budget) {
    this.rule = rule;
    this.bytesEach = bytesEach;
    this.budget = budget;
  }

  T of(Expr root) {
    T value = known.get(root);
    return value != null ? value : Terms.foldTree(root, budget, this::open, this::close);
  }

  private List<Expr> open(Expr expr) {
    return known.containsKey(expr) ? List.of() : List.of(expr.items);
  }

  private T close(Expr expr, List<T> items) {
    T value = known.get(expr);
    if (value == null) {
      budget.allocate(48 + bytesEach);
      value = rule.apply(expr, items);
      known.put(expr, value);
    }
    return value;
  }
}
