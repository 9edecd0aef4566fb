package dev.kleene.app.question;

import dev.kleene.Constraints;
import dev.kleene.Examples;
import dev.kleene.Fix;
import dev.kleene.Language;
import dev.kleene.MaxRun;
import dev.kleene.Part;
import dev.kleene.Sameness;
import dev.kleene.Sample;
import dev.kleene.Witness;
import dev.kleene.Word;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.Request;
import dev.kleene.app.request.Response;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BiFunction;

/** The questions about a language. */
final class LanguageAnswers {
  private static final BigInteger LONGEST_REVIEWED = BigInteger.valueOf(10_000);

  private LanguageAnswers() {}

  static Response find(Request request) {
    Language language = Regexes.language(request);
    Constraints constraints = Regexes.constraints(language, request);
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
    Sameness level = request.choice(Field.SAME, Sameness.values(), Sameness.WORDS);
    if (level != Sameness.WORDS) {
      return MatchAnswers.equal(level, request);
    }
    Optional<Witness> witness = witness(Language::wordInOnlyOne, request);
    Response response = comparison(witness.isEmpty(), witness);
    return witness.isEmpty()
        ? response
        : response.with("only-in", (witness.get().isInFirst() ? Field.REGEX : Field.OTHER).key());
  }

  static Response subset(Request request) {
    Optional<Witness> witness = witness(Language::wordNotIn, request);
    return comparison(witness.isEmpty(), witness);
  }

  static Response overlap(Request request) {
    Optional<Witness> witness = witness(Language::wordInBoth, request);
    return comparison(witness.isPresent(), witness);
  }

  /** Seeks a witness, and warns if it rests on a letter that was hardly meant to count. */
  private static Optional<Witness> witness(
      BiFunction<Language, Language, Optional<Witness>> search, Request request) {
    Language regex = Regexes.operand(request);
    Language other = Regexes.other(request);
    Optional<Witness> witness = search.apply(regex, other);
    if (witness.isPresent() && witness.get().word().length().compareTo(LONGEST_REVIEWED) <= 0) {
      String text = witness.get().word().text();
      NewLetters.review(
          text, Field.REGEX, word -> List.of(regex.matches(word), other.matches(word)), request);
      if (text.contains("\n")
          && Regexes.OF_LINES.contains(Regexes.syntax(Field.REGEX, request))
              != Regexes.OF_LINES.contains(Regexes.syntax(Field.OTHER, request))) {
        Fix fix =
            Fix.of("lines-only", "the witness has a newline, and grep sees one line at a time")
                .in(Field.ALPHABET.key());
        request.warn(request.has(Field.ALPHABET) ? fix : fix.setting(Field.ALPHABET.key(), "^\\n"));
      }
    }
    return witness;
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
    Constraints constraints = Regexes.constraints(language, request);
    return Response.of(
        request.has(Field.MOD)
            ? language.countMod(constraints, request.modulus())
            : language.count(constraints));
  }

  static Response list(Request request) {
    Language language = Regexes.operand(request);
    return Response.of(
        language.list(
            Regexes.constraints(language, request),
            request.number(Field.SKIP, 0),
            request.size(Field.LIMIT, 20)));
  }

  static Response sample(Request request) {
    Language language = Regexes.operand(request);
    Constraints constraints = Regexes.constraints(language, request);
    int count = request.size(Field.LIMIT, 1);
    BigInteger seed = request.signed(Field.SEED, "" + ThreadLocalRandom.current().nextInt(1 << 30));
    long start = seed.longValue();
    Optional<Sample> sample;
    if (request.has(Field.DISTINCT)) {
      sample =
          request.has(Field.SPREAD)
              ? language.sampleDistinctByLength(constraints, count, start)
              : language.sampleDistinct(constraints, count, start);
    } else {
      sample =
          request.has(Field.SPREAD)
              ? language.sampleByLength(constraints, count, start)
              : language.sample(constraints, count, start);
    }
    if (sample.isPresent() && sample.get().words().size() < count) {
      int found = sample.get().words().size();
      String message =
          "only "
              + found
              + " distinct words of these lengths qualify; lower the limit, or give a range of lengths";
      request.warn(
          Fix.of("too-few-words", message)
              .in(Field.LIMIT.key())
              .setting(Field.LIMIT.key(), String.valueOf(found)));
    }
    sample.ifPresent(drawn -> RareLetters.warn(drawn.words(), constraints, request));
    return sample.isEmpty()
        ? Response.of(List.of())
        : Response.of(sample.get().words())
            .with("length", sample.get().minLength() + ".." + sample.get().maxLength())
            .with("seed", seed);
  }

  static Response examples(Request request) {
    Examples examples = Regexes.operand(request).examples(request.size(Field.LIMIT, 100));
    return Response.of(examples.accepted())
        .with("rejected", examples.rejected())
        .with("complete", examples.isComplete());
  }

  static Response rank(Request request) {
    Language language = Regexes.language(request);
    return Response.of(
        language
            .rank(Regexes.constraints(language, request), request.text(Field.TEXT))
            .orElse(null));
  }
}
