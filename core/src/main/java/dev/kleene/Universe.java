package dev.kleene;

import dev.kleene.arithmetic.Demands;
import dev.kleene.enumeration.Printable;
import dev.kleene.limit.Budget;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Regular;
import dev.kleene.term.Term;
import dev.kleene.term.Terms;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The letters that the words of a language are made of.
 *
 * @param declared the alphabet that the user gave
 * @param lettersUsed whether it is the letters that the expression and the question name
 * @param open whether the expression can match letters that it does not name; only then can those
 *     letters matter
 * @param searched whether that is because any text may surround a match
 */
record Universe(
    @Nullable CodePointSet declared, boolean lettersUsed, boolean open, boolean searched) {
  static final Universe UNICODE = new Universe(null, false, false, false);

  /** Returns the language for a question that names those letters. */
  Regular of(Term term, List<CodePointSet> named, Budget budget) {
    if (!lettersUsed || !open) {
      return withText(term);
    }
    CodePointSet.Builder letters = new CodePointSet.Builder();
    for (CodePointSet set : Terms.writtenSets(term, budget)) {
      letters.add(set.equals(CodePointSet.ALL) ? CodePointSet.NONE : set);
    }
    for (CodePointSet set : named) {
      boolean negated = set.size() > 1 && set.contains(Character.MAX_CODE_POINT);
      letters.add(negated ? set.complement() : set);
    }
    return new Regular(term, letters.build());
  }

  /**
   * Returns the language for a list or a sample, which without an alphabet keep to readable
   * letters.
   */
  Regular printable(Term term, Demands demands, Budget budget) {
    Regular regular = of(term, demands.letters(), budget);
    return declared == null ? Printable.restrict(regular, demands, budget) : regular;
  }

  /** Returns the language for a question about a text, whose letters count as used. */
  Regular withText(Term term) {
    return new Regular(term, Objects.requireNonNullElse(declared, CodePointSet.ALL));
  }

  /** Returns the same for a question that looks at every letter of the alphabet. */
  Universe opened() {
    return new Universe(declared, lettersUsed, true, searched);
  }

  /** Returns the universe that both are part of, or null if they differ in kind. */
  @Nullable Universe shared(Universe other) {
    return Objects.equals(declared, other.declared) && lettersUsed == other.lettersUsed
        ? new Universe(declared, lettersUsed, open || other.open, searched || other.searched)
        : null;
  }

  /**
   * Returns a term with the same words in the universe of all Unicode. A Σ also stands for the
   * letters of the partner.
   */
  Term enclose(Term term, Term partner, Budget budget) {
    CodePointSet alphabet =
        of(searched ? term : Term.union(term, partner), List.of(), budget).alphabet();
    return alphabet.equals(CodePointSet.ALL)
        ? term
        : Term.intersection(term, Term.star(Term.letters(alphabet)));
  }
}
