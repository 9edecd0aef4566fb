package dev.kleene;

import dev.kleene.syntax.Slip;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** A likely slip: the input is read as its syntax defines it, but that was hardly meant. */
public final class Warning {
  private final String message;
  private final int line;
  private final int position;

  Warning(String message, int line, int position) {
    this.message = message;
    this.line = line;
    this.position = position;
  }

  static List<Warning> of(List<Slip> slips, int line) {
    List<Warning> warnings = new ArrayList<>();
    for (Slip slip : slips) {
      warnings.add(new Warning(slip.message(), line, slip.position()));
    }
    return List.copyOf(warnings);
  }

  static Warning noWords() {
    return new Warning(
        "this has no words at all; check its anchors and lookarounds, its syntax and the alphabet",
        0,
        0);
  }

  /** Returns the slips in a list with one item a line: comments, and white space at the end. */
  public static List<Warning> inList(List<String> lines) {
    List<Warning> warnings = new ArrayList<>();
    int line = 0;
    for (String text : lines) {
      line++;
      if (isComment(text.stripLeading())) {
        warnings.add(
            new Warning("this looks like a comment and is read as an item; remove it", line, 0));
      } else if (endsInStraySpace(text)) {
        warnings.add(
            new Warning(
                "the white space at the end is part of the item; remove it unless it must match",
                line,
                text.codePointCount(0, text.length()) - 1));
      }
    }
    return List.copyOf(warnings);
  }

  /** A pattern may start with # too, as for a colour, but seldom goes on in words. */
  private static boolean isComment(String text) {
    return text.startsWith("// ")
        || (text.startsWith("#")
            && (text.startsWith("# ")
                || text.startsWith("##")
                || (text.matches("#[\\p{L} ]*") && !text.matches("#\\p{XDigit}+"))));
  }

  /** A space that is escaped is meant, and so is the one after a first word, as in "^table ". */
  private static boolean endsInStraySpace(String text) {
    return text.length() > text.stripTrailing().length()
        && !text.endsWith("\\ ")
        && !text.matches("\\^[\\p{L} ]*\\p{L} ");
  }

  /** Returns what is odd, and what to type instead. */
  public String message() {
    return message;
  }

  /** Returns the item of a list that it is about, from 1. */
  public OptionalInt line() {
    return line == 0 ? OptionalInt.empty() : OptionalInt.of(line);
  }

  /** Returns its place in the regex, the alphabet or the item, in code points from 0. */
  public int position() {
    return position;
  }

  @Override
  public String toString() {
    return (line == 0 ? "" : "line " + line + ": ") + message;
  }
}
