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
      NewLetters.review(text -> Subjects.range(text, request).occurrences(language), request);
      return request.has(Field.MOD)
          ? Response.of(word.occurrencesMod(language, request.modulus()))
          : Response.of(word.occurrences(language));
    }
    Problems.refuseMisplaced(
        Regexes.DIALECT, "applies to regex, and a pattern is literal text", request);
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
    Operand.warnOfLines(Field.PATTERNS_FILE, Inputs.nameOf(path), Warning.inList(lines), request);
    return lines.stream().filter(line -> !line.isEmpty()).toList();
  }
}
