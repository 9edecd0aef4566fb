package dev.kleene.syntax.path;

import dev.kleene.limit.Budget;
import dev.kleene.syntax.Source;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The texts of <code>{1..9}</code>, <code>{01..10..3}</code> or <code>{a..e}</code>, ascending.
 *
 * @param width the length to which zeros fill a numeral, its sign included
 */
record BraceRange(long least, long step, int count, int width, boolean ofLetters) {
  private static final Pattern FORM =
      Pattern.compile(
          "(?:([-+]?+\\d++)\\.\\.([-+]?+\\d++)|([a-zA-Z])\\.\\.([a-zA-Z]))(?:\\.\\.([-+]?+\\d++))?");

  /** Near the ends of its integers, bash leaves a range as it is or wraps around. */
  private static final int MOST_DIGITS = 18;

  private static final int MOST_TEXTS = Integer.MAX_VALUE - 3;
  private static final Term DIGIT = digits('0', '9');

  /** Returns null if what stands between the braces at those places is plain text. */
  static @Nullable BraceRange read(Source source, int open, int close) {
    Matcher form = FORM.matcher(source.text()).region(open + 1, close);
    if (!form.matches()) {
      return null;
    }
    boolean ofLetters = form.group(1) == null;
    long first = ofLetters ? form.group(3).charAt(0) : number(form.group(1), source, open);
    long last = ofLetters ? form.group(4).charAt(0) : number(form.group(2), source, open);
    long step = form.group(5) == null ? 1 : Math.abs(number(form.group(5), source, open));
    step = Math.max(1, step);
    long steps = Math.abs(last - first) / step;
    int width =
        !ofLetters && (isFilled(form.group(1)) || isFilled(form.group(2)))
            ? Math.max(form.group(1).length(), form.group(2).length())
            : 0;
    if (ofLetters && (first < 'a') != (last < 'a')) {
      throw source.unsupported(
          open, "this range passes the signs between Z and a; write {{A..Z},{a..z}} for letters");
    } else if (steps >= MOST_TEXTS
        || (width > 0 && Math.max(Math.abs(first), Math.abs(last)) > Integer.MAX_VALUE)) {
      throw source.unsupported(open, "this range is too large for bash to expand as it is written");
    }
    long least = first <= last ? first : first - steps * step;
    return new BraceRange(least, step, (int) steps + 1, width, ofLetters);
  }

  private static long number(String numeral, Source source, int open) {
    if (numeral.length() > MOST_DIGITS) {
      throw source.unsupported(open, "a number in a range can have at most 18 characters");
    }
    return Long.parseLong(numeral);
  }

  private static boolean isFilled(String numeral) {
    int sign = numeral.startsWith("-") ? 1 : 0;
    return numeral.length() > sign + 1 && numeral.charAt(sign) == '0';
  }

  String text(int index) {
    long value = least + index * step;
    return ofLetters
        ? Character.toString((int) value)
        : value < 0 ? "-" + filled(-value, width - 1) : filled(value, width);
  }

  private static String filled(long value, int length) {
    String digits = Long.toString(value);
    return "0".repeat(Math.max(0, length - digits.length())) + digits;
  }

  /** Only a range with a step is written out. */
  Term term(Budget budget) {
    List<Term> options = new ArrayList<>();
    long greatest = least + (count - 1) * step;
    if (step > 1) {
      budget.expectMemory(2.0 * Term.BYTES * count * text(count - 1).length());
      for (int i = 0; i < count; i++) {
        options.add(spelled(text(i), budget));
      }
    } else if (ofLetters) {
      options.add(Term.letters(CodePointSet.range((int) least, (int) greatest)));
    } else {
      if (least < 0) {
        Term size = numerals(Math.max(1, -greatest), -least, width - 1, budget);
        options.add(Term.concat(Term.letter('-'), size));
      }
      if (greatest >= 0) {
        options.add(numerals(Math.max(0, least), greatest, width, budget));
      }
    }
    return Term.union(options);
  }

  /** Covers the numbers with blocks of the form: some digits, a range of digits, any digits. */
  private static Term numerals(long from, long to, int length, Budget budget) {
    List<Term> blocks = new ArrayList<>();
    for (long at = from; at <= to; ) {
      int free = 0;
      long size = 1;
      while (at > 0 && at % (10 * size) == 0 && at + 10 * size - 1 <= to) {
        size *= 10;
        free++;
      }
      String digits = filled(at, length);
      int place = digits.length() - free - 1;
      char low = digits.charAt(place);
      long taken = Math.min('9' - low + 1, (to - at + 1) / size);
      List<Term> parts = new ArrayList<>();
      if (place > 0) {
        parts.add(spelled(digits.substring(0, place), budget));
      }
      parts.add(digits(low, low + (int) taken - 1));
      if (free > 0) {
        parts.add(free == 1 ? DIGIT : Term.repeat(DIGIT, free, free));
      }
      budget.allocate(4L * Term.BYTES);
      blocks.add(Term.concat(parts));
      at += taken * size;
    }
    return Term.union(blocks);
  }

  private static Term digits(int first, int last) {
    return Term.letters(CodePointSet.range(first, last));
  }

  private static Term spelled(String text, Budget budget) {
    budget.work(10L * text.length());
    budget.allocate(2L * Term.BYTES * text.length());
    return Term.concat(text.chars().mapToObj(Term::letter).toList());
  }
}
