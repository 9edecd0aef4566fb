package dev.kleene.app.question;

import dev.kleene.Constraints;
import dev.kleene.Dialect;
import dev.kleene.KleeneException;
import dev.kleene.Language;
import dev.kleene.Part;
import dev.kleene.Syntax;
import dev.kleene.Warning;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.Problems;
import dev.kleene.app.request.Request;
import java.math.BigInteger;
import java.util.List;

/** Reads the regexes and the constraints of a request. */
final class Regexes {
  static final List<Field> DIALECT =
      List.of(Field.SYNTAX, Field.SEARCH, Field.EXTENDED, Field.ALPHABET);

  private static final List<Field> NUMERIC =
      List.of(
          Field.LENGTH,
          Field.LENGTH_MOD,
          Field.COUNT,
          Field.COUNT_MOD,
          Field.PREFIX_RUN,
          Field.SUFFIX_RUN,
          Field.RUN);

  static final List<Field> CONSTRAINTS =
      Field.join(List.of(List.of(Field.AND, Field.NOT), NUMERIC));

  static final List<Syntax> FREE_FORM =
      List.of(Syntax.TEXTBOOK, Syntax.POSTFIX, Syntax.CLASSROOM, Syntax.AUTOMATON);

  private Regexes() {}

  static Dialect dialect(Request request) {
    return dialect(syntax(Field.REGEX, request), request);
  }

  private static Syntax syntax(Field regex, Request request) {
    Syntax syntax = request.choice(Field.SYNTAX, Syntax.values(), Syntax.JAVA);
    return regex == Field.OTHER
        ? request.choice(Field.OTHER_SYNTAX, Syntax.values(), syntax)
        : syntax;
  }

  private static Dialect dialect(Syntax syntax, Request request) {
    Dialect dialect = Dialect.of(syntax);
    dialect = request.has(Field.SEARCH) ? dialect.withSearch() : dialect;
    dialect = request.has(Field.EXTENDED) ? dialect.withExtendedOperators() : dialect;
    try {
      return request.has(Field.ALPHABET)
          ? dialect.withAlphabet(request.text(Field.ALPHABET))
          : dialect;
    } catch (KleeneException e) {
      throw Problems.within(Field.ALPHABET.key(), e);
    }
  }

  /** Returns the words of the regex that match every {@code and} and no {@code not}. */
  static Language language(Request request) {
    return language(request, false);
  }

  /** Returns the same for a question that makes little sense if some regex has no words. */
  static Language operand(Request request) {
    return language(request, true);
  }

  private static Language language(Request request, boolean needsWords) {
    Language language = parse(Field.REGEX, text(Field.REGEX, request), needsWords, request);
    for (String regex : request.texts(Field.AND)) {
      language = language.intersect(parse(Field.AND, regex, needsWords, request));
    }
    for (String regex : request.texts(Field.NOT)) {
      language = language.minus(parse(Field.NOT, regex, needsWords, request));
    }
    return language;
  }

  static Language other(Request request) {
    return parse(Field.OTHER, text(Field.OTHER, request), true, request);
  }

  /** Where white space means nothing, blank lines deserve no warning. */
  private static String text(Field field, Request request) {
    boolean free = request.has(field) && FREE_FORM.contains(syntax(field, request));
    return free ? request.document(field) : request.text(field);
  }

  private static Language parse(Field field, String regex, boolean needsWords, Request request) {
    Dialect dialect = dialect(syntax(field, request), request);
    boolean namesFile =
        field.file() != null
            && !request.inFile(field)
            && regex.lastIndexOf('.') > 0
            && request.inputs().isFile(regex);
    String advice =
        field.key()
            + " is the name of a file, and is taken as it stands; to read the file, give it as "
            + field.key()
            + "-file";
    Language language;
    try {
      language = Language.parse(regex, dialect, request.limits());
    } catch (KleeneException e) {
      throw namesFile && syntax(field, request) == Syntax.AUTOMATON
          ? Problems.argument(advice)
          : field == Field.REGEX ? e : Problems.within(field.key(), e);
    }
    if (namesFile) {
      request.warn(advice);
    }
    for (Warning warning : needsWords ? language.warningsAsOperand() : language.warnings()) {
      // The alphabet is that of every regex, so what is said of it is said once.
      request.warn(
          warning.message().startsWith("an alphabet")
              ? warning.message()
              : field.key() + ": " + warning.message());
    }
    return language;
  }

  static Constraints constraints(Request request) {
    Constraints constraints = Constraints.none();
    for (Field field : NUMERIC) {
      for (String text : request.texts(field)) {
        request.requireTime();
        constraints = and(constraints, field, text);
      }
    }
    return constraints;
  }

  private static Constraints and(Constraints constraints, Field field, String text) {
    if (field == Field.LENGTH) {
      return length(constraints, text);
    }
    if (field == Field.LENGTH_MOD) {
      BigInteger[] residue = residue(field, text);
      return constraints.lengthMod(residue[0], residue[1]);
    }
    int equals = text.lastIndexOf('=');
    if (equals < 1) {
      throw malformed(field);
    }
    int letter = Request.letter(field.key() + ": x", text.substring(0, equals));
    String value = text.substring(equals + 1);
    if (field == Field.COUNT_MOD) {
      BigInteger[] residue = residue(field, value);
      return constraints.countMod(letter, residue[0], residue[1]);
    }
    BigInteger times = Request.number(field.key(), value);
    return switch (field) {
      case COUNT -> constraints.count(letter, times);
      case PREFIX_RUN -> constraints.run(Part.PREFIX, letter, times);
      case SUFFIX_RUN -> constraints.run(Part.SUFFIX, letter, times);
      default -> constraints.run(Part.SUBSTRING, letter, times);
    };
  }

  private static Constraints length(Constraints constraints, String text) {
    String name = Field.LENGTH.key();
    int dots = text.indexOf("..");
    if (dots < 0) {
      return constraints.length(Request.number(name, text));
    }
    BigInteger min = dots == 0 ? BigInteger.ZERO : Request.number(name, text.substring(0, dots));
    String max = text.substring(dots + 2);
    return max.isBlank()
        ? constraints.lengthAtLeast(min)
        : constraints.lengthBetween(min, Request.number(name, max));
  }

  private static BigInteger[] residue(Field field, String text) {
    int colon = text.indexOf(':');
    if (colon < 0) {
      throw malformed(field);
    }
    return new BigInteger[] {
      Request.number(field.key(), text.substring(0, colon)),
      Request.number(field.key(), text.substring(colon + 1))
    };
  }

  private static KleeneException malformed(Field field) {
    return Problems.argument(field.key() + " is written as " + field.label());
  }
}
