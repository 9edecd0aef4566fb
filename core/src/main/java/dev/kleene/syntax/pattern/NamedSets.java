package dev.kleene.syntax.pattern;

import dev.kleene.limit.Budget;
import dev.kleene.syntax.Source;
import dev.kleene.term.CodePointSet;
import java.util.Locale;
import java.util.Map;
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
    if (isUnicode()) {
      return properties.categories("L", "N").union(Properties.WORD);
    }
    return flavor.family == Family.JAVASCRIPT ? cased(Properties.WORD) : Properties.WORD;
  }

  private boolean isUnicode() {
    return flavor == Flavor.PYTHON ? !flags.has('a') : flags.has(UCP);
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
      String name = propertyName(place);
      boolean caret = name.startsWith("^") && flavor.family != Family.JAVASCRIPT;
      negated ^= caret;
      set = property(name.substring(caret ? 1 : 0), place);
    } else {
      set =
          switch (lower) {
            case 'd' -> isUnicode() ? properties.categories("Nd") : Properties.DIGITS;
            case 's' ->
                flags.has('a')
                    ? Properties.SPACE
                    : flags.has(UCP) ? anySpace() : flavor.family.space;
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
    return flavor.family == Family.JAVASCRIPT ? cased(signed) : signed;
  }

  /** Returns the like of {@code [:^alpha:]}, given what stands between the colons. */
  CodePointSet posix(String written, int place) {
    boolean negated = written.startsWith("^");
    String name = written.substring(negated ? 1 : 0);
    boolean anyCase =
        flavor == Flavor.PCRE && flags.has('i') && (name.equals("lower") || name.equals("upper"));
    String ranges = POSIX.get(anyCase ? "alpha" : name);
    if (ranges == null) {
      throw source.error(place, "there is no POSIX class '" + name + "'");
    } else if (flags.has(UCP)) {
      throw source.unsupported(
          place, "POSIX classes are not read under (*UCP); write a \\p property");
    }
    return withCase(CodePointSet.ranges(ranges), negated);
  }

  private static CodePointSet anySpace() {
    return Properties.HORIZONTAL.union(Properties.VERTICAL).union(Properties.SPACE);
  }

  private String propertyName(int place) {
    if (flavor.family != Family.JAVASCRIPT && source.peek() != '{' && !source.atEnd()) {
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
    CodePointSet set =
        switch (flavor.family) {
          case PCRE -> pcreProperty(name.replaceAll("[-_\\s]", "").toLowerCase(Locale.ROOT));
          case RE2 -> re2Property(name);
          default -> flavor == Flavor.ECMA || isCanonical(name) ? properties.ecma(name) : null;
        };
    if (set == null && flavor == Flavor.RE2) {
      throw source.error(place, "RE2 has no character property '" + name + "'");
    } else if (set == null) {
      throw source.unsupported(place, "there is no data for a character property '" + name + "'");
    }
    return set;
  }

  /** The JDK takes the name of a script in any case, and the engines only as Unicode writes it. */
  private static boolean isCanonical(String name) {
    return !name.matches("(sc|Script)=.*") || isScriptName(name.substring(name.indexOf('=') + 1));
  }

  private static boolean isScriptName(String name) {
    return name.equals("SignWriting")
        || (name.length() < 40
            && name.matches("[A-Z][a-z]+(_[A-Z][a-z]+)*")
            && !name.equals("Unknown"));
  }

  private @Nullable CodePointSet re2Property(String name) {
    if (name.equals("Any")) {
      return CodePointSet.ALL;
    } else if (Properties.isCategory(name)) {
      return name.equals("Cn")
          ? null
          : properties.categories(name).minus(properties.categories("Cn"));
    }
    Character.UnicodeScript script = isScriptName(name) ? ScriptExtensions.named(name) : null;
    return script != null && script.name().equalsIgnoreCase(name) ? properties.script(name) : null;
  }

  /** Takes the name in lower case, without the separators that PCRE ignores. */
  private @Nullable CodePointSet pcreProperty(String name) {
    String category =
        name.isEmpty() ? "" : Character.toUpperCase(name.charAt(0)) + name.substring(1);
    if (Properties.isCategory(category)) {
      return properties.categories(category);
    }
    return switch (name) {
      case "any" -> CodePointSet.ALL;
      case "ascii" -> CodePointSet.range(0, 0x7F);
      case "l&", "lc" -> properties.categories("Lu", "Ll", "Lt");
      case "xan" -> properties.categories("L", "N");
      case "xwd" -> properties.categories("L", "N").union(Properties.WORD);
      case "xsp", "xps" -> anySpace();
      case "alphabetic", "alpha" -> properties.ecma("Alphabetic");
      case "whitespace", "space", "wspace" -> properties.ecma("White_Space");
      default -> pcreScript(name);
    };
  }

  private @Nullable CodePointSet pcreScript(String name) {
    String strict = name.replaceFirst("^(sc|script)[:=]", "");
    Character.UnicodeScript script =
        ScriptExtensions.named(
            strict.equals(name) ? name.replaceFirst("^(scx|scriptextensions)[:=]", "") : strict);
    CodePointSet own = script == null ? null : properties.script(script.name());
    budget.work(20_000);
    return script == null || own == null || !strict.equals(name)
        ? own
        : own.union(ScriptExtensions.of(script));
  }
}
