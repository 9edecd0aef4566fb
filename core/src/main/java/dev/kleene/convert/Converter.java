package dev.kleene.convert;

import dev.kleene.Syntax;
import dev.kleene.automaton.Dfa;
import dev.kleene.automaton.Nfa;
import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import dev.kleene.syntax.pattern.Anchors;
import dev.kleene.term.Regular;
import dev.kleene.term.Term;
import dev.kleene.term.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Writes a language in a syntax: as it was written if that can be, else through its automaton. */
public final class Converter {
  private Converter() {}

  /** The result needs no options: it is to be matched whole, over all letters. */
  public static String convert(Regular language, Syntax to, Budget budget) {
    if (to != Syntax.JAVA && to != Syntax.ECMA && to != Syntax.TEXTBOOK && to != Syntax.POSTFIX) {
      throw Refusals.unsupported("that syntax is read and not written");
    }
    Term term = withoutOuterAnchors(withinAlphabet(language, budget));
    if (to == Syntax.JAVA || to == Syntax.ECMA) {
      PatternPrinter printer = new PatternPrinter(to == Syntax.JAVA, budget);
      String pattern = printer.write(printer.canWrite(term) ? term : plain(language, budget));
      return pattern.isEmpty() ? "()" : pattern;
    }
    return new TextbookPrinter(to == Syntax.POSTFIX, budget)
        .write(term.isPlain() ? term : plain(language, budget));
  }

  /** Returns what stands at the top of a term, as a picture of its tree shows it. */
  public static String operator(Term term) {
    return switch (term.kind()) {
      case LETTERS -> term.letters().isEmpty() ? "∅" : Classes.write(term.letters(), true);
      case CONCAT -> term.children().isEmpty() ? "ε" : "·";
      case UNION -> "∪";
      case INTERSECTION -> "∩";
      case COMPLEMENT -> "~";
      case REPEAT -> PatternPrinter.bounds(term);
      case ANCHOR -> term.name();
      case AUTOMATON -> "automaton";
      case UNITS -> "UTF-16";
      default -> PatternPrinter.opening(term.kind()) + "…)";
    };
  }

  /** Also turns each automaton into an expression. */
  private static Term withinAlphabet(Regular language, Budget budget) {
    return Terms.fold(
        language.term(),
        budget,
        term ->
            term.kind() == Term.Kind.ANCHOR || term.kind() == Term.Kind.UNITS
                ? List.of()
                : term.children(),
        (term, children) ->
            switch (term.kind()) {
              case LETTERS -> Term.letters(term.letters().intersect(language.alphabet()));
              case AUTOMATON -> plain(language.with(term), budget);
              default -> children.isEmpty() ? term : term.with(children);
            });
  }

  /** Drops the anchors that a whole match meets anyway, with any star that they pin to nothing. */
  private static Term withoutOuterAnchors(Term term) {
    if (term.kind() != Term.Kind.CONCAT || !term.looks()) {
      return term;
    }
    List<Term> parts = new ArrayList<>(Terms.operands(term));
    for (int i = Math.min(2, parts.size()) - 1; i >= 0; i--) {
      if (means(parts.get(i), Anchors.START) && (i == 0 || isStar(parts.get(0)))) {
        parts.subList(0, i + 1).clear();
        break;
      }
    }
    int size = parts.size();
    if (size > 1 && means(parts.get(size - 2), Anchors.END) && isStar(parts.get(size - 1))) {
      parts.subList(size - 2, size).clear();
    } else if (size > 0
        && parts.get(size - 1).kind() == Term.Kind.ANCHOR
        && List.of("$", "\\Z", "\\z").contains(parts.get(size - 1).name())) {
      parts.remove(size - 1);
    }
    return Term.concat(parts);
  }

  private static boolean means(Term term, Term anchor) {
    return term.kind() == Term.Kind.ANCHOR && term.body() == anchor;
  }

  private static boolean isStar(Term term) {
    return term.kind() == Term.Kind.REPEAT && term.min() == 0;
  }

  private static Term plain(Regular language, Budget budget) {
    Dfa dfa = Dfa.ifSmall(language, budget);
    Nfa nfa = dfa == null ? Nfa.of(language, budget) : Nfa.ifSmall(language, budget);
    if (dfa != null && (nfa == null || dfa.graph().edges() <= nfa.graph().edges())) {
      return Elimination.of(dfa.graph(), dfa.letters(), budget);
    }
    return Elimination.of(Objects.requireNonNull(nfa).graph(), nfa.letters(), budget);
  }
}
