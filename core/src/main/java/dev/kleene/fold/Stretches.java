package dev.kleene.fold;

import dev.kleene.Part;
import dev.kleene.Span;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;

/**
 * The stretches of a short text that are words of a language. A table has a row for each length up
 * to the longest that occurs, with a bit for each place where such a stretch starts. Most parts of
 * an expression match only short stretches, and so have few rows.
 */
final class Stretches implements Tables<Cells> {
  private static final Cells NONE = new Cells(new long[0]);

  private final int[] text;

  /** The longs in a row. */
  private final int width;

  private final Cells everywhere;
  private final Allowance allowance;

  Stretches(int[] text, Allowance allowance) {
    this.text = text;
    this.width = text.length / Long.SIZE + 1;
    this.allowance = allowance;
    long[] places = new long[width];
    Arrays.fill(places, -1);
    places[width - 1] = -1L >>> ~text.length;
    this.everywhere = new Cells(places);
  }

  /** Returns the longest such part of the text in a table, and of those the leftmost. */
  Optional<Span> longest(Cells table, Part part) {
    for (int length = rows(table) - 1; length >= 0; length--) {
      int first = part == Part.SUFFIX ? text.length - length : 0;
      int last = part == Part.PREFIX ? 0 : text.length - length;
      for (int start = first; start <= last; start++) {
        if ((table.values[length * width + start / Long.SIZE] >>> start & 1) != 0) {
          return Optional.of(
              new Span(BigInteger.valueOf(start), BigInteger.valueOf(start + length)));
        }
      }
    }
    return Optional.empty();
  }

  @Override
  public Cells nothing() {
    return NONE;
  }

  @Override
  public Cells emptyWord() {
    return everywhere;
  }

  @Override
  public Cells letter(int letter) {
    allowance.spend(text.length);
    long[] rows = new long[2 * width];
    for (int place = 0; place < text.length; place++) {
      rows[width + place / Long.SIZE] |= text[place] == letter ? 1L << place : 0;
    }
    return trimmed(rows);
  }

  @Override
  public Cells union(Cells left, Cells right) {
    Cells longer = left.values.length >= right.values.length ? left : right;
    long[] shorter = (longer == left ? right : left).values;
    if (shorter.length == 0) {
      return longer;
    }
    allowance.spend(longer.values.length);
    long[] rows = longer.values.clone();
    for (int i = 0; i < shorter.length; i++) {
      rows[i] |= shorter[i];
    }
    return new Cells(rows);
  }

  @Override
  public Cells concat(Cells left, Cells right) {
    if (left == NONE || right == NONE) {
      return NONE;
    } else if (left == everywhere || right == everywhere) {
      return left == everywhere ? right : left;
    }
    int count = Math.min(text.length + 1, rows(left) + rows(right) - 1);
    allowance.spend((long) count * width);
    long[] rows = new long[count * width];
    for (int length = rows(left) - 1; length >= 0; length--) {
      append(left.values, length, right.values, 0, rows);
    }
    return trimmed(rows);
  }

  /** A row is complete before it is extended, since the body adds at least one letter. */
  @Override
  public Cells star(Cells body) {
    if (rows(body) < 2) {
      return everywhere;
    }
    allowance.spend((text.length + 1L) * width);
    long[] rows = Arrays.copyOf(everywhere.values, (text.length + 1) * width);
    for (int length = 0; length < text.length; length++) {
      append(rows, length, body.values, 1, rows);
    }
    return trimmed(rows);
  }

  /** Adds to {@code sums} each stretch of one row, followed by one of at least {@code least}. */
  private void append(long[] firsts, int length, long[] seconds, int least, long[] sums) {
    int end = Math.min(seconds.length, sums.length - length * width);
    int skipped = length / Long.SIZE;
    for (int word = 0; word + skipped < width; word++) {
      long starts = firsts[length * width + word];
      if (starts == 0) {
        continue;
      }
      allowance.spend(end / width);
      boolean straddles = word + skipped + 1 < width;
      for (int row = least * width; row < end; row += width) {
        int at = row + word + skipped;
        long above = straddles ? seconds[at + 1] << 1 << ~length : 0;
        sums[length * width + row + word] |= starts & (seconds[at] >>> length | above);
      }
    }
  }

  private Cells trimmed(long[] rows) {
    int used = rows.length;
    while (used > 0 && rows[used - 1] == 0) {
      used--;
    }
    int size = width == 1 ? used : (used + width - 1) / width * width;
    return size == 0 ? NONE : new Cells(size == rows.length ? rows : Arrays.copyOf(rows, size));
  }

  private int rows(Cells table) {
    return width == 1 ? table.values.length : table.values.length / width;
  }

  @Override
  public long bytes(Cells table) {
    return table.bytes();
  }
}
