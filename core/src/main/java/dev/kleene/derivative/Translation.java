package dev.kleene.derivative;

import dev.kleene.derivative.Expr.Kind;
import dev.kleene.limit.Budget;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Partition;
import dev.kleene.term.Term;
import dev.kleene.term.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns a term into an expression, and gives each distinct lookbehind a tracker. */
final class Translation {
  private final Algebra algebra;
  private final Partition partition;
  private final Budget budget;
  private final Map<CodePointSet, Expr> sets = new HashMap<>();
  private final Map<Expr, Integer> trackerOf = new HashMap<>();
  private final List<Expr> trackers = new ArrayList<>();
  private final List<Embedded> automata = new ArrayList<>();
  private final Map<Term, Embedded> embedded = new HashMap<>();

  Translation(Algebra algebra, Partition partition, Budget budget) {
    this.algebra = algebra;
    this.partition = partition;
    this.budget = budget;
    // Tracker 0, written so that it becomes "any text" after one letter and stays so.
    trackerOf.put(algebra.anyLetter, Facts.START_TRACKER);
    trackers.add(algebra.concat(algebra.anyLetter, algebra.anything));
  }

  Expr translate(Term term) {
    return Terms.fold(term, budget, Translation::operands, this::translate);
  }

  private static List<Term> operands(Term term) {
    return term.kind() == Term.Kind.UNITS ? List.of() : Terms.operands(term);
  }

  /** Returns the automata that states belong to, by number. */
  List<Embedded> automata() {
    return automata;
  }

  /** Returns the trackers at the start of a text. Each reads only trackers before it. */
  Expr trackers() {
    return algebra.make(Kind.TRACKERS, trackers.toArray(Expr.NO_ITEMS));
  }

  private Expr translate(Term term, List<Expr> items) {
    return switch (term.kind()) {
      case LETTERS -> letters(term.letters());
      case CONCAT -> concat(items);
      case UNION -> algebra.or(items);
      case INTERSECTION -> algebra.and(items);
      case COMPLEMENT -> algebra.not(items.get(0));
      case REPEAT -> algebra.loop(items.get(0), term.min(), term.max());
      case AHEAD -> algebra.ahead(algebra.concat(items.get(0), algebra.anything));
      case NOT_AHEAD ->
          algebra.ahead(
              items.get(0) == algebra.anyLetter
                  ? algebra.empty
                  : algebra.not(algebra.concat(items.get(0), algebra.anything)));
      case BEHIND -> algebra.make(Kind.BEHIND, tracker(items.get(0)), 0);
      case NOT_BEHIND -> algebra.make(Kind.BEHIND, tracker(items.get(0)), 1);
      case ANCHOR -> items.get(0);
      case AUTOMATON, UNITS -> embed(term);
    };
  }

  private Expr embed(Term term) {
    Embedded automaton = embedded.get(term);
    if (automaton == null) {
      int number = automata.size();
      automaton =
          term.kind() == Term.Kind.UNITS
              ? new EmbeddedUnits(term, number, algebra, partition, budget)
              : new EmbeddedGraph(term.automaton(), number, algebra, partition, budget);
      automata.add(automaton);
      embedded.put(term, automaton);
    }
    return automaton.start();
  }

  private Expr letters(CodePointSet letters) {
    Expr set = sets.get(letters);
    if (set == null) {
      set = algebra.set(partition.classesOf(letters, budget));
      sets.put(letters, set);
    }
    return set;
  }

  private Expr concat(List<Expr> parts) {
    Expr result = algebra.empty;
    for (int i = parts.size() - 1; i >= 0; i--) {
      result = algebra.concat(parts.get(i), result);
    }
    return result;
  }

  private int tracker(Expr body) {
    Integer known = trackerOf.putIfAbsent(body, trackers.size());
    if (known != null) {
      return known;
    }
    trackers.add(algebra.concat(algebra.anything, body));
    return trackers.size() - 1;
  }
}
