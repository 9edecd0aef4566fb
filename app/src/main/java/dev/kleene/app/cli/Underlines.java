package dev.kleene.app.cli;

import dev.kleene.Span;
import java.util.ArrayList;
import java.util.List;

/** A text with carets under some stretches. Of a long text, only what is near them is shown. */
final class Underlines {
  private static final int WIDEST = 96;
  private static final int CONTEXT = 16;
  private static final int MOST_EXCERPTS = 6;

  private Underlines() {}

  /** Returns whole lines. The stretches count code points. */
  static String of(String text, List<Span> spans) {
    int[] letters = text.codePoints().toArray();
    List<int[]> left = new ArrayList<>();
    spans.forEach(span -> left.add(new int[] {span.start().intValue(), span.end().intValue()}));
    StringBuilder out = new StringBuilder();
    for (int excerpts = 0; !left.isEmpty() && excerpts < MOST_EXCERPTS; excerpts++) {
      int first = left.stream().mapToInt(span -> span[0]).min().orElseThrow();
      int from = letters.length <= WIDEST ? 0 : Math.max(0, first - CONTEXT);
      int to = Math.min(letters.length, from + WIDEST);
      List<int[]> shown = left.stream().filter(span -> span[0] == first || span[1] <= to).toList();
      left.removeAll(shown);
      out.append(excerpt(letters, from, to, shown));
    }
    return out.toString();
  }

  /** Stretches that touch or nest get lines of their own, so that each can be told apart. */
  private static String excerpt(int[] letters, int from, int to, List<int[]> spans) {
    String lead = from > 0 ? "  ..." : "  ";
    List<StringBuilder> rows = new ArrayList<>();
    for (int[] span : spans) {
      int start = lead.length() + PlainText.width(shown(letters, from, span[0]));
      int width = Math.max(1, PlainText.width(shown(letters, span[0], Math.min(to, span[1]))));
      StringBuilder row =
          rows.stream().filter(each -> each.length() < start).findFirst().orElse(null);
      if (row == null) {
        row = new StringBuilder();
        rows.add(row);
      }
      row.append(" ".repeat(start - row.length())).append("^".repeat(width));
    }
    return lead
        + shown(letters, from, to)
        + (to < letters.length ? "...\n" : "\n")
        + String.join("\n", rows)
        + "\n";
  }

  private static String shown(int[] letters, int from, int to) {
    return PlainText.visible(new String(letters, from, to - from));
  }
}
