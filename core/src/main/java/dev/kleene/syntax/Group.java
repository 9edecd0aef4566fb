package dev.kleene.syntax;

import dev.kleene.term.Term;
import java.util.ArrayList;
import java.util.List;

/** An open parenthesis of an infix syntax: a union of sequences, so far. */
public final class Group {
  /** Roughly what an open group takes, for a reader to charge. */
  public static final int BYTES = 200;

  private final int place;
  private final List<Term> options = new ArrayList<>(0);
  private final List<Term> sequence = new ArrayList<>(0);

  public Group(int place) {
    this.place = place;
  }

  public int place() {
    return place;
  }

  public void add(Term term) {
    sequence.add(term);
  }

  public Term removeLast() {
    return sequence.remove(sequence.size() - 1);
  }

  public void endOption() {
    options.add(Term.concat(sequence));
    sequence.clear();
  }

  public Term close() {
    endOption();
    return Term.union(options);
  }
}
