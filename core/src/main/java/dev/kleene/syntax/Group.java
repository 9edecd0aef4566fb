package dev.kleene.syntax;

import dev.kleene.term.Term;
import java.util.ArrayList;
import java.util.List;

/** An open parenthesis of an infix syntax: a union of intersections of sequences, so far. */
final class Group {
  /** Roughly what an open group takes, for a reader to charge. */
  static final int BYTES = 200;

  private final int place;
  private final List<Term> options = new ArrayList<>(0);
  private final List<Term> sides = new ArrayList<>(0);
  private final List<Term> sequence = new ArrayList<>(0);

  Group(int place) {
    this.place = place;
  }

  int place() {
    return place;
  }

  void add(Term term) {
    sequence.add(term);
  }

  Term removeLast() {
    return sequence.remove(sequence.size() - 1);
  }

  void addAll(List<Term> terms) {
    sequence.addAll(terms);
  }

  void endSide() {
    sides.add(Term.concat(sequence));
    sequence.clear();
  }

  void endOption() {
    endSide();
    options.add(Term.intersection(sides));
    sides.clear();
  }

  Term close() {
    endOption();
    return Term.union(options);
  }
}
