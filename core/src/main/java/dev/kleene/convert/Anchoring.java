package dev.kleene.convert;

import dev.kleene.limit.Budget;
import dev.kleene.syntax.pattern.Anchors;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import dev.kleene.term.Terms;
import dev.kleene.written.Written;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes the anchors off a term that is matched whole, and puts them on one that is searched for.
 */
public final class Anchoring {
  private Anchoring() {}

  /**
   * Drops the anchors that a whole match meets anyway, in each operand of the outermost Boolean
   * operators.
   */
  public static Term stripped(Term root, Budget budget) {
    return Terms.fold(
        root,
        budget,
        term -> term.isSetOperation() ? term.children() : List.of(),
        (term, parts) -> term.isSetOperation() ? term.with(parts) : distributed(term));
  }

  /** Where no text has a line end, the ends of a line are those of the text. */
  static Term within(Term anchor, CodePointSet alphabet) {
    Term look = anchor.body();
    boolean negative = look.kind() == Term.Kind.NOT_AHEAD || look.kind() == Term.Kind.NOT_BEHIND;
    return negative
            && look.body().kind() == Term.Kind.LETTERS
            && alphabet.minus(look.body().letters()).isEmpty()
        ? look.isLookbehind() ? Term.anchor("^", Anchors.START) : Term.anchor("$", Anchors.END)
        : anchor;
  }

  /** Returns what is searched for, if the term is any text around it; else null. */
  private static @Nullable Term searched(Term term) {
    List<Term> parts = term.children();
    return term.kind() == Term.Kind.CONCAT
            && parts.size() == 3
            && isAnyText(parts.get(0))
            && isAnyText(parts.get(2))
        ? parts.get(1)
        : null;
  }

  /** Each option of a search has anchors of its own. */
  private static Term distributed(Term term) {
    Term inner = searched(term);
    if (inner == null || inner.kind() != Term.Kind.UNION || !inner.looks()) {
      return strippedRow(term);
    }
    return Term.union(
        inner.children().stream().map(option -> strippedRow(Term.found(option))).toList());
  }

  /** An anchor also takes with it a star that it pins to nothing. */
  private static Term strippedRow(Term term) {
    if (!term.looks() || (term.kind() != Term.Kind.CONCAT && term.kind() != Term.Kind.ANCHOR)) {
      return term;
    }
    List<Term> parts =
        new ArrayList<>(term.kind() == Term.Kind.ANCHOR ? List.of(term) : Terms.operands(term));
    for (int i = Math.min(2, parts.size()) - 1; i >= 0; i--) {
      if (means(parts.get(i), Anchors.START) && (i == 0 || isStar(parts.get(0)))) {
        parts.subList(0, i + 1).clear();
        break;
      }
    }
    int size = parts.size();
    if (size > 1 && means(parts.get(size - 2), Anchors.END) && isStar(parts.get(size - 1))) {
      parts.subList(size - 2, size).clear();
    } else if (size > 0 && holdsAtEnd(parts.get(size - 1))) {
      parts.remove(size - 1);
    }
    return Term.concat(parts);
  }

  private static boolean holdsAtEnd(Term term) {
    return term.kind() == Term.Kind.ANCHOR && List.of("$", "\\Z", "\\z").contains(term.name());
  }

  /** Returns a tree that is found only at the start of a text and, if asked, only up to its end. */
  static Written framed(Written tree, boolean atEnd) {
    List<Written> row =
        new ArrayList<>(
            switch (tree.kind()) {
              case SEQUENCE -> tree.children();
              case OPTIONS -> List.of(Written.group(tree, Written.Header.PLAIN));
              default -> List.of(tree);
            });
    if (row.isEmpty() || !means(row.get(0).term(), Anchors.START)) {
      row.add(0, Written.leaf(Term.anchor("^", Anchors.START), "^"));
    }
    Written last = row.get(row.size() - 1);
    if (atEnd && !means(last.term(), Anchors.END)) {
      if (last.kind() == Written.Kind.ANCHOR && holdsAtEnd(last.term())) {
        row.remove(row.size() - 1);
      }
      row.add(Written.leaf(Term.anchor("$", Anchors.END), "$"));
    }
    return Written.sequence(row);
  }

  /**
   * Counts the ends of a pattern, from 0 to 2, at which every option was written with an anchor.
   */
  static int anchoredEnds(Written tree) {
    boolean start = true;
    boolean end = true;
    for (Written option : tree.kind() == Written.Kind.OPTIONS ? tree.children() : List.of(tree)) {
      List<Written> row =
          option.kind() == Written.Kind.SEQUENCE ? option.children() : List.of(option);
      start &= !row.isEmpty() && means(row.get(0).term(), Anchors.START);
      end &= !row.isEmpty() && holdsAtEnd(row.get(row.size() - 1).term());
    }
    return (start ? 1 : 0) + (end ? 1 : 0);
  }

  /** Returns terms that are found in just the texts which the term matches whole. */
  static List<Term> forSearch(Term whole) {
    Term joint = anchored(whole);
    if (whole.kind() != Term.Kind.UNION) {
      return List.of(joint);
    }
    return List.of(joint, Term.union(whole.children().stream().map(Anchoring::anchored).toList()));
  }

  private static Term anchored(Term whole) {
    List<Term> parts = row(ended(whole));
    return parts.isEmpty() || open(parts, 0) ? Term.concat(parts) : started(Term.concat(parts));
  }

  /** Returns a term that is found just where the given one starts the text. */
  static Term started(Term term) {
    return Term.concat(Term.anchor("^", Anchors.START), term);
  }

  /** Returns a term that starts just those texts which the given one matches whole. */
  static Term ended(Term whole) {
    List<Term> parts = row(whole);
    if (parts.isEmpty() || !open(parts, parts.size() - 1)) {
      parts.add(Term.anchor("$", Anchors.END));
    }
    return Term.concat(parts);
  }

  private static List<Term> row(Term term) {
    return new ArrayList<>(term.kind() == Term.Kind.CONCAT ? Terms.operands(term) : List.of(term));
  }

  /** If the part is an endless repeat of any letter, leaves only its least count. */
  private static boolean open(List<Term> parts, int index) {
    Term part = parts.get(index);
    if (part.kind() != Term.Kind.REPEAT
        || part.max() != Term.UNBOUNDED
        || !isAnyLetter(part.body())) {
      return false;
    } else if (part.min() == 0) {
      parts.remove(index);
    } else {
      parts.set(
          index, part.min() == 1 ? part.body() : Term.repeat(part.body(), part.min(), part.min()));
    }
    return true;
  }

  private static boolean isAnyText(Term term) {
    return isStar(term) && term.max() == Term.UNBOUNDED && isAnyLetter(term.body());
  }

  private static boolean isAnyLetter(Term term) {
    return term.kind() == Term.Kind.LETTERS && term.letters().equals(CodePointSet.ALL);
  }

  private static boolean means(Term term, Term anchor) {
    return term.kind() == Term.Kind.ANCHOR && term.body() == anchor;
  }

  private static boolean isStar(Term term) {
    return term.kind() == Term.Kind.REPEAT && term.min() == 0;
  }
}
