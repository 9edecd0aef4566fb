package dev.kleene;

import dev.kleene.syntax.Slip;
import dev.kleene.syntax.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** A likely slip: the input is read as its syntax defines it, but that was hardly meant. */
public final class Warning {
  private final List<Fix> fixes;

  private final int position;

  Warning(List<Fix> fixes, int line, int position) {
    this.fixes = fixes.stream().map(fix -> fix.atLine(line)).toList();
    this.position = position;
  }

  static List<Warning> of(List<Slip> slips, int line) {
    List<Warning> warnings = new ArrayList<>();
    for (Slip slip : slips) {
      warnings.add(new Warning(slip.fixes(), line, slip.position()));
    }
    return List.copyOf(warnings);
  }

  static boolean asksForSearch(List<Warning> warnings) {
    return warnings.stream().anyMatch(warning -> warning.fixes.get(0).set().containsKey("search"));
  }

  static Warning noWords(boolean foundBySearch) {
    Fix fix =
        foundBySearch
            ? Fix.of(
                    "needs-search",
                    "this has no words when it must match a whole text, though a search can find it")
                .setting("search", true)
            : Fix.of(
                "no-words",
                "this has no words at all; check its anchors and lookarounds, its syntax and the alphabet");
    return new Warning(List.of(fix.in(Source.REGEX)), 0, 0);
  }

  /** Returns the slips in a list with one item a line: comments, and white space at the end. */
  public static List<Warning> inList(List<String> lines) {
    List<Warning> warnings = new ArrayList<>();
    int line = 0;
    for (String text : lines) {
      line++;
      if (isComment(text.stripLeading())) {
        Fix fix =
            Fix.of(
                "comment-line",
                "this looks like a comment, and is read as an item unless it is removed");
        warnings.add(rewriting(fix, "", line, 0));
      } else if (endsInStraySpace(text)) {
        Fix fix =
            Fix.of(
                "trailing-space",
                "the white space at the end is part of the item; remove it unless it must match");
        warnings.add(
            rewriting(
                fix, withoutStraySpace(text), line, text.codePointCount(0, text.length()) - 1));
      }
    }
    return List.copyOf(warnings);
  }

  private static Warning rewriting(Fix fix, String item, int line, int position) {
    return new Warning(List.of(fix.in(Source.REGEX).setting(Source.REGEX, item)), line, position);
  }

  /** A backslash keeps the space that it escapes. */
  private static String withoutStraySpace(String text) {
    String stripped = text.stripTrailing();
    return text.startsWith("\\ ", stripped.length() - 1) ? stripped + " " : stripped;
  }

  /** A pattern may start with # too, as for a colour, but seldom goes on in words. */
  private static boolean isComment(String text) {
    return text.startsWith("// ")
        || (text.startsWith("#")
            && (text.startsWith("# ")
                || text.startsWith("##")
                || (text.matches("#[\\p{L} ]*") && !text.matches("#\\p{XDigit}+"))));
  }

  /**
   * A space that is escaped is meant. So is one after a first word or a separator: "^table ", "a -
   * ".
   */
  private static boolean endsInStraySpace(String text) {
    return text.length() > text.stripTrailing().length()
        && !text.endsWith("\\ ")
        && !text.substring(Math.max(0, text.length() - 4)).matches(".? ([-:=]|\\\\[*|]) ")
        && !text.matches("\\^[\\p{L} ]*\\p{L} ");
  }

  /** Returns what is odd, and what to type instead. */
  public String message() {
    return fixes.get(0).message() + Fix.advice(fixes);
  }

  /**
   * Returns the slip as data: once for each way to mend it, the likeliest first, or once with no
   * remedy.
   */
  public List<Fix> fixes() {
    return fixes;
  }

  /** Returns the item of a list that it is about, from 1. */
  public OptionalInt line() {
    return fixes.get(0).line();
  }

  /** Returns its place in the regex, the alphabet or the item, in code points from 0. */
  public int position() {
    return position;
  }

  @Override
  public String toString() {
    return (line().isEmpty() ? "" : "line " + line().getAsInt() + ": ") + message();
  }
}
