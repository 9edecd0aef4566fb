package dev.kleene.convert;

import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Writes a term on a heap stack; a syntax says what the pieces of each term are. */
abstract class Printer {
  static final int MOST_SYMBOLS = 10_000_000;

  // How tightly a piece of text holds together.

  static final int UNION = 0;
  static final int SEQUENCE = 1;
  static final int ATOM = 2;

  /** A term that must hold together at least that tightly. */
  record Operand(Term term, int tightness) {}

  final Budget budget;

  Printer(Budget budget) {
    this.budget = budget;
  }

  /** Returns strings and operands, in order, with parentheses if the place needs them. */
  abstract List<Object> pieces(Term term, int tightness, boolean tidy);

  /** Tells whether the term can be written operator for operator, and mean the same. */
  abstract boolean canWrite(Term term);

  abstract int classLength(CodePointSet set);

  /** With {@code tidy}, a repeat is written in its shortest form and not as it stands. */
  String print(Term term, boolean tidy) {
    return write(term, UNION, tidy);
  }

  static void requireShort(double symbols) {
    if (symbols > MOST_SYMBOLS) {
      throw Refusals.limit(
          "in that syntax the expression has more than " + MOST_SYMBOLS + " symbols");
    }
  }

  final String write(Term root, int tightness, boolean tidy) {
    StringBuilder out = new StringBuilder();
    Deque<Object> pending = new ArrayDeque<>();
    pending.push(new Operand(root, tightness));
    while (!pending.isEmpty()) {
      budget.work(20);
      Object next = pending.pop();
      if (next instanceof Operand operand) {
        List<Object> pieces = pieces(operand.term, operand.tightness, tidy);
        for (int i = pieces.size() - 1; i >= 0; i--) {
          pending.push(pieces.get(i));
        }
      } else {
        budget.work(4L * ((String) next).length());
        budget.allocate(6L * ((String) next).length());
        requireShort(out.append(next).length());
      }
    }
    return out.toString();
  }

  /** Adds the terms with a separator between them. */
  static void join(List<Term> terms, String separator, int tightness, List<Object> pieces) {
    for (int i = 0; i < terms.size(); i++) {
      pieces.add(i == 0 ? "" : separator);
      pieces.add(new Operand(terms.get(i), tightness));
    }
  }
}
