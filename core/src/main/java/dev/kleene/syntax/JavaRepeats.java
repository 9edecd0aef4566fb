package dev.kleene.syntax;

import dev.kleene.limit.Budget;
import dev.kleene.term.Term;
import dev.kleene.term.Terms;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The two cases in which a repeat of the JDK is not the repeat of the textbooks. */
final class JavaRepeats {
  private static final Term CR = Term.letter('\r');
  private static final Term LF = Term.letter('\n');

  /** {@code \R}, which may give back the second half of CRLF. */
  static final Term LINE_BREAK =
      Term.union(Term.concat(CR, LF), Term.letters(JavaLetters.VERTICAL));

  /** {@code \R} where the JDK does not backtrack into it. */
  static final Term WHOLE_LINE_BREAK =
      Term.union(
          Term.concat(CR, Term.union(LF, Anchors.notAhead(LF))),
          Term.letters(JavaLetters.VERTICAL.minus(CR.letters())));

  private JavaRepeats() {}

  /** The JDK leaves a loop after a round that matches nothing, even below the least count. */
  static Term repeat(Term body, long min, long max) {
    if (min < 2 || !body.looks() || !body.mayBeEmpty()) {
      return Term.repeat(body, min, max);
    }
    Term round = Term.intersection(body, Term.repeat(Term.ANY_LETTER, 1, Term.UNBOUNDED));
    return Term.union(
        Term.repeat(round, min, max),
        Term.concat(Term.repeat(round, 0, min - 1), Term.intersection(body, Term.EMPTY_WORD)));
  }

  /**
   * The JDK keeps the first match of each round of a repeated group that has no choice in it, and
   * it does not see {@code \R} as a choice. Returns the body with that effect, or null if it would
   * take the order of matching to say what the effect is.
   */
  static @Nullable Term withoutBacktracking(Term body, Budget budget) {
    List<Term> leaves = new ArrayList<>();
    Term whole =
        Terms.fold(
            body,
            budget,
            term -> isRigid(term) ? term.children() : List.of(),
            (term, children) -> {
              if (isRigid(term)) {
                return term.with(children);
              }
              leaves.add(term);
              return term == LINE_BREAK ? WHOLE_LINE_BREAK : term;
            });
    boolean settled = true;
    for (int i = 0; i < leaves.size(); i++) {
      Term leaf = leaves.get(i);
      boolean isChoice = leaf.kind() == Term.Kind.UNION || leaf.kind() == Term.Kind.REPEAT;
      if (isChoice && leaf != LINE_BREAK && leaf != WHOLE_LINE_BREAK) {
        return body;
      }
      if (i > 0 && leaves.get(i - 1) == LINE_BREAK) {
        settled &= leaf.kind() == Term.Kind.LETTERS && !leaf.letters().contains('\n');
      }
    }
    return settled ? whole : null;
  }

  private static boolean isRigid(Term term) {
    return term.kind() == Term.Kind.CONCAT
        || (term.kind() == Term.Kind.REPEAT && term.min() == term.max());
  }
}
