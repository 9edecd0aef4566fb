package dev.kleene.convert;

import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import dev.kleene.syntax.course.Notation;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Writes plain terms in textbook or postfix form, which have neither classes nor counts. */
final class TextbookPrinter extends Printer {
  private static final int LARGEST_CLASS = 256;

  private final boolean postfix;

  TextbookPrinter(boolean postfix, Budget budget) {
    super(budget);
    this.postfix = postfix;
  }

  @Override
  List<Object> pieces(Term term, int tightness) {
    List<Object> pieces = new ArrayList<>();
    List<Term> operands = term.children();
    if (term.kind() == Term.Kind.LETTERS) {
      return letters(term.letters(), tightness);
    } else if (operands.isEmpty()) {
      return List.of("1");
    } else if (term.kind() == Term.Kind.REPEAT) {
      boolean isStar = term.min() == 0 && term.max() == Term.UNBOUNDED;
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

  private static List<Object> letters(CodePointSet set, int tightness) {
    int size = set.size();
    if (size > LARGEST_CLASS) {
      throw Refusals.unsupported(
          "that syntax has no classes, and one here has "
              + size
              + " letters; keep to a few with an alphabet, such as a-c");
    }
    if (size > 1) {
      List<Term> each = new ArrayList<>();
      for (int i = 0; i < size; i++) {
        each.add(Term.letter(set.member(i)));
      }
      return List.of(new Operand(Term.union(each), tightness));
    }
    return List.of(size == 0 ? "0" : Notation.PRACTICUM.spell(set.first(0)));
  }
}
