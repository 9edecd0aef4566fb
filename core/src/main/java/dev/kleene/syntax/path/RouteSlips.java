package dev.kleene.syntax.path;

import dev.kleene.Fix;
import dev.kleene.syntax.Edit;
import dev.kleene.syntax.Source;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The forms of a route that Express, Spring, Flask or Starlette read otherwise than kleene. Each
 * method is called just after its form has been read, and takes the place where that starts.
 */
final class RouteSlips {
  private static final String UUID = "\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}";

  /** How to write each converter of Flask and Starlette, with %s for the parameter's name. */
  private static final Map<String, String> CONVERTERS =
      Map.of(
          "int", "<int:%s>",
          "path", "<path:%s>",
          "str", "{%s}",
          "string", "{%s}",
          "float", "{%s:\\d+(\\.\\d+)?}",
          "uuid", "{%s:" + UUID + "}");

  /** Other names of types, which are hardly meant as a regex. */
  private static final Set<String> TYPES =
      Set.of(
          "alpha",
          "bool",
          "datetime",
          "decimal",
          "double",
          "guid",
          "integer",
          "long",
          "number",
          "slug");

  private static final String ONE_SEGMENT = "{name}";
  private static final String ANY_REST = ":rest(.*)";

  private final Source source;
  private final String text;

  RouteSlips(Source source) {
    this.source = source;
    this.text = source.text();
  }

  void star(int place) {
    boolean whole = startsSegment(place) && endsSegment();
    Fix fix =
        Fix.of(
            "star-in-route",
            "* stops at a slash here, as in Spring, but goes on in Express 4;"
                + " write {name} for one segment, or :rest(.*) for any text");
    Edit inSegment = edit(place, whole ? ONE_SEGMENT : "{name:[^/]*}");
    source.warnOfEither(place, fix, inSegment, edit(place, ANY_REST));
  }

  void globstar(int place) {
    if (place == 1 && startsSegment(place) && source.atEnd()) {
      return;
    }
    Edit anyText = edit(place, ANY_REST);
    if (startsSegment(place) && endsSegment()) {
      Fix fix =
          Fix.of(
              "globstar-in-route",
              "/a/** needs its slash here, but in Spring it also matches /a;"
                  + " write /a:rest((/.*)?) to match that too, or /a/:rest(.*) not to");
      source.warnOfEither(place, fix, edit(place - 1, ":rest((/.*)?)"), anyText);
    } else {
      Fix fix =
          Fix.of(
              "globstar-in-route",
              "** goes past a slash here, but in Spring only as a whole segment;"
                  + " write :rest(.*) for any text, or {name:[^/]*} to stop at a slash");
      source.warnOfEither(place, fix, anyText, edit(place, "{name:[^/]*}"));
    }
  }

  /** Takes {@code *rest} of Express 5, or <code>{*rest}</code> of Spring. */
  void namedStar(int place, String name) {
    Fix fix =
        Fix.of(
            "named-star",
            "the name after this * is plain text; write <path:rest> for the rest of a path");
    source.warn(place, fix, edit(place, "<path:" + name + ">"));
  }

  /** Takes a parameter {@code :name} without a regex. */
  void colon(int place, String name) {
    int before = place == 0 ? '/' : text.codePointBefore(place);
    if (Character.isLetterOrDigit(before) || "}>)*".indexOf(before) >= 0) {
      Fix fix =
          Fix.of(
              "colon-in-segment",
              "this colon starts a parameter here, as in Express, but is plain text in Spring, Flask"
                  + " and Starlette; write {colon::} for a plain colon, or {name} for a parameter");
      source.warnOfEither(
          place, fix, edit(place, "{colon::}" + name), edit(place, "{" + name + "}"));
    }
  }

  /** Takes <code>{name:regex}</code>. */
  void braces(int place, String name, String regex, boolean takesSlash) {
    boolean swapped = !isType(regex) && isType(name) && regex.matches("[\\p{L}_][\\p{L}\\d_]*+");
    if (swapped || isType(regex)) {
      Fix fix =
          Fix.of(
              "converter-as-regex",
              "what follows the colon is a regex, so it matches just that word;"
                  + " write {id}, <int:id>, <path:p> or {id:REGEX}");
      warn(place, fix, swapped ? converted(name, regex) : converted(regex, name));
    } else if (takesSlash) {
      Fix fix =
          Fix.of(
              "slash-in-parameter",
              "this regex can match a slash here, but in Spring it sees only one segment;"
                  + " write {p:[^/]+} to stop at a slash, or :p(.+) to go past it");
      String inSegment =
          regex.equals(".+") || regex.equals(".*")
              ? "[^/]" + regex.charAt(1)
              : "(?![^/]*/)(?:" + regex + ")";
      source.warnOfEither(
          place,
          fix,
          edit(place, "{" + name + ":" + inSegment + "}"),
          edit(place, ":" + name + "(" + regex + ")"));
    }
  }

  /** Takes {@code <converter:name>}. */
  void unknownConverter(int place, String converter, String name) {
    Fix fix =
        Fix.of(
            "unknown-converter",
            "there is no converter '" + converter + "', so this is plain text; write {id:REGEX}");
    // Unlike that of Starlette, the float of Flask needs its point.
    String mended =
        converter.equals("float")
            ? "{" + name + ":\\d+\\.\\d+}"
            : CONVERTERS.containsKey(converter)
                ? converted(converter, name)
                : converted(name, converter);
    warn(place, fix, mended);
  }

  /** Takes a letter that is no part of a parameter. */
  void plain(int place, int symbol) {
    if ("{[(\\?+|".indexOf(symbol) >= 0
        || (symbol == '^' && place == 0)
        || (symbol == '$' && place == text.length() - 1)) {
      source.warn(
          place,
          Fix.of(
              "plain-in-route",
              "in a route "
                  + Source.describe(symbol)
                  + " here is plain text; a parameter is :id, {id} or <id>, and a regex goes in {id:REGEX}"));
    }
  }

  /** Tells whether the next letter looks like a repeat of the parameter before it. */
  boolean repeatsParameter() {
    boolean repeats = "?+*".indexOf(source.peek()) >= 0;
    if (repeats) {
      source.warn(
          source.place(),
          Fix.of(
              "repeated-parameter",
              Source.describe(source.peek())
                  + " does not repeat a parameter or make it optional; write a second route, or <path:rest>"));
    }
    return repeats;
  }

  private static boolean isType(String word) {
    return CONVERTERS.containsKey(word) || TYPES.contains(word);
  }

  private static @Nullable String converted(String converter, String name) {
    String form = CONVERTERS.get(converter);
    return form == null ? null : form.replace("%s", name);
  }

  private void warn(int place, Fix fix, @Nullable String replacement) {
    source.warn(
        place, fix, replacement == null ? new Edit[0] : new Edit[] {edit(place, replacement)});
  }

  private Edit edit(int place, String replacement) {
    return new Edit(place, source.place(), replacement);
  }

  private boolean startsSegment(int place) {
    return text.startsWith("/", place - 1);
  }

  private boolean endsSegment() {
    return source.atEnd() || source.sees("/");
  }
}
