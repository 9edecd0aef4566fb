package dev.kleene.syntax.pattern;

import dev.kleene.KleeneException;
import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import dev.kleene.syntax.Numerals;
import dev.kleene.syntax.Source;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;

/**
 * Java's {@code \Q..\E}. The JDK turns quoted text into escapes before it parses anything, so a
 * quote may stand in a class, a range or a comment; reading it the same way keeps those cases
 * exact.
 */
final class Quotes {
  private final StringBuilder escaped = new StringBuilder();

  /** For each char of the escaped text, its place in the original. */
  private final IntList origins;

  private Quotes(Source source, Budget budget) {
    origins = new IntList(budget);
    while (!source.atEnd()) {
      int place = source.place();
      if (source.take("\\Q")) {
        quote(source);
      } else {
        if (source.next() == '\\') {
          source.next();
        }
        emit(source.since(place), place);
      }
    }
    origins.add(source.place());
  }

  /**
   * Runs a reader on the text without quotes, with errors pointing into the original. The reader is
   * also given the original place of each of its own.
   */
  static <T> T read(String text, Budget budget, BiFunction<Source, IntUnaryOperator, T> reader) {
    Source original = new Source(text);
    if (!text.contains("\\Q")) {
      return reader.apply(original, IntUnaryOperator.identity());
    }
    Quotes quotes = new Quotes(original, budget);
    String escaped = quotes.escaped.toString();
    try {
      return reader.apply(new Source(escaped), quotes.origins::get);
    } catch (KleeneException e) {
      if (e.position().isEmpty()) {
        throw e;
      }
      int place = quotes.origins.get(escaped.offsetByCodePoints(0, e.position().getAsInt()));
      throw original.error(e.kind(), place, e.reason());
    }
  }

  private void quote(Source source) {
    for (boolean first = true; !source.atEnd() && !source.take("\\E"); first = false) {
      int place = source.place();
      int letter = source.next();
      // A first digit is spelled in hexadecimal so that it cannot extend an escape before it.
      String prefix =
          Numerals.isDigit(letter)
              ? first ? "\\x3" : ""
              : letter < 0x80 && !Character.isLetter(letter) ? "\\" : "";
      emit(prefix + source.since(place), place);
    }
  }

  private void emit(String text, int origin) {
    escaped.append(text);
    for (int i = 0; i < text.length(); i++) {
      origins.add(origin);
    }
  }
}
