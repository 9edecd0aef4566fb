package dev.kleene.convert;

import dev.kleene.Fix;
import dev.kleene.KleeneException;
import dev.kleene.Syntax;
import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import dev.kleene.syntax.course.Notation;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Writes plain terms in the notations of courses, which have no classes. */
final class CoursePrinter extends Printer {
  private static final int LARGEST_CLASS = 256;

  private final boolean postfix;

  private final Notation notation;

  CoursePrinter(Syntax syntax, Budget budget) {
    super(budget);
    this.postfix = syntax == Syntax.POSTFIX;
    this.notation = syntax == Syntax.CLASSROOM ? Notation.CLASSROOM : Notation.PRACTICUM;
  }

  @Override
  boolean canWrite(Term term) {
    return term.isPlain();
  }

  @Override
  int classLength(CodePointSet set) {
    return set.size() == 1 ? 1 : 2 * set.size() + 1;
  }

  @Override
  List<Object> pieces(Term term, int tightness, boolean tidy) {
    List<Object> pieces = new ArrayList<>();
    List<Term> operands = term.children();
    if (term.kind() == Term.Kind.LETTERS) {
      return letters(term.letters(), tightness);
    } else if (operands.isEmpty()) {
      return List.of(notation.emptyWord());
    } else if (term.kind() == Term.Kind.REPEAT) {
      boolean isStar = term.min() == 0 && term.max() == Term.UNBOUNDED;
      if (notation == Notation.CLASSROOM
          && term.min() > 0
          && term.body().size() + term.min() > 4
          && (term.min() == 1 ? term.max() == Term.UNBOUNDED : term.min() == term.max())) {
        return List.of(
            new Operand(term.body(), ATOM), term.min() == 1 ? "^+" : "^{" + term.min() + "}");
      }
      return isStar
          ? List.of(new Operand(term.body(), ATOM), "*")
          : List.of(new Operand(copies(term), tightness));
    }
    int own = term.kind() == Term.Kind.UNION ? UNION : SEQUENCE;
    if (postfix) {
      for (int i = 0; i < operands.size(); i++) {
        pieces.add(new Operand(operands.get(i), own));
        pieces.add(i == 0 ? "" : own == UNION ? "+" : ".");
      }
      return pieces;
    }
    pieces.add(own < tightness ? "(" : "");
    join(operands, own == UNION ? "+" : "", own, pieces);
    pieces.add(own < tightness ? ")" : "");
    return pieces;
  }

  private Term copies(Term repeat) {
    boolean endless = repeat.max() == Term.UNBOUNDED;
    long optional = endless ? 1 : repeat.max() - repeat.min();
    requireShort((double) repeat.min() + optional);
    budget.allocate(60 * (repeat.min() + optional));
    Term body = repeat.body();
    List<Term> copies = new ArrayList<>(Collections.nCopies((int) repeat.min(), body));
    copies.addAll(
        Collections.nCopies(
            (int) optional, endless ? Term.star(body) : Term.union(body, Term.EMPTY_WORD)));
    return Term.concat(copies);
  }

  private List<Object> letters(CodePointSet set, int tightness) {
    int size = set.size();
    if (size > LARGEST_CLASS) {
      throw Refusals.of(
          KleeneException.Kind.UNSUPPORTED,
          Fix.of(
                  "large-class",
                  "that syntax has no classes, and one here has "
                      + size
                      + " letters; keep to a few with an alphabet, such as a-c")
              .in("alphabet"));
    }
    if (size > 1) {
      List<Term> each = new ArrayList<>();
      for (int i = 0; i < size; i++) {
        each.add(Term.letter(set.member(i)));
      }
      return List.of(new Operand(Term.union(each), tightness));
    }
    return List.of(size == 0 ? notation.emptyLanguage() : notation.spell(set.first(0)));
  }
}
