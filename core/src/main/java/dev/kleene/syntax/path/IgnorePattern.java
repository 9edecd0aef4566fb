package dev.kleene.syntax.path;

import dev.kleene.limit.Budget;
import dev.kleene.syntax.LocaleClasses;
import dev.kleene.syntax.Source;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The wildcards of one pattern in an ignore file, as git 2.39 reads them. */
final class IgnorePattern {
  private static final CodePointSet ANY_BYTE = CodePointSet.range(0, 0xFF);

  /** Git has a table of its own, in which VT and FF are no spaces. */
  private static final CodePointSet SPACE = CodePointSet.ranges("\t\n\r\r  ");

  private final Source text;
  private final int offset;
  private final PathSlips slips;
  private final Budget budget;
  private final boolean anchored;
  private final List<Term> parts = new ArrayList<>();
  private final ByteWildcards wildcards;

  /** Git compares the plain start of a pattern by itself, and reads the rest as a new pattern. */
  private boolean onlyPlainSoFar = true;

  private IgnorePattern(String pattern, int offset, PathSlips slips, Budget budget) {
    this.text = new Source(pattern);
    this.offset = offset;
    this.slips = slips;
    this.budget = budget;
    this.anchored = pattern.indexOf('/') >= 0;
    this.wildcards = new ByteWildcards(budget);
  }

  /** Returns the parts of a pattern that stands at that place of its file. */
  static List<Term> read(String pattern, int offset, PathSlips slips, Budget budget) {
    budget.allocate(2L * Term.BYTES * (pattern.length() + 2));
    IgnorePattern reader = new IgnorePattern(pattern, offset, slips, budget);
    return reader.read() ? List.copyOf(reader.parts) : List.of(Term.NOTHING);
  }

  /** Returns false if the pattern is malformed, which to git means that it matches nothing. */
  private boolean read() {
    if (!anchored) {
      parts.add(PathTerms.ANY_FOLDERS);
    }
    text.take('/');
    while (!text.atEnd()) {
      int place = text.place();
      int symbol = text.next();
      if (symbol == '*') {
        stars(place);
      } else if (symbol == '?' || symbol == '[') {
        CodePointSet bytes = symbol == '?' ? ANY_BYTE : bracket(place);
        if (bytes == null) {
          slips.brokenBracket(offset + place);
          return false;
        }
        oneOf(bytes.intersect(PathTerms.IN_NAME));
      } else if (symbol == '\\' && text.atEnd()) {
        return false;
      } else {
        add(Term.letter(symbol == '\\' ? text.next() : symbol));
      }
      onlyPlainSoFar &= "*?[\\".indexOf(symbol) < 0;
    }
    wildcards.moveTo(parts);
    return true;
  }

  private void stars(int place) {
    while (text.peek() == '*') {
      text.next();
    }
    boolean several = anchored && text.place() > place + 1;
    boolean startsSegment = place == 0 || text.text().charAt(place - 1) == '/';
    boolean endsSegment = text.atEnd() || text.sees("/") || text.sees("\\/");
    if (several && !(startsSegment && endsSegment)) {
      slips.partialGlobstar(offset + place, offset + text.place(), startsSegment, endsSegment);
    }
    if (several && endsSegment && (startsSegment || onlyPlainSoFar)) {
      add(text.take('/') ? PathTerms.ANY_FOLDERS : Term.ANY_TEXT);
    } else {
      wildcards.addStar();
    }
  }

  private void oneOf(CodePointSet bytes) {
    if (bytes.ceiling(0x80) < 0) {
      add(Term.letters(bytes));
    } else {
      wildcards.add(bytes);
    }
  }

  private void add(Term part) {
    wildcards.moveTo(parts);
    parts.add(part);
  }

  /** Returns the bytes that a bracket matches, or null if it is malformed. */
  private @Nullable CodePointSet bracket(int opening) {
    boolean negated = text.take('!') || text.take('^');
    CodePointSet.Builder bytes = new CodePointSet.Builder();
    int rangeStart = -1;
    do {
      String name = className();
      if (name != null) {
        CodePointSet named = name.equals("space") ? SPACE : LocaleClasses.inAscii(name);
        if (named == null || name.equals("word") || name.equals("ascii")) {
          return null;
        }
        bytes.add(named);
        rangeStart = -1;
        continue;
      }
      boolean isRange = rangeStart >= 0 && text.peek(1) != ']' && text.take('-');
      text.take('\\');
      if (text.atEnd()) {
        return null;
      }
      byte[] member = Character.toString(text.next()).getBytes(StandardCharsets.UTF_8);
      if (member.length > 1) {
        slips.wideLetter(offset + opening);
      }
      for (byte each : member) {
        int value = Byte.toUnsignedInt(each);
        bytes.add(isRange ? rangeStart : value, value);
        rangeStart = isRange ? -1 : value;
        isRange = false;
      }
    } while (!text.take(']'));
    return negated ? ANY_BYTE.minus(bytes.build()) : bytes.build();
  }

  /** Takes {@code [:name:]} if that stands here. */
  private @Nullable String className() {
    if (!text.sees("[:")) {
      return null;
    }
    int start = text.place() + 2;
    int close = text.text().indexOf(']', start);
    budget.work((close < 0 ? text.text().length() : close) - start);
    if (close <= start || text.text().charAt(close - 1) != ':') {
      return null;
    }
    text.moveTo(close + 1);
    return text.text().substring(start, close - 1);
  }
}
