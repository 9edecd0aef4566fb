package dev.kleene.app.question;

import dev.kleene.Constraints;
import dev.kleene.Language;
import dev.kleene.MaxRun;
import dev.kleene.Part;
import dev.kleene.Sample;
import dev.kleene.Syntax;
import dev.kleene.Witness;
import dev.kleene.Word;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.Request;
import dev.kleene.app.request.Response;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;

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

  static Response equal(Request request) {
    Optional<Witness> witness = Regexes.operand(request).wordInOnlyOne(Regexes.other(request));
    Response response = comparison(witness.isEmpty(), witness);
    return witness.isEmpty()
        ? response
        : response.with("only-in", (witness.get().isInFirst() ? Field.REGEX : Field.OTHER).key());
  }

  static Response subset(Request request) {
    Optional<Witness> witness = Regexes.operand(request).wordNotIn(Regexes.other(request));
    return comparison(witness.isEmpty(), witness);
  }

  static Response overlap(Request request) {
    Optional<Witness> witness = Regexes.operand(request).wordInBoth(Regexes.other(request));
    return comparison(witness.isPresent(), witness);
  }

  private static Response comparison(boolean answer, Optional<Witness> witness) {
    return witness.isEmpty()
        ? Response.of(answer)
        : Response.of(answer)
            .withWitness(witness.get().word())
            .with("shortest", witness.get().isShortest());
  }

  static Response count(Request request) {
    Language language = Regexes.language(request);
    Constraints constraints = Regexes.constraints(request);
    return Response.of(
        request.has(Field.MOD)
            ? language.countMod(constraints, request.modulus())
            : language.count(constraints));
  }

  static Response list(Request request) {
    return Response.of(
        Regexes.operand(request)
            .list(
                Regexes.constraints(request),
                request.number(Field.SKIP, 0),
                request.size(Field.LIMIT, 20)));
  }

  static Response sample(Request request) {
    Language language = Regexes.operand(request);
    Constraints constraints = Regexes.constraints(request);
    int count = request.size(Field.LIMIT, 1);
    String given = request.text(Field.SEED, "" + ThreadLocalRandom.current().nextInt(1 << 30));
    boolean negative = given.startsWith("-");
    BigInteger size = Request.number(Field.SEED.key(), given.substring(negative ? 1 : 0));
    BigInteger seed = negative ? size.negate() : size;
    Optional<Sample> sample =
        request.has(Field.SPREAD)
            ? language.sampleByLength(constraints, count, seed.longValue())
            : language.sample(constraints, count, seed.longValue());
    return sample.isEmpty()
        ? Response.of(List.of())
        : Response.of(sample.get().words())
            .with("length", sample.get().minLength() + ".." + sample.get().maxLength())
            .with("seed", seed);
  }

  static Response convert(Request request) {
    Syntax to = request.choice(Field.TO_SYNTAX, Syntax.values());
    return Response.of(Regexes.language(request).toRegex(to));
  }
}
