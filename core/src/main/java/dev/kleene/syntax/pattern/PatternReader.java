package dev.kleene.syntax.pattern;

import dev.kleene.limit.Budget;
import dev.kleene.syntax.Group;
import dev.kleene.syntax.Source;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The structure that the patterns of programming languages share: groups, options and repeats. */
abstract class PatternReader {
  /** What a parenthesis opens. */
  enum Opening {
    GROUP(null),
    ATOMIC(null),
    AHEAD(Term.Kind.AHEAD),
    NOT_AHEAD(Term.Kind.NOT_AHEAD),
    BEHIND(Term.Kind.BEHIND),
    NOT_BEHIND(Term.Kind.NOT_BEHIND),
    /** Nothing: it changed flags, and has been read to its end. */
    FLAGS(null);

    final Term.@Nullable Kind look;

    Opening(Term.@Nullable Kind look) {
      this.look = look;
    }
  }

  /** An open parenthesis, and what it interrupted. */
  private record Open(Group outer, Opening opening, long flags, int complements) {}

  /** The least and most copies of a repeat. */
  record Bounds(long min, long max) {}

  final Source source;
  final Budget budget;
  final Flags flags;
  final FirstMatch order;
  private final boolean extended;
  private final Deque<Open> enclosing = new ArrayDeque<>();
  private final Map<CodePointSet, Term> shared = new HashMap<>();
  private Group group = new Group(0);

  /** How many {@code ~} wait for the next atom. */
  private int complements;

  PatternReader(
      Source source, Flags flags, FirstMatch.Loops loops, boolean extended, Budget budget) {
    this.source = source;
    this.extended = extended;
    this.budget = budget;
    this.flags = flags;
    this.order = new FirstMatch(loops, budget);
  }

  /** Passes what stands between the parts of a pattern and means nothing. */
  abstract void skipIgnored();

  /** Reads an atom that is not a group, or several of which only the last may be repeated. */
  abstract List<Term> atoms(boolean several);

  /** Reads the bounds at a brace; returns null, having read nothing, if it is a letter. */
  abstract @Nullable Bounds braces();

  /** Reads what follows the parenthesis at that place and says what kind of group it is. */
  abstract Opening opening(int place);

  /** Reads what may follow the bounds, and returns the repeat. */
  abstract Term repeat(Term body, boolean isGroup, Bounds bounds, int place);

  /** Refuses a group that the dialect does not take with this content. */
  void check(Opening opening, Group closed, Term inside) {}

  boolean atEnd() {
    return source.atEnd();
  }

  final Term read() {
    for (skipIgnored(); !atEnd(); skipIgnored()) {
      budget.work(20);
      int place = source.place();
      int symbol = source.peek();
      if (symbol == '|' || symbol == ')' || (extended && symbol == '&')) {
        requireNoComplement();
      }
      if (source.take('(')) {
        open(place);
      } else if (source.take(')')) {
        close(place);
      } else if (source.take('|')) {
        budget.allocate(Term.BYTES);
        group.endOption();
      } else if (extended && source.take('&')) {
        budget.allocate(Term.BYTES);
        group.endSide();
      } else if (extended && source.take('~')) {
        complements++;
      } else if (symbol == '*' || symbol == '+' || symbol == '?') {
        throw source.error(place, Source.describe(symbol) + " has nothing to repeat");
      } else {
        List<Term> atoms = atoms(complements == 0);
        budget.allocate(8L * atoms.size());
        for (int i = 0; i < atoms.size() - 1; i++) {
          group.add(complemented(atoms.get(i)));
        }
        add(atoms.get(atoms.size() - 1), false);
      }
    }
    requireNoComplement();
    if (!enclosing.isEmpty()) {
      throw source.error(group.place(), "this '(' is never closed");
    }
    return group.close();
  }

  final boolean isAtStart() {
    return enclosing.isEmpty() && group.isEmpty();
  }

  final boolean isInLookaround() {
    budget.work(enclosing.size());
    return enclosing.stream().anyMatch(open -> open.opening.look != null);
  }

  /** Tells whether a character is an operator here, and so no letter. */
  final boolean isOperator(int symbol) {
    return "()|*+?[.^$".indexOf(symbol) >= 0 || (extended && (symbol == '&' || symbol == '~'));
  }

  /** Returns the term of a set, the same one each time. */
  final Term letters(CodePointSet set) {
    Term term = shared.get(set);
    if (term == null) {
      budget.allocate(2L * Term.BYTES + 8L * set.rangeCount());
      term = Term.letters(set);
      shared.put(set, term);
    }
    return term;
  }

  /** Returns the anchor that has been read from that place up to here. */
  final Term anchor(int place, Term meaning) {
    budget.allocate(12L * Term.BYTES);
    return Term.anchor(source.since(place), meaning);
  }

  /** Returns the term that matches only what a backtracking engine finds first. */
  final Term atomic(Term body, int place) {
    Term first = order.atomic(body);
    if (first == null) {
      throw source.unsupported(
          place, "'&' and '~' have no order of matching, so they cannot be atomic");
    }
    return first;
  }

  private void requireNoComplement() {
    if (complements > 0) {
      throw source.error(source.place(), "'~' needs something after it to complement");
    }
  }

  private void open(int place) {
    long outerFlags = flags.bits();
    Opening opening = opening(place);
    if (opening != Opening.FLAGS) {
      budget.allocate(Group.BYTES);
      enclosing.push(new Open(group, opening, outerFlags, complements));
      group = new Group(place);
      complements = 0;
    }
  }

  private void close(int place) {
    if (enclosing.isEmpty()) {
      throw source.error(place, "this ')' closes nothing");
    }
    Open open = enclosing.pop();
    Term inside = group.close();
    check(open.opening, group, inside);
    Term.Kind look = open.opening.look;
    if (open.opening == Opening.ATOMIC) {
      inside = atomic(inside, group.place());
    }
    group = open.outer;
    complements = open.complements;
    flags.restore(open.flags);
    add(look == null ? inside : Term.wrap(look, inside), open.opening == Opening.GROUP);
  }

  private Term complemented(Term atom) {
    Term term = atom;
    for (; complements > 0; complements--) {
      budget.allocate(Term.BYTES);
      term = Term.wrap(Term.Kind.COMPLEMENT, term);
    }
    return term;
  }

  private void add(Term atom, boolean isGroup) {
    Term term = complemented(atom);
    skipIgnored();
    int place = source.place();
    Bounds bounds = source.peek() == '{' ? braces() : null;
    if (bounds == null && source.take('*')) {
      bounds = new Bounds(0, Term.UNBOUNDED);
    } else if (bounds == null && source.take('+')) {
      bounds = new Bounds(1, Term.UNBOUNDED);
    } else if (bounds == null && source.take('?')) {
      bounds = new Bounds(0, 1);
    }
    if (bounds != null) {
      if (bounds.min > bounds.max) {
        throw source.error(place, "the repeat's least count is above its greatest");
      }
      budget.allocate(Term.BYTES);
      term = repeat(term, isGroup, bounds, place);
    }
    group.add(term);
  }
}
