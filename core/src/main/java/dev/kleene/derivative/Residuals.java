package dev.kleene.derivative;

import dev.kleene.limit.Budget;
import dev.kleene.term.Partition;
import dev.kleene.term.Term;
import dev.kleene.term.Terms;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Turns states back into terms, once the derivatives have used up every operator that is not plain.
 */
public final class Residuals {
  private final Partition partition;
  private final Budget budget;
  private final Map<Expr, Optional<Term>> known = new HashMap<>();

  public Residuals(Derivatives derivatives, Budget budget) {
    this.partition = derivatives.partition();
    this.budget = budget;
  }

  /** Returns a plain term with the words of the state, or null if the state is not plain. */
  public @Nullable Term of(Expr state) {
    return Terms.<Expr, Optional<Term>>foldTree(
            state,
            budget,
            expr -> known.containsKey(expr) || !hasPlainTop(expr) ? List.of() : List.of(expr.items),
            (expr, parts) -> known.computeIfAbsent(expr, key -> term(expr, parts)))
        .orElse(null);
  }

  private static boolean hasPlainTop(Expr expr) {
    return switch (expr.kind) {
      case NOTHING, EMPTY, SET, CONCAT, OR, LOOP -> true;
      default -> false;
    };
  }

  private Optional<Term> term(Expr expr, List<Optional<Term>> parts) {
    budget.allocate(2L * Term.BYTES);
    if (!hasPlainTop(expr) || parts.contains(Optional.<Term>empty())) {
      return Optional.empty();
    }
    List<Term> terms = parts.stream().map(Optional::orElseThrow).toList();
    return Optional.of(
        switch (expr.kind) {
          case SET ->
              partition.size() == 0 ? Term.NOTHING : Term.letters(partition.members(expr.set()));
          case OR, NOTHING -> Term.union(terms);
          case LOOP -> Term.repeat(terms.get(0), expr.min, expr.max);
          default -> Term.concat(terms);
        });
  }
}
