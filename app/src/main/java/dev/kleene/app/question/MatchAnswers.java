package dev.kleene.app.question;

import dev.kleene.Difference;
import dev.kleene.Fix;
import dev.kleene.KleeneException;
import dev.kleene.Language;
import dev.kleene.Match;
import dev.kleene.Mismatch;
import dev.kleene.Sameness;
import dev.kleene.Span;
import dev.kleene.Word;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.Request;
import dev.kleene.app.request.Response;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The questions about how a pattern matches: where its groups are, and why it fails. */
final class MatchAnswers {
  /** More letters on each side of a place than plain output shows. */
  private static final BigInteger CONTEXT = BigInteger.valueOf(60);

  /** The groups of a longer text are not sought. */
  private static final BigInteger LONGEST_WITH_GROUPS = BigInteger.valueOf(10_000_000);

  /** The codes that say why a pattern with an order has no known groups. */
  private static final Set<String> UNKNOWN_GROUPS =
      Set.of("stale-group", "group-behind", "empty-rounds");

  private MatchAnswers() {}

  static Response equal(Sameness level, Request request) {
    Optional<Difference> found;
    try {
      found = Regexes.operand(request).differenceFrom(Regexes.other(request), level);
    } catch (KleeneException refusal) {
      throw refusal.kind() == KleeneException.Kind.UNSUPPORTED && refusal.position().isEmpty()
          ? refusal.in(Field.SAME.key())
          : refusal;
    }
    if (found.isEmpty()) {
      return Response.of(true);
    }
    Difference difference = found.get();
    Response response =
        Response.of(false)
            .withWitness(Word.of(difference.text()))
            .with("shortest", difference.isShortest())
            .with("in", difference.isInSearch() ? "search" : "whole");
    withMatch(
        "regex-match", difference.firstMatch().orElse(null), difference.text(), response, request);
    withMatch(
        "other-match", difference.secondMatch().orElse(null), difference.text(), response, request);
    return response;
  }

  static Response matches(Request request) {
    Language language = Regexes.language(request);
    Word word = Subjects.word(request);
    IgnoredText.review(request);
    NewLetters.review(language::matches, request);
    if (!request.has(Field.EXPLAIN)) {
      return Response.of(language.matches(word));
    }
    Optional<Mismatch> found = language.mismatch(word);
    if (found.isEmpty()) {
      return withGroups(
          Regexes.isJoined(request) ? Regexes.alone(request) : language, word, request);
    }
    Mismatch mismatch = found.get();

    Response response = Response.of(false);
    List<Span> blame = blame(mismatch, word, request);
    String regex = Regexes.text(Field.REGEX, request);
    if (blame != null) {
      response.with("blame", blame.stream().map(MatchAnswers::pair).toList());
      response.shownAs(
          "blame", blame.stream().map(span -> shown(span) + " " + within(regex, span)).toList());
    }
    BigInteger at = Response.ifInReach("fails-at", mismatch::position, request);
    if (at != null) {
      response
          .with("fails-at", at)
          .with("expected", mismatch.expected().orElse(null))
          .with("may-end", mismatch.mayEnd());
    }
    if (blame != null && !blame.isEmpty()) {
      return response.pointingInto(regex, blame.get(0).start().intValue());
    }
    return at == null ? response : pointingInto(word, at, response, request);
  }

  /** The letters around a far place may be out of reach, and only plain output shows them. */
  private static Response pointingInto(
      Word word, BigInteger at, Response response, Request request) {
    BigInteger from = at.subtract(CONTEXT).max(BigInteger.ZERO);
    try {
      return response.pointingInto(
          word.slice(from, at.add(CONTEXT)).text(), at.subtract(from).intValue());
    } catch (KleeneException refusal) {
      request.requireTime();
      return response;
    }
  }

  /** Returns null if it is out of reach. */
  private static @Nullable List<Span> blame(Mismatch mismatch, Word word, Request request) {
    try {
      return Regexes.isJoined(request)
          ? Regexes.alone(request).mismatch(word).map(Mismatch::blame).orElse(List.of())
          : mismatch.blame();
    } catch (KleeneException refusal) {
      request.requireTime();
      return null;
    }
  }

  /** That the word matches stands, even where its groups are unknown or out of reach. */
  private static Response withGroups(Language pattern, Word word, Request request) {
    Response response = Response.of(true);
    String text;
    Optional<Match> match;
    try {
      if (word.length().compareTo(LONGEST_WITH_GROUPS) > 0) {
        return response;
      }
      text = word.text();
      match = pattern.firstMatch(text);
    } catch (KleeneException refusal) {
      request.requireTime();
      Fix fix = refusal.fixes().get(0);
      if (UNKNOWN_GROUPS.contains(fix.code())) {
        request.warn(fix.in(Field.REGEX.key()));
      }
      return response;
    }
    withMatch("groups", match.orElse(null), text, response, request);
    return response;
  }

  private static void withMatch(
      String name, @Nullable Match match, String text, Response response, Request request) {
    if (match == null) {
      response.with(name, null);
      return;
    }
    List<@Nullable Object> pairs = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    for (Optional<Span> group : match.groups()) {
      lines.add(
          "group "
              + pairs.size()
              + group
                  .map(span -> " at " + shown(span) + " " + excerpt(within(text, span)))
                  .orElse(" unset"));
      pairs.add(group.map(MatchAnswers::pair).orElse(null));
    }
    response.with(name, pairs).shownAs(name, lines);
    if (match.splitsLetter()) {
      request.warn(
          Fix.of(
                  "half-letter",
                  "in "
                      + name
                      + " JavaScript starts or ends a group inside a letter such as an emoji; only whole letters are shown")
              .in(Field.REGEX.key()));
    }
  }

  private static List<BigInteger> pair(Span span) {
    return List.of(span.start(), span.end());
  }

  private static String shown(Span span) {
    return span.start() + ".." + span.end();
  }

  private static String within(String text, Span span) {
    int start = text.offsetByCodePoints(0, span.start().intValue());
    return text.substring(start, text.offsetByCodePoints(start, span.length().intValue()));
  }

  private static String excerpt(String text) {
    int letters = CONTEXT.intValue();
    boolean fits = text.codePointCount(0, text.length()) <= letters;
    return Word.of(fits ? text : text.substring(0, text.offsetByCodePoints(0, letters)))
            .expression()
        + (fits ? "" : "...");
  }
}
