package dev.kleene.derivative;

import dev.kleene.limit.Budget;
import dev.kleene.limit.LongIndex;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates recursively defined operations on expressions, each once, on a heap stack. A rule asks
 * for what it needs with {@link #need}; if any of that is missing its result is thrown away, and it
 * runs again when the missing values are there.
 */
final class Memo {
  /** Computes one operation on one expression under some trackers. */
  interface Rules {
    Expr apply(int operation, Expr expr, Expr trackers);
  }

  private record Call(int operation, Expr expr, Expr trackers) {}

  private final Rules rules;
  private final int operations;
  private final Expr placeholder;
  private final Budget budget;
  private final LongIndex pairs;
  private final List<@Nullable Expr[]> pairResults = new ArrayList<>();
  private final List<Call> calls = new ArrayList<>();
  private boolean missing;

  Memo(Rules rules, int operations, Expr placeholder, Budget budget) {
    this.rules = rules;
    this.operations = operations;
    this.placeholder = placeholder;
    this.budget = budget;
    this.pairs = new LongIndex(budget);
  }

  Expr evaluate(int operation, Expr expr, Expr trackers) {
    Expr result = results(expr, trackers)[operation];
    if (result != null) {
      return result;
    }
    calls.add(new Call(operation, expr, trackers));
    while (!calls.isEmpty()) {
      budget.work(8);
      Call call = calls.get(calls.size() - 1);
      @Nullable Expr[] results = results(call.expr, call.trackers);
      missing = false;
      result = results[call.operation];
      if (result == null) {
        result = rules.apply(call.operation, call.expr, call.trackers);
      }
      if (!missing) {
        results[call.operation] = result;
        calls.remove(calls.size() - 1);
      }
    }
    return Objects.requireNonNull(result);
  }

  /** Returns the value if it is known; otherwise notes the need and returns a placeholder. */
  Expr need(int operation, Expr expr, Expr trackers) {
    Expr result = results(expr, trackers)[operation];
    if (result != null) {
      return result;
    }
    missing = true;
    calls.add(new Call(operation, expr, trackers));
    return placeholder;
  }

  /** Tells a rule that its result will be thrown away, so that it can stop early. */
  boolean isMissing() {
    return missing;
  }

  private @Nullable Expr[] results(Expr expr, Expr trackers) {
    if (expr.behinds == 0) {
      if (expr.results == null) {
        expr.results = row();
      }
      return expr.results;
    }
    int pair = pairs.add(LongIndex.pair(expr.id, trackers.id));
    if (pair == pairResults.size()) {
      pairResults.add(row());
    }
    return pairResults.get(pair);
  }

  private @Nullable Expr[] row() {
    budget.allocate(24 + 4L * operations);
    return new Expr[operations];
  }
}
