package dev.kleene.app.question;

import dev.kleene.Language;
import dev.kleene.Sequence;
import dev.kleene.WordFamily;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.Problems;
import dev.kleene.app.request.Request;
import dev.kleene.app.request.Response;
import dev.kleene.app.request.Timed;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** The {@code sequence} question: counts by length or by index, and the formulas behind them. */
final class SequenceAnswer {
  /** Spent at most on the growth rate, which the answer can do without. */
  private static final long OPTIONAL_WORK = 200_000_000;

  private SequenceAnswer() {}

  static Response of(Request request) {
    Sequence sequence = sequence(request);
    int count = request.size(Field.LIMIT, 10);
    List<BigInteger> terms =
        request.has(Field.MOD)
            ? sequence.termsMod(count, request.modulus())
            : sequence.terms(count);
    Response response = Response.of(terms).with("offset", sequence.offset());
    List<BigInteger> recurrence = Response.ifInReach("recurrence", sequence::recurrence, request);
    if (recurrence != null) {
      response.with("recurrence", recurrence).with("from", sequence.from());
    }
    response.inDecimal(request);
    List<String> lines = new ArrayList<>();
    lines.add(
        ((List<?>) Objects.requireNonNull(response.fields().get(Response.ANSWER)))
            .stream().map(String::valueOf).collect(Collectors.joining(", ")));
    lines.add("offset: " + sequence.offset());
    if (recurrence == null) {
      return response.printedAs(lines);
    }
    String function = Timed.get(() -> Formulas.generatingFunction(sequence), request);
    String formula = Formulas.recurrence(sequence);
    lines.add("recurrence: " + formula);
    lines.add("generating function: " + function);
    response.with("formula", formula).with("generating-function", function);
    response.withIfInReach(
        "growth",
        () ->
            sequence.withLimits(request.limitsWithWork(OPTIONAL_WORK)).growthRate().toPlainString(),
        request);
    if (response.fields().containsKey("growth")) {
      lines.add("growth rate: " + response.fields().get("growth") + " (rounded)");
    }
    return response.printedAs(lines);
  }

  private static Sequence sequence(Request request) {
    Optional<WordFamily> family = Subjects.family(request);
    if (family.isEmpty()) {
      if (request.has(Field.PATTERN) || !request.has(Field.REGEX)) {
        throw Problems.argument(
            "give a regex, or a family: first, second, rule | morphism, start | word, define");
      }
      Language language = Regexes.language(request);
      return language.sequence(Regexes.constraints(language, request));
    }
    boolean byRegex = request.has(Field.REGEX);
    if (byRegex && request.has(Field.PATTERN)) {
      throw Problems.argument("give pattern or regex, not both");
    }
    Problems.refuseMisplaced(
        Field.join(
            byRegex
                ? List.of(Regexes.NUMERIC, Bounds.FIELDS)
                : List.of(Regexes.DIALECT, Regexes.CONSTRAINTS)),
        "applies to the words of a regex, not to a family",
        request);
    if (byRegex) {
      return family.get().occurrences(Regexes.language(request));
    }
    return request.has(Field.PATTERN)
        ? family.get().occurrences(request.text(Field.PATTERN))
        : family.get().lengths();
  }
}
