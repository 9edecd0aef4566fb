package dev.kleene.term;

import dev.kleene.limit.Budget;
import java.util.List;
import java.util.Set;

/** A language: the words over {@code alphabet} that {@code term} matches from end to end. */
public record Regular(Term term, CodePointSet alphabet) {
  /** Returns the language of an expression that names each of its letters. */
  public static Regular of(Postfix expression) {
    return new Regular(expression.term(), CodePointSet.ALL);
  }

  public Regular with(Term other) {
    return new Regular(other, alphabet);
  }

  public Regular reverse(Budget budget) {
    return with(Terms.reverse(term, budget));
  }

  public Partition partition(Budget budget) {
    return partition(List.of(), budget);
  }

  /** Returns classes of letters that also tell the {@code singled} sets from the rest. */
  public Partition partition(List<CodePointSet> singled, Budget budget) {
    Set<CodePointSet> sets = Terms.letterSets(term, budget);
    sets.addAll(singled);
    return new Partition(alphabet, sets, budget);
  }
}
