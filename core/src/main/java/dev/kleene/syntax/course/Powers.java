package dev.kleene.syntax.course;

import dev.kleene.KleeneException;
import dev.kleene.syntax.Numerals;
import dev.kleene.syntax.Source;
import dev.kleene.term.Term;

/** What stands raised after an operand in the classroom: a star, a plus or a count. */
final class Powers {
  private static final String RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final int MOST_DIGITS = 18;

  private Powers() {}

  static boolean isAt(Source source) {
    return source.peek() == '^'
        || source.peek() == '⁺'
        || RAISED_DIGITS.indexOf(source.peek()) >= 0;
  }

  static Term read(Term base, Source source) {
    int place = source.place();
    StringBuilder digits = new StringBuilder();
    if (source.take('⁺')) {
      return Term.repeat(base, 1, Term.UNBOUNDED);
    } else if (!source.take('^')) {
      while (RAISED_DIGITS.indexOf(source.peek()) >= 0) {
        digits.append(RAISED_DIGITS.indexOf(source.next()));
      }
      return copies(base, digits, source, place);
    }
    source.skipSpace();
    boolean braced = source.take('{');
    source.skipSpace();
    while (Numerals.isDigit(source.peek())) {
      digits.append((char) source.next());
    }
    if (digits.length() > 1 && !braced) {
      String shown = digits.substring(0, Math.min(digits.length(), MOST_DIGITS));
      throw source.error(
          place,
          "^"
              + shown
              + " has two readings: write ^{"
              + shown
              + "} for that count, or ^{"
              + shown.charAt(0)
              + "}"
              + shown.substring(1)
              + " for a count and then letters");
    }
    int symbol = digits.isEmpty() ? source.next() : 0;
    if (braced) {
      source.skipSpace();
    }
    if ((digits.isEmpty() && symbol != '+' && Notation.CLASSROOM.operator(symbol) != '*')
        || (braced && !source.take('}'))) {
      throw source.error(
          place,
          "after '^' comes *, +, a digit or a number in braces; a regex has no variable counts");
    }
    return digits.isEmpty()
        ? Term.repeat(base, symbol == '+' ? 1 : 0, Term.UNBOUNDED)
        : copies(base, digits, source, place);
  }

  private static Term copies(Term base, CharSequence digits, Source source, int place) {
    if (digits.length() > MOST_DIGITS) {
      throw source.error(KleeneException.Kind.LIMIT, place, "a count is below 10^18");
    }
    long count = Long.parseLong(digits.toString());
    return Term.repeat(base, count, count);
  }
}
