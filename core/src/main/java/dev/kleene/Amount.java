package dev.kleene;

import dev.kleene.syntax.Numerals;
import dev.kleene.syntax.Source;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A whole number, or infinity. */
public final class Amount {
  /** More than any number. */
  public static final Amount INFINITE = new Amount(null);

  private static final int MOST_TERMS = 8;

  private final @Nullable BigInteger value;

  private Amount(@Nullable BigInteger value) {
    this.value = value;
  }

  /** Returns a finite amount. */
  public static Amount of(BigInteger value) {
    return new Amount(Objects.requireNonNull(value));
  }

  /** Returns a finite amount. */
  public static Amount of(long value) {
    return of(BigInteger.valueOf(value));
  }

  /**
   * Reads a number that is not negative, typed as 1000000, 1_000_000, 1e6 or 10^6, or as a sum such
   * as 1e9+7 or 2^61-1.
   */
  public static Amount parse(String text) {
    Source source = new Source(text);
    source.skipSpace();
    int start = source.place();
    if (source.take('-') && Numerals.isDigit(source.peek())) {
      throw source.error(KleeneException.Kind.ARGUMENT, start, "the number must not be negative");
    }
    source.moveTo(start);
    source.take('+');
    BigInteger value = Numerals.isDigit(source.peek()) ? Numerals.read(source) : null;
    source.skipSpace();
    for (int terms = 1;
        value != null && terms < MOST_TERMS && (source.peek() == '+' || source.peek() == '-');
        terms++) {
      int sign = source.place();
      boolean minus = source.next() == '-';
      source.skipSpace();
      if (!Numerals.isDigit(source.peek())) {
        source.moveTo(sign);
        break;
      }
      // Plain numbers around a dash are more likely a range than a difference.
      if (minus && text.substring(start, sign).strip().chars().allMatch(Numerals::isDigit)) {
        throw source.error(
            KleeneException.Kind.ARGUMENT,
            sign,
            "a range is written A..B; '-' subtracts only from a power, as in 2^61-1");
      }
      BigInteger term = Numerals.read(source);
      value = minus ? value.subtract(term) : value.add(term);
      source.skipSpace();
    }
    if (value != null && value.signum() < 0) {
      throw source.error(KleeneException.Kind.ARGUMENT, start, "the number must not be negative");
    }
    if (value == null || !source.atEnd()) {
      throw source.error(
          KleeneException.Kind.ARGUMENT,
          source.place(),
          "expected a whole number, such as 42, 1_000_000, 10^18 or 1e9+7");
    }
    return of(value);
  }

  /** Tells whether this is {@link #INFINITE}. */
  public boolean isInfinite() {
    return value == null;
  }

  /**
   * Returns the number.
   *
   * @throws IllegalStateException if the amount is infinite
   */
  public BigInteger value() {
    if (value == null) {
      throw new IllegalStateException("the amount is infinite");
    }
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Amount amount && Objects.equals(value, amount.value);
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(value);
  }

  /** Returns the decimal digits, or {@code infinite}. */
  @Override
  public String toString() {
    return value == null ? "infinite" : value.toString();
  }
}
