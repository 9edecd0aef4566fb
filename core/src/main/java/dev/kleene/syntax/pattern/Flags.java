package dev.kleene.syntax.pattern;

import dev.kleene.KleeneException;
import dev.kleene.syntax.Numerals;
import dev.kleene.syntax.Source;
import dev.kleene.term.CodePointSet;

/** The inline flags in force, and reading under the one that makes white space a comment. */
final class Flags {

  private final Source source;
  private long bits;

  /** Whether flag x holds even inside an escape or a count, as in Java. */
  private final boolean spacesAnywhere;

  Flags(Source source, boolean spacesAnywhere) {
    this.spacesAnywhere = spacesAnywhere;
    this.source = source;
  }

  boolean has(char flag) {
    return (bits & bit(flag)) != 0;
  }

  /** Returns those that are set of the flags which every dialect has. */
  String portable() {
    return bits == 0 ? "" : (has('i') ? "i" : "") + (has('m') ? "m" : "") + (has('s') ? "s" : "");
  }

  long bits() {
    return bits;
  }

  void restore(long earlier) {
    bits = earlier;
  }

  void set(int flag, boolean on) {
    bits = on ? bits | bit(flag) : bits & ~bit(flag);
  }

  void setAll(String letters, boolean on) {
    for (int i = 0; i < letters.length(); i++) {
      set(letters.charAt(i), on);
    }
  }

  private static long bit(int latinLetter) {
    return 1L << (latinLetter - 'A');
  }

  /** Reads the like of {@code i-s)} or {@code i-s:}, and tells whether it opens a group. */
  boolean readChange(String known) {
    boolean on = true;
    for (int flag = next(); flag != ')'; flag = next()) {
      if (flag == ':') {
        return true;
      } else if (flag == '-' && on) {
        on = false;
      } else if (flag == Source.END || known.indexOf(flag) < 0) {
        throw source.error(
            source.place() - (flag == Source.END ? 0 : Character.charCount(flag)),
            "expected one of the flags "
                + known
                + ", or a kind of group, and found "
                + Source.describe(flag));
      } else if (flag == 'c' && on) {
        throw source.error(
            KleeneException.Kind.UNSUPPORTED,
            source.place() - 1,
            "flag c (canonical equivalence) has no exact reading");
      } else {
        set(flag, on);
        set(flag == 'U' && spacesAnywhere ? 'u' : flag, on); // In Java, U implies u.
      }
    }
    return false;
  }

  /** Under flag x, passes ASCII white space and comments. */
  void skipIgnored() {
    while (spacesAnywhere
        && has('x')
        && !source.atEnd()
        && " \t\n\u000B\f\r#".indexOf(source.peek()) >= 0) {
      if (source.next() == '#') {
        // The JDK also ends a comment at a NUL.
        while (source.peek() > 0 && !lineEnds().contains(source.peek())) {
          source.next();
        }
      }
    }
  }

  /** Returns what ends a line in Java. */
  CodePointSet lineEnds() {
    return has('d') ? Anchors.NEWLINE : Anchors.JAVA_LINE_ENDS;
  }

  int peek() {
    skipIgnored();
    return source.peek();
  }

  int next() {
    skipIgnored();
    return source.next();
  }

  boolean take(int letter) {
    skipIgnored();
    return source.take(letter);
  }

  /** Reads exactly that many hexadecimal digits; returns -1, having read nothing, if it cannot. */
  int hex(int digits) {
    int place = source.place();
    int value = 0;
    for (int i = 0; i < digits; i++) {
      int digit = peek() < 0x80 ? Character.digit(next(), 16) : -1;
      if (digit < 0) {
        source.moveTo(place);
        return -1;
      }
      value = 16 * value + digit;
    }
    return value;
  }

  /** Reads a code point in hexadecimal and the closing brace. */
  int bracedHex(int place) {
    int value = hex(1);
    while (value >= 0 && value <= Character.MAX_CODE_POINT && peek() != '}') {
      int digit = hex(1);
      value = digit < 0 ? -1 : 16 * value + digit;
    }
    if (value < 0 || value > Character.MAX_CODE_POINT) {
      throw source.error(place, "expected hexadecimal digits up to 10FFFF in the braces");
    }
    source.next();
    return value;
  }

  /** Reads four hexadecimal digits, and a second escape if the two are a surrogate pair. */
  int utf16() {
    int high = hex(4);
    int place = source.place();
    if (high >= 0 && Character.isHighSurrogate((char) high) && take('\\') && take('u')) {
      int low = hex(4);
      if (low >= 0 && Character.isLowSurrogate((char) low)) {
        return Character.toCodePoint((char) high, (char) low);
      }
    }
    source.moveTo(place);
    return high;
  }

  /** Reads up to three octal digits, as far as they stay within a byte; -1 if there is none. */
  int octal() {
    int value = -1;
    for (int i = 0; i < 3 && value < 32 && peek() >= '0' && peek() <= '7'; i++) {
      value = 8 * Math.max(0, value) + next() - '0';
    }
    return value;
  }

  /** Reads decimal digits; a number above 10^18 comes back as some such number. */
  long decimal() {
    long value = 0;
    while (Numerals.isDigit(peek())) {
      value = 10 * Math.min(value, 200_000_000_000_000_000L) + next() - '0';
    }
    return value;
  }
}
