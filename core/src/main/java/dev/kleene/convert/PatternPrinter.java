package dev.kleene.convert;

import dev.kleene.limit.Budget;
import dev.kleene.syntax.Source;
import dev.kleene.syntax.pattern.Flavor;
import dev.kleene.syntax.pattern.FlavorReader;
import dev.kleene.syntax.pattern.JavaReader;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import dev.kleene.term.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes Java and JavaScript patterns. */
final class PatternPrinter extends Printer {
  private final boolean java;
  private final Map<CodePointSet, String> classes = new HashMap<>();

  PatternPrinter(boolean java, Budget budget) {
    super(budget);
    this.java = java;
  }

  /** Tells whether the term can be written operator for operator, and mean the same. */
  boolean canWrite(Term root) {
    return Terms.<Boolean>fold(
        root,
        budget,
        term ->
            term.kind() == Term.Kind.ANCHOR && !nameOf(term).isEmpty()
                ? List.of()
                : term.children(),
        (term, children) -> !children.contains(false) && hasOperator(term));
  }

  private boolean hasOperator(Term term) {
    return switch (term.kind()) {
      case INTERSECTION, COMPLEMENT, UNITS -> false;
      case REPEAT ->
          !java
              || (Math.max(term.min(), term.max() % Term.UNBOUNDED) <= Integer.MAX_VALUE
                  && (term.min() < 2 || !term.body().looks() || !term.body().mayBeEmpty()));
      case BEHIND, NOT_BEHIND -> !java || isEvidentlyBounded(term.body());
      default -> true;
    };
  }

  /** The JDK takes a lookbehind only if no repeat in it is endless or has a choice inside. */
  private boolean isEvidentlyBounded(Term body) {
    return Terms.<Boolean>fold(
        body,
        budget,
        (term, children) ->
            !children.contains(false)
                && (term.kind() != Term.Kind.REPEAT
                    || term.max() == 1
                    || (term.max() < 1 << 16 && term.body().kind() == Term.Kind.LETTERS)));
  }

  @Override
  List<Object> pieces(Term term, int tightness) {
    List<Object> pieces = new ArrayList<>();
    int own = SEQUENCE;
    switch (term.kind()) {
      case LETTERS -> {
        return List.of(classes.computeIfAbsent(term.letters(), set -> Classes.write(set, java)));
      }
      case ANCHOR -> {
        String name = nameOf(term);
        if (name.isEmpty()) {
          return List.of(new Operand(term.body(), tightness));
        }
        pieces.add(name);
      }
      case CONCAT -> join(term.children(), "", SEQUENCE, pieces);
      case UNION -> {
        join(term.children(), "|", UNION, pieces);
        own = UNION;
      }
      case REPEAT -> pieces.addAll(List.of(new Operand(term.body(), ATOM), bounds(term)));
      default -> pieces.addAll(List.of(opening(term.kind()), new Operand(term.body(), UNION), ")"));
    }
    if (own < tightness) {
      pieces.add(0, "(");
      pieces.add(")");
    }
    return pieces;
  }

  static String opening(Term.Kind look) {
    return switch (look) {
      case AHEAD -> "(?=";
      case NOT_AHEAD -> "(?!";
      case BEHIND -> "(?<=";
      case NOT_BEHIND -> "(?<!";
      default -> throw new IllegalArgumentException("no such operator in a pattern: " + look);
    };
  }

  static String bounds(Term repeat) {
    long min = repeat.min();
    if (repeat.max() == Term.UNBOUNDED) {
      return min == 0 ? "*" : min == 1 ? "+" : "{" + min + ",}";
    }
    return min == 0 && repeat.max() == 1
        ? "?"
        : "{" + min + (min == repeat.max() ? "" : "," + repeat.max()) + "}";
  }

  /** Returns the anchor of this syntax that is spelled out the same way, or "" if none is. */
  private String nameOf(Term anchor) {
    long mark = budget.mark();
    String meaning = write(anchor.body());
    String found = "";
    boolean boundary = anchor.name().equalsIgnoreCase("\\b");
    for (String name : boundary ? List.of(anchor.name()) : List.of(java ? "\\z" : "$", "$", "^")) {
      Term own =
          java
              ? JavaReader.read(name, false, budget)
              : FlavorReader.read(Flavor.ECMA, new Source(name), false, budget);
      found = write(own.body()).equals(meaning) ? name : found;
    }
    budget.releaseTo(mark);
    return found;
  }
}
