package dev.kleene.syntax.pattern;

import dev.kleene.limit.Budget;
import dev.kleene.syntax.Source;
import dev.kleene.term.CodeUnits;
import dev.kleene.term.Term;

/** Reads JavaScript as it is pasted: a literal {@code /source/flags}, or a bare source. */
public final class JsLiteral {
  private static final String FLAGS = "dgimsuvy";

  private JsLiteral() {}

  /** Returns the whole matches or, if {@code search}, the texts that {@code test} accepts. */
  public static Term read(Source source, boolean search, boolean extended, Budget budget) {
    String text = source.text();
    int slash = closingSlash(text);
    String flags = slash < 0 ? "" : text.substring(slash + 1);
    for (int i = 0; i < flags.length(); i++) {
      if (flags.indexOf(flags.charAt(i)) < i || (flags.charAt(i) == 'v' && flags.contains("u"))) {
        throw source.error(slash + 1 + i, "a flag stands once, and u not with v");
      }
    }
    Flavor flavor =
        flags.contains("v") ? Flavor.JS_SETS : flags.contains("u") ? Flavor.JS_UNICODE : Flavor.JS;
    source.moveTo(slash < 0 ? 0 : 1);
    Term term =
        FlavorReader.read(
            flavor,
            source,
            slash < 0 ? text.length() : slash,
            flags.replaceAll("[^ims]", ""),
            extended,
            budget);
    if (search && flags.contains("y")) {
      term = Term.concat(Term.anchor("^", Anchors.START), term);
    }
    if (flavor == Flavor.JS) {
      return CodeUnits.decode(term, search, budget);
    }
    return search ? Term.found(term) : term;
  }

  /** Returns a literal or a bare source as a literal with flag u. */
  static String withFlagU(String text) {
    return (closingSlash(text) < 0 ? around(text) : text) + "u";
  }

  /** Returns a source between slashes, with those inside it escaped. */
  public static String around(String body) {
    StringBuilder literal = new StringBuilder("/");
    boolean escaped = false;
    for (int at = 0; at < body.length(); at++) {
      char symbol = body.charAt(at);
      literal.append(symbol == '/' && !escaped ? "\\" : "").append(symbol);
      escaped = !escaped && symbol == '\\';
    }
    return literal.append('/').toString();
  }

  /** Returns the place of the slash that ends a literal, or -1 if the text is not one. */
  public static int closingSlash(String text) {
    boolean inClass = false;
    for (int at = 1; text.startsWith("/") && at < text.length(); at++) {
      char symbol = text.charAt(at);
      if (symbol == '/' && !inClass) {
        return at > 1 && text.substring(at + 1).chars().allMatch(flag -> FLAGS.indexOf(flag) >= 0)
            ? at
            : -1;
      }
      at += symbol == '\\' ? 1 : 0;
      inClass = symbol == '[' || (inClass && symbol != ']');
    }
    return -1;
  }
}
