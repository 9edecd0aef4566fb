package dev.kleene.syntax;

import dev.kleene.KleeneException.Kind;
import dev.kleene.limit.Budget;
import java.math.BigInteger;

/** Reads whole numbers as people type them: 1000000, 1_000_000, 1e6, 2.5e3 or 10^6. */
public final class Numerals {
  private static final int MOST_DIGITS = 100_000;

  private Numerals() {}

  public static boolean isDigit(int letter) {
    return letter >= '0' && letter <= '9';
  }

  /** Reads one of the many numbers that a text may hold; a short power can be a long number. */
  public static BigInteger read(Source source, Budget budget) {
    BigInteger number = read(source);
    budget.work(number.bitLength() < Long.SIZE ? 0 : 8L * number.bitLength());
    budget.allocate(number.bitLength() / 8);
    return number;
  }

  /** Reads a number and stops before whatever follows it. */
  public static BigInteger read(Source source) {
    int place = source.place();
    String digits = digits(source);
    String fraction = source.peek() == '.' && isDigit(source.peek(1)) ? after(1, source) : "";
    BigInteger value = new BigInteger(digits + fraction);
    int sign = source.peek(1) == '+' ? 1 : 0;
    if ((source.peek() == 'e' || source.peek() == 'E') && isDigit(source.peek(1 + sign))) {
      value = value.multiply(power(BigInteger.TEN, after(1 + sign, source), source, place));
    } else if (fraction.isEmpty() && source.peek() == '^' && isDigit(source.peek(1))) {
      value = power(value, after(1, source), source, place);
    }
    BigInteger[] whole = value.divideAndRemainder(BigInteger.TEN.pow(fraction.length()));
    if (whole[1].signum() != 0) {
      throw source.error(Kind.ARGUMENT, place, "this is not a whole number");
    }
    return whole[0];
  }

  private static String after(int skipped, Source source) {
    source.moveTo(source.place() + skipped);
    return digits(source);
  }

  private static String digits(Source source) {
    int place = source.place();
    while (isDigit(source.peek())
        || (source.place() > place && source.peek() == '_' && isDigit(source.peek(1)))) {
      source.next();
    }
    String digits = source.since(place).replace("_", "");
    if (digits.isEmpty()) {
      throw source.error(place, "expected a number, found " + Source.describe(source.peek()));
    }
    requireShort(digits.length(), source, place);
    return digits;
  }

  private static BigInteger power(BigInteger base, String exponent, Source source, int place) {
    double size = Math.log10(Math.max(2, base.doubleValue()));
    requireShort(Double.parseDouble(exponent) * size, source, place);
    return base.pow(new BigInteger(exponent).intValueExact());
  }

  private static void requireShort(double digits, Source source, int place) {
    if (!(digits <= MOST_DIGITS)) {
      throw source.error(
          Kind.LIMIT, place, "a typed number may have at most " + MOST_DIGITS + " digits");
    }
  }
}
