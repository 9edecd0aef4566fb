package dev.kleene.app.practicum;

import dev.kleene.Dialect;
import dev.kleene.Fix;
import dev.kleene.Limits;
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

  /** An expression and two arguments. */
  private static final int MOST_TOKENS = 3;

  private static final int BLOCK = 1 << 14;

  private final Request request;
  private final Content input;
  private final Dialect dialect;
  private final boolean defaultAlphabet;

  /** The byte offsets of the start and end of the last token, then of those before it. */
  private final long[] bounds = new long[2 * MOST_TOKENS];

  private int tokens;

  /** The first letter of the last token that is outside the alphabet, or -1. */
  private int foreign = -1;

  private boolean hasLookAlike;

  Typed(Content input, int arguments, Request request) throws IOException {
    this.request = request;
    this.input = input;
    this.defaultAlphabet = !request.has(Field.ALPHABET);
    this.dialect = Dialect.of(Syntax.POSTFIX).withAlphabet(request.text(Field.ALPHABET, "abc"));
    findTokens(arguments + 1);
  }

  Dialect dialect() {
    return dialect;
  }

  /** Returns the number of tokens, but counts only one before the arguments. */
  int tokens() {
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

  /** Reads from the end, and stops where the expression ends: that may be long. */
  private void findTokens(int enough) throws IOException {
    boolean[] ordinary = new boolean[0x80];
    for (int letter = '!'; letter < ordinary.length; letter++) {
      ordinary[letter] = dialect.allows(letter);
    }
    boolean inToken = false;
    for (long offset = input.size(); offset > 0 && tokens < enough; ) {
      String block = input.slice(blockStart(offset), offset).string(Limits.defaults());
      for (int at = block.length(); at > 0 && tokens < enough; ) {
        int letter = block.codePointBefore(at);
        at -= Character.charCount(letter);
        if (!inToken || letter >= ordinary.length || !ordinary[letter]) {
          if (inToken == isSpace(letter)) {
            inToken = !inToken;
            mark(inToken, offset);
          }
          if (inToken && tokens == 1) {
            note(letter);
          }
        }
        offset -= letter < 0x80 ? 1 : letter < 0x800 ? 2 : letter < 0x10000 ? 3 : 4;
      }
    }
  }

  /** Returns a place between two letters, about one block before {@code end}. */
  private long blockStart(long end) throws IOException {
    if (end <= BLOCK) {
      return 0;
    }
    byte[] first = new byte[3];
    input.read(end - BLOCK, first, first.length);
    int continuing = 0;
    while (continuing < first.length && (first[continuing] & 0xC0) == 0x80) {
      continuing++;
    }
    return end - BLOCK + continuing;
  }

  private void mark(boolean ends, long offset) {
    tokens += ends ? 1 : 0;
    bounds[2 * (tokens - 1) + (ends ? 1 : 0)] = offset;
  }

  private void note(int letter) {
    if (defaultAlphabet && (LOOK_ALIKES.indexOf(letter) >= 0 || letter == EMPTY_WORD)) {
      hasLookAlike = true;
    } else if (!dialect.allows(letter)) {
      foreign = letter;
    }
  }

  private static boolean isSpace(int letter) {
    return Character.isWhitespace(letter)
        || Character.isSpaceChar(letter)
        || letter == '\u200B'
        || letter == '\uFEFF';
  }
}
