package dev.kleene.syntax.pattern;

import dev.kleene.term.Term;
import dev.kleene.written.Written;
import java.util.ArrayList;
import java.util.List;

/** What stands after an open parenthesis so far: options, of intersections, of sequences. */
final class OpenGroup {
  /** Roughly what an open group takes, for a reader to charge. */
  static final int BYTES = 200;

  final int place;
  private final List<Written> options = new ArrayList<>(0);
  private final List<Written> sides = new ArrayList<>(0);
  private final List<Written> sequence = new ArrayList<>();

  OpenGroup(int place) {
    this.place = place;
  }

  void add(Written part) {
    sequence.add(part);
  }

  boolean isEmpty() {
    return options.isEmpty() && sides.isEmpty() && sequence.isEmpty();
  }

  boolean startsRow() {
    return sequence.isEmpty();
  }

  void endSide() {
    sides.add(Written.sequence(sequence));
    sequence.clear();
  }

  void endOption() {
    if (sides.isEmpty()) {
      options.add(Written.sequence(sequence));
      sequence.clear();
      return;
    }
    endSide();
    options.add(Written.unordered(Term.intersection(Written.termsOf(sides)), sides));
    sides.clear();
  }

  Written close() {
    endOption();
    return Written.options(options);
  }
}
