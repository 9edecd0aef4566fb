package dev.kleene.syntax;

import dev.kleene.Fix;
import dev.kleene.KleeneException;
import dev.kleene.KleeneException.Kind;
import dev.kleene.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A text being read. Places are indexes of chars; errors turn them into code points. */
public final class Source {
  public static final int END = -1;

  /** The field that stands, in a fix, for the text that was read. */
  public static final String REGEX = "regex";

  private final String text;

  /** The field that holds the text; empty if the reader does not know it. */
  private final String field;

  /** What the text is called in a message that gives line and column; empty for none. */
  private final String label;

  private int at;

  /** Made for the first slip, since most texts have none. */
  private @Nullable Slips slips;

  public Source(String text) {
    this(text, "", "");
  }

  private Source(String text, String field, String label) {
    Text.requireScalars(text);
    this.text = text;
    this.field = field;
    this.label = label;
  }

  /** Returns a source whose errors have that field at fault. */
  public static Source ofField(String text, String field) {
    return new Source(text, field, "");
  }

  /** Returns such a source, whose errors start with that name, and the line and column from 1. */
  public static Source withLines(String text, String field) {
    return new Source(text, field, field);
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
    KleeneException error =
        new KleeneException(kind, where(place) + message, text, text.codePointCount(0, place));
    return field.isEmpty() ? error : error.in(field);
  }

  public KleeneException unsupported(int place, String message) {
    return error(Kind.UNSUPPORTED, place, message);
  }

  /**
   * Notes a likely slip, which does not end the reading. Its remedy is what the fix sets, together
   * with the edits. A second call with the same message and another remedy adds an alternative.
   */
  public void warn(int place, Fix fix, Edit... edits) {
    noted().add(place, fix, List.of(edits));
  }

  /** Notes a slip that either of two edits mends, the likelier first. */
  public void warnOfEither(int place, Fix fix, Edit first, Edit second) {
    noted().add(place, fix, 0, List.of(first));
    noted().add(place, fix, 1, List.of(second));
  }

  /** Notes a slip that is mended by writing something else wherever a symbol stands unescaped. */
  public void warnOfEvery(int place, Fix fix, Map<Character, String> replacements) {
    List<Edit> edits = new ArrayList<>();
    for (int i = 0; noted().takesEdits() && i < text.length(); i++) {
      String replacement = replacements.get(text.charAt(i));
      if (replacement != null) {
        edits.add(new Edit(i, i + 1, replacement));
      }
      i += text.charAt(i) == '\\' ? 1 : 0;
    }
    noted().add(place, fix, edits);
  }

  private Slips noted() {
    slips = slips == null ? new Slips(text) : slips;
    return slips;
  }

  public List<Slip> slips() {
    return slips == null ? List.of() : slips.all(this::where);
  }

  /** Returns the error of a reader that was given a part of this text, from that place on. */
  public KleeneException within(int start, KleeneException error) {
    if (error.position().isEmpty()) {
      return error;
    }
    return error(
        error.kind(), text.offsetByCodePoints(start, error.position().getAsInt()), error.reason());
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
