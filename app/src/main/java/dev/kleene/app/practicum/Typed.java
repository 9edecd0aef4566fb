package dev.kleene.app.practicum;

import dev.kleene.Dialect;
import dev.kleene.Fix;
import dev.kleene.Syntax;
import dev.kleene.Word;
import dev.kleene.app.input.Content;
import dev.kleene.app.input.Spool;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.Problems;
import dev.kleene.app.request.Request;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/**
 * A task's input as people type it. Arguments are taken from the end, since the expression is often
 * pasted with spaces in it. The input is streamed, so the word u may be larger than the heap.
 */
final class Typed {
  /** Capitals and Cyrillic letters, and what they mean under the default alphabet. */
  private static final String LOOK_ALIKES = "ABCасАВС";

  private static final String MEANINGS = "abcacabc";
  private static final char EMPTY_WORD = 'ε';

  private final Request request;
  private final Content input;
  private final Dialect dialect;
  private final boolean defaultAlphabet;

  /** The byte offsets of the start and end of the last token, then of the one before it. */
  private final long[] bounds = new long[4];

  private long tokens;

  /** The first letter of the last token that is outside the alphabet, or -1. */
  private int foreign = -1;

  private boolean hasLookAlike;

  Typed(Content input, Request request) throws IOException {
    this.request = request;
    this.input = input;
    this.defaultAlphabet = !request.has(Field.ALPHABET);
    this.dialect = Dialect.of(Syntax.POSTFIX).withAlphabet(request.text(Field.ALPHABET, "abc"));
    findTokens();
  }

  Dialect dialect() {
    return dialect;
  }

  long tokens() {
    return tokens;
  }

  /** Returns all that stands before the last so many tokens. */
  String expression(int arguments) throws IOException {
    long end = arguments == 0 ? input.size() : bounds[2 * (arguments - 1)];
    return meant(input.slice(0, end).string(request.limits()));
  }

  /** Returns the last token for 0, and the one before it for 1. */
  String argument(int fromEnd) throws IOException {
    return input.slice(bounds[2 * fromEnd], bounds[2 * fromEnd + 1]).string(request.limits());
  }

  int letter(int fromEnd) throws IOException {
    int letter = Request.letter("x", meant(argument(fromEnd)));
    if (!dialect.allows(letter)) {
      throw Problems.argument(
          "x is '" + Character.toString(letter) + "', which is not in the alphabet");
    }
    return letter;
  }

  /** Returns the last token as the word u. */
  Word word() throws IOException {
    if (foreign >= 0) {
      String message =
          "'" + Character.toString(foreign) + "' in u is not in the alphabet and matches nothing";
      request.warn(Fix.of("foreign-letter", message).in(Field.INPUT.key()));
    }
    Content word = input.slice(bounds[0], bounds[1]);
    if (!hasLookAlike) {
      return Word.ofUtf8(request.inputs().watched(word));
    }
    Spool spool = request.inputs().spool();
    Writer out = new OutputStreamWriter(spool, StandardCharsets.UTF_8);
    Reader in = word.reader();
    char[] buffer = new char[8192];
    for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
      out.write(meant(new String(buffer, 0, count)).replace(String.valueOf(EMPTY_WORD), ""));
    }
    out.flush();
    return Word.ofUtf8(request.inputs().watched(spool.content(word.name())));
  }

  private String meant(String typed) {
    String text = typed;
    for (int i = 0; defaultAlphabet && i < LOOK_ALIKES.length(); i++) {
      text = text.replace(LOOK_ALIKES.charAt(i), MEANINGS.charAt(i));
    }
    return text;
  }

  private void findTokens() throws IOException {
    boolean[] ordinary = new boolean[0x80];
    for (int letter = '!'; letter < ordinary.length; letter++) {
      ordinary[letter] = dialect.allows(letter);
    }
    Reader in = input.reader();
    char[] buffer = new char[8192];
    long offset = 0;
    boolean inToken = false;
    char previous = 0;
    for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
      for (int i = 0; i < count; i++) {
        char unit = buffer[i];
        if (inToken && unit < ordinary.length && ordinary[unit]) {
          offset++;
          continue;
        }
        if (inToken == isSpace(unit)) {
          inToken = !inToken;
          mark(inToken, offset);
        }
        if (inToken && !Character.isHighSurrogate(unit)) {
          note(Character.isLowSurrogate(unit) ? Character.toCodePoint(previous, unit) : unit);
        }
        offset += unit < 0x80 ? 1 : unit < 0x800 || Character.isSurrogate(unit) ? 2 : 3;
        previous = unit;
      }
    }
    if (inToken) {
      mark(false, offset);
    }
  }

  private void mark(boolean starts, long offset) {
    if (starts) {
      System.arraycopy(bounds, 0, bounds, 2, 2);
      tokens++;
      foreign = -1;
      hasLookAlike = false;
    }
    bounds[starts ? 0 : 1] = offset;
  }

  private void note(int letter) {
    if (defaultAlphabet && (LOOK_ALIKES.indexOf(letter) >= 0 || letter == EMPTY_WORD)) {
      hasLookAlike = true;
    } else if (foreign < 0 && !dialect.allows(letter)) {
      foreign = letter;
    }
  }

  private static boolean isSpace(char unit) {
    return Character.isWhitespace(unit)
        || Character.isSpaceChar(unit)
        || unit == '\u200B'
        || unit == '\uFEFF';
  }
}
