package dev.kleene;

import dev.kleene.convert.Provenance;
import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import dev.kleene.order.Agreement;
import dev.kleene.reading.Readers;
import dev.kleene.term.CodePointSet;
import dev.kleene.written.WrittenPattern;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a language was parsed from. The questions about how it matches read the text again, so that
 * no other question pays for its tree.
 *
 * @param combined whether other languages have been joined to that one since
 */
record Origin(String text, Dialect dialect, boolean combined) {
  private static final String NOT_ONE_PATTERN =
      "only a pattern of a programming dialect, without intersection or complement, has an order of choices";

  Origin asOperand() {
    return new Origin(text, dialect, true);
  }

  Provenance provenance() {
    return new Provenance(text, dialect.readers(), combined);
  }

  /** Returns null unless there is one pattern, with an order for each of its choices. */
  static @Nullable WrittenPattern ordered(@Nullable Origin origin, Budget budget) {
    WrittenPattern pattern =
        origin == null || origin.combined
            ? null
            : origin.dialect.readers().written(origin.text, budget);
    return pattern != null && pattern.isOrdered() ? pattern : null;
  }

  /** Returns the pattern, as its dialect uses it. */
  static Agreement.Use use(@Nullable Origin origin, Budget budget) {
    WrittenPattern pattern = ordered(origin, budget);
    if (origin != null && Readers.isOfLines(origin.dialect.readers().syntax())) {
      throw noOrder(Readers.NO_ORDER_IN_LINES);
    } else if (origin == null || pattern == null) {
      throw noOrder(NOT_ONE_PATTERN);
    }
    return new Agreement.Use(pattern, origin.dialect.readers().search());
  }

  /** Returns the origin of one pattern that an engine, or an automaton, could be given. */
  static Origin withEngine(@Nullable Origin origin) {
    if (origin == null || origin.combined || Readers.isOfPaths(origin.dialect.readers().syntax())) {
      throw noOrder(NOT_ONE_PATTERN);
    }
    return origin;
  }

  private static KleeneException noOrder(String reason) {
    return Refusals.of(KleeneException.Kind.UNSUPPORTED, Fix.of("no-order", reason));
  }

  CodePointSet alphabet() {
    return Objects.requireNonNullElse(dialect.readers().alphabet(), CodePointSet.ALL);
  }

  /** Returns a stretch of the text, given in chars, in code points. */
  Span span(int start, int end) {
    return new Span(
        BigInteger.valueOf(text.codePointCount(0, start)),
        BigInteger.valueOf(text.codePointCount(0, end)));
  }
}
