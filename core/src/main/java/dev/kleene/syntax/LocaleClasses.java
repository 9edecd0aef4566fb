package dev.kleene.syntax;

import dev.kleene.term.CodePointSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The classes such as {@code [:alpha:]} that glibc has in the locale C.UTF-8, with two more that
 * only bash has: ascii and word.
 */
public final class LocaleClasses {
  private static final Map<String, IntPredicate> TESTS =
      Map.ofEntries(
          Map.entry("alnum", LocaleClasses::isAlnum),
          Map.entry("alpha", letter -> isAlnum(letter) && !isDigit(letter)),
          Map.entry("ascii", letter -> letter < 0x80),
          Map.entry("blank", letter -> letter == '\t' || isGap(letter)),
          Map.entry("cntrl", LocaleClasses::isControl),
          Map.entry("digit", LocaleClasses::isDigit),
          Map.entry("graph", LocaleClasses::isGraph),
          Map.entry("lower", c -> Character.isLowerCase(c) || Character.toUpperCase(c) != c),
          Map.entry("print", letter -> isGraph(letter) || isGap(letter)),
          Map.entry("punct", letter -> isGraph(letter) && !isAlnum(letter)),
          Map.entry("space", c -> Character.isWhitespace(c) && (c < 0x1C || c > 0x1F)),
          Map.entry("upper", c -> Character.isUpperCase(c) || Character.toLowerCase(c) != c),
          Map.entry("word", letter -> letter == '_' || isAlnum(letter)),
          Map.entry("xdigit", letter -> letter < 0x80 && Character.digit(letter, 16) >= 0));

  /** Each takes some milliseconds to find. */
  private static final Map<String, CodePointSet> FOUND = new ConcurrentHashMap<>();

  private LocaleClasses() {}

  public static @Nullable CodePointSet named(String name) {
    IntPredicate test = TESTS.get(name);
    return test == null ? null : FOUND.computeIfAbsent(name, key -> CodePointSet.where(test));
  }

  /** Returns the part of a class that is in ASCII, which is found at once. */
  public static @Nullable CodePointSet inAscii(String name) {
    IntPredicate test = TESTS.get(name);
    return test == null
        ? null
        : CodePointSet.unionOf(
            IntStream.range(0, 0x80).filter(test).mapToObj(CodePointSet::of).toList());
  }

  private static boolean isDigit(int letter) {
    return letter >= '0' && letter <= '9';
  }

  private static boolean isAlnum(int letter) {
    return Character.isAlphabetic(letter) || Character.isDigit(letter);
  }

  /** A space at which a line may break. */
  private static boolean isGap(int letter) {
    return Character.getType(letter) == Character.SPACE_SEPARATOR && Character.isWhitespace(letter);
  }

  private static boolean isControl(int letter) {
    return Character.isISOControl(letter) || letter == 0x2028 || letter == 0x2029;
  }

  private static boolean isGraph(int letter) {
    return Character.isDefined(letter) && !isControl(letter) && !isGap(letter);
  }
}
