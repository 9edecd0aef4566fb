package dev.kleene.term;

import dev.kleene.limit.Budget;
import java.util.Set;

/** A language: the words over {@code alphabet} that {@code term} matches from end to end. */
public record Regular(Term term, CodePointSet alphabet) {
  public Regular with(Term other) {
    return new Regular(other, alphabet);
  }

  public Regular reverse(Budget budget) {
    return with(Terms.reverse(term, budget));
  }

  /** Returns the classes of letters, with one of its own for each {@code singled} letter. */
  public Partition partition(Budget budget, int... singled) {
    Set<CodePointSet> sets = Terms.letterSets(term, budget);
    for (int letter : singled) {
      sets.add(CodePointSet.of(letter));
    }
    return new Partition(alphabet, sets, budget);
  }
}
