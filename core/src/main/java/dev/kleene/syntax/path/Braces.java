package dev.kleene.syntax.path;

import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import dev.kleene.syntax.Source;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the braces that bash expands, without expanding them.
 *
 * <p>A brace opens a list if a comma or two dots follow it outside any inner braces, and then a
 * closing brace. So <code>{a}</code> is plain text, and <code>{a}b,c}</code> is a list of two.
 */
final class Braces {
  enum Kind {
    TEXT,
    RANGE,
    OPEN,
    COMMA,
    CLOSE
  }

  /** The chars from one place up to another. No piece ends inside an escape. */
  record Piece(Kind kind, int from, int to, @Nullable BraceRange range) {}

  private final Source source;
  private final String text;
  private final Budget budget;
  private final List<Piece> pieces = new ArrayList<>();

  // From each place on and outside inner braces, the first of these; else the end of the text.
  private final int[] comma;
  private final int[] commaOrDots;
  private final int[] closing;

  /** The first comma at any depth. */
  private final int[] anyComma;

  private int done;

  private Braces(Source source, Budget budget) {
    this.source = source;
    this.text = source.text();
    this.budget = budget;
    this.comma = budget.ints(text.length() + 1L);
    this.commaOrDots = budget.ints(text.length() + 1L);
    this.closing = budget.ints(text.length() + 1L);
    this.anyComma = budget.ints(text.length() + 1L);
  }

  static List<Piece> of(Source source, Budget budget) {
    Braces braces = new Braces(source, budget);
    braces.lookAhead();
    braces.cut();
    return braces.pieces;
  }

  /** The entries inside an escape are never read. */
  private void lookAhead() {
    int end = text.length();
    comma[end] = end;
    commaOrDots[end] = end;
    closing[end] = end;
    anyComma[end] = end;
    for (int at = end - 1; at >= 0; at--) {
      budget.work(4);
      char symbol = text.charAt(at);
      int next = Math.min(end, symbol == '\\' ? at + 2 : at + 1);
      anyComma[at] = symbol == ',' ? at : anyComma[next];
      next = symbol == '{' ? Math.min(end, closing[next] + 1) : next;
      boolean dots = text.startsWith("..", at) && !text.startsWith("..}", at);
      comma[at] = symbol == ',' ? at : comma[next];
      commaOrDots[at] = symbol == ',' || dots ? at : commaOrDots[next];
      closing[at] = symbol == '}' ? at : closing[next];
    }
  }

  private void cut() {
    IntList closings = new IntList(budget);
    IntList optionEnds = new IntList(budget);
    int end = text.length();
    int start = 0;
    for (int at = 0; at < text.length(); at++) {
      budget.work(4);
      if (at == end) {
        int close = closings.get(closings.size() - 1);
        add(at == close ? Kind.CLOSE : Kind.COMMA, at, at + 1, null);
        if (at == close) {
          closings.pop();
        }
        end = at == close ? optionEnds.pop() : Math.min(close, comma[at + 1]);
        start = at + 1;
      } else if (text.charAt(at) == '\\') {
        at++;
      } else if (text.charAt(at) == '{' && !isEmptyPair(at, start)) {
        int close = closing[commaOrDots[at + 1]];
        if (close < end && anyComma[at] < close) {
          add(Kind.OPEN, at, at + 1, null);
          closings.add(close);
          optionEnds.add(end);
          end = Math.min(close, comma[at + 1]);
          start = at + 1;
        } else if (close < end) {
          BraceRange range = BraceRange.read(source, at, close);
          if (range != null) {
            add(Kind.RANGE, at, close + 1, range);
          }
          at = close;
          start = at + 1;
        }
      }
    }
    add(Kind.TEXT, done, text.length(), null);
  }

  /** Bash leaves <code>{}</code> alone where a word starts, for the sake of {@code find}. */
  private boolean isEmptyPair(int at, int start) {
    return text.startsWith("{}", at) && (at == start || " \t\n".indexOf(text.charAt(at - 1)) >= 0);
  }

  private void add(Kind kind, int from, int to, @Nullable BraceRange range) {
    budget.allocate(80);
    if (done < from) {
      pieces.add(new Piece(Kind.TEXT, done, from, null));
    }
    if (from < to) {
      pieces.add(new Piece(kind, from, to, range));
    }
    done = to;
  }
}
