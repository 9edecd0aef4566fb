package dev.kleene.derivative;

import dev.kleene.limit.Budget;
import dev.kleene.term.Partition;
import dev.kleene.term.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns states back into terms, once the derivatives have used up every operator that is not plain.
 */
public final class Residuals {
  private final Partition partition;
  private final ExprFold<Term> terms;

  public Residuals(Derivatives derivatives, Budget budget) {
    this.partition = derivatives.partition();
    this.terms = new ExprFold<>(this::term, Term.BYTES, budget);
  }

  /** Returns a plain term with the words of the state, or null if the state is not plain. */
  public @Nullable Term of(Expr state) {
    return state.plain ? terms.of(state) : null;
  }

  private Term term(Expr expr, List<Term> terms) {
    return switch (expr.kind) {
      case SET ->
          partition.size() == 0 ? Term.NOTHING : Term.letters(partition.members(expr.set()));
      case OR, NOTHING -> Term.union(terms);
      case LOOP -> Term.repeat(terms.get(0), expr.min, expr.max);
      default -> Term.concat(terms);
    };
  }
}
