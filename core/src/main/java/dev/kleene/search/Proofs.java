package dev.kleene.search;

import dev.kleene.arithmetic.Demands;
import dev.kleene.limit.Budget;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Regular;
import dev.kleene.term.Term;

/** The questions about words by which other packages keep or drop a guess. */
public final class Proofs {
  private Proofs() {}

  public static boolean isEmpty(Regular language, Budget budget) {
    long mark = budget.mark();
    boolean empty = Finder.find(language, Demands.NONE, Effort.ANY, budget) == null;
    budget.releaseTo(mark);
    return empty;
  }

  public static Term without(Term term, Term other) {
    return Term.intersection(term, Term.wrap(Term.Kind.COMPLEMENT, other));
  }

  public static boolean haveSameWords(Term one, Term other, CodePointSet alphabet, Budget budget) {
    return isEmpty(
        new Regular(Term.union(without(one, other), without(other, one)), alphabet), budget);
  }

  /** Tells whether two terms that take no letter hold at the same places of every text. */
  public static boolean holdAlike(Term one, Term other, CodePointSet alphabet, Budget budget) {
    Term either =
        Term.union(
            Term.concat(one, Term.wrap(Term.Kind.NOT_AHEAD, other)),
            Term.concat(other, Term.wrap(Term.Kind.NOT_AHEAD, one)));
    return one == other || isEmpty(new Regular(Term.found(either), alphabet), budget);
  }
}
