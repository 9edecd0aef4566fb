package dev.kleene.search;

import dev.kleene.limit.Budget;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import dev.kleene.term.Terms;
import java.util.ArrayList;
import java.util.List;

/**
 * Sketches a term as a few outlines, rows of letters and gaps, such that each of its words fits
 * one. It is one fold; what would make the outlines too many or too long becomes a gap.
 *
 * <p>Example: {@code (GET|PUT) /\d+/x.*} has the outlines {@code get /_/x…} and {@code put /_/x…}.
 */
final class Outlines {
  /** Stands for any text. */
  static final char GAP = 0xFFFF;

  /** Stands for any text without a {@link #SLASH}, which keeps the segments of routes apart. */
  static final char SEGMENT = 0xFFFE;

  static final char SLASH = '/';

  private static final List<String> ANYTHING = List.of(String.valueOf(GAP));
  private static final List<String> ONE_SEGMENT = List.of(String.valueOf(SEGMENT));
  private static final List<String> EMPTY = List.of("");
  private static final int LARGEST_TERM = 100_000;
  private static final int MOST_SYMBOLS = 4096;
  private static final int MOST_COPIES = 16;
  private static final int MOST_CASES = 4;

  /** From here on letters may stand in for halves of surrogate pairs. */
  private static final int LAST_PLANE = 0x100000;

  private final long room;
  private final Budget budget;

  private Outlines(long room, Budget budget) {
    this.room = room;
    this.budget = budget;
  }

  static List<String> of(Term term, Budget budget) {
    if (term.size() > LARGEST_TERM) {
      return ANYTHING;
    }
    Outlines outlines = new Outlines(Math.min(MOST_SYMBOLS, 32 + 4 * (long) term.size()), budget);
    return Terms.fold(term, budget, Outlines::parts, outlines::apply);
  }

  /**
   * Returns the symbol of a letter. Its cases share it, and beyond the basic plane so do others.
   */
  static char symbol(int letter) {
    int folded = Character.toLowerCase(Character.toUpperCase(letter));
    return (char) (folded < SEGMENT ? folded : Character.MIN_SURROGATE + folded % 2048);
  }

  static boolean isGap(char symbol) {
    return symbol >= SEGMENT;
  }

  private static List<Term> parts(Term term) {
    return switch (term.kind()) {
      case CONCAT, UNION, INTERSECTION, REPEAT, UNITS -> term.children();
      default -> List.of();
    };
  }

  private List<String> apply(Term term, List<List<String>> parts) {
    return switch (term.kind()) {
      case LETTERS -> letters(term.letters());
      case CONCAT -> concat(parts);
      case UNION -> union(parts);
      case REPEAT -> repeat(parts.get(0), term.min(), term.max());
      case INTERSECTION, UNITS -> parts.get(0);
      case COMPLEMENT, AUTOMATON -> ANYTHING;
      case AHEAD, NOT_AHEAD, BEHIND, NOT_BEHIND, ANCHOR -> EMPTY;
    };
  }

  private static List<String> letters(CodePointSet set) {
    if (set.isEmpty()) {
      return List.of();
    } else if (set.last(set.rangeCount() - 1) >= LAST_PLANE
        || set.rangeCount() > MOST_CASES
        || set.size() > MOST_CASES) {
      return set.contains(SLASH) ? ANYTHING : ONE_SEGMENT;
    }
    char symbol = symbol(set.first(0));
    for (int i = 1; i < set.size(); i++) {
      if (symbol(set.member(i)) != symbol) {
        return set.contains(SLASH) ? ANYTHING : ONE_SEGMENT;
      }
    }
    return List.of(String.valueOf(symbol));
  }

  private List<String> union(List<List<String>> options) {
    List<String> all = new ArrayList<>();
    long symbols = 0;
    for (List<String> option : options) {
      symbols += symbols(option);
      if (symbols > room) {
        return ANYTHING;
      }
      all.addAll(option);
    }
    return all;
  }

  private List<String> repeat(List<String> body, long min, long max) {
    if (min == 0 && max == 1) {
      return union(List.of(EMPTY, body));
    }
    List<List<String>> parts = new ArrayList<>();
    while (parts.size() < Math.min(min, MOST_COPIES)) {
      parts.add(body);
    }
    if (max > parts.size()) {
      parts.add(gapFor(body));
    }
    return concat(parts);
  }

  private List<String> gapFor(List<String> outlines) {
    budget.work(symbols(outlines));
    for (String outline : outlines) {
      if (outline.indexOf(GAP) >= 0 || outline.indexOf(SLASH) >= 0) {
        return ANYTHING;
      }
    }
    return ONE_SEGMENT;
  }

  private List<String> concat(List<List<String>> parts) {
    List<StringBuilder> rows = List.of(new StringBuilder());
    long symbols = 1;
    char trailingGap = 0;
    for (List<String> part : parts) {
      long grown = symbols * part.size() + (symbols(part) - part.size()) * rows.size();
      // Choices stop at half the room, which leaves some for the letters that follow them.
      List<String> endings = grown > (part.size() > 1 ? room : 2 * room) ? gapFor(part) : part;
      char gap = endings.equals(ANYTHING) ? GAP : endings.equals(ONE_SEGMENT) ? SEGMENT : 0;
      if (endings.equals(EMPTY) || (gap != 0 && gap <= trailingGap)) {
        continue;
      }
      trailingGap = gap;
      List<StringBuilder> longer = endings.size() == 1 ? rows : new ArrayList<>();
      symbols = 0;
      for (StringBuilder row : rows) {
        for (String ending : endings) {
          StringBuilder copy = endings.size() == 1 ? row : new StringBuilder(row);
          append(copy, ending);
          symbols += 1 + copy.length();
          if (copy != row) {
            longer.add(copy);
          }
        }
      }
      budget.work(endings.size() == 1 ? rows.size() : symbols);
      rows = longer;
    }
    List<String> outlines = new ArrayList<>();
    for (StringBuilder row : rows) {
      outlines.add(row.toString());
    }
    return outlines;
  }

  /** Two gaps in a row become the wider one. */
  private static void append(StringBuilder row, String ending) {
    int last = row.length() - 1;
    if (last >= 0 && !ending.isEmpty() && isGap(row.charAt(last)) && isGap(ending.charAt(0))) {
      row.setCharAt(last, (char) Math.max(row.charAt(last), ending.charAt(0)));
      row.append(ending, 1, ending.length());
    } else {
      row.append(ending);
    }
  }

  private static long symbols(List<String> outlines) {
    long symbols = 0;
    for (String outline : outlines) {
      symbols += 1 + outline.length();
    }
    return symbols;
  }
}
