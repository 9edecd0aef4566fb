package dev.kleene.derivative;

import dev.kleene.limit.Budget;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.CodeUnits;
import dev.kleene.term.Partition;
import dev.kleene.term.Regular;
import dev.kleene.term.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A term over UTF-16 units. It has derivatives of its own, and a letter takes one step or two. */
final class EmbeddedUnits implements Embedded {
  private final Algebra algebra;
  private final int number;
  private final Partition letters;
  private final boolean reversed;
  private final Derivatives units;
  private final Map<Integer, Expr> inner = new HashMap<>();

  EmbeddedUnits(Term term, int number, Algebra algebra, Partition letters, Budget budget) {
    Regular body = new Regular(term.body(), CodePointSet.ALL);
    this.algebra = algebra;
    this.number = number;
    this.letters = letters;
    this.reversed = term.isReversed();
    this.units = new Derivatives(body, body.partition(budget), budget);
  }

  @Override
  public Expr start() {
    return outer(units.start());
  }

  @Override
  public Expr step(int state, int letterClass) {
    Expr expr = Objects.requireNonNull(inner.get(state));
    int[] read = CodeUnits.of(letters.letter(letterClass));
    for (int i = 0; i < read.length; i++) {
      expr = units.step(expr, units.partition().classOf(read[reversed ? read.length - 1 - i : i]));
    }
    return outer(expr);
  }

  /** Keeps the options apart, so that a search can follow each alone. */
  private Expr outer(Expr expr) {
    if (expr == units.algebra().anything) {
      return algebra.anything;
    }
    List<Expr> options = new ArrayList<>();
    for (Expr option : expr.options()) {
      inner.put(option.id, option);
      options.add(algebra.state(number, option.id, option.shortest - option.shortest / 2));
    }
    return algebra.or(options);
  }
}
