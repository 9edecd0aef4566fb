package dev.kleene.derivative;

import dev.kleene.Samples;
import dev.kleene.limit.Budget;
import dev.kleene.term.Partition;

/** Expressions of one algebra over a, b, c and d, so that equal normal forms are one object. */
final class Expressions {
  final Budget budget = Samples.budget(5_000_000);
  final Partition partition = Samples.regular("a|b|c|d", "a-d").partition(budget);
  final Derivatives derivatives = new Derivatives(Samples.regular("", "a-d"), partition, budget);
  final Algebra algebra = derivatives.algebra();
  private final Translation translation = new Translation(algebra, partition, budget);

  Expr of(String regex) {
    return translation.translate(Samples.regular(regex, "a-d").term());
  }
}
