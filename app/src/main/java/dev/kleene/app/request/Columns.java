package dev.kleene.app.request;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Tables as plain text. */
public final class Columns {
  /** A longer cell pushes its own row out of line, and no other. */
  private static final int WIDEST = 40;

  private Columns() {}

  /** Returns a line for each row. All rows have the same number of cells. */
  public static List<String> lines(List<List<String>> rows) {
    return lines(rows, WIDEST);
  }

  /** Returns the same with the first column up to that wide. */
  public static List<String> lines(List<List<String>> rows, int widestFirst) {
    int[] widths = new int[rows.isEmpty() ? 0 : rows.get(0).size()];
    for (List<String> row : rows) {
      Arrays.setAll(
          widths,
          column ->
              Math.max(
                  widths[column],
                  Math.min(column == 0 ? widestFirst : WIDEST, width(row.get(column)))));
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String cell = row.get(column);
        line.append(cell)
            .append(
                column + 1 < widths.length
                    ? " ".repeat(Math.max(0, widths[column] - width(cell)) + 2)
                    : "");
      }
      lines.add(line.toString());
    }
    return lines;
  }

  private static int width(String cell) {
    return cell.codePointCount(0, cell.length());
  }
}
