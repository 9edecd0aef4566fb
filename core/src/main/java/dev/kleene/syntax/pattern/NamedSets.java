package dev.kleene.syntax.pattern;

import dev.kleene.KleeneException;
import dev.kleene.limit.Budget;
import dev.kleene.syntax.LocaleClasses;
import dev.kleene.syntax.Source;
import dev.kleene.term.CodePointSet;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The sets that have a name in a {@link Flavor}, and its rule for case, under the flags in force.
 */
final class NamedSets {
  /** The flag for PCRE's (*UCP), which has no letter of its own. */
  static final char UCP = 'P';

  private static final Map<String, String> POSIX =
      Map.ofEntries(
          Map.entry("alnum", "09AZaz"),
          Map.entry("alpha", "AZaz"),
          Map.entry("ascii", "\0\177"),
          Map.entry("blank", "\t\t  "),
          Map.entry("cntrl", "\0\037\177\177"),
          Map.entry("digit", "09"),
          Map.entry("graph", "!~"),
          Map.entry("lower", "az"),
          Map.entry("print", " ~"),
          Map.entry("punct", "!/:@[`{~"),
          Map.entry("space", "\t\r  "),
          Map.entry("upper", "AZ"),
          Map.entry("word", "09AZ__az"),
          Map.entry("xdigit", "09AFaf"));

  private final Flavor flavor;
  private final Source source;
  private final Flags flags;
  private final Budget budget;
  private final Properties properties;

  NamedSets(Flavor flavor, Source source, Flags flags, Budget budget) {
    this.flavor = flavor;
    this.source = source;
    this.flags = flags;
    this.budget = budget;
    this.properties = new Properties(budget);
  }

  /** Returns what letters that were written one by one or as ranges match. */
  CodePointSet cased(CodePointSet set) {
    if (!flags.has('i')) {
      return set;
    }
    budget.work(set.ceiling(0x80) < 0 ? 200 : 200 + 30L * Math.min(3000, set.size()));
    return (flags.has('a') ? Cases.ASCII : flavor.cases).close(set);
  }

  /** Returns the letters that a word boundary sees as part of a word. */
  CodePointSet word() {
    if (flavor.has(Trait.LOCALE_SETS)) {
      return ofLocale("word");
    } else if (isUnicode()) {
      return flavor.has(Trait.MARKS_IN_WORDS)
          ? properties
              .alphabetic()
              .union(properties.categories("M", "Nd", "Pc"))
              .union(CodePointSet.range(0x200C, 0x200D))
          : properties.categories("L", "N").union(Properties.WORD);
    }
    return flavor.has(Trait.CASE_AFTER_NEGATION) ? cased(Properties.WORD) : Properties.WORD;
  }

  private boolean isUnicode() {
    return flavor.has(Trait.UNICODE_SETS) ? !flags.has('a') : flags.has(UCP);
  }

  private static CodePointSet ofLocale(String name) {
    return Objects.requireNonNull(LocaleClasses.named(name));
  }

  private CodePointSet space() {
    if (flavor.has(Trait.LOCALE_SETS)) {
      return ofLocale("space");
    }
    return flags.has('a')
        ? Properties.SPACE
        : flags.has(UCP) ? Properties.ANY_SPACE : flavor.family.space;
  }

  /** Returns the set, unless the engine would match single bytes of a letter with it. */
  CodePointSet requireWholeLetters(CodePointSet set, int place) {
    if (readsBytes() && set.ceiling(0x80) >= 0) {
      throw inBytes(place);
    }
    return set;
  }

  boolean readsBytes() {
    return flavor.has(Trait.BYTE_MODE) && flags.has('a');
  }

  KleeneException inBytes(int place) {
    return source.unsupported(
        place,
        "without flag u this matches bytes, which may be parts of letters; only ASCII is read there");
  }

  /** At a backslash, reads an escape that stands for a set; else reads nothing and returns null. */
  @Nullable CodePointSet escaped() {
    int place = source.place();
    int symbol = source.peek(1);
    int lower = symbol | 0x20;
    if (source.peek() != '\\'
        || !Character.isLetter(symbol)
        || (flavor.family.sets.indexOf(lower) < 0
            && !(lower == 'p' && flavor.has(Trait.PROPERTIES)))) {
      return null;
    }
    source.moveTo(place + 2);
    boolean negated = symbol != lower;
    CodePointSet set;
    if (lower == 'p') {
      if (readsBytes()) {
        throw inBytes(place);
      }
      String name = propertyName(place);
      boolean caret = name.startsWith("^") && flavor.has(Trait.CARET_PROPERTIES);
      negated ^= caret;
      set = property(name.substring(caret ? 1 : 0), place);
    } else {
      set =
          switch (lower) {
            case 'd' -> isUnicode() ? properties.categories("Nd") : Properties.DIGITS;
            case 's' -> space();
            case 'h' -> Properties.HORIZONTAL;
            case 'v' -> Properties.VERTICAL;
            default -> word();
          };
    }
    return withCase(set, negated);
  }

  private CodePointSet withCase(CodePointSet set, boolean negated) {
    budget.work(set.rangeCount());
    CodePointSet first = flavor.has(Trait.CASE_BEFORE_NEGATION) ? cased(set) : set;
    CodePointSet signed = negated ? first.complement() : first;
    return flavor.has(Trait.CASE_AFTER_NEGATION) ? cased(signed) : signed;
  }

  static boolean isPosix(String written) {
    return POSIX.containsKey(written.substring(written.startsWith("^") ? 1 : 0));
  }

  /** Returns the like of {@code [:^alpha:]}, given what stands between the colons. */
  CodePointSet posix(String written, int place) {
    if (flavor.has(Trait.LOCALE_SETS)) {
      CodePointSet set =
          written.equals("ascii") || written.equals("word") ? null : LocaleClasses.named(written);
      if (set == null) {
        throw source.error(place, "there is no POSIX class '" + written + "'");
      }
      return set;
    }
    boolean negated = written.startsWith("^");
    String name = written.substring(negated ? 1 : 0);
    boolean anyCase =
        flavor.has(Trait.CASELESS_POSIX)
            && flags.has('i')
            && (name.equals("lower") || name.equals("upper"));
    String ranges = POSIX.get(anyCase ? "alpha" : name);
    if (ranges == null) {
      throw source.error(place, "there is no POSIX class '" + name + "'");
    } else if (flags.has(UCP)) {
      throw source.unsupported(
          place, "POSIX classes are not read under (*UCP); write a \\p property");
    }
    return withCase(CodePointSet.ranges(ranges), negated);
  }

  private String propertyName(int place) {
    if (flavor.has(Trait.SHORT_PROPERTIES) && source.peek() != '{' && !source.atEnd()) {
      return Character.toString(source.next());
    }
    int end = source.text().indexOf('}', source.place());
    if (!source.take('{') || end < 0) {
      throw source.error(place, "\\p needs the name of a property in braces");
    }
    String name = source.text().substring(source.place(), end);
    source.moveTo(end + 1);
    return name;
  }

  private CodePointSet property(String name, int place) {
    CodePointSet set = new PropertyLookup(properties, budget).find(name, flavor);
    if (set == null && flavor.family.propertyNames == Family.PropertyNames.CATEGORY_OR_SCRIPT) {
      throw source.error(place, flavor.family.name + " has no character property '" + name + "'");
    } else if (set == null) {
      throw source.unsupported(place, "there is no data for a character property '" + name + "'");
    }
    return set;
  }
}
