package dev.kleene.derivative;

import dev.kleene.derivative.Expr.Kind;
import dev.kleene.limit.Budget;
import dev.kleene.term.Terms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Treats a concatenation as a list of parts, which can be worked on from either end. */
final class Rows {
  /** Choices in a row are multiplied out while the options have at most so many parts in all. */
  private static final int MOST_PARTS = 10_000;

  /** Or else while there are at most so many options. */
  private static final int FEW_OPTIONS = 16;

  private final Algebra algebra;
  private final Budget budget;
  private final Map<Expr, Optional<Expr>> reversed = new HashMap<>();

  Rows(Algebra algebra, Budget budget) {
    this.algebra = algebra;
    this.budget = budget;
  }

  /** Returns the parts in a new list; the empty word has none. */
  List<Expr> parts(Expr row) {
    List<Expr> parts = new ArrayList<>();
    for (Expr rest = row; rest != algebra.empty; rest = algebra.tail(rest)) {
      budget.work(2);
      parts.add(rest.head());
    }
    return parts;
  }

  /** Returns the parts of a row, and the items of anything else. */
  List<Expr> operands(Expr expr) {
    return expr.kind == Kind.CONCAT ? parts(expr) : List.of(expr.items);
  }

  Expr row(List<Expr> parts) {
    Expr row = algebra.empty;
    for (int i = parts.size() - 1; i >= 0; i--) {
      row = algebra.concat(parts.get(i), row);
    }
    return row;
  }

  /** Returns the same operator over other {@link #operands}. Trackers stay as they are. */
  Expr with(Expr expr, List<Expr> operands) {
    return switch (expr.kind) {
      case CONCAT -> row(operands);
      case OR -> algebra.or(operands);
      case AND -> algebra.and(operands);
      case NOT -> algebra.not(operands.get(0));
      case LOOP -> algebra.loop(operands.get(0), expr.min, expr.max);
      case AHEAD -> algebra.ahead(operands.get(0));
      case SCOPED -> algebra.make(Kind.SCOPED, expr.min, 0, operands.get(0), expr.items[1]);
      case NOTHING, EMPTY, SET, BEHIND, TRACKERS, STATE -> expr;
    };
  }

  /**
   * Multiplies out the unions of a row: one of any width, and a few narrow ones. Returns options
   * whose union is the row; the row alone if there would be too many.
   *
   * @param optionalToo whether a part that can be left out counts as a union
   */
  List<Expr> spread(Expr row, boolean optionalToo) {
    List<List<Expr>> parts = parts(row).stream().map(part -> choices(part, optionalToo)).toList();
    long options = 1;
    long widest = 1;
    for (List<Expr> choices : parts) {
      options = Facts.product(options, choices.size());
      widest = Math.max(widest, choices.size());
    }
    if (options == 1
        || options / widest > FEW_OPTIONS
        || Facts.product(options, parts.size()) > MOST_PARTS) {
      return List.of(row);
    }
    List<Expr> tails = List.of(algebra.empty);
    for (int i = parts.size() - 1; i >= 0; i--) {
      List<Expr> longer = new ArrayList<>();
      for (Expr choice : parts.get(i)) {
        tails.forEach(tail -> longer.add(algebra.concat(choice, tail)));
      }
      tails = longer;
    }
    return tails;
  }

  private List<Expr> choices(Expr part, boolean optionalToo) {
    if (part.looks || (part.nullable && !optionalToo)) {
      return List.of(part);
    }
    return part.kind == Kind.LOOP && part.max == 1
        ? List.of(algebra.empty, part.items[0])
        : part.kind == Kind.OR ? List.of(part.items) : List.of(part);
  }

  /** Returns the state of the reversed words, or null if it has a lookaround or an automaton. */
  @Nullable Expr reverse(Expr state) {
    return Terms.<Expr, Optional<Expr>>foldTree(
            state,
            budget,
            expr -> reversed.containsKey(expr) || isOneWay(expr) ? List.of() : operands(expr),
            (expr, operands) -> reversed.computeIfAbsent(expr, key -> mirror(expr, operands)))
        .orElse(null);
  }

  private static boolean isOneWay(Expr expr) {
    return expr.looks || expr.kind == Kind.SCOPED || expr.kind == Kind.STATE;
  }

  private Optional<Expr> mirror(Expr expr, List<Optional<Expr>> operands) {
    budget.allocate(64);
    if (isOneWay(expr) || operands.contains(Optional.<Expr>empty())) {
      return Optional.empty();
    }
    List<Expr> mirrored = new ArrayList<>();
    operands.forEach(operand -> mirrored.add(operand.orElseThrow()));
    Collections.reverse(mirrored);
    return Optional.of(with(expr, mirrored));
  }
}
