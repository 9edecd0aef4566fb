package dev.kleene.reading;

import java.util.ArrayList;
import java.util.List;

/**
 * A rough view of a text as a pattern, good enough to judge what it looks like. It asks no dialect,
 * so it serves a text that its own reader refuses too.
 */
final class Skeleton {
  /** A class, from its bracket to the first that closes one. */
  record Bracket(int start, int end) {}

  private Skeleton() {}

  static List<Bracket> brackets(String text) {
    List<Bracket> brackets = new ArrayList<>();
    int start = -1;
    for (int at = 0; at < text.length(); at++) {
      char symbol = text.charAt(at);
      if (symbol == '\\') {
        at++;
      } else if (symbol == '[' && start < 0) {
        start = at;
      } else if (start >= 0 && text.startsWith("[:", at) && isPosixName(text, at + 2)) {
        at = text.indexOf(']', at);
      } else if (symbol == ']' && start >= 0 && at > start + 1) {
        brackets.add(new Bracket(start, at + 1));
        start = -1;
      }
    }
    return brackets;
  }

  private static boolean isPosixName(String text, int from) {
    return text.startsWith(":]", from + "alpha".length()) || text.startsWith("xdigit:]", from);
  }

  /**
   * Returns the text with each class as {@code []}, and each escaped backslash as a plain letter.
   */
  static String of(String text) {
    StringBuilder rest = new StringBuilder();
    int done = 0;
    for (Bracket bracket : brackets(text)) {
      rest.append(text, done, bracket.start).append("[]");
      done = bracket.end;
    }
    return rest.append(text, done, text.length()).toString().replace("\\\\", "_");
  }
}
