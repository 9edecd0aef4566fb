package dev.kleene.syntax.path;

import dev.kleene.KleeneException;
import dev.kleene.limit.Budget;
import dev.kleene.syntax.Numerals;
import dev.kleene.syntax.Source;
import dev.kleene.syntax.pattern.JavaReader;
import dev.kleene.syntax.pattern.Properties;
import dev.kleene.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the path templates of web frameworks. */
final class RouteReader {
  private static final Term SEGMENT = Term.repeat(PathTerms.LETTER, 1, Term.UNBOUNDED);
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

  private final RouteSlips slips;

  /** The place of a sign that has been warned of as a repeat. */
  private int repeatAt = -1;

  private RouteReader(Source source, Budget budget) {
    this.source = source;
    this.budget = budget;
    this.slips = new RouteSlips(source);
  }

  static Term read(Source source, Budget budget) {
    RouteReader reader = new RouteReader(source, budget);
    List<Term> parts = new ArrayList<>();
    while (!source.atEnd()) {
      budget.work(20);
      budget.allocate(2L * Term.BYTES);
      parts.add(reader.part(source.place()));
    }
    return Term.concat(parts);
  }

  private Term part(int place) {
    int symbol = source.next();
    if (symbol == '*') {
      return stars(place);
    }
    String name = ":{<".indexOf(symbol) >= 0 ? name() : "";
    Term term =
        name.isEmpty()
            ? null
            : symbol == ':'
                ? colon(name, place)
                : symbol == '{' ? brace(name, place) : angle(name, place);
    if (term != null) {
      repeatAt = slips.repeatsParameter() ? source.place() : repeatAt;
      return term;
    }
    source.moveTo(place + Character.charCount(symbol));
    if (place != repeatAt && !(symbol == '{' && source.sees("*"))) {
      slips.plain(place, symbol);
    }
    return Term.letter(symbol);
  }

  private Term stars(int place) {
    if (source.take('*')) {
      slips.globstar(place);
      return Term.ANY_TEXT;
    }
    String name = name();
    if (!name.isEmpty() && source.text().startsWith("{", place - 1) && source.take('}')) {
      slips.namedStar(place - 1, name);
    } else if (!name.isEmpty() && source.text().startsWith("/", place - 1)) {
      slips.namedStar(place, name);
    } else if (place != repeatAt) {
      source.moveTo(place + 1);
      slips.star(place);
    }
    source.moveTo(place + 1);
    return PathTerms.STAR;
  }

  private Term colon(String name, int place) {
    if (source.take('(')) {
      return regex('(', ')');
    }
    slips.colon(place, name);
    return SEGMENT;
  }

  private @Nullable Term brace(String name, int place) {
    if (source.take('}')) {
      return SEGMENT;
    } else if (!source.take(':')) {
      return null;
    }
    int start = source.place();
    Term term = regex('{', '}');
    String regex = source.text().substring(start, source.place() - 1);
    slips.braces(place, name, regex, Parameters.takesSlash(term, budget));
    return term;
  }

  private @Nullable Term angle(String first, int place) {
    if (source.take('>')) {
      return SEGMENT;
    }
    String second = source.take(':') ? name() : "";
    if (second.isEmpty() || !source.take('>')) {
      return null;
    }
    Term converted = CONVERTERS.get(first);
    if (converted == null) {
      slips.unknownConverter(place, first, second);
      budget.allocate(2L * Term.BYTES * (source.place() - place));
      return Term.concat(source.since(place).codePoints().mapToObj(Term::letter).toList());
    }
    return converted;
  }

  /** Reads a Java regex up to the bracket that closes the one before it. */
  private Term regex(char opening, char closing) {
    int start = source.place();
    boolean inClass = false;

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
    }
    String regex = source.since(start);
    source.next();
    try {
      return Parameters.enclosed(JavaReader.term(regex, budget), budget);
    } catch (KleeneException e) {
      throw source.within(start, e);
    }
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
