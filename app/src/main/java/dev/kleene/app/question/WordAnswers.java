package dev.kleene.app.question;

import dev.kleene.Fix;
import dev.kleene.KleeneException;
import dev.kleene.Language;
import dev.kleene.Limits;
import dev.kleene.Part;
import dev.kleene.Span;
import dev.kleene.Word;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.Problems;
import dev.kleene.app.request.Request;
import dev.kleene.app.request.Response;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** The questions about a word. */
final class WordAnswers {
  private WordAnswers() {}

  static Response longest(Request request) {
    Part part = request.choice(Field.PART, Part.values());
    Language language = Regexes.language(request);
    Word word = Subjects.word(request);
    boolean partial = request.has(Field.PARTIAL);
    NewLetters.review(
        text -> partial ? language.longestPartial(part, text) : language.longest(part, text),
        request);
    Optional<Span> found;
    try {
      found = partial ? language.longestPartial(part, word) : language.longest(part, word);
    } catch (KleeneException e) {
      if (!e.exhausted().equals(Optional.of(Limits.Resource.DIGITS))) {
        throw e;
      }
      Optional<BigInteger> length =
          partial ? language.longestPartialLength(part, word) : language.longestLength(part, word);
      String message =
          "start and end are left out: they have more than "
              + request.limits().maxDigits()
              + " digits";
      request.warn(Fix.of("left-out", message).in(Field.MAX_DIGITS.key()));
      return Response.of(length.orElse(null));
    }
    return found
        .map(span -> Response.of(span.length()).withSpan(span))
        .orElseGet(() -> Response.of(null));
  }

  static Response locate(Request request) {
    String pattern = request.text(Field.PATTERN);
    return Response.of(
        Subjects.word(request).locate(pattern, request.number(Field.NTH, 1)).orElse(null));
  }

  static Response slice(Request request) {
    Word word = Subjects.word(request);
    BigInteger from = request.number(Field.FROM, 0);
    Word slice = Subjects.range(word, request);
    if (from.signum() > 0
        && word.slice(from.subtract(BigInteger.ONE), from).length().signum() == 0) {
      String message = "from is past the end; the word has " + word.length() + " letters";
      throw Problems.of(
          KleeneException.Kind.ARGUMENT, Fix.of("past-the-end", message).in(Field.FROM.key()));
    }
    // The plain output is the letters alone, ready to be piped onward.
    return Response.of(slice).with("start", from).printedAs(List.of());
  }

  static Response length(Request request) {
    Word word = Subjects.word(request);
    return request.has(Field.MOD)
        ? Response.of(word.lengthMod(request.modulus()))
        : Response.of(word.length());
  }
}
