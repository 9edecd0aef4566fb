package dev.kleene.app.question;

import dev.kleene.Fix;
import dev.kleene.Word;
import dev.kleene.WordFamily;
import dev.kleene.app.input.Inputs;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.Problems;
import dev.kleene.app.request.Request;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the word that a request is about. */
final class Subjects {
  private static final List<Field> TEXT = List.of(Field.TEXT);
  private static final List<Field> RECURRENCE =
      List.of(Field.FIRST, Field.SECOND, Field.RULE, Field.INDEX);

  private static final List<Field> MORPHISM = List.of(Field.MORPHISM, Field.START, Field.STEPS);
  private static final List<Field> EXPRESSION = List.of(Field.WORD, Field.DEFINE);
  private static final List<List<Field>> WAYS = List.of(TEXT, RECURRENCE, MORPHISM, EXPRESSION);

  static final List<Field> FIELDS = Field.join(WAYS);
  static final List<Field> FAMILY_FIELDS =
      List.of(
          Field.FIRST,
          Field.SECOND,
          Field.RULE,
          Field.MORPHISM,
          Field.START,
          Field.WORD,
          Field.DEFINE);

  private Subjects() {}

  static Word word(Request request) {
    List<List<Field>> used = waysUsed(request);
    if (used.size() != 1) {
      throw Problems.argument(
          (used.isEmpty() ? "the subject is missing" : "there is more than one subject")
              + "; give one of: text | first, second, rule, index | morphism, start, steps | word, define");
    }
    return word(used.get(0), request).withLimits(request.limits());
  }

  /** Reads a subject without its index, if the request has one. */
  static Optional<WordFamily> family(Request request) {
    List<List<Field>> used = waysUsed(request);
    if (used.size() > 1) {
      throw Problems.argument(
          "there is more than one family; give one of: first, second, rule | morphism, start | word, define");
    }
    return used.stream().findFirst().map(way -> family(way, request));
  }

  private static WordFamily family(List<Field> way, Request request) {
    if (way == MORPHISM) {
      return WordFamily.morphism(morphism(request), request.text(Field.START), request.limits());
    } else if (way == EXPRESSION) {
      return WordFamily.parse(
          request.text(Field.WORD), request.document(Field.DEFINE), request.limits());
    }
    return WordFamily.recurrence(
        request.text(Field.FIRST),
        request.text(Field.SECOND),
        request.text(Field.RULE),
        request.limits());
  }

  /** A semicolon parts rules only where one stands between two of them. */
  private static String morphism(Request request) {
    String rules = request.text(Field.MORPHISM);
    String bare = rules.strip();
    if (bare.endsWith(";")
        && bare.indexOf(';') == bare.length() - 1
        && !bare.endsWith("\\;")
        && bare.lines().count() == 1) {
      request.warn(
          Fix.of(
                  "semicolon-letter",
                  "the ; at the end of morphism is a letter of its last rule; remove it, or write \\;")
              .in(Field.MORPHISM.key())
              .setting(Field.MORPHISM.key(), bare.substring(0, bare.length() - 1)));
    }
    return rules;
  }

  private static List<List<Field>> waysUsed(Request request) {
    List<List<Field>> used = new ArrayList<>();
    for (List<Field> way : WAYS) {
      for (Field field : way) {
        if (request.has(field) && !used.contains(way)) {
          used.add(way);
        }
      }
    }
    return used;
  }

  private static Word word(List<Field> way, Request request) {
    if (way == TEXT) {
      if (request.inFile(Field.TEXT)) {
        return Word.ofUtf8(request.inputs().watched(request.content(Field.TEXT)));
      }
      String text = request.text(Field.TEXT);
      if (text.equals(Inputs.STANDARD_INPUT) || request.inputs().isFile(text)) {
        request.warn(
            request.readingFile(
                Field.TEXT,
                text,
                "the text is the characters '"
                    + text
                    + "', not what "
                    + (text.equals(Inputs.STANDARD_INPUT) ? "standard input" : "that file")
                    + " holds"));
      }
      return Word.of(text);
    }
    if (way == MORPHISM) {
      return Word.morphism(
          morphism(request),
          request.text(Field.START),
          request.number(Field.STEPS),
          request.limits());
    }
    if (way == EXPRESSION) {
      return Word.parse(request.text(Field.WORD), request.document(Field.DEFINE), request.limits());
    }
    return Word.recurrence(
        request.text(Field.FIRST),
        request.text(Field.SECOND),
        request.text(Field.RULE),
        request.number(Field.INDEX),
        request.limits());
  }

  /** Returns the part of the word that from and to select. */
  static Word range(Word word, Request request) {
    BigInteger from = request.number(Field.FROM, 0);
    if (request.has(Field.TO)) {
      return word.slice(from, request.number(Field.TO));
    }
    return from.signum() == 0 ? word : word.sliceFrom(from);
  }
}
