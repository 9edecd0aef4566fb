package dev.kleene.app.question;

import dev.kleene.Constraints;
import dev.kleene.Language;
import dev.kleene.MaxRun;
import dev.kleene.Part;
import dev.kleene.Word;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.Request;
import dev.kleene.app.request.Response;
import java.util.Optional;

/** The questions about a language. */
final class LanguageAnswers {
  private LanguageAnswers() {}

  static Response find(Request request) {
    Language language = Regexes.language(request);
    Constraints constraints = Regexes.constraints(request);
    Optional<Word> word =
        request.has(Field.ANY) ? language.findAny(constraints) : language.findShortest(constraints);
    return word.isEmpty()
        ? Response.of(false)
        : Response.of(true).with("length", word.get().length()).withWitness(word.get());
  }

  static Response maxRun(Request request) {
    Part part = request.choice(Field.PART, Part.values());
    int letter = Request.letter(Field.LETTER.key(), request.text(Field.LETTER));
    Optional<MaxRun> run = Regexes.language(request).maxRun(part, letter);
    if (run.isEmpty()) {
      return Response.of(null);
    }
    Response response = Response.of(run.get().length());
    return run.get().witness().map(response::withWitness).orElse(response);
  }
}
