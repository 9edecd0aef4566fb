package dev.kleene.reading;

import dev.kleene.KleeneException;
import dev.kleene.Limits;
import dev.kleene.Syntax;
import dev.kleene.limit.Budget;
import dev.kleene.syntax.Source;
import dev.kleene.syntax.course.InfixReader;
import dev.kleene.syntax.course.JflapReader;
import dev.kleene.syntax.course.Notation;
import dev.kleene.syntax.course.PostfixReader;
import dev.kleene.syntax.course.TableReader;
import dev.kleene.syntax.pattern.Flavor;
import dev.kleene.syntax.pattern.FlavorReader;
import dev.kleene.syntax.pattern.JavaReader;
import dev.kleene.syntax.pattern.JsLiteral;
import dev.kleene.syntax.pattern.RouteReader;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import dev.kleene.term.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A syntax with its options: the one place that knows which reader goes with which syntax. */
public record Readers(
    Syntax syntax, boolean search, boolean extended, @Nullable CodePointSet alphabet) {
  /** What is spent on finding out whether another syntax would read a text. */
  private static final long STEPS_FOR_ADVICE = 10_000_000;

  /**
   * Tells whether the syntax is one of a course: white space is free, and the alphabet is the
   * letters used.
   */
  public static boolean isOfCourses(Syntax syntax) {
    return syntax == Syntax.TEXTBOOK
        || syntax == Syntax.POSTFIX
        || syntax == Syntax.CLASSROOM
        || syntax == Syntax.AUTOMATON;
  }

  public Reading read(String text, Budget budget) {
    try {
      return attempt(text, budget);
    } catch (KleeneException refusal) {
      List<String> others =
          refusal.position().isEmpty() || refusal.kind() == KleeneException.Kind.LIMIT
              ? List.of()
              : others(text, budget);
      if (others.isEmpty()) {
        throw refusal;
      }
      throw new KleeneException(
          refusal.kind(),
          refusal.getMessage() + "; try syntax " + String.join(" or ", others),
          text,
          refusal.position().getAsInt());
    }
  }

  private Reading attempt(String text, Budget budget) {
    Source source =
        syntax == Syntax.AUTOMATON ? Source.withLines(text, "automaton") : new Source(text);
    Term term =
        switch (syntax) {
          case JAVA -> JavaReader.read(text, extended, budget);
          case ECMA -> FlavorReader.read(Flavor.ECMA, source, extended, budget);
          case JS -> JsLiteral.read(source, search, extended, budget);
          case PYTHON -> FlavorReader.read(Flavor.PYTHON, source, extended, budget);
          case PCRE -> FlavorReader.read(Flavor.PCRE, source, extended, budget);
          case RE2 -> FlavorReader.read(Flavor.RE2, source, extended, budget);
          case ROUTE -> RouteReader.read(source, budget);
          case TEXTBOOK -> InfixReader.read(Notation.PRACTICUM, source, alphabet, budget);
          case CLASSROOM -> InfixReader.read(Notation.CLASSROOM, source, alphabet, budget);
          case POSTFIX -> PostfixReader.read(text, alphabet, budget);
          case AUTOMATON -> {
            source.skipSpace();
            yield source.peek() == '<'
                    && (source.sees("<?")
                        || source.sees("<!")
                        || text.contains("</")
                        || text.contains("/>"))
                ? JflapReader.read(source, alphabet, budget)
                : TableReader.read(source, alphabet, budget);
          }
        };
    boolean ofCourses = isOfCourses(syntax);
    if (!ofCourses && syntax != Syntax.ROUTE) {
      Pastes.review(source, syntax);
    }
    boolean anyLetter =
        ofCourses
            && (search
                || ((text.indexOf('Σ') >= 0 || text.indexOf('∑') >= 0)
                    && Terms.letterSets(term, budget).contains(CodePointSet.ALL)));
    return new Reading(
        search && syntax != Syntax.JS ? Term.found(term) : term, anyLetter, source.slips());
  }

  /** Returns the likely syntaxes that read the text without a slip. */
  private List<String> others(String text, Budget budget) {
    List<String> others = new ArrayList<>();
    for (Syntax other : Pastes.likelySyntaxes(text, syntax)) {
      Limits little =
          budget.limits().withMaxWork(Math.min(budget.limits().maxWork(), STEPS_FOR_ADVICE));
      try {
        if (other != syntax
            && others.size() < 3
            && new Readers(other, false, extended, alphabet)
                .attempt(text, new Budget(little))
                .slips()
                .isEmpty()) {
          others.add(other.name().toLowerCase(Locale.ROOT));
        }
      } catch (KleeneException notThatEither) {
        budget.poll();
      }
    }
    return others;
  }
}
