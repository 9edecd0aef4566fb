package dev.kleene.syntax;

import dev.kleene.KleeneException;
import dev.kleene.limit.Budget;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The structure that Java and JavaScript patterns share: groups, alternatives and repeats. */
abstract class PatternReader {
  /** What a group does to its content, if it is a lookaround, and what it interrupted. */
  private record Open(Group outer, Term.@Nullable Kind look, int flags, int complements) {}

  /** The least and most copies of a repeat. */
  record Bounds(long min, long max) {}

  final Source source;
  final Budget budget;
  final Flags flags;

  private final boolean extended;
  private final Deque<Open> enclosing = new ArrayDeque<>();
  private final Map<CodePointSet, Term> shared = new HashMap<>();
  private Group group = new Group(0);

  /** How many {@code ~} wait for the next atom. */
  private int complements;

  PatternReader(Source source, boolean extended, Budget budget) {
    this.source = source;
    this.extended = extended;
    this.budget = budget;
    this.flags = new Flags(source);
  }

  /** Reads one atom that is not a group, or several letters of which none is repeated. */
  abstract List<Term> atoms(boolean several);

  /** Reads the bounds at a brace; returns null, having read nothing, if it is a letter. */
  abstract @Nullable Bounds braces();

  /** Reads the name of a group and its closing bracket. */
  abstract void groupName(int place);

  /** Returns the letters of the flags that this dialect has. */
  abstract String flagLetters();

  abstract Term repeat(Term body, boolean isGroup, Bounds bounds, int place);

  final Term read() {
    for (flags.skipIgnored(); !source.atEnd(); flags.skipIgnored()) {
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
        if (atoms.size() == 1) {
          add(atoms.get(0), false);
        } else {
          group.addAll(atoms);
        }
      }
    }
    requireNoComplement();
    if (!enclosing.isEmpty()) {
      throw source.error(group.place(), "this '(' is never closed");
    }
    return group.close();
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

  final KleeneException unsupported(int place, String message) {
    return source.error(KleeneException.Kind.UNSUPPORTED, place, message);
  }

  private void requireNoComplement() {
    if (complements > 0) {
      throw source.error(source.place(), "'~' needs something after it to complement");
    }
  }

  private void open(int place) {
    int outerFlags = flags.bits();
    Term.Kind look = null;
    if (flags.take('?')) {
      if (source.take('=')) {
        look = Term.Kind.AHEAD;
      } else if (source.take('!')) {
        look = Term.Kind.NOT_AHEAD;
      } else if (source.take('<')) {
        look = flags.take('=') ? Term.Kind.BEHIND : flags.take('!') ? Term.Kind.NOT_BEHIND : null;
        if (look == null) {
          groupName(place);
        }
      } else if (source.take('>')) {
        throw unsupported(place, "an atomic group depends on the order of matching");
      } else if (!source.take(':') && !flags.readChange(flagLetters())) {
        return;
      }
    }
    budget.allocate(Group.BYTES);
    enclosing.push(new Open(group, look, outerFlags, complements));
    group = new Group(place);
    complements = 0;
  }

  private void close(int place) {
    if (enclosing.isEmpty()) {
      throw source.error(place, "this ')' closes nothing");
    }
    Open open = enclosing.pop();
    Term inside = group.close();
    group = open.outer;
    complements = open.complements;
    flags.restore(open.flags);
    add(open.look == null ? inside : Term.wrap(open.look, inside), open.look == null);
  }

  private void add(Term atom, boolean isGroup) {
    Term term = atom;
    for (; complements > 0; complements--) {
      budget.allocate(Term.BYTES);
      term = Term.wrap(Term.Kind.COMPLEMENT, term);
    }
    flags.skipIgnored();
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
      // Laziness changes which match is found first, not whether there is one.
      if (!flags.take('?') && flags.take('+')) {
        throw unsupported(place, "a possessive repeat depends on the order of matching");
      }
      budget.allocate(Term.BYTES);
      term = repeat(term, isGroup, bounds, place);
    }
    group.add(term);
  }
}
