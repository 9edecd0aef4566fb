package dev.kleene.reading;

import dev.kleene.Fix;
import dev.kleene.Syntax;
import dev.kleene.syntax.Source;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The other notations that a text is worth reading in. A guess needs only a sign that the text is
 * odd as it was read; {@link SecondReadings} keeps it if the other reading works and differs.
 */
final class Guesses {
  /** Only a document is guessed to be in another notation when it is longer. */
  private static final int LONGEST = 20_000;

  private static final int LONGEST_EXERCISE = 300;

  private static final String COURSE_OPERATORS = "∪∗⁺∘·⋅∅∑";
  private static final String COURSE_CONSTANTS = "εϵλΛΣφϕØ";

  /** Compiled only once a text has passed a cheaper test, since most commands need none. */
  private static final class Signs {
    /** JFLAP's empty word, where it is a whole option. */
    static final Pattern BANG = Pattern.compile("(?<=^|[(+]) *! *(?=$|[)+])");

    static final Pattern UNION = Pattern.compile("[^(+| ] *\\+ *[^)+|* ]");

    /** A plus that is odd in a pattern: in a starred group, between stars or spaces, or idle. */
    static final Pattern ODD_PLUS =
        Pattern.compile(
            String.join(
                "|",
                "\\+.*\\) *\\^?\\*",
                "\\+.*\\) *\\(.*\\+",
                "\\((\\w)\\+(?!\\1)\\w(\\+\\w)*\\)",
                "\\*\\+.*\\*$",
                " \\+ ",
                "[\\w*](\\w)\\+\\3[\\w*]"));

    /** A count, a repeat of a group or class, or options, each with the backslashes of grep. */
    static final Pattern BASIC =
        Pattern.compile(
            "\\\\\\{\\d*,?\\d*\\\\}|(]|\\\\[)ws]|(?<!\\\\)\\.)\\\\[+?]|\\\\\\)\\*|[\\w\\]$)*]\\\\\\|(\\\\[(<]|[\\w\\[^])");

    static final Pattern EXTENDED =
        Pattern.compile("[\\w\\].)]\\{\\d+,?\\d*}|[\\].)][+?]|[\\w\\]]\\|[\\w\\[]");
    static final Pattern BARE_OPERATOR = Pattern.compile("(?<!\\\\)[(|)+?{]");

    /** A star that repeats a slash or nothing, or stands before the extension of a file. */
    static final Pattern WILDCARD =
        Pattern.compile(
            "(?m)^!?\\*[.*/\\w]|(?<![:/])/\\*|[\\w-]{2}\\*\\.[a-z]{1,4}$|[\\w-]\\?\\.[a-z]{2,4}$");

    static final Pattern NO_PATH =
        Pattern.compile("[\\\\(|)^$+\"]|(?<![*/])\\.[*?]|/\\.\\*[^.]|\\{\\d");
    static final Pattern METHOD =
        Pattern.compile("^(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS|ANY|ALL)\\s+");
    static final Pattern OWNED =
        Pattern.compile(
            "([^\\s\\\\(|^$]++)\\s++(@[\\w/.-]++|[\\w.-]++@[\\w.-]++)(\\s++[\\w/.@-]++){0,50}\\s*+");
  }

  private Guesses() {}

  /** Returns the guesses at one notation, the likeliest first. */
  static List<Fix> about(String text, Syntax syntax) {
    boolean isPattern = Readers.isProgrammed(syntax);
    if (isAutomaton(text) && !Readers.isOfPaths(syntax) && syntax != Syntax.AUTOMATON) {
      return List.of(
          as(
              Syntax.AUTOMATON,
              Fix.of(
                  "looks-like-automaton", "this looks like an automaton, and is read as a regex")));
    } else if (text.length() > LONGEST) {
      return List.of();
    }
    Matcher owned =
        text.indexOf('@') > 0 && Pastes.hasAny(text, " \t") ? Signs.OWNED.matcher(text) : null;
    if (owned != null
        && owned.matches()
        && Pastes.hasAny(owned.group(1), "*/.")
        && !owned.group(1).contains(".*")) {
      return List.of(
          as(
              Syntax.GITIGNORE,
              Fix.of(
                      "looks-like-codeowners",
                      "this looks like a line of CODEOWNERS, and its owners are read as part of the pattern")
                  .setting(Source.REGEX, owned.group(1))));
    } else if (!Readers.isOfPaths(syntax)
        && isRoute(text.contains(" /") ? Signs.METHOD.matcher(text).replaceFirst("") : text)) {
      return List.of(
          as(
              Syntax.ROUTE,
              Fix.of(
                  "looks-like-route",
                  "this is read as a regex, in which a parameter or * of a route means something else")));
    } else if (!isPattern) {
      return List.of();
    } else if (isOfCourse(text)) {
      Fix fix =
          as(
              Syntax.CLASSROOM,
              Fix.of(
                  "looks-like-classroom",
                  "here + means \"one or more\" and ε is a letter, unlike in the notation of a course"));
      return List.of(
          text.indexOf('!') < 0 ? fix : fix.setting(Source.REGEX, text.replace('!', 'ε')));
    } else if (isGlob(text)) {
      Fix fix =
          Fix.of(
              "looks-like-glob",
              "here * and ? repeat what stands before them and . is any letter, unlike in a glob");
      boolean onlyIgnores = text.indexOf('\n') >= 0 || text.startsWith("!") || text.endsWith("/");
      return onlyIgnores
          ? List.of(as(Syntax.GITIGNORE, fix))
          : List.of(as(Syntax.GLOB, fix), as(Syntax.GITIGNORE, fix));
    }
    return ofGrep(text, syntax == Syntax.BRE);
  }

  static Fix as(Syntax syntax, Fix fix) {
    return fix.setting("syntax", syntax.name().toLowerCase(Locale.ROOT));
  }

  /** All operators are written the other way round. */
  private static List<Fix> ofGrep(String text, boolean basic) {
    if (!basic && !hasEscapedOperator(text)) {
      return List.of();
    }
    String skeleton = Skeleton.of(text);
    if ((basic ? hasEscapedOperator(skeleton) : Signs.BARE_OPERATOR.matcher(skeleton).find())
        || !(basic ? Signs.EXTENDED : Signs.BASIC).matcher(skeleton).find()) {
      return List.of();
    }
    return List.of(
        basic
            ? as(
                Syntax.ERE,
                Fix.of(
                    "looks-like-extended",
                    "in a basic pattern ( | ) + ? and { are letters unless they have a backslash"))
            : as(
                Syntax.BRE,
                Fix.of(
                    "looks-like-basic",
                    "here \\( \\| \\) \\+ \\? and \\{ are letters, unlike in a basic pattern of grep or sed")));
  }

  private static boolean hasEscapedOperator(String text) {
    for (int at = text.indexOf('\\');
        at >= 0 && at + 1 < text.length();
        at = text.indexOf('\\', at + 2)) {
      if ("(|)+?{".indexOf(text.charAt(at + 1)) >= 0) {
        return true;
      }
    }
    return false;
  }

  /** A class may stand in a glob too, but no other operator of a regex. */
  private static boolean isGlob(String text) {
    boolean hasWildcard =
        text.contains("/*")
            || text.contains("*.")
            || text.contains("?.")
            || text.startsWith("*")
            || text.startsWith("!*")
            || text.contains("\n*");
    if (!hasWildcard) {
      return false;
    }
    String patterns = text.indexOf('\n') < 0 ? text : text.replaceAll("(?m)^#.*", "");
    return Signs.WILDCARD.matcher(patterns).find()
        && !Signs.NO_PATH.matcher(Skeleton.of(patterns)).find()
        && !Pastes.isLiteral(text);
  }

  /**
   * The text has only letters and the operators of a course. One of them is a symbol that only
   * courses use, or it has a plus between operands over a course's few letters.
   */
  private static boolean isOfCourse(String text) {
    boolean hasSymbol = false;
    boolean spacedUnion = false;
    boolean digits = true;
    boolean fewLetters = true;
    for (int at = 0; at < text.length(); at++) {
      char symbol = text.charAt(at);
      if (COURSE_OPERATORS.indexOf(symbol) >= 0
          || (COURSE_CONSTANTS.indexOf(symbol) >= 0 && standsAlone(text, at))) {
        hasSymbol = true;
      } else if (symbol == 'U' && text.startsWith(" U ", at - 1)) {
        spacedUnion = true;
      } else if (symbol < 0x80 && Character.isLetterOrDigit(symbol)) {
        digits &= "012".indexOf(symbol) >= 0;
        fewLetters &= "012abcdxyz".indexOf(symbol) >= 0;
      } else if (" ()+*|.!^".indexOf(symbol) < 0) {
        return false;
      }
    }
    if (text.indexOf('!') >= 0) {
      return fewLetters
          && text.indexOf('+') >= 0
          && Signs.BANG.matcher(text).replaceAll("").indexOf('!') < 0;
    } else if (hasSymbol || (spacedUnion && fewLetters)) {
      return Pastes.hasAny(text, "+*|∪∗⁺∘") || (fewLetters && text.length() > 1);
    }
    return fewLetters
        && text.indexOf('+') > 0
        && text.indexOf('|') < 0
        && Signs.UNION.matcher(text).find()
        && ((digits && Pastes.hasAny(text, "(* "))
            || (text.length() <= LONGEST_EXERCISE && Signs.ODD_PLUS.matcher(text).find()));
  }

  /** Tells a symbol from a letter in a word of its own script. */
  private static boolean standsAlone(String text, int at) {
    for (int side = Math.max(0, at - 1); side <= at + 1 && side < text.length(); side++) {
      char other = text.charAt(side);
      if (other >= 0x80 && Character.isLetter(other) && COURSE_CONSTANTS.indexOf(other) < 0) {
        return false;
      }
    }
    return true;
  }

  private static boolean isAutomaton(String text) {
    String start = text.stripLeading();
    return start.startsWith("<?xml ")
        || start.startsWith("<structure>")
        || (text.contains("start:") && text.contains("accept:") && Pastes.hasAny(text, ";\n"));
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
          || (segment.equals("*") && !Pastes.hasAny(text, "\\[(|^$+?"))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the syntaxes worth a try for a text that one refused, the likeliest first. */
  static List<Syntax> afterRefusal(String text, Syntax refusing) {
    if (refusing == Syntax.POSTFIX) {
      return Pastes.hasAny(text, "()|[\\?") ? List.of(Syntax.TEXTBOOK, Syntax.JAVA) : List.of();
    } else if (Readers.isOfCourses(refusing)) {
      return Pastes.hasAny(text, "[\\?$")
              || (Pastes.hasAny(text, "{") && !text.contains("^{") && !text.startsWith("{"))
          ? List.of(Syntax.JAVA)
          : Pastes.hasAny(text, "^∪∘⁺∑") && refusing == Syntax.TEXTBOOK
              ? List.of(Syntax.CLASSROOM)
              : text.endsWith("+") && refusing == Syntax.TEXTBOOK
                  ? List.of(Syntax.POSTFIX, Syntax.JAVA)
                  : List.of();
    } else if (Pastes.isLiteral(text) || text.contains("[^]")) {
      return List.of(Syntax.JS);
    } else if (text.contains("(?-u")) {
      return List.of(Syntax.RUST);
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
        ? List.of(Syntax.PYTHON, Syntax.PCRE, Syntax.RE2, Syntax.JAVA, Syntax.ECMA, Syntax.RUST)
        : List.of();
  }
}
