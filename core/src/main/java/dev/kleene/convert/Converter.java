package dev.kleene.convert;

import dev.kleene.Fix;
import dev.kleene.KleeneException;
import dev.kleene.Syntax;
import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import dev.kleene.reading.Readers;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Regular;
import dev.kleene.term.Term;
import dev.kleene.term.Terms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Writes a language in a syntax: as it was written if that can be, and else, or to simplify, by the
 * shortest of several {@link Routes}.
 */
public final class Converter {
  private final Regular language;
  private final OutputForm output;
  private final Printer printer;
  private final Budget budget;

  private @Nullable String shortest;
  private @Nullable KleeneException refusal;

  private Converter(Regular language, OutputForm output, Budget budget) {
    this.language = language;
    this.output = output;
    this.budget = budget;
    this.printer =
        Readers.isOfCourses(output.syntax())
            ? new CoursePrinter(output.syntax(), budget)
            : new PatternPrinter(Target.of(output.syntax()), output.lookarounds(), budget);
  }

  /**
   * The result needs no options but those of the output.
   *
   * @param source a text that means the language under just those options, if one is known
   */
  public static String convert(
      Regular language, OutputForm output, @Nullable String source, Budget budget) {
    if (output.syntax() == Syntax.ROUTE) {
      throw Refusals.unsupported("routes are read and not written; convert to another syntax")
          .in("to");
    } else if (output.forSearch() && Readers.isOfCourses(output.syntax())) {
      throw Refusals.of(
          KleeneException.Kind.ARGUMENT,
          Fix.of("no-anchors", "that syntax has no anchors, so it cannot be written for a search")
              .in("for-search")
              .setting("for-search", false));
    }
    return output.syntax() == Syntax.AUTOMATON
        ? TablePrinter.write(language, budget)
        : new Converter(language, output, budget).convert(source);
  }

  /** Returns what stands at the top of a term, as a picture of its tree shows it. */
  public static String operator(Term term) {
    return switch (term.kind()) {
      case LETTERS -> term.letters().isEmpty() ? "∅" : Classes.write(term.letters());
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

  /** Returns what writes plain terms as they stand, in the notation of a classroom or of Java. */
  public static Function<Term, String> printer(boolean classroom, Budget budget) {
    Printer printer =
        classroom
            ? new CoursePrinter(Syntax.CLASSROOM, budget)
            : new PatternPrinter(Target.of(Syntax.JAVA), true, budget);
    return term -> printer.print(term, false);
  }

  /** Returns a plain term with the same words. */
  public static Term plain(Regular language, Budget budget) {
    return Collections.min(
        new Routes(set -> 1, budget).plainTerms(language, true),
        Comparator.comparingDouble(Term::size));
  }

  private String convert(@Nullable String source) {
    Term term = withinAlphabet();
    Term whole = Anchoring.stripped(term, budget);
    boolean given = kindsIn(term).contains(Term.Kind.AUTOMATON);
    Term searched = output.forSearch() ? Anchoring.searched(term) : null;
    if (!given) {
      if (searched != null && printer.canWrite(searched)) {
        offerText(searched, false);
      }
      offer(whole, false);
    }
    boolean asWritten = shortest != null;
    if (source != null
        && (asWritten || (!term.isPlain() && output.lookarounds() && output.syntax() == Syntax.JS))
        && (output.simplify() || !isTolerant())) {
      keep(source);
    }
    if (shortest == null || output.simplify()) {
      if (asWritten) {
        budget.attempt(
            Long.MAX_VALUE,
            share -> offer(new Simplifier(printer::classLength, share).simplified(whole), true));
      }
      throughAutomata(whole);
    }
    if (shortest == null) {
      throw Objects.requireNonNull(refusal);
    }
    return shortest;
  }

  /**
   * These are read more freely than their engines or readers do, so their text is kept only to
   * simplify.
   */
  private boolean isTolerant() {
    return output.syntax() == Syntax.ECMA
        || output.syntax() == Syntax.JAVA
        || Readers.isOfCourses(output.syntax());
  }

  private void throughAutomata(Term whole) {
    Routes routes = new Routes(printer::classLength, budget);
    List<Term> parts = whole.kind() == Term.Kind.CONCAT ? Terms.operands(whole) : List.of(whole);
    Set<Term.Kind> kinds = kindsIn(whole);
    // A plain start that nothing looks back at stays as it is, and so does such an end.
    int from = 0;
    int to = parts.size();
    while (from < to
        && parts.get(from).isPlain()
        && !kinds.contains(Term.Kind.BEHIND)
        && !kinds.contains(Term.Kind.NOT_BEHIND)) {
      from++;
    }
    while (from < to
        && parts.get(to - 1).isPlain()
        && !kinds.contains(Term.Kind.AHEAD)
        && !kinds.contains(Term.Kind.NOT_AHEAD)) {
      to--;
    }
    List<Term> found = new ArrayList<>();
    if (from < to && to - from < parts.size() && !kinds.contains(Term.Kind.AUTOMATON)) {
      Term start = Term.concat(parts.subList(0, from));
      Term end = Term.concat(parts.subList(to, parts.size()));
      for (Term middle :
          routes.plainTerms(language.with(Term.concat(parts.subList(from, to))), false)) {
        found.add(Term.concat(start, middle, end));
      }
    }
    found.addAll(routes.plainTerms(language.with(whole), shortest == null && found.isEmpty()));
    found.sort(Comparator.comparingDouble(Term::size));
    for (Term term : found) {
      if (mayBeShorter(term)) {
        offer(term, true);
        budget.attempt(
            Long.MAX_VALUE,
            share -> offer(new Simplifier(printer::classLength, share).simplified(term), true));
      }
    }
    if (output.forSearch()) {
      routes.searchTerms(language.with(whole)).stream()
          .filter(this::mayBeShorter)
          .forEach(term -> offerText(term, true));
    }
  }

  /** Every term takes a letter at least for each three of its parts. */
  private boolean mayBeShorter(Term term) {
    return shortest == null || term.size() < 3.0 * shortest.length() + 10;
  }

  /** The answer is kept, since stripping anchors from the term is all that is ever done to it. */
  private Set<Term.Kind> kindsIn(Term root) {
    Set<Term.Kind> kinds = EnumSet.noneOf(Term.Kind.class);
    Terms.<Boolean>fold(root, budget, (term, parts) -> kinds.add(term.kind()));
    return kinds;
  }

  private void offer(Term whole, boolean tidy) {
    if (printer.canWrite(whole)) {
      for (Term form : output.forSearch() ? Anchoring.forSearch(whole) : List.of(whole)) {
        offerText(form, tidy);
      }
    }
  }

  private void offerText(Term term, boolean tidy) {
    long mark = budget.mark();
    try {
      keep(printer.print(term, tidy));
    } catch (KleeneException e) {
      if (e.exhausted().isPresent() || Thread.currentThread().isInterrupted()) {
        throw e;
      }
      refusal =
          refusal == null ? e : refusal; // Another route may stay within what the syntax can hold.
    }
    budget.releaseTo(mark + (shortest == null ? 0 : shortest.length()));
  }

  private void keep(String text) {
    shortest = shortest == null || text.length() < shortest.length() ? text : shortest;
  }

  private Term withinAlphabet() {
    if (language.alphabet().equals(CodePointSet.ALL)) {
      return language.term();
    }
    return Terms.fold(
        language.term(),
        budget,
        term ->
            term.kind() == Term.Kind.ANCHOR || term.kind() == Term.Kind.UNITS
                ? List.of()
                : term.children(),
        (term, children) ->
            term.kind() == Term.Kind.LETTERS
                ? Term.letters(term.letters().intersect(language.alphabet()))
                : children.isEmpty() ? term : term.with(children));
  }
}
