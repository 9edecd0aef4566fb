package dev.kleene.app.question;

import dev.kleene.Conversion;
import dev.kleene.Converted;
import dev.kleene.Fix;
import dev.kleene.KleeneException;
import dev.kleene.Language;
import dev.kleene.Sameness;
import dev.kleene.Syntax;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.Problems;
import dev.kleene.app.request.Request;
import dev.kleene.app.request.Response;
import org.jspecify.annotations.Nullable;

/** A regex written another way, and how far it can stand in for its source. */
final class ConvertAnswer {
  private static final long QUICK_LOOK = 10_000_000;

  private ConvertAnswer() {}

  static Response of(Request request) {
    Syntax from = request.choice(Field.SYNTAX, Syntax.values(), Syntax.JAVA);
    Syntax to = request.choice(Field.TO_SYNTAX, Syntax.values(), from);
    Conversion conversion = conversion(to, request);
    if (request.has(Field.SEARCH)
        && !request.has(Field.FOR_SEARCH)
        && !Regexes.FREE_FORM.contains(to)) {
      request.warn(
          Fix.of(
                  "needs-for-search",
                  "the result must match a whole text, though this pattern is searched for")
              .in(Field.FOR_SEARCH.key())
              .setting(Field.FOR_SEARCH.key(), true));
    }
    Language language = Regexes.language(request);
    if (Regexes.isJoined(request) && !Regexes.FREE_FORM.contains(from)) {
      warnIfEmpty(language, to, request);
    }
    Converted converted = language.convert(Bounds.of(language, request).on(conversion));
    converted.warnings().forEach(warning -> request.warn("", warning.fixes()));
    String regex = converted.regex();
    Response response =
        Response.of(regex).with(Field.SAME.key(), Request.keyword(converted.sameness()));
    return to == Syntax.AUTOMATON ? response.printedAs(regex.lines().toList()) : response.asData();
  }

  private static Conversion conversion(Syntax to, Request request) {
    Conversion conversion =
        Conversion.to(to).keeping(request.choice(Field.SAME, Sameness.values(), Sameness.WORDS));
    conversion = request.has(Field.SIMPLIFY) ? conversion.simplified() : conversion;
    conversion = request.has(Field.NO_LOOKAROUNDS) ? conversion.withoutLookarounds() : conversion;
    conversion = request.has(Field.NO_SHORTHANDS) ? conversion.withoutShorthands() : conversion;
    conversion = request.has(Field.FOR_SEARCH) ? conversion.forSearch() : conversion;
    try {
      return request.has(Field.ASSUME)
          ? conversion.assuming(request.text(Field.ASSUME))
          : conversion;
    } catch (KleeneException e) {
      throw Problems.within(Field.ASSUME.key(), e);
    }
  }

  /** Patterns that are to be found in one text seldom have a whole match in common. */
  private static void warnIfEmpty(Language language, Syntax to, Request request) {
    if (!Boolean.TRUE.equals(isEmpty(language, request))) {
      return;
    }
    Fix fix =
        Fix.of("empty-result", "the result matches nothing, since no text meets all the patterns")
            .in(Field.REGEX.key());
    Fix searched = fix.setting(Field.SEARCH.key(), true);
    searched =
        Regexes.FREE_FORM.contains(to) ? searched : searched.setting(Field.FOR_SEARCH.key(), true);
    boolean helps =
        !request.has(Field.SEARCH)
            && Boolean.FALSE.equals(
                isEmpty(Regexes.readAs(Regexes.dialect(request).withSearch(), request), request));
    request.warn(helps ? searched : fix);
  }

  /** Returns null if a quick look does not tell. */
  private static @Nullable Boolean isEmpty(Language language, Request request) {
    try {
      return language.withLimits(request.limitsWithWork(QUICK_LOOK)).isEmpty();
    } catch (KleeneException undecided) {
      request.requireTime();
      return null;
    }
  }
}
