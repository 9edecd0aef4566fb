package dev.kleene.syntax.pattern;

import dev.kleene.limit.Budget;
import dev.kleene.term.CodePointSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The POSIX classes of a UTF-8 locale, derived from Unicode's properties as glibc derives them. */
public final class LocaleClasses {
  private static final CodePointSet NO_BREAK =
      CodePointSet.ranges("\u00A0\u00A0\u2007\u2007\u202F\u202F");
  private static final CodePointSet SPACE =
      Properties.WHITE_SPACE.minus(NO_BREAK).minus(CodePointSet.of(0x85));
  private static final CodePointSet CONTROLS = CodePointSet.ranges("\0\037\177\u009F\u2028\u2029");

  /** The title-case letters that have an upper case of their own count as lower case too. */
  private static final CodePointSet DIGRAPHS =
      CodePointSet.ranges("\u01C5\u01C5\u01C8\u01C8\u01CB\u01CB\u01F2\u01F2");

  private final Properties properties;
  private final Budget budget;
  private final Map<String, CodePointSet> known = new HashMap<>();

  public LocaleClasses(Budget budget) {
    this(new Properties(budget), budget);
  }

  LocaleClasses(Properties properties, Budget budget) {
    this.properties = properties;
    this.budget = budget;
  }

  /** Returns the class with a name such as {@code alpha}; null if there is none. */
  public @Nullable CodePointSet named(String name) {
    return known.computeIfAbsent(name, this::derived);
  }

  private @Nullable CodePointSet derived(String name) {
    budget.work(10_000);
    return switch (name) {
      case "alnum" -> alphanumeric();
      case "alpha" -> alphanumeric().minus(Properties.DIGITS);
      case "blank" -> SPACE.minus(Properties.VERTICAL);
      case "cntrl" -> CONTROLS;
      case "digit" -> Properties.DIGITS;
      case "graph" -> printable().minus(SPACE);
      case "lower" -> property("Lowercase").union(DIGRAPHS);
      case "print" -> printable();
      case "punct" -> printable().minus(SPACE).minus(alphanumeric());
      case "space" -> SPACE;
      case "upper" -> property("Uppercase").union(properties.categories("Lt"));
      case "xdigit" -> property("ASCII_Hex_Digit");
      default -> null;
    };
  }

  CodePointSet space() {
    return SPACE;
  }

  CodePointSet word() {
    return Objects.requireNonNull(named("alnum")).union(Properties.WORD);
  }

  private CodePointSet alphanumeric() {
    return properties.alphabetic().union(properties.categories("Nd"));
  }

  private CodePointSet printable() {
    return properties.categories("Cn").union(CONTROLS).complement();
  }

  private CodePointSet property(String name) {
    return Objects.requireNonNull(properties.ecma(name));
  }
}
