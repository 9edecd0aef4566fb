package dev.kleene.convert;

import dev.kleene.KleeneException;
import dev.kleene.Syntax;
import dev.kleene.limit.Budget;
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
 * Writes the words of a language in a syntax: operator for operator if that can be, and else, or to
 * simplify, by the shortest of several {@link Routes}.
 */
public final class Converter {
  private final Regular language;
  private final OutputForm output;
  private final Printer printer;
  private final Budget budget;
  private @Nullable String shortest;
  private Term shortestTerm = Term.NOTHING;
  private @Nullable KleeneException refusal;

  Converter(Regular language, Style style, Budget budget) {
    this.output = style.form();
    this.language = output.within(language);
    this.budget = budget;
    this.printer =
        Readers.isOfCourses(output.syntax())
            ? new CoursePrinter(output.syntax(), budget)
            : new PatternPrinter(style, budget);
  }

  /** Returns what stands at the top of a term, as a picture of its tree shows it. */
  public static String operator(Term term) {
    return switch (term.kind()) {
      case LETTERS -> term.letters().isEmpty() ? "∅" : Classes.write(term.letters());
      case CONCAT -> term.children().isEmpty() ? "ε" : "·";
      case UNION -> "∪";
      case INTERSECTION -> "∩";
      case COMPLEMENT -> "~";
      case REPEAT -> PatternPrinter.bounds(term.min(), term.max());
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
            : new PatternPrinter(Style.plain(OutputForm.of(Syntax.JAVA), null), budget);
    return term -> printer.print(term, false);
  }

  /** Returns a plain term with the same words. */
  public static Term plain(Regular language, Budget budget) {
    return Collections.min(
        new Routes(set -> 1, budget).plainTerms(language, true),
        Comparator.comparingDouble(Term::size));
  }

  /** Returns a pattern that needs no options but those of the output. */
  String text() {
    String text = textIfAny();
    if (text == null) {
      throw Objects.requireNonNull(refusal);
    }
    return text;
  }

  /** Returns the term that this pattern spells; null if there is none. */
  @Nullable Term term() {
    return textIfAny() == null ? null : shortestTerm;
  }

  /** Returns null if the style cannot say what the routes give. */
  @Nullable String textIfAny() {
    Term term = withinAlphabet(language.term());
    Term whole = Anchoring.stripped(term, budget);
    if (!kindsIn(term).contains(Term.Kind.AUTOMATON)) {
      offer(whole, false);
    }
    if (shortest != null && output.has(OutputForm.Option.SIMPLIFY)) {
      budget.attempt(
          Long.MAX_VALUE,
          share -> offer(new Simplifier(printer::classLength, share).simplified(whole), true));
    }
    if (shortest == null || output.has(OutputForm.Option.SIMPLIFY)) {
      throughAutomata(whole);
    }
    return shortest;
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
    Term ending =
        output.has(OutputForm.Option.FOR_SEARCH) ? routes.ending(language.with(whole)) : null;
    if (ending != null && mayBeShorter(ending) && printer.canWrite(Anchoring.started(ending))) {
      offerText(Anchoring.started(ending), true);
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
      boolean forSearch = output.has(OutputForm.Option.FOR_SEARCH);
      for (Term form : forSearch ? Anchoring.forSearch(withinAlphabet(whole)) : List.of(whole)) {
        offerText(form, tidy);
      }
    }
  }

  private void offerText(Term term, boolean tidy) {
    long mark = budget.mark();
    try {
      String text = printer.print(term, tidy);
      if (shortest == null || text.length() < shortest.length()) {
        shortest = text;
        shortestTerm = term;
      }
    } catch (KleeneException e) {
      if (e.exhausted().isPresent() || Thread.currentThread().isInterrupted()) {
        throw e;
      }
      refusal =
          refusal == null ? e : refusal; // Another route may stay within what the syntax can hold.
    }
    budget.releaseTo(mark + (shortest == null ? 0 : shortest.length()));
  }

  /**
   * Cuts the classes to the alphabet. In a pattern, one that has all the assumed letters is any
   * letter.
   */
  private Term withinAlphabet(Term root) {
    if (language.alphabet().equals(CodePointSet.ALL)) {
      return root;
    }
    return Terms.fold(
        root,
        budget,
        term ->
            term.kind() == Term.Kind.ANCHOR || term.kind() == Term.Kind.UNITS
                ? List.of()
                : term.children(),
        (term, children) ->
            term.kind() == Term.Kind.LETTERS
                ? within(term.letters().intersect(language.alphabet()))
                : term.kind() == Term.Kind.ANCHOR
                    ? Anchoring.within(term, language.alphabet())
                    : children.isEmpty() ? term : term.with(children));
  }

  private Term within(CodePointSet set) {
    return set.equals(output.assumed()) && !Readers.isOfCourses(output.syntax())
        ? Term.ANY_LETTER
        : Term.letters(set);
  }
}
