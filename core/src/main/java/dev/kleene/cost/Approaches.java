package dev.kleene.cost;

import dev.kleene.arithmetic.Demands;
import dev.kleene.limit.Budget;
import dev.kleene.search.Effort;
import dev.kleene.search.Finder;
import dev.kleene.search.Found;
import dev.kleene.term.Regular;
import dev.kleene.term.Term;
import dev.kleene.word.syntax.Spelling;
import dev.kleene.written.Written;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes short texts that lead a matcher to one part of a pattern, and through it. */
record Approaches(Subject subject, Budget budget) {
  private static final int LONGEST = 100_000;
  static final Term SOME_TEXT = Term.repeat(Term.ANY_LETTER, 1, Term.UNBOUNDED);

  /** Returns a text that leads to the part; null if there is none. */
  @Nullable String before(Written part) {
    return word(around(part, Term.EMPTY_WORD, false));
  }

  /** Returns a round of a repeat that is not empty; null if there is none. */
  @Nullable String round(Written repeat) {
    return word(Term.intersection(repeat.body().term(), SOME_TEXT));
  }

  /**
   * Returns the texts that lead to a part and have a word of the term in its place.
   *
   * @param finished whether they also have what the pattern needs after it
   */
  Term around(Written part, Term inItsPlace, boolean finished) {
    Deque<Term> row = new ArrayDeque<>(List.of(inItsPlace));
    Written inner = part;
    for (Written outer = subject.outline().parent(part);
        outer != null;
        outer = subject.outline().parent(outer)) {
      if (outer.kind() == Written.Kind.SEQUENCE) {
        List<Written> siblings = outer.children();
        budget.work(10L * siblings.size());
        int place = siblings.indexOf(inner);
        row.addFirst(Term.concat(Written.termsOf(siblings.subList(0, place))));
        int end = finished ? siblings.size() : place + 1;
        row.addLast(Term.concat(Written.termsOf(siblings.subList(place + 1, end))));
      }
      inner = outer;
    }
    row.addFirst(subject.use().search() ? Term.ANY_TEXT : Term.EMPTY_WORD);
    row.addLast(Term.ANY_TEXT);
    return Term.concat(List.copyOf(row));
  }

  /** Returns a short word; null if there is none, or it is too long to be written. */
  @Nullable String word(Term term) {
    long mark = budget.mark();
    Found found =
        Finder.find(new Regular(term, subject.alphabet()), Demands.NONE, Effort.ANY, budget);
    String text =
        found == null || found.word().size() > LONGEST ? null : Spelling.text(found.word(), budget);
    budget.releaseTo(mark);
    return text;
  }
}
