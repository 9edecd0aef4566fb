package dev.kleene.app.question;

import dev.kleene.Language;
import dev.kleene.Word;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.Problems;
import dev.kleene.app.request.Request;
import dev.kleene.app.request.Response;
import java.math.BigInteger;
import java.util.ArrayList;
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
    List<String> patterns =
        listed
            ? request
                .read(request.text(Field.PATTERNS_FILE))
                .lines()
                .filter(l -> !l.isEmpty())
                .toList()
            : request.texts(Field.PATTERN);
    Word word = Subjects.word(request);
    List<BigInteger> counts =
        request.has(Field.FROM) && !request.has(Field.TO)
            ? fromOn(word, patterns, request)
            : count(Subjects.range(word, request), patterns, request);
    return Response.of(listed || request.isList(Field.PATTERN) ? counts : counts.get(0));
  }

  /**
   * The rest of a far word cannot be built, but the occurrences that start before it lie in a
   * prefix: they are all of that prefix's, less those in its part from there on.
   */
  private static List<BigInteger> fromOn(Word word, List<String> patterns, Request request) {
    BigInteger from = request.number(Field.FROM);
    int longest = patterns.stream().mapToInt(String::length).max().orElse(0);
    BigInteger to = from.add(BigInteger.valueOf(longest));
    List<BigInteger> all = count(word, patterns, request);
    List<BigInteger> prefix = count(word.slice(BigInteger.ZERO, to), patterns, request);
    List<BigInteger> seam = count(word.slice(from, to), patterns, request);
    List<BigInteger> counts = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      BigInteger count = all.get(i).subtract(prefix.get(i)).add(seam.get(i));
      counts.add(request.has(Field.MOD) ? count.mod(request.number(Field.MOD)) : count);
    }
    return counts;
  }

  private static List<BigInteger> count(Word word, List<String> patterns, Request request) {
    if (!request.has(Field.MOD)) {
      return word.occurrences(patterns);
    }
    List<BigInteger> counts = new ArrayList<>();
    for (long count : word.occurrencesMod(patterns, request.modulus())) {
      counts.add(BigInteger.valueOf(count));
    }
    return counts;
  }
}
