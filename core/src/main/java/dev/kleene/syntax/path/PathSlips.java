package dev.kleene.syntax.path;

import dev.kleene.Fix;
import dev.kleene.limit.Budget;
import dev.kleene.syntax.Edit;
import dev.kleene.syntax.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The likely slips in a glob, or in one line of an ignore file. */
final class PathSlips {
  private static final Pattern CHOICE = Pattern.compile("\\([^()|]*+\\|[^()]*+\\)");
  private static final Pattern EXTGLOB = Pattern.compile("[@!+?]\\([^()]*+\\)");
  private static final Pattern REGEX_ENDS = Pattern.compile("^\\^|\\.[a-z]++\\$$");
  private static final Pattern VARIABLE = Pattern.compile("\\$(?:[A-Z_]{2,}+(?=/)|\\()|`");
  private static final Pattern SINGLE_OPTION = Pattern.compile("(?<=\\.)\\{\\w++}");
  private static final Pattern LIST = Pattern.compile("\\{([^{},]*+,[^{}]*+)}");
  private static final Pattern COMMENT = Pattern.compile("(?<![ \t])[ \t]++#");
  private static final Pattern SEPARATOR = Pattern.compile("(?<=\\S)\\r(?=[^\\]\\r])|\\r\\r[^\\r]");

  /** The longest text that the lists of one line are written out to. */
  private static final int LONGEST_EXPANSION = 10_000;

  private final Source source;
  private final int start;
  private final String text;

  /** The text with each escaped char hidden behind a second backslash. */
  private final String bare;

  /** What a message starts with. */
  private final String heading;

  private PathSlips(Source source, int start, int end, String heading) {
    this.source = source;
    this.start = start;
    this.text = source.text().substring(start, end);
    this.heading = heading;
    char[] chars = text.toCharArray();
    for (int at = 0; at + 1 < chars.length; at++) {
      if (chars[at] == '\\') {
        chars[++at] = '\\';
      }
    }
    this.bare = new String(chars);
  }

  /** Notes the slips of a glob, and refuses what the shell would replace before it looks. */
  static void inGlob(Source source, List<Braces.Piece> pieces) {
    PathSlips slips = new PathSlips(source, 0, source.text().length(), "");
    if (slips.bare.contains("${")) {
      throw source.unsupported(
          slips.bare.indexOf("${"),
          "a variable is not read; write its value, or \\$ for a plain $");
    }
    slips.backslashes();
    slips.otherNotations();
    slips.shellForms();
    slips.globstars();
    for (Braces.Piece piece : pieces) {
      if (piece.kind() == Braces.Kind.COMMA && slips.text.startsWith(" ", piece.to())) {
        slips.warn(
            piece.to(),
            piece.to() + 1,
            Fix.of("space-in-pattern", "a space after a comma is part of the name; remove it"),
            "");
      }
    }
  }

  /** Notes the slips that show in the text of a line. Its reader notes the others. */
  static PathSlips inIgnoreLine(Source source, int start, int end, int line, Budget budget) {
    boolean alone = line == 1 && source.text().indexOf('\n') < 0;
    PathSlips slips = new PathSlips(source, start, end, alone ? "" : "in line " + line + ", ");
    budget.work(20L * (end - start));
    if (!slips.carriageReturns() && !slips.text.startsWith("#") && !slips.comment()) {
      slips.spaces();
      slips.dots();
      slips.backslashes();
      slips.lists();
      slips.otherNotations();
      slips.plain(EXTGLOB, "git has no forms of extglob, so this is plain text");
    }
    return slips;
  }

  private void backslashes() {
    Fix fix = Fix.of("backslash-in-path", "a backslash is an escape; write / between folders");
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) == '\\') {
        boolean afterName = at > 0 && Character.isLetterOrDigit(text.charAt(at - 1));
        if (at + 1 == text.length()
            || Character.isLetterOrDigit(text.codePointAt(at + 1))
            || (afterName && (text.startsWith("**", at + 1) || text.startsWith("*.", at + 1)))) {
          separators(at, fix);
          return;
        }
        at++;
      }
    }
  }

  /** Once one backslash stands between folders, all of them do. */
  private void separators(int place, Fix fix) {
    for (int at = text.indexOf('\\'); at >= 0; at = text.indexOf('\\', at + 1)) {
      if (at + 1 == text.length() || " #![]".indexOf(text.charAt(at + 1)) < 0) {
        source.warn(start + place, headed(fix), new Edit(start + at, start + at + 1, "/"));
      }
    }
  }

  private void otherNotations() {
    int last = text.length() - 1;
    int first = text.startsWith("!") ? 1 : 0;
    if (last > first
        && "\"'".indexOf(text.charAt(first)) >= 0
        && bare.charAt(last) == text.charAt(first)) {
      warn(
          first,
          last + 1,
          Fix.of("quoted-pattern", "the quotes are part of the name; remove them"),
          text.substring(first + 1, last));
    }
    plain(CHOICE, "this is no regex, so (, | and ) are plain text");
    plain(REGEX_ENDS, "this is no regex, so ^ and $ are plain text");
  }

  private void shellForms() {
    if (text.startsWith("!")) {
      plain(0, "a ! at the start is plain text and excludes nothing; give that glob to `not`");
    } else if (text.equals("~") || text.startsWith("~/")) {
      plain(0, "~ is plain text here and not the home folder; write that folder's path");
    }
    plain(VARIABLE, "no shell runs here, so variables and commands are plain text");
    Matcher single = SINGLE_OPTION.matcher(bare);
    while (single.find()) {
      warn(
          single.start(),
          single.end(),
          Fix.of("plain-braces", "braces without a comma are plain text; remove them"),
          text.substring(single.start() + 1, single.end() - 1));
    }
  }

  /** Beside braces, two stars may be a whole segment in some option. */
  private void globstars() {
    for (int at = bare.indexOf("**"); at >= 0; ) {
      int end = at;
      while (bare.startsWith("*", end)) {
        end++;
      }
      boolean starts = at == 0 || "/{,}".indexOf(text.charAt(at - 1)) >= 0;
      boolean ends = end == text.length() || "/{,}".indexOf(text.charAt(end)) >= 0;
      if (!starts || !ends) {
        partialGlobstar(at, end, starts, ends);
      }
      at = bare.indexOf("**", end);
    }
  }

  /** Notes stars in a row that share their segment. The places are those of the whole source. */
  void partialGlobstar(int from, int to, boolean startsSegment, boolean endsSegment) {
    Fix fix =
        Fix.of(
            "partial-globstar",
            "** stands for any folders only as a whole segment, as in src/**/*.js");
    String mended = (startsSegment ? "" : "*/") + "**" + (endsSegment ? "" : "/*");
    warn(from - start, to - start, fix, mended);
  }

  void brokenBracket(int place) {
    Fix fix =
        Fix.of(
            "broken-bracket",
            "a bracket that is not closed, or has an unknown class, makes the line match nothing;"
                + " write \\[ for a plain [");
    warn(place - start, place - start, fix, "\\");
  }

  void wideLetter(int place) {
    Fix fix =
        Fix.of(
            "bytes-in-bracket",
            "git's brackets match one byte, and a letter beyond ASCII has several;"
                + " write a line for each such letter");
    source.warn(place, headed(fix));
  }

  /** A CR at the end of a pattern or in brackets is meant: macOS has files named so. */
  private boolean carriageReturns() {
    if (!SEPARATOR.matcher(text).find()) {
      return false;
    }
    Fix fix =
        Fix.of("lone-carriage-return", "git does not end a line at a carriage return; use LF");
    source.warn(
        start + text.indexOf('\r'),
        headed(fix),
        new Edit(start, start + text.length(), text.replace('\r', '\n')));
    return true;
  }

  private boolean comment() {
    Matcher comment = COMMENT.matcher(bare);
    if (!comment.find()) {
      return false;
    }
    Fix fix =
        Fix.of(
            "inline-comment",
            "# starts a comment only at the start of a line, so this is part of the pattern;"
                + " give the comment a line of its own");
    warn(comment.start(), comment.start() == 0 ? comment.end() - 1 : text.length(), fix, "");
    return true;
  }

  private void spaces() {
    Fix fix =
        Fix.of(
            "space-in-pattern",
            "git drops only plain spaces at the end of a line, so this white space is part of"
                + " the name; remove it");
    int first = text.startsWith("!") ? 1 : 0;
    int from = first;
    int to = text.length();
    while (from < to && isStray(bare.charAt(from))) {
      from++;
    }
    while (to > from && isStray(bare.charAt(to - 1))) {
      to--;
    }
    if (from > first && (from < to || first > 0)) {
      warn(first, from, fix, "");
    }
    if (to < text.length()) {
      warn(to, text.length(), fix, "");
    }
  }

  private static boolean isStray(char symbol) {
    return symbol != '\r' && Source.isSpace(symbol);
  }

  private void dots() {
    int first = text.startsWith("!") ? 1 : 0;
    Fix fix =
        Fix.of(
            "dot-in-path",
            "git's paths have no folder . or .., so this matches nothing; write /build for ./build");
    String path = "/" + text.substring(first) + "/";
    if (path.contains("/../")) {
      source.warn(start + first + path.indexOf("/../"), headed(fix));
      return;
    }
    for (int at = path.indexOf("/./"); at >= 0; at = path.indexOf("/./", at + 1)) {
      warn(first + Math.max(0, at - 1), first + at + 1, fix, "");
    }
  }

  private void lists() {
    Matcher list = LIST.matcher(bare);
    List<String> lines = List.of("");
    int first = -1;
    int done = 0;
    boolean fits = true;
    while (fits && list.find()) {
      first = first < 0 ? list.start() : first;
      String[] options = text.substring(list.start(1), list.end(1)).split(",", -1);
      fits = (long) lines.size() * options.length * text.length() <= LONGEST_EXPANSION;
      List<String> longer = new ArrayList<>();
      for (int i = 0; fits && i < lines.size(); i++) {
        for (String option : options) {
          longer.add(lines.get(i) + text.substring(done, list.start()) + option.strip());
        }
      }
      lines = longer;
      done = list.end();
    }
    if (first >= 0) {
      Fix fix =
          headed(
              Fix.of(
                  "plain-braces", "git takes braces as plain text; write a line for each option"));
      String rest = text.substring(done);
      Edit edit = new Edit(start, start + text.length(), String.join(rest + "\n", lines) + rest);
      source.warn(start + first, fix, fits ? new Edit[] {edit} : new Edit[0]);
    }
  }

  private void plain(Pattern form, String message) {
    Matcher found = form.matcher(bare);
    if (found.find()) {
      plain(found.start(), message);
    }
  }

  private void plain(int place, String message) {
    source.warn(start + place, headed(Fix.of("plain-in-path", message)));
  }

  private void warn(int from, int to, Fix fix, String replacement) {
    source.warn(start + from, headed(fix), new Edit(start + from, start + to, replacement));
  }

  private Fix headed(Fix fix) {
    return Fix.of(fix.code(), heading + fix.message());
  }
}
