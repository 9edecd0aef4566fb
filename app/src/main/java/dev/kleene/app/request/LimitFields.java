package dev.kleene.app.request;

import dev.kleene.Limits;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The fields that change the limits of a question. */
public final class LimitFields {
  public static final List<Field> ALL =
      List.of(Field.MAX_WORK, Field.TIMEOUT, Field.MAX_MEMORY, Field.MAX_DIGITS);

  private LimitFields() {}

  static Limits apply(Map<Field, Object> values, Limits defaults) {
    Limits limits = defaults;
    if (values.get(Field.MAX_WORK) instanceof String steps) {
      limits = limits.withMaxWork(saturated(Request.number("max-work", steps)));
    }
    if (values.get(Field.TIMEOUT) instanceof String seconds) {
      limits = limits.withTimeout(time(seconds.strip()));
    }
    if (values.get(Field.MAX_MEMORY) instanceof String bytes) {
      limits = limits.withMaxMemory(bytes(bytes.strip().toLowerCase(Locale.ROOT)));
    }
    if (values.get(Field.MAX_DIGITS) instanceof String digits) {
      limits = limits.withMaxDigits(saturated(Request.number("max-digits", digits)));
    }
    return limits;
  }

  private static Duration time(String text) {
    Matcher time = Pattern.compile("(\\d{1,18}(?:\\.\\d{1,18})?(?:e\\d)?) ?(ms|s|)").matcher(text);
    if (!time.matches()) {
      throw Problems.argument(Field.TIMEOUT, "timeout: expected seconds, such as 30, 0.5 or 200ms");
    }
    BigDecimal amount = new BigDecimal(time.group(1));
    int scale = time.group(2).equals("ms") ? 6 : 9;
    return Duration.ofNanos(saturated(amount.movePointRight(scale).toBigInteger()));
  }

  private static long bytes(String text) {
    Matcher size = Pattern.compile("(.*?) ?([kmg])(?:i?b)?").matcher(text);
    boolean scaled = size.matches();
    int shift = scaled ? 10 * ("kmg".indexOf(size.group(2)) + 1) : 0;
    return saturated(Request.number("max-memory", scaled ? size.group(1) : text).shiftLeft(shift));
  }

  private static long saturated(BigInteger number) {
    return number.min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
  }
}
