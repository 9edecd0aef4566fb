package dev.kleene.syntax;

import dev.kleene.KleeneException;
import dev.kleene.KleeneException.Kind;
import dev.kleene.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A text being read. Places are indexes of chars; errors turn them into code points. */
public final class Source {
  public static final int END = -1;

  private static final int MOST_SLIPS = 5;

  private final String text;

  /** What the text is called in a message that gives line and column; empty for none. */
  private final String label;

  private int at;

  /** The first place of each message. */
  private final Map<String, Integer> slips = new LinkedHashMap<>();

  public Source(String text) {
    this(text, "");
  }

  private Source(String text, String label) {
    Text.requireScalars(text);
    this.text = text;
    this.label = label;
  }

  /** Returns a source whose errors start with its label, and the line and column from 1. */
  public static Source withLines(String text, String label) {
    return new Source(text, label);
  }

  /** Tells white space as people type and paste it, no-break and zero-width spaces included. */
  public static boolean isSpace(int letter) {
    return letter < 0x80
        ? letter == ' ' || (letter >= '\t' && letter <= '\r')
        : Character.isWhitespace(letter)
            || Character.isSpaceChar(letter)
            || letter == 0x200B
            || letter == 0xFEFF;
  }

  /** Tells whether a letter shows as nothing, or as a space, when it is printed. */
  public static boolean isHidden(int letter) {
    int type = Character.getType(letter);
    return isSpace(letter)
        || type == Character.CONTROL
        || type == Character.FORMAT
        || type == Character.UNASSIGNED
        || type == Character.PRIVATE_USE;
  }

  /** Names a letter in a message, by its number if it would not show. */
  public static String describe(int letter) {
    if (letter == END) {
      return "the end";
    }
    if (letter > ' ' && letter < 0x7F) {
      return "'" + (char) letter + "'";
    }
    String number = String.format("U+%04X", letter);
    return isHidden(letter) ? number : "'" + Character.toString(letter) + "' (" + number + ")";
  }

  public String text() {
    return text;
  }

  public int place() {
    return at;
  }

  public void moveTo(int place) {
    at = place;
  }

  public boolean atEnd() {
    return at >= text.length();
  }

  public int peek() {
    return atEnd() ? END : text.codePointAt(at);
  }

  /** Returns the char {@code offset} chars ahead, for looking past ASCII. */
  public int peek(int offset) {
    return at + offset < text.length() ? text.charAt(at + offset) : END;
  }

  public int next() {
    int letter = peek();
    at += letter == END ? 0 : Character.charCount(letter);
    return letter;
  }

  public boolean take(int letter) {
    if (peek() != letter) {
      return false;
    }
    next();
    return true;
  }

  public boolean take(String letters) {
    if (!text.startsWith(letters, at)) {
      return false;
    }
    at += letters.length();
    return true;
  }

  public boolean sees(String letters) {
    return text.startsWith(letters, at);
  }

  public void skipSpace() {
    while (isSpace(peek())) {
      next();
    }
  }

  /** Returns the text from {@code place} up to here. */
  public String since(int place) {
    return text.substring(place, at);
  }

  public KleeneException error(int place, String message) {
    return error(Kind.SYNTAX, place, message);
  }

  public KleeneException error(Kind kind, int place, String message) {
    return new KleeneException(kind, where(place) + message, text, text.codePointCount(0, place));
  }

  public KleeneException unsupported(int place, String message) {
    return error(Kind.UNSUPPORTED, place, message);
  }

  /** Notes a likely slip, which does not end the reading. */
  public void warn(int place, String message) {
    if (slips.size() < MOST_SLIPS) {
      slips.putIfAbsent(message, place);
    }
  }

  public List<Slip> slips() {
    List<Slip> all = new ArrayList<>();
    for (var slip : slips.entrySet()) {
      int place = slip.getValue();
      all.add(new Slip(where(place) + slip.getKey(), text.codePointCount(0, place)));
    }
    return all;
  }

  /** Returns the error of a reader that was given a part of this text, from that place on. */
  public KleeneException within(int start, KleeneException error) {
    if (error.position().isEmpty()) {
      return error;
    }
    return error(
        error.kind(),
        text.offsetByCodePoints(start, error.position().getAsInt()),
        String.valueOf(error.getMessage()));
  }

  private String where(int place) {
    return label.isEmpty() ? "" : label + ", " + lineAndColumn(place) + ": ";
  }

  private String lineAndColumn(int place) {
    int line = 1;
    int lineStart = 0;
    for (int i = 0; i < place; i++) {
      if (text.charAt(i) == '\n' || (text.charAt(i) == '\r' && !text.startsWith("\n", i + 1))) {
        line++;
        lineStart = i + 1;
      }
    }
    return "line " + line + ", column " + (text.codePointCount(lineStart, place) + 1);
  }

  public static boolean isLineEnd(int letter) {
    return letter == '\n' || letter == '\r';
  }
}
