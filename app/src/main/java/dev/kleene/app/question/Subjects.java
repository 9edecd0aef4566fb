package dev.kleene.app.question;

import dev.kleene.Word;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.Problems;
import dev.kleene.app.request.Request;
import java.util.ArrayList;
import java.util.List;

/** Reads the word that a request is about. */
final class Subjects {
  private static final List<Field> TEXT = List.of(Field.TEXT);
  private static final List<Field> RECURRENCE =
      List.of(Field.FIRST, Field.SECOND, Field.RULE, Field.INDEX);

  static final List<Field> FIELDS = Field.join(List.of(TEXT, RECURRENCE));

  private Subjects() {}

  static Word word(Request request) {
    List<List<Field>> used = new ArrayList<>();
    for (List<Field> way : List.of(TEXT, RECURRENCE)) {
      for (Field field : way) {
        if (request.has(field) && !used.contains(way)) {
          used.add(way);
        }
      }
    }
    if (used.size() != 1) {
      throw Problems.argument(
          (used.isEmpty() ? "the subject is missing" : "there is more than one subject")
              + "; give either text, or first, second, rule and index");
    }
    return word(used.get(0), request).withLimits(request.limits());
  }

  private static Word word(List<Field> way, Request request) {
    if (way == TEXT) {
      return request.inFile(Field.TEXT)
          ? Word.ofUtf8(request.content(Field.TEXT))
          : Word.of(request.text(Field.TEXT));
    }
    return Word.recurrence(
        request.text(Field.FIRST),
        request.text(Field.SECOND),
        request.text(Field.RULE),
        request.number(Field.INDEX));
  }
}
