package dev.kleene.word;

import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import dev.kleene.syntax.Source;
import dev.kleene.word.Step.Reference;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Short ways to write a family. */
public final class Shorthands {
  private Shorthands() {}

  /** Returns a term of a two-term recurrence, counted from 1. */
  public static Node recurrence(
      String first, String second, String rule, BigInteger index, Budget budget) {
    Symbol term = new Symbol("term");
    List<Step> steps = new ArrayList<>();
    Source source = new Source(rule);
    for (source.skipSpace(); !source.atEnd(); source.skipSpace()) {
      int place = source.place();
      int letter = source.next();
      if (letter != 'X' && letter != 'Y') {
        throw source.error(
            place,
            "a rule has only the letters X (term n-2) and Y (term n-1), not "
                + Source.describe(letter));
      }
      budget.allocate(64);
      steps.add(Reference.below(term, letter == 'X' ? 2 : 1));
    }
    if (steps.isEmpty()) {
      throw source.error(0, "the rule is empty; write it with X (term n-2) and Y (term n-1)");
    }
    if (index.signum() <= 0) {
      throw Refusals.argument("index must be at least 1, which is the first term");
    }
    steps.add(new Step.Join(steps.size()));
    term.defineFamily(BigInteger.ONE, List.of(new Step.Constant(Node.of(first))));
    term.defineFamily(BigInteger.TWO, List.of(new Step.Constant(Node.of(second))));
    term.defineFamily(null, steps);
    return Resolver.resolve(List.of(Reference.at(term, index)), budget);
  }
}
