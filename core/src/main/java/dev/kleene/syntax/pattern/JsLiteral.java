package dev.kleene.syntax.pattern;

import dev.kleene.limit.Budget;
import dev.kleene.syntax.Source;
import dev.kleene.term.Term;
import dev.kleene.term.Terms;
import dev.kleene.written.WrittenPattern;
import java.util.List;

/** Reads JavaScript as it is pasted: a literal {@code /source/flags}, or a bare source. */
public final class JsLiteral {
  private static final String FLAGS = "dgimsuvy";

  private JsLiteral() {}

  public static WrittenPattern read(Source source, ReaderOptions options, Budget budget) {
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
    int end = slash < 0 ? text.length() : slash;
    return FlavorReader.read(flavor, source, end, flags.replaceAll("[^imsy]", ""), options, budget);
  }

  /**
   * Under flag u node also tries a search between the halves of a letter, where it can read neither
   * way. Tells whether a pattern that needs a lookaround to match nothing matches there.
   */
  public static boolean holdsInsidePair(Term root, Budget budget) {
    return root.looks()
        && root.mayBeEmpty()
        && Terms.<Boolean>fold(
            root,
            budget,
            term -> term.kind() == Term.Kind.ANCHOR ? List.of() : term.children(),
            (term, parts) ->
                switch (term.kind()) {
                  case LETTERS -> false;
                  case ANCHOR -> term.name().equals("\\B");
                  case UNION -> parts.contains(true);
                  case REPEAT -> term.min() == 0 || parts.get(0);
                  case NOT_AHEAD, NOT_BEHIND, COMPLEMENT -> !parts.get(0);
                  default -> !parts.contains(false);
                });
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
