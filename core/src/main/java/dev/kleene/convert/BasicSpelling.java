package dev.kleene.convert;

/** Respells an extended pattern of POSIX as a basic one. */
final class BasicSpelling {
  /** These are operators with a backslash in the one, and without it in the other. */
  private static final String SWAPPED = "()|+?{";

  private BasicSpelling() {}

  static String of(String extended) {
    StringBuilder basic = new StringBuilder();
    boolean startsRow = true;
    boolean inCount = false;
    for (int at = 0, end; at < extended.length(); at = end) {
      char symbol = extended.charAt(at);
      end =
          symbol == '['
              ? classEnd(extended, at)
              : Math.min(extended.length(), at + (symbol == '\\' ? 2 : 1));
      String token = extended.substring(at, end);
      boolean endsRow = end == extended.length() || "|)".indexOf(extended.charAt(end)) >= 0;
      if (SWAPPED.indexOf(symbol) >= 0 || (symbol == '}' && inCount)) {
        basic.append('\\').append(symbol);
      } else if (token.length() == 2 && symbol == '\\' && SWAPPED.indexOf(token.charAt(1)) >= 0) {
        basic.append(token.charAt(1));
      } else if ((symbol == '^' && !startsRow) || (symbol == '$' && !endsRow)) {
        basic.append("\\(").append(symbol).append("\\)");
      } else {
        basic.append(token);
      }
      startsRow = symbol == '(' || symbol == '|';
      inCount = symbol == '{' || (inCount && symbol != '}');
    }
    return basic.toString();
  }

  /** A closing bracket is a letter where it stands first, and ends nothing in a named class. */
  private static int classEnd(String text, int open) {
    int first = open + (text.startsWith("^", open + 1) ? 2 : 1);
    for (int at = first; at < text.length(); at++) {
      if (text.charAt(at) == ']' && at > first) {
        return at + 1;
      } else if (text.startsWith("[:", at)
          || text.startsWith("[.", at)
          || text.startsWith("[=", at)) {
        at = Math.max(at, text.indexOf(text.charAt(at + 1) + "]", at + 2) + 1);
      }
    }
    return text.length();
  }
}
