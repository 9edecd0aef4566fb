package dev.kleene.app.question;

import dev.kleene.Amount;
import dev.kleene.Constraints;
import dev.kleene.Conversion;
import dev.kleene.Fix;
import dev.kleene.KleeneException;
import dev.kleene.Language;
import dev.kleene.Syntax;
import dev.kleene.Word;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.Request;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads {@code min} and {@code max}. They are texts, so it warns where numbers would differ. */
final class Bounds {
  static final List<Field> FIELDS = List.of(Field.MIN, Field.MAX);

  private static final long QUICK_LOOK = 3_000_000;

  /** A longer bound is not read as a formula, and a longer word is not quoted. */
  private static final int SHORT = 100;

  /** Written so that every programming dialect reads it. */
  private static final String PADDED = "0[0-9][0-9]*";

  private static final String NUMERAL = "[0-9]+";

  private final Map<Field, String> texts = new EnumMap<>(Field.class);
  private final Language language;
  private final Request request;

  private Bounds(Language language, Request request) {
    this.language = language;
    this.request = request;
  }

  static Bounds of(Language language, Request request) {
    Bounds bounds = new Bounds(language, request);
    for (Field field : FIELDS) {
      if (request.has(field)) {
        bounds.texts.put(field, request.remembered(field, () -> request.text(field)));
      }
    }
    if (!bounds.texts.isEmpty()) {
      bounds.slips().forEach(request::warn);
    }
    return bounds;
  }

  Constraints constraints() {
    Constraints constraints = Constraints.none();
    for (var bound : texts.entrySet()) {
      String text = bound.getValue();
      constraints = bound.getKey() == Field.MIN ? constraints.min(text) : constraints.max(text);
    }
    return constraints;
  }

  Conversion on(Conversion whole) {
    Conversion conversion = whole;
    for (var bound : texts.entrySet()) {
      String text = bound.getValue();
      conversion = bound.getKey() == Field.MIN ? conversion.min(text) : conversion.max(text);
    }
    return conversion;
  }

  /** Each kind of slip makes the later ones moot. */
  private List<Fix> slips() {
    List<Fix> slips = new ArrayList<>();
    texts.forEach((field, text) -> asNumber(field, text).ifPresent(slips::add));
    if (slips.isEmpty()) {
      crossed().ifPresent(slips::add);
    }
    if (slips.isEmpty() && texts.values().stream().allMatch(Bounds::isNumeral)) {
      leadingZeros().ifPresent(slips::add);
      otherNumerals().ifPresent(slips::add);
    }
    return slips;
  }

  private static boolean isNumeral(String text) {
    return !text.isEmpty() && text.chars().allMatch(letter -> letter >= '0' && letter <= '9');
  }

  private Optional<Fix> asNumber(Field field, String text) {
    boolean negative = text.startsWith("-");
    String digits = digits(negative ? text.substring(1) : text);
    if (digits == null || isNumeral(text) || word(NUMERAL, Constraints.none()) == null) {
      return Optional.empty();
    }
    String message =
        field.key()
            + " is the text '"
            + text
            + "' and no number, and texts go by length and then by code point";
    if (negative) {
      Fix fix = Fix.of("negative-bound", message).in(field.key());
      boolean needless =
          field == Field.MIN
              && !request.inFile(field)
              && word("-[0-9].*", Constraints.none()) == null;
      return Optional.of(needless ? fix.setting(field.key(), null) : fix);
    }
    // In hexadecimal, 1e18 is a numeral.
    if (word(
            "[0-9]*" + text.replaceAll("[0-9]+", "[0-9]*").replaceAll("[+^]", "\\\\$0"),
            Constraints.none())
        != null) {
      return Optional.empty();
    }
    String advice = "; write " + (digits.length() <= SHORT ? digits : "out its digits");
    return Optional.of(
        request.replacing(
            field, digits, Fix.of("number-as-bound", message + advice).in(field.key())));
  }

  /** Returns the digits of what another field would take as a number, or of 1,000 and 255.0. */
  private static @Nullable String digits(String text) {
    if (text.length() > SHORT) {
      return null;
    }
    try {
      String bare = text.matches("[0-9]{1,3}(,[0-9]{3})+") ? text.replace(",", "") : text;
      return Amount.parse(bare.replaceFirst("\\.0+$", "")).value().toString();
    } catch (KleeneException noNumber) {
      return null;
    }
  }

  private Optional<Fix> crossed() {
    String min = texts.get(Field.MIN);
    String max = texts.get(Field.MAX);
    if (min == null || max == null) {
      return Optional.empty();
    }
    int[] least = min.codePoints().toArray();
    int[] most = max.codePoints().toArray();
    if (least.length != most.length
        ? least.length < most.length
        : Arrays.compare(least, most) <= 0) {
      return Optional.empty();
    }
    Fix fix =
        Fix.of(
            "crossed-bounds",
            "no word lies between the bounds: by length and then by code point, min comes after max");
    // The advice spells out both bounds.
    return Optional.of(
        least.length > SHORT
            ? fix
            : request.replacing(Field.MAX, min, request.replacing(Field.MIN, max, fix)));
  }

  /** A numeral is placed by its value unless it has leading zeros and is longer than a bound. */
  private Optional<Fix> leadingZeros() {
    for (var bound : texts.entrySet()) {
      Field field = bound.getKey();
      String text = bound.getValue();
      if (field == Field.MIN && text.equals("0")) {
        continue;
      }
      String longer = word(PADDED, Constraints.none().lengthAtLeast(text.length() + 1L));
      String shorter =
          text.length() > 1 && text.startsWith("0")
              ? word(NUMERAL, Constraints.none().lengthBetween(0, text.length() - 1L))
              : null;
      if (longer != null) {
        return Optional.of(forLonger(field, longer));
      } else if (shorter != null) {
        Fix fix =
            misplaced(
                field,
                field.key() + " has leading zeros, and comes after " + shown(shorter),
                "write it without them");
        return Optional.of(request.replacing(field, text.replaceFirst("^0+(?=.)", ""), fix));
      }
    }
    return Optional.empty();
  }

  private Fix forLonger(Field field, String word) {
    String slip = shown(word) + " has leading zeros, and comes after " + field.key();
    Constraints any = Constraints.none();
    boolean oneWidth =
        word(NUMERAL, any.lengthBetween(0, word.length() - 1L)) == null
            && word(NUMERAL, any.lengthAtLeast(word.length() + 1L)) == null;
    if (oneWidth) {
      Fix fix = misplaced(field, slip, "write the bounds with " + word.length() + " digits");
      for (var bound : texts.entrySet()) {
        int zeros = Math.max(0, word.length() - bound.getValue().length());
        fix =
            zeros == 0
                ? fix
                : request.replacing(bound.getKey(), "0".repeat(zeros) + bound.getValue(), fix);
      }
      return fix;
    }
    Fix fix = misplaced(field, slip, "leave out the words that match " + PADDED);
    Syntax syntax = Regexes.syntax(Field.REGEX, request);
    if (request.has(Field.SEARCH)
        || Regexes.FREE_FORM.contains(syntax)
        || Regexes.OF_PATHS.contains(syntax)) {
      return fix;
    }
    List<String> excluded = request.given(Field.NOT);
    excluded.add(PADDED);
    return fix.setting(Field.NOT.key(), excluded.size() == 1 ? PADDED : excluded);
  }

  private static Fix misplaced(Field field, String slip, String advice) {
    return Fix.of(
            "leading-zeros", slip + " whatever its value, since length counts first; " + advice)
        .in(field.key());
  }

  private Optional<Fix> otherNumerals() {
    String signed = word("[-+][0-9]+|[0-9]+\\.[0-9]+", Constraints.none());
    String foreign = word("[0-9]*[\\p{Nd}&&[^0-9]]\\p{Nd}*", Constraints.none());
    // Where any letter may stand, the words were not meant as numbers.
    if ((signed == null && foreign == null)
        || word("[0-9]*[!x][0-9x!]*", Constraints.none()) != null) {
      return Optional.empty();
    }
    Fix fix =
        Fix.of(
                "not-by-value",
                "the bounds place a word such as "
                    + shown(signed != null ? signed : foreign)
                    + " by length and then by code point, and not by its value")
            .in(Field.REGEX.key());
    return Optional.of(
        signed == null && !request.has(Field.ALPHABET)
            ? fix.setting(Field.ALPHABET.key(), "0-9")
            : fix);
  }

  private static String shown(@Nullable String word) {
    return word == null || word.length() > SHORT ? "a long word" : "'" + word + "'";
  }

  /** Returns a shortest word of the language that has a shape, if a quick look finds one. */
  private @Nullable String word(String shape, Constraints lengths) {
    try {
      return language
          .withLimits(
              request.limits().withMaxWork(Math.min(QUICK_LOOK, request.limits().maxWork())))
          .intersect(Language.parse(shape))
          .findShortest(lengths)
          .filter(word -> word.length().bitLength() <= 20)
          .map(Word::text)
          .orElse(null);
    } catch (KleeneException undecided) {
      request.requireTime();
      return null;
    }
  }
}
