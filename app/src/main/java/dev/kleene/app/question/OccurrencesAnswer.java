package dev.kleene.app.question;

import dev.kleene.Language;
import dev.kleene.Warning;
import dev.kleene.Word;
import dev.kleene.app.input.Inputs;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.Problems;
import dev.kleene.app.request.Request;
import dev.kleene.app.request.Response;
import java.util.List;
import java.util.stream.Stream;

/** The {@code occurrences} question, for literal patterns or for a regex. */
final class OccurrencesAnswer {
  private OccurrencesAnswer() {}

  static Response of(Request request) {
    if (Stream.of(Field.PATTERN, Field.PATTERNS_FILE, Field.REGEX).filter(request::has).count()
        != 1) {
      throw Problems.argument("give exactly one of pattern, patterns-file and regex");
    }
    if (request.has(Field.REGEX)) {
      Language language = Regexes.language(request);
      Word word = Subjects.range(Subjects.word(request), request);
      return request.has(Field.MOD)
          ? Response.of(word.occurrencesMod(language, request.modulus()))
          : Response.of(word.occurrences(language));
    }
    for (Field field : Regexes.DIALECT) {
      if (request.has(field)) {
        throw Problems.argument(field.key() + " applies to regex; a pattern is literal text");
      }
    }
    boolean listed = request.has(Field.PATTERNS_FILE);
    List<String> patterns = listed ? listed(request) : request.texts(Field.PATTERN);
    Word word = Subjects.range(Subjects.word(request), request);
    List<? extends Number> counts =
        request.has(Field.MOD)
            ? word.occurrencesMod(patterns, request.modulus())
            : word.occurrences(patterns);
    return Response.of(listed || request.isList(Field.PATTERN) ? counts : counts.get(0));
  }

  private static List<String> listed(Request request) {
    String path = request.text(Field.PATTERNS_FILE);
    List<String> lines = request.read(path).lines().toList();
    request.warn(Inputs.nameOf(path), Warning.inList(lines));
    return lines.stream().filter(line -> !line.isEmpty()).toList();
  }
}
