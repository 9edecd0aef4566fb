package dev.kleene.word.syntax;

import dev.kleene.syntax.Source;
import dev.kleene.term.CodePointSet;

/** Quoted text in a word expression, read and written. */
final class Literals {
  /** Straight, and as word processors make them. Inside straight quotes the curly are letters. */
  private static final String QUOTES = "\"“”„";

  private static final String ESCAPES = "\"\\nrt";
  private static final String ESCAPED = "\"\\\n\r\t";

  private Literals() {}

  static boolean isQuote(int letter) {
    return QUOTES.indexOf(letter) >= 0;
  }

  static String read(Source source) {
    int start = source.place();
    String closing = source.next() == '"' ? "\"" : QUOTES;
    StringBuilder text = new StringBuilder();
    while (closing.indexOf(source.peek()) < 0) {
      if (source.atEnd() || Source.isLineEnd(source.peek())) {
        throw source.error(start, "this literal is not closed on its line");
      }
      text.appendCodePoint(source.peek() == '\\' ? escape(source) : source.next());
    }
    source.next();
    return text.toString();
  }

  /** Reads an escape; a backslash before any symbol stands for that symbol. */
  static int escape(Source source) {
    int place = source.place();
    source.next();
    int symbol = source.next();
    int letter = symbol;
    if (ESCAPES.indexOf(symbol) >= 0) {
      letter = ESCAPED.charAt(ESCAPES.indexOf(symbol));
    } else if (symbol == 'u' && source.take('{')) {
      letter = hex(source, 1, 6);
      letter = source.take('}') ? letter : -1;
    } else if (symbol == 'u' || symbol == 'x') {
      letter = symbol == 'u' ? hex(source, 4, 4) : hex(source, 2, 2);
      if (letter >= 0 && Character.isHighSurrogate((char) letter) && source.take("\\u")) {
        char low = (char) hex(source, 4, 4);
        letter = Character.isLowSurrogate(low) ? Character.toCodePoint((char) letter, low) : -1;
      }
    } else if (symbol < 0x80 && Character.isLetterOrDigit(symbol)) {
      letter = -1;
    }
    if (!CodePointSet.ALL.contains(letter)) {
      throw source.error(
          place, "expected one of the escapes \\\" \\\\ \\n \\r \\t \\x41 \\u0041 \\u{1F600}");
    }
    return letter;
  }

  private static int hex(Source source, int least, int most) {
    int value = 0;
    int digits = 0;
    for (;
        digits < most && source.peek() < 0x80 && Character.digit(source.peek(), 16) >= 0;
        digits++) {
      value = 16 * value + Character.digit(source.next(), 16);
    }
    return digits < least ? -1 : value;
  }

  static void write(int letter, StringBuilder out) {
    if (ESCAPED.indexOf(letter) >= 0) {
      out.append('\\').append(ESCAPES.charAt(ESCAPED.indexOf(letter)));
    } else if (letter != ' ' && Source.isHidden(letter)) {
      out.append("\\u{").append(Integer.toHexString(letter)).append('}');
    } else {
      out.appendCodePoint(letter);
    }
  }
}
