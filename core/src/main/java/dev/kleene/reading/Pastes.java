package dev.kleene.reading;

import dev.kleene.Fix;
import dev.kleene.Syntax;
import dev.kleene.syntax.Edit;
import dev.kleene.syntax.Source;
import dev.kleene.syntax.pattern.JsLiteral;
import java.util.List;

/** The signs that a pattern came with its wrapping: slashes, delimiters, quotes or escapes. */
final class Pastes {
  private static final String OPERATORS = "\\[*+?(|{^$";

  /** The marks that PHP programs put around a pattern, besides the slash. */
  private static final String DELIMITERS = "#~%@!`;{";

  private Pastes() {}

  static void review(Source source, Readers readers) {
    String text = source.text();
    Syntax syntax = readers.syntax();
    if (isLiteral(text) && (syntax != Syntax.JS || JsLiteral.closingSlash(text) < 0)) {
      reviewLiteral(source, syntax);
    } else if (text.length() > 3
        && (text.startsWith("r'") || text.startsWith("r\""))
        && text.endsWith(text.substring(1, 2))) {
      String triple = text.substring(1, 2).repeat(3);
      int quotes = text.length() > 6 && text.startsWith(triple, 1) && text.endsWith(triple) ? 3 : 1;
      source.warn(
          0,
          Fix.of(
              "raw-string", "the r and the quotes of a raw string are read as letters; drop them"),
          Edit.whole(source, text.substring(1 + quotes, text.length() - quotes)));
    } else {
      unwrapped(text, readers).forEach(fix -> source.warn(0, fix));
    }
    int doubled = doubledBackslash(text);
    if (doubled >= 0) {
      String message =
          text.substring(doubled, doubled + 3)
              + " is a backslash and then "
              + text.charAt(doubled + 2)
              + "; if this comes from a string literal, write "
              + text.substring(doubled + 1, doubled + 3);
      source.warn(
          doubled,
          Fix.of("doubled-backslash", message),
          Edit.whole(source, text.replace("\\\\", "\\")));
    }
  }

  /**
   * Returns the slip of a text in delimiters or quotes, with the pattern that they stand around.
   */
  static List<Fix> unwrapped(String text, Readers readers) {
    if (text.length() < 3) {
      return List.of();
    }
    char mark = text.charAt(0);
    return DELIMITERS.indexOf(mark) >= 0
        ? delimited(text, readers.syntax())
        : mark == '"' || mark == '\'' ? quoted(text, readers.search()) : List.of();
  }

  /** A template has such marks too, so it takes an anchor or a flag as well, except in PCRE. */
  private static List<Fix> delimited(String text, Syntax syntax) {
    String mark = text.startsWith("{") ? "}" : text.substring(0, 1);
    int last = text.lastIndexOf(mark);
    String body = text.substring(1, Math.max(1, last));
    String flags = text.substring(last + 1);
    boolean usual = mark.equals("#") || mark.equals("~");
    boolean anchored = body.startsWith("^") || (body.endsWith("$") && !body.endsWith("\\$"));
    boolean marked =
        anchored
            || (hasAny(body, OPERATORS) && !flags.isEmpty())
            || (usual && (flags.equals("i") || (syntax == Syntax.PCRE && hasAny(body, OPERATORS))));
    if (body.isEmpty()
        || !marked
        || !flags.matches("[imsxuADSUJ]{0,6}")
        || (mark.equals("}") ? !anchored : body.replace("\\" + mark, "").contains(mark))) {
      return List.of();
    }
    Fix fix =
        Fix.of(
            "pasted-literal",
            "the delimiters and flags of PHP's "
                + text.charAt(0)
                + "..."
                + mark
                + " are read as letters; drop them, and write flags as (?i)");
    String inline = flags.replaceAll("[uS]", "");
    return List.of(fix.setting(Source.REGEX, (inline.isEmpty() ? "" : "(?" + inline + ")") + body));
  }

  /**
   * A lexer takes what stands in quotes letter by letter, and a program drops the quotes of a
   * string. A pattern for a quoted text has a class or a wildcard in them instead.
   */
  private static List<Fix> quoted(String text, boolean search) {
    String quote = text.substring(0, 1);
    String inside = text.substring(1, text.length() - 1);
    if (text.endsWith(quote) && inside.startsWith("^")) {
      return List.of(
          Fix.of("quoted-literal", "the quotes of a string are read as letters; drop them")
              .setting(Source.REGEX, inside));
    }
    StringBuilder plain = new StringBuilder();
    int at = 0;
    while (text.startsWith(quote, at)) {
      int end = text.indexOf(quote, at + 1);
      String literal = end < 0 ? "" : text.substring(at + 1, end);
      boolean alone = end + 1 == text.length() || text.startsWith("|" + quote, end + 1);
      boolean isOperator =
          literal.matches("[\\p{Punct}&&[^\\\\]]{1,4}")
              && !literal.matches("\\(?\\.[*+]\\??\\)?|\\[.+]");
      if (!(isOperator && (!search || hasAny(literal, OPERATORS)))
          && !(alone && !search && literal.matches("\\w+"))) {
        return List.of();
      }
      plain.append(literal.replaceAll("[\\^$.|?*+()\\[\\]{}]", "\\\\$0"));
      at = end + 1;
      if (text.startsWith("|" + quote, at)) {
        plain.append(text.charAt(at++));
      }
    }
    String rest = text.substring(at);
    return rest.contains(quote)
        ? List.of()
        : List.of(
            Fix.of(
                    "quoted-literal",
                    "quotes are letters here, and do not make plain text of what is in them as in a lexer; drop them, and escape its operators")
                .setting(Source.REGEX, plain + rest));
  }

  private static void reviewLiteral(Source source, Syntax syntax) {
    String pasted = withoutPunctuation(source.text());
    int last = pasted.lastIndexOf('/');
    String body = pasted.substring(1, last);
    String flags = pasted.substring(last + 1);
    String literal = JsLiteral.closingSlash(pasted) < 0 ? JsLiteral.around(body) + flags : pasted;
    boolean readable = JsLiteral.closingSlash(literal) >= 0;
    Edit[] tidied =
        !readable || literal.equals(source.text())
            ? new Edit[0]
            : new Edit[] {Edit.whole(source, literal)};
    if (syntax == Syntax.JS) {
      source.warn(
          0,
          Fix.of(
              "broken-literal",
              "this is no literal, so its slashes are read as letters; check its flags, and write \\/ inside it"),
          tidied);
      return;
    }
    Fix fix =
        Fix.of(
            "pasted-literal",
            "the slashes and flags of a /literal/ are read as letters unless they are dropped");
    source.warn(0, readable ? fix.setting("syntax", "js") : fix, tidied);
    if (flags.isEmpty() || flags.equals("g")) {
      source.warn(0, fix, Edit.whole(source, body));
    }
  }

  static boolean hasAny(String text, String symbols) {
    for (int at = 0; at < text.length(); at++) {
      if (symbols.indexOf(text.charAt(at)) >= 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * A path also starts with a slash, so it takes an anchor, an operator or a usual flag as well.
   */
  static boolean isLiteral(String pasted) {
    String text = withoutPunctuation(pasted);
    int last = text.lastIndexOf('/');
    if (!text.startsWith("/") || last < 2) {
      return false;
    }
    String body = text.substring(1, last);
    String flags = text.substring(last + 1);
    for (int i = 0; i < flags.length(); i++) {
      if ("dgimsuvxyADUX".indexOf(flags.charAt(i)) < 0 || flags.indexOf(flags.charAt(i)) < i) {
        return false;
      }
    }
    boolean anchored = body.startsWith("^") || (body.endsWith("$") && !body.endsWith("\\$"));
    boolean whole = JsLiteral.closingSlash("/" + body + "/") == last;
    return anchored
        || (whole
            && (hasAny(body, OPERATORS) || List.of("i", "g", "gi", "ig", "gm").contains(flags)));
  }

  /** Returns a literal without what stood around it in the program. */
  private static String withoutPunctuation(String pasted) {
    String text = pasted.strip();
    return text.endsWith(";") || text.endsWith(",") ? text.substring(0, text.length() - 1) : text;
  }

  /** Returns the place of a doubled escape, if every backslash is doubled; else -1. */
  private static int doubledBackslash(String text) {
    int found = -1;
    for (int at = text.indexOf('\\'); at >= 0; at = text.indexOf('\\', at + 2)) {
      if (!text.startsWith("\\\\", at)) {
        return -1;
      }
      int symbol = at + 2 < text.length() ? text.charAt(at + 2) : ' ';
      int next = at + 3 < text.length() ? text.charAt(at + 3) : ' ';
      boolean endsRun = at == 0 || text.charAt(at - 1) != '\\';
      // A folder of Windows goes on with letters, and "any escape" with an operator.
      boolean escape =
          ("dswbDSW".indexOf(symbol) >= 0 && !Character.isLowerCase(next))
              || (symbol == 'p' && next == '{')
              || (symbol == '.' && "|)*+".indexOf(next) < 0);
      found = found < 0 && escape && endsRun ? at : found;
    }
    return found;
  }
}
