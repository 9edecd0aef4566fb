package dev.kleene.app.cli;

import dev.kleene.KleeneException;
import dev.kleene.Word;
import dev.kleene.app.request.Advice;
import dev.kleene.app.request.Response;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Responses and refusals as people read them. */
final class PlainText {
  /** How much of a long line is shown on each side of a fault. */
  private static final int CONTEXT = 50;

  private PlainText() {}

  /**
   * Writes the answer alone on the first line, and the evidence below it. If the answer is data to
   * pipe onward, its evidence goes to standard error.
   */
  static void write(Response response, Streams streams) throws IOException {
    Writer out = streams.out();
    List<String> lines = response.lines();
    for (String line : lines == null ? List.<String>of() : lines) {
      out.write((streams.outIsTerminal() ? visible(line) : line) + "\n");
    }
    boolean isData = response.isData();
    for (var field : response.fields().entrySet()) {
      if (field.getKey().equals(Response.FIXES)) {
        continue; // The warnings say the same in words.
      }
      for (Object item : response.items(field.getKey())) {
        if (field.getKey().equals(Response.WARNINGS)) {
          streams.err().println("kleene: warning: " + visible(String.valueOf(item)));
        } else if (item instanceof Word word) {
          word.writeTo(streams.outIsTerminal() ? escaping(out) : out);
          out.write("\n");
        } else if (lines == null && field.getKey().equals(Response.ANSWER)) {
          out.write(show(item, streams) + "\n");
        } else if (lines == null) {
          if (isData) {
            out.flush();
          }
          (isData ? streams.err() : out).write(field.getKey() + ": " + show(item, streams) + "\n");
        }
      }
      Response.Underlined underlined = response.underlined(field.getKey());
      if (lines == null && underlined != null) {
        out.write(Underlines.of(underlined.text(), underlined.spans()));
      }
    }
    if (lines == null
        && !streams.outIsTerminal()
        && response.fields().get(Response.WITNESS) instanceof String witness
        && !isEvident(witness)) {
      out.write("quoted: " + quoted(witness) + "\n");
    }
    Response.Caret caret = response.caret();
    if (caret != null) {
      out.write(caret(caret.text(), caret.position()) + "\n");
    }
    if (!response.closing().isEmpty()) {
      out.flush();
      streams.err().println(response.closing());
    }
    streams.err().flush();
  }

  /** Lets line ends through, and no other character that a terminal would act on. */
  private static Writer escaping(Writer out) {
    return new FilterWriter(out) {
      @Override
      public void write(String text, int offset, int length) throws IOException {
        StringJoiner lines = new StringJoiner("\n");
        for (String line : text.substring(offset, offset + length).split("\n", -1)) {
          lines.add(visible(line));
        }
        this.out.write(lines.toString());
      }
    };
  }

  /** On a terminal, a text whose letters would not all show is quoted, as in a word expression. */
  private static String show(@Nullable Object value, Streams streams) {
    String text = value == null ? "none" : value.toString();
    return isEvident(text) || !streams.outIsTerminal() ? text : quoted(text);
  }

  private static boolean isEvident(String text) {
    return !text.isEmpty()
        && !Character.isSpaceChar(text.charAt(0))
        && !Character.isSpaceChar(text.charAt(text.length() - 1))
        && text.equals(visible(text));
  }

  private static String quoted(String text) {
    return '"' + visible(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
  }

  /** Returns the message and, if the refusal has a place, its line with a caret under it. */
  static String describe(KleeneException refusal, Advice advice) {
    String message = "kleene: " + visible(advice.message(refusal));
    if (refusal.source().isEmpty()) {
      return message;
    }
    return message + "\n" + caret(refusal.source().get(), refusal.position().orElse(0));
  }

  private static String caret(String source, int position) {
    int at = source.offsetByCodePoints(0, position);
    int start = at;
    while (start > 0 && at - start < CONTEXT && !isLineEnd(source.charAt(start - 1))) {
      start = source.offsetByCodePoints(start, -1);
    }
    int end = at;
    while (end < source.length() && end - at < CONTEXT && !isLineEnd(source.charAt(end))) {
      end = source.offsetByCodePoints(end, 1);
    }
    boolean cutBefore = start > 0 && !isLineEnd(source.charAt(start - 1));
    boolean cutAfter = end < source.length() && !isLineEnd(source.charAt(end));
    String before = (cutBefore ? "..." : "") + visible(source.substring(start, at));
    String after = visible(source.substring(at, end)) + (cutAfter ? "..." : "");
    return "  " + before + after + "\n  " + " ".repeat(width(before)) + "^";
  }

  private static boolean isLineEnd(char unit) {
    return unit == '\n' || unit == '\r';
  }

  /** Counts terminal cells: none for a mark, two for an ideograph, a syllable or an emoji. */
  static int width(String text) {
    int cells = 0;
    for (int letter : text.codePoints().toArray()) {
      boolean wide =
          (letter >= 0x2E80 && letter <= 0xD7A3) || (letter >= 0x1F300 && letter <= 0x3FFFF);
      cells += Character.getType(letter) == Character.NON_SPACING_MARK ? 0 : wide ? 2 : 1;
    }
    return cells;
  }

  /** Escapes the characters that a terminal would act on or not show. */
  static String visible(String text) {
    StringBuilder out = new StringBuilder();
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int letter = text.codePointAt(at);
      int named = "\n\r\t".indexOf(letter);
      int type = Character.getType(letter);
      if (named >= 0) {
        out.append('\\').append("nrt".charAt(named));
      } else if (type == Character.CONTROL
          || type == Character.FORMAT
          || type == Character.SURROGATE
          || type == Character.LINE_SEPARATOR
          || type == Character.PARAGRAPH_SEPARATOR) {
        out.append("\\u{").append(Integer.toHexString(letter)).append('}');
      } else {
        out.appendCodePoint(letter);
      }
    }
    return out.toString();
  }
}
