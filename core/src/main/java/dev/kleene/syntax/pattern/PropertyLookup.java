package dev.kleene.syntax.pattern;

import dev.kleene.limit.Budget;
import dev.kleene.term.CodePointSet;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds a Unicode property by its name, in each of the {@link Family.PropertyNames}. */
final class PropertyLookup {
  private final Properties properties;
  private final Budget budget;

  PropertyLookup(Properties properties, Budget budget) {
    this.properties = properties;
    this.budget = budget;
  }

  /** Returns null if the dialect has no such name, or the JDK no such data. */
  @Nullable CodePointSet find(String name, Flavor flavor) {
    String loose = name.replaceAll("[-_\\s]", "").toLowerCase(Locale.ROOT);
    return switch (flavor.family.propertyNames) {
      case EXACT -> flavor.has(Trait.BLENDED) || isCanonical(name) ? properties.ecma(name) : null;
      case CATEGORY_OR_SCRIPT -> categoryOrScript(name);
      case LOOSE_WITH_SHARED_LETTERS -> withSharedLetters(loose);
      case LOOSE -> loosely(loose);
    };
  }

  /** The JDK takes the name of a script in any case, and the engines only as Unicode writes it. */
  private static boolean isCanonical(String name) {
    return !name.matches("(sc|Script)=.*") || isScriptName(name.substring(name.indexOf('=') + 1));
  }

  private static boolean isScriptName(String name) {
    return name.equals("SignWriting")
        || (name.length() < 40
            && name.matches("[A-Z][a-z]+(_[A-Z][a-z]*)*")
            && !name.equals("Unknown"));
  }

  private @Nullable CodePointSet categoryOrScript(String name) {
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
  private @Nullable CodePointSet withSharedLetters(String name) {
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
      case "xsp", "xps" -> Properties.ANY_SPACE;
      case "alphabetic", "alpha" -> properties.ecma("Alphabetic");
      case "whitespace", "space", "wspace" -> properties.ecma("White_Space");
      default -> script(name, true);
    };
  }

  private @Nullable CodePointSet loosely(String name) {
    String value = name.replaceFirst("^(gc|generalcategory)[:=]", "");
    String bare = value.length() > 3 ? value.replaceFirst("^is", "") : value;
    String exact = Properties.exactName(bare, !value.equals(name));
    // The crate has no class of surrogates, and no script for the letters without one.
    if (exact.equals("Cs")
        || exact.equals("Surrogate")
        || bare.matches("(.*[:=])?(unknown|zzzz)")) {
      return null;
    }
    return !exact.isEmpty()
        ? properties.ecma(exact)
        : value.equals(name) ? script(bare, false) : null;
  }

  /** With {@code sharing}, a bare name also has the letters that the script shares with others. */
  private @Nullable CodePointSet script(String name, boolean sharing) {
    String strict = name.replaceFirst("^(sc|script)[:=]", "");
    String extended = name.replaceFirst("^(scx|scriptextensions)[:=]", "");
    Character.UnicodeScript script =
        ScriptExtensions.named(strict.equals(name) ? extended : strict);
    CodePointSet own = script == null ? null : properties.script(script.name());
    budget.work(20_000);
    if (script == null
        || own == null
        || !strict.equals(name)
        || (!sharing && extended.equals(name))) {
      return own;
    }
    // Only PCRE's table is at hand, which is not Unicode's for the letters that no script owns.
    return sharing ? own.union(ScriptExtensions.of(script)) : null;
  }
}
