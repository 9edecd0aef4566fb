package dev.kleene.syntax.path;

import dev.kleene.Fix;
import dev.kleene.KleeneException;
import dev.kleene.limit.Budget;
import dev.kleene.syntax.Edit;
import dev.kleene.syntax.Numerals;
import dev.kleene.syntax.Source;
import dev.kleene.syntax.pattern.JavaReader;
import dev.kleene.syntax.pattern.Properties;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the path templates of web frameworks. */
final class RouteReader {
  private static final Term IN_SEGMENT = Term.letters(CodePointSet.of('/').complement());
  private static final Term SEGMENT = Term.repeat(IN_SEGMENT, 1, Term.UNBOUNDED);
  private static final Map<String, Term> CONVERTERS =
      Map.of(
          "int",
          Term.repeat(Term.letters(Properties.DIGITS), 1, Term.UNBOUNDED),
          "path",
          Term.repeat(Term.ANY_LETTER, 1, Term.UNBOUNDED),
          "string",
          SEGMENT,
          "str",
          SEGMENT);

  private final Source source;
  private final Budget budget;

  private RouteReader(Source source, Budget budget) {
    this.source = source;
    this.budget = budget;
  }

  static Term read(Source source, Budget budget) {
    RouteReader reader = new RouteReader(source, budget);
    List<Term> parts = new ArrayList<>();
    while (!source.atEnd()) {
      budget.work(20);
      budget.allocate(2L * Term.BYTES);
      int place = source.place();
      Term part = reader.parameter(place);
      if (part == null) {
        source.moveTo(place);
        part = Term.letter(source.next());
      }
      parts.add(part);
    }
    return Term.concat(parts);
  }

  /** Returns null if a plain letter stands here. */
  private @Nullable Term parameter(int place) {
    int symbol = source.next();
    if (symbol == '*') {
      if (source.text().startsWith("/*", place - 1) && isNameStart(source.peek())) {
        name();
        source.warn(
            place,
            Fix.of(
                "named-star",
                "the name after this * is plain text; write ** for the rest of a path"),
            new Edit(place, source.place(), "**"));
        source.moveTo(place + 1);
      }
      return source.take('*') ? Term.ANY_TEXT : Term.star(IN_SEGMENT);
    }
    String name = ":{<".indexOf(symbol) >= 0 ? name() : "";
    Term term =
        name.isEmpty()
            ? null
            : symbol == ':' ? colon() : symbol == '{' ? brace(name, place) : angle(name, place);
    if (term == null && (symbol == '{' || symbol == '[' || symbol == '(' || symbol == '\\')) {
      source.warn(
          place,
          Fix.of(
              "plain-in-route",
              "in a route "
                  + Source.describe(symbol)
                  + " here is plain text; a parameter is :id, {id} or <id>, and a regex goes in {id:REGEX}"));
    } else if (term != null
        && (source.peek() == '?' || source.peek() == '+' || source.peek() == '*')) {
      source.warn(
          source.place(),
          Fix.of(
              "repeated-parameter",
              Source.describe(source.peek())
                  + " does not repeat a parameter or make it optional; write a second route, or **"));
    }
    return term;
  }

  private Term colon() {
    return source.take('(') ? regex('(', ')') : SEGMENT;
  }

  private @Nullable Term brace(String name, int place) {
    if (source.take('}')) {
      return SEGMENT;
    } else if (source.sees(":int}") || source.sees(":path}")) {
      String converter = source.sees(":int}") ? "int" : "path";
      source.warn(
          place,
          Fix.of(
              "converter-as-regex",
              "what follows the colon is a regex, so it matches just that word; write <int:id> or <path:p>"),
          new Edit(
              place, source.place() + converter.length() + 2, "<" + converter + ":" + name + ">"));
    }
    return source.take(':') ? regex('{', '}') : null;
  }

  private @Nullable Term angle(String first, int place) {
    if (source.take('>')) {
      return SEGMENT;
    } else if (!source.take(':') || name().isEmpty() || !source.take('>')) {
      return null;
    }
    Term converted = CONVERTERS.get(first);
    if (converted == null) {
      source.warn(
          place,
          Fix.of(
              "unknown-converter",
              "there is no converter '" + first + "', so this is plain text; write {id:REGEX}"));
      budget.allocate(2L * Term.BYTES * (source.place() - place));
      return Term.concat(source.since(place).codePoints().mapToObj(Term::letter).toList());
    }
    return converted;
  }

  /** Reads a Java regex up to the bracket that closes the one before it. */
  private Term regex(char opening, char closing) {
    int start = source.place();
    boolean inClass = false;
    boolean endsInAnchor = false;
    for (int depth = 0; inClass || depth > 0 || source.peek() != closing; ) {
      int symbol = source.next();
      if (symbol == Source.END) {
        throw source.error(
            start - 1, "the regex that starts here is never closed with '" + closing + "'");
      } else if (symbol == '\\') {
        source.next();
      }
      inClass = symbol == '[' || (inClass && symbol != ']');
      depth += inClass ? 0 : symbol == opening ? 1 : symbol == closing ? -1 : 0;
      endsInAnchor = symbol == '$';
    }
    // Anchors around the regex mean the ends of the parameter, where it holds anyway.
    int end = source.place() - (endsInAnchor ? 1 : 0);
    int from = start + (source.text().startsWith("^", start) ? 1 : 0);
    source.next();
    Term term;
    try {
      term = JavaReader.term(source.text().substring(from, end), budget);
    } catch (KleeneException e) {
      throw source.within(from, e);
    }
    return term;
  }

  private String name() {
    int start = source.place();
    while (isNameStart(source.peek())
        || (source.place() > start && Numerals.isDigit(source.peek()))) {
      source.next();
    }
    return source.since(start);
  }

  private static boolean isNameStart(int letter) {
    return letter == '_' || Character.isLetter(letter);
  }
}
