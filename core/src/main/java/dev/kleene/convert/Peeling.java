package dev.kleene.convert;

import dev.kleene.limit.Budget;
import dev.kleene.search.Proofs;
import dev.kleene.term.Partition;
import dev.kleene.term.Regular;
import dev.kleene.term.Term;
import dev.kleene.term.Terms;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A route for a counted repeat under conditions that see only the ends of a word, where an
 * automaton would write the count out. Letters are peeled off the ends of the plain part until each
 * case lies wholly inside the language or wholly outside, and the rest keeps its counter.
 */
final class Peeling {
  /** A lower count is about as short when it is written out. */
  private static final int LARGE_COUNT = 4;

  private static final int MOST_LETTERS = 4;

  /** A case, and how many more letters may be peeled off each end of its middle. */
  private record Case(Term head, List<Term> middle, Term tail, int atStart, int atEnd) {}

  private final Regular language;
  private final Partition classes;
  private final Budget budget;

  private Peeling(Regular language, Budget budget) {
    this.language = language;
    this.classes = language.partition(budget);
    this.budget = budget;
  }

  /** Returns null if the language is not of this kind. */
  static @Nullable Term plainTerm(Regular language, Budget budget) {
    Term term = language.term();
    Term main = term.kind() == Term.Kind.INTERSECTION ? Terms.operands(term).get(0) : term;
    List<Term> row =
        new ArrayList<>(main.kind() == Term.Kind.CONCAT ? Terms.operands(main) : List.of(main));
    row.removeIf(part -> part.isLookaround() || part.kind() == Term.Kind.ANCHOR);
    if (term.isPlain()
        || !row.stream().allMatch(Term::isPlain)
        || row.stream().noneMatch(Peeling::isCounted)) {
      return null;
    }
    Peeling peeling = new Peeling(language, budget);
    for (int letters = 1; letters <= MOST_LETTERS; letters++) {
      for (int atEnd = 0; atEnd <= letters; atEnd++) {
        Term cases =
            peeling.cases(new Case(Term.EMPTY_WORD, row, Term.EMPTY_WORD, letters - atEnd, atEnd));
        if (cases != null) {
          return cases;
        }
      }
    }
    return null;
  }

  private static boolean isCounted(Term part) {
    return part.kind() == Term.Kind.REPEAT
        && (part.max() == Term.UNBOUNDED ? part.min() : part.max()) >= LARGE_COUNT;
  }

  /** Returns the union of the cases inside the language; null if one stays partly inside. */
  private @Nullable Term cases(Case whole) {
    List<Term> inside = new ArrayList<>();
    Deque<Case> pending = new ArrayDeque<>(List.of(whole));
    while (!pending.isEmpty()) {
      Case next = pending.pop();
      budget.allocate(8L * Term.BYTES + 8L * next.middle.size());
      Term words = Term.concat(next.head, Term.concat(next.middle), next.tail);
      if (Proofs.isEmpty(language.with(Proofs.without(words, language.term())), budget)) {
        inside.add(words);
      } else if (!Proofs.isEmpty(language.with(Term.intersection(words, language.term())), budget)
          && !split(next, pending)) {
        return null;
      }
    }
    return Term.union(inside);
  }

  /** Tells whether there was a letter to peel. */
  private boolean split(Case whole, Deque<Case> pending) {
    boolean atStart = whole.atStart > 0;
    if (whole.middle.isEmpty() || (!atStart && whole.atEnd == 0)) {
      return false;
    }
    int index = atStart ? 0 : whole.middle.size() - 1;
    List<Term> rest = new ArrayList<>(whole.middle);
    Term part = rest.remove(index);
    boolean repeats = part.kind() == Term.Kind.REPEAT;
    Term letters = repeats ? part.body() : part;
    if (letters.kind() != Term.Kind.LETTERS || (repeats && part.max() == 0)) {
      return false;
    } else if (repeats && part.min() == 0) {
      pending.push(new Case(whole.head, List.copyOf(rest), whole.tail, whole.atStart, whole.atEnd));
    }
    if (repeats && part.max() > 1) {
      rest.add(
          index,
          Term.repeat(
              letters,
              Math.max(0, part.min() - 1),
              part.max() == Term.UNBOUNDED ? part.max() : part.max() - 1));
    }
    for (int letterClass : classes.classesOf(letters.letters(), budget).stream().toArray()) {
      Term letter = Term.letters(classes.members(letterClass));
      pending.push(
          atStart
              ? new Case(
                  Term.concat(whole.head, letter), rest, whole.tail, whole.atStart - 1, whole.atEnd)
              : new Case(whole.head, rest, Term.concat(letter, whole.tail), 0, whole.atEnd - 1));
    }
    return true;
  }
}
