package dev.kleene.app.question;

import dev.kleene.Constraints;
import dev.kleene.Dialect;
import dev.kleene.Fix;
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
public final class Regexes {
  static final List<Field> DIALECT =
      List.of(Field.SYNTAX, Field.SEARCH, Field.EXTENDED, Field.ALPHABET);

  static final List<Field> NUMERIC =
      List.of(
          Field.LENGTH,
          Field.LENGTH_MOD,
          Field.COUNT,
          Field.COUNT_MOD,
          Field.PREFIX_RUN,
          Field.SUFFIX_RUN,
          Field.RUN);

  static final List<Field> CONSTRAINTS =
      Field.join(List.of(List.of(Field.AND, Field.NOT), NUMERIC, Bounds.FIELDS));

  static final List<Syntax> FREE_FORM =
      List.of(Syntax.TEXTBOOK, Syntax.POSTFIX, Syntax.CLASSROOM, Syntax.AUTOMATON);

  static final List<Syntax> OF_LINES = List.of(Syntax.ERE, Syntax.BRE);

  static final List<Syntax> OF_PATHS = List.of(Syntax.ROUTE, Syntax.GLOB, Syntax.GITIGNORE);

  private Regexes() {}

  static Dialect dialect(Request request) {
    return dialect(Field.REGEX, request);
  }

  public static Syntax syntax(Field regex, Request request) {
    Syntax syntax = request.choice(Field.SYNTAX, Syntax.values(), Syntax.JAVA);
    return regex == Field.OTHER
        ? request.choice(Field.OTHER_SYNTAX, Syntax.values(), syntax)
        : syntax;
  }

  static Dialect dialect(Field regex, Request request) {
    return dialect(syntax(regex, request), request);
  }

  /** Returns a syntax with the options of a request. */
  public static Dialect dialect(Syntax syntax, Request request) {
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
  public static Language operand(Request request) {
    return language(request, true);
  }

  private static Language language(Request request, boolean needsWords) {
    return joined(
        request,
        (field, item, regex) -> parse(new Operand(field, item, request), regex, needsWords));
  }

  /** Reads one regex of a request. */
  private interface Reader {
    Language read(Field field, int item, String regex);
  }

  private static Language joined(Request request, Reader reader) {
    Language language = reader.read(Field.REGEX, 0, text(Field.REGEX, request));
    for (Field field : List.of(Field.AND, Field.NOT)) {
      int item = 0;
      for (String regex : request.texts(field)) {
        Language operand = reader.read(field, item++, regex);
        language = field == Field.AND ? language.intersect(operand) : language.minus(operand);
      }
    }
    return language;
  }

  /** Returns the regex without those joined to it. Its slips have been noted with theirs. */
  static Language alone(Request request) {
    return Language.parse(text(Field.REGEX, request), dialect(request), request.limits());
  }

  /** Returns what the request's language would be if all its regexes were read another way. */
  static Language readAs(Dialect dialect, Request request) {
    return joined(
        request, (field, item, regex) -> Language.parse(regex, dialect, request.limits()));
  }

  static boolean isJoined(Request request) {
    return request.has(Field.AND) || request.has(Field.NOT);
  }

  static Language other(Request request) {
    return parse(new Operand(Field.OTHER, 0, request), text(Field.OTHER, request), true);
  }

  /** Where white space means nothing, blank lines deserve no warning. */
  public static String text(Field field, Request request) {
    if (request.has(field) && syntax(field, request) == Syntax.GITIGNORE) {
      return request.remembered(field, () -> request.ignoreFile(field));
    }
    boolean free = request.has(field) && FREE_FORM.contains(syntax(field, request));
    return request.remembered(field, () -> free ? request.document(field) : request.text(field));
  }

  private static Language parse(Operand operand, String regex, boolean needsWords) {
    Field field = operand.field();
    Request request = operand.request();
    Dialect dialect = dialect(field, request);
    boolean namesFile =
        field.file() != null
            && !request.inFile(field)
            && regex.lastIndexOf('.') > 0
            && request.inputs().isFile(regex);
    Fix fromFile =
        namesFile
            ? request.readingFile(
                field, regex, field.key() + " is the name of a file, and is taken as it stands")
            : null;
    Language language;
    try {
      language = Language.parse(regex, dialect, request.limits());
    } catch (KleeneException e) {
      throw fromFile != null && syntax(field, request) == Syntax.AUTOMATON
          ? Problems.of(KleeneException.Kind.ARGUMENT, fromFile)
          : operand.restated(e);
    }
    if (fromFile != null) {
      request.warn(fromFile);
    }
    for (Warning warning : needsWords ? language.warningsAsOperand() : language.warnings()) {
      operand.warn(warning);
    }
    return language;
  }

  /** Returns the constraints on the words of the request's language. */
  static Constraints constraints(Language language, Request request) {
    Constraints constraints = Bounds.of(language, request).constraints();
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
      BigInteger[] range = range(field, text);
      return range.length == 1
          ? constraints.lengthAtLeast(range[0])
          : constraints.lengthBetween(range[0], range[1]);
    }
    if (field == Field.LENGTH_MOD) {
      BigInteger[] residue = residue(field, text);
      return constraints.lengthMod(residue[0], residue[1]);
    }
    int equals = text.lastIndexOf('=');
    if (equals < 1) {
      throw malformed(field);
    }
    String letters = text.substring(0, equals);
    String value = text.substring(equals + 1);
    if (field == Field.COUNT || field == Field.COUNT_MOD) {
      return count(constraints, field, letters, value);
    }
    Part part =
        field == Field.PREFIX_RUN
            ? Part.PREFIX
            : field == Field.SUFFIX_RUN ? Part.SUFFIX : Part.SUBSTRING;
    int letter;
    try {
      letter = Request.letter("x", letters);
    } catch (KleeneException e) {
      throw Problems.within(field.key(), e);
    }
    return constraints.run(part, letter, Request.number(field.key(), value));
  }

  private static Constraints count(
      Constraints constraints, Field field, String letters, String value) {
    BigInteger[] numbers = field == Field.COUNT ? range(field, value) : residue(field, value);
    try {
      if (field == Field.COUNT_MOD) {
        return constraints.countMod(letters, numbers[0], numbers[1]);
      }
      return numbers.length == 1
          ? constraints.countAtLeast(letters, numbers[0])
          : constraints.countBetween(letters, numbers[0], numbers[1]);
    } catch (KleeneException e) {
      throw Problems.within(field.key(), e);
    }
  }

  /** Returns the least number and, if there is one, the greatest. */
  private static BigInteger[] range(Field field, String text) {
    int dots = text.indexOf("..");
    if (dots < 0) {
      BigInteger only = Request.number(field.key(), text);
      return new BigInteger[] {only, only};
    }
    BigInteger min =
        dots == 0 ? BigInteger.ZERO : Request.number(field.key(), text.substring(0, dots));
    String max = text.substring(dots + 2);
    return max.isBlank()
        ? new BigInteger[] {min}
        : new BigInteger[] {min, Request.number(field.key(), max)};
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
    return Problems.argument(field, field.key() + " is written as " + field.label());
  }
}
