package dev.kleene.syntax;

/** Writes a text into a message. */
public final class Quoting {
  private Quoting() {}

  /** Returns the start of a text for a message, with its hidden letters shown. */
  public static String of(String text) {
    int shown = text.offsetByCodePoints(0, Math.min(60, text.codePointCount(0, text.length())));
    StringBuilder out = new StringBuilder("\"");
    text.substring(0, shown).codePoints().forEach(letter -> out.append(escaped(letter)));
    return out.append(shown < text.length() ? "...\"" : "\"").toString();
  }

  private static String escaped(int letter) {
    int named = "\n\r\t\"\\".indexOf(letter);
    if (named >= 0) {
      return "\\" + "nrt\"\\".charAt(named);
    }
    return letter != ' ' && Source.isHidden(letter)
        ? "\\u{" + Integer.toHexString(letter) + "}"
        : Character.toString(letter);
  }
}
