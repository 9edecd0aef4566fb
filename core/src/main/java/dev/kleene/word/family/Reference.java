package dev.kleene.word.family;

import dev.kleene.KleeneException;
import dev.kleene.limit.Refusals;
import dev.kleene.syntax.Source;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Pushes a defined word.
 *
 * @param index none for a plain name; if {@code relative}, how far below n
 * @param source where the reference was written, if it was
 */
public record Reference(
    Symbol symbol, @Nullable BigInteger index, boolean relative, @Nullable Source source, int place)
    implements Step {

  public static Reference below(Symbol symbol, int back) {
    return new Reference(symbol, BigInteger.valueOf(back), true, null, 0);
  }

  public static Reference at(Symbol symbol, BigInteger index) {
    return new Reference(symbol, index, false, null, 0);
  }

  public KleeneException error(String message) {
    return source == null ? Refusals.argument(message) : source.error(place, message);
  }
}
