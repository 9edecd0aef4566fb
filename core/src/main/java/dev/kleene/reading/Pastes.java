package dev.kleene.reading;

import dev.kleene.Fix;
import dev.kleene.KleeneException;
import dev.kleene.Limits;
import dev.kleene.Syntax;
import dev.kleene.limit.Budget;
import dev.kleene.syntax.Edit;
import dev.kleene.syntax.Slip;
import dev.kleene.syntax.Source;
import dev.kleene.syntax.pattern.Flavor;
import dev.kleene.syntax.pattern.JavaReader;
import dev.kleene.syntax.pattern.JsLiteral;
import dev.kleene.term.CodePointSet;
import java.util.List;

/**
 * The signs that a pattern came with its wrapping, or from another syntax. Each check is one pass.
 */
public final class Pastes {
  private static final String OPERATORS = "\\[*+?(|{^$";

  private Pastes() {}

  static void review(Source source, Syntax syntax) {
    String text = source.text();
    if (isAutomaton(text)) {
      source.warn(
          0,
          Fix.of("looks-like-automaton", "this looks like an automaton, and is read as a regex")
              .setting("syntax", "automaton"));
    } else if (isRoute(text)) {
      source.warn(
          0,
          Fix.of(
                  "looks-like-route",
                  "this is read as a regex, in which a parameter or * of a route means something else")
              .setting("syntax", "route"));
    } else if (isLiteral(text) && (syntax != Syntax.JS || JsLiteral.closingSlash(text) < 0)) {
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
    } else if (isClassroom(text)) {
      source.warn(
          0,
          Fix.of(
                  "looks-like-classroom",
                  "here + means \"one or more\" and ε is a letter, unlike in the notation of a course")
              .setting("syntax", "classroom"));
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
    reviewPosixClasses(
        source, syntax != Syntax.JAVA && Flavor.valueOf(syntax.name()).hasPosixClasses());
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

  /** Returns the syntaxes worth a try for a text that one refused, the likeliest first. */
  static List<Syntax> likelySyntaxes(String text, Syntax refusing) {
    if (isAutomaton(text)) {
      return List.of(Syntax.AUTOMATON);
    } else if (isRoute(text)) {
      return List.of(Syntax.ROUTE);
    } else if (refusing == Syntax.POSTFIX) {
      return hasAny(text, "()|[\\?") ? List.of(Syntax.TEXTBOOK, Syntax.JAVA) : List.of();
    } else if (Readers.isOfCourses(refusing)) {
      return hasAny(text, "[\\?$")
              || (hasAny(text, "{") && !text.contains("^{") && !text.startsWith("{"))
          ? List.of(Syntax.JAVA)
          : hasAny(text, "^∪∘⁺∑") && refusing == Syntax.TEXTBOOK
              ? List.of(Syntax.CLASSROOM)
              : text.endsWith("+") && refusing == Syntax.TEXTBOOK
                  ? List.of(Syntax.POSTFIX, Syntax.JAVA)
                  : List.of();
    } else if (isLiteral(text) || text.contains("[^]")) {
      return List.of(Syntax.JS);
    }
    // Without a sign of a dialect, a lenient one would be offered for every slip with a brace.
    boolean marked =
        text.contains("(?")
            || text.contains("(*")
            || text.contains("{,")
            || text.contains("\\")
            || text.contains("*+")
            || text.contains("++");
    return marked
        ? List.of(Syntax.PYTHON, Syntax.PCRE, Syntax.RE2, Syntax.JAVA, Syntax.ECMA)
        : List.of();
  }

  /** Returns what is likely wrong with an alphabet as it was typed. */
  public static List<Slip> inAlphabet(String text, CodePointSet letters) {
    String inside =
        text.length() > 2 && text.startsWith("{") && text.endsWith("}")
            ? text.substring(1, text.length() - 1)
            : text;
    if (inside.equals(text) && !text.contains(",") && !text.contains(" ")) {
      return List.of();
    }
    String[] items = inside.split(inside.contains(",") ? " *, *" : " +", -1);
    boolean listed = items.length > 1;
    for (String item : items) {
      boolean range = item.length() == 3 && item.charAt(1) == '-' && inside.contains(",");
      listed &= (item.length() == 1 || range) && Character.isLetterOrDigit(item.charAt(0));
    }
    return listed || !inside.equals(text)
        ? List.of(new Slip(List.of(asClass(inside.replace(",", "").replace(" ", ""), letters)), 0))
        : List.of();
  }

  private static Fix asClass(String meant, CodePointSet typed) {
    String message =
        "an alphabet is the inside of a class, so braces, commas and spaces in it are letters; write ";
    Fix fix = Fix.of("alphabet-as-set", message + meant).in("alphabet");
    try {
      // Side by side, symbols may make a range or a negation that nobody typed.
      CodePointSet letters = JavaReader.alphabet(meant, new Budget(Limits.defaults()));
      return letters.intersect(typed).equals(letters) && !meant.startsWith("{")
          ? fix.setting("alphabet", meant)
          : fix;
    } catch (KleeneException noClass) {
      return fix;
    }
  }

  private static boolean hasAny(String text, String symbols) {
    for (int at = 0; at < text.length(); at++) {
      if (symbols.indexOf(text.charAt(at)) >= 0) {
        return true;
      }
    }
    return false;
  }

  private static boolean isAutomaton(String text) {
    String start = text.stripLeading();
    return start.startsWith("<?xml ")
        || start.startsWith("<structure>")
        || (text.contains("start:") && text.contains("accept:") && hasAny(text, ";\n"));
  }

  /** A path with a whole segment that is a parameter or stars. */
  private static boolean isRoute(String text) {
    if (!text.startsWith("/")) {
      return false;
    }
    for (String segment : text.split("/", -1)) {
      int name = segment.isEmpty() || ":{<".indexOf(segment.charAt(0)) < 0 ? 0 : 1;
      boolean named =
          name == 1
              && segment.length() > 1
              && (Character.isLetter(segment.charAt(1)) || segment.charAt(1) == '_');
      if ((named && (segment.charAt(0) != '<' || segment.endsWith(">")))
          || segment.equals("**")
          || (segment.equals("*") && !hasAny(text, "\\[(|^$+?"))) {
        return true;
      }
    }
    return false;
  }

  /**
   * A path also starts with a slash, so it takes an anchor, an operator or a usual flag as well.
   */
  private static boolean isLiteral(String pasted) {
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

  /** Only letters, digits and the operators of a course, with a starred union such as (0+1)*. */
  private static boolean isClassroom(String text) {
    boolean marked = false;
    for (int at = 0; at < text.length(); at++) {
      char symbol = text.charAt(at);
      boolean special = "ελ∪∅Σ".indexOf(symbol) >= 0;
      if (!special
          && " ()+*|".indexOf(symbol) < 0
          && !(symbol < 0x80 && Character.isLetterOrDigit(symbol))) {
        return false;
      }
      marked |=
          (special && hasNeighbour(text, at))
              || (symbol == '('
                  && (text.startsWith("0+1)", at + 1)
                      || text.startsWith("1+0)", at + 1)
                      || text.startsWith("a+b)*", at + 1)
                      || text.startsWith("a+b+c)*", at + 1)
                      || text.startsWith("0 + 1)", at + 1)
                      || text.startsWith("a + b)", at + 1)));
    }
    return marked;
  }

  private static boolean hasNeighbour(String text, int at) {
    return text.charAt(at) == '∪'
        || (at > 0 && "+|".indexOf(text.charAt(at - 1)) >= 0)
        || (at + 1 < text.length() && "+|*".indexOf(text.charAt(at + 1)) >= 0);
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

  /** Warns of the like of [:digit:] wherever it is not read as such. */
  private static void reviewPosixClasses(Source source, boolean knownInClass) {
    String text = source.text();
    Fix fix = null;
    boolean inClass = false;
    for (int at = 0; at < text.length(); at++) {
      if (text.startsWith("[:", at)) {
        String name = text.substring(at + 2, Math.min(text.length(), at + 11));
        if (name.matches(
            "(?s)\\^?(alnum|alpha|ascii|blank|cntrl|digit|graph|lower|print|punct|space|upper|word|xdigit):].*")) {
          int end = text.indexOf(":]", at + 2) + 2;
          String written = text.substring(at, end);
          if (!inClass || !knownInClass) {
            fix = fix == null ? posixClass(written, knownInClass) : fix;
            source.warn(
                at,
                fix,
                inClass ? new Edit[0] : new Edit[] {new Edit(at, end, "[" + written + "]")});
          }
          at = end - 1;
          continue;
        }
      }
      char symbol = text.charAt(at);
      at += symbol == '\\' ? 1 : 0;
      inClass = symbol == '[' || (inClass && symbol != ']');
    }
  }

  private static Fix posixClass(String name, boolean knownInClass) {
    String reading = name + " is read as a class of those very characters";
    return knownInClass
        ? Fix.of("posix-class", reading + "; write [" + name + "]")
        : Fix.of("posix-class", reading + ", not as a range such as [0-9]")
            .setting("syntax", "pcre");
  }
}
