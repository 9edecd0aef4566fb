package dev.kleene.app.json;

/**
 * Follows a JSON array over the lines of a batch, so that it draws one error and not one a line.
 */
final class OpenArray {
  private long depth;

  /**
   * Takes the next line, and tells whether it is a later line of an array. One that has the form of
   * a request never is, so a stray bracket cannot swallow the requests after it.
   */
  boolean goesOnIn(String line) {
    boolean inside = depth > 0;
    if (inside
        ? line.startsWith("{") && line.stripTrailing().endsWith("}")
        : !line.stripLeading().startsWith("[")) {
      return false;
    }
    boolean inString = false;
    boolean escaped = false;
    for (int i = 0; i < line.length(); i++) {
      char symbol = line.charAt(i);
      inString ^= symbol == '"' && !escaped;
      escaped = inString && !escaped && symbol == '\\';
      depth += inString ? 0 : symbol == '[' ? 1 : symbol == ']' ? -1 : 0;
    }
    depth = Math.max(0, depth);
    return inside;
  }
}
