package dev.kleene.syntax.pattern;

import dev.kleene.Fix;
import dev.kleene.KleeneException;
import dev.kleene.limit.Budget;
import dev.kleene.syntax.Edit;
import dev.kleene.syntax.Source;
import dev.kleene.term.CodePointSet;
import java.util.Map;

/** Reads the bracket expressions of POSIX, in which a backslash is a letter like any other. */
final class GrepBrackets {
  /** What other dialects mean by a letter after a backslash, as it is written in these brackets. */
  static final Map<Integer, String> MEANT =
      Map.of((int) 'd', "0-9", (int) 's', "[:space:]", (int) 'w', "[:alnum:]_", (int) 't', "\t");

  private static final int NO_END = -1;

  private final Source source;
  private final NamedSets names;
  private final Budget budget;
  private final int place;
  private final CodePointSet.Builder letters = new CodePointSet.Builder();

  /** Whether all members so far are single letters. */
  private boolean plain = true;

  /** The source is at the opening bracket. */
  GrepBrackets(Source source, NamedSets names, Budget budget) {
    this.source = source;
    this.names = names;
    this.budget = budget;
    this.place = source.place();
  }

  CodePointSet read() {
    source.next();
    boolean negated = source.take('^');
    int start = source.place();
    do {
      budget.work(20);
      item(source.place() == start);
    } while (!source.take(']'));
    String inside = source.text().substring(start, source.place() - 1);
    if (plain
        && inside.startsWith(":")
        && inside.endsWith(":")
        && inside.chars().anyMatch(symbol -> symbol != ':')) {
      throw source.error(place, "a POSIX class stands inside a class, as in [[:alpha:]]");
    }
    return negated ? letters.build().complement() : letters.build();
  }

  private void item(boolean isFirst) {
    int start = source.place();
    if (!isFirst && source.peek() == '-' && source.peek(1) != ']' && source.peek(1) != Source.END) {
      throw source.error(start, "a dash that is no part of a range stands first or last");
    }
    int first = member();
    int last = first;
    if (source.peek() == '-' && source.peek(1) != ']') {
      source.next();
      last = member();
      plain = false;
      if (first == NO_END || last == NO_END) {
        throw source.error(
            start, "a range needs a letter at each end; a dash stands first or last");
      } else if (Math.max(first, last) >= 0x80) {
        throw beyondAscii(start);
      } else if (last < first) {
        throw source.error(start, "a range needs a last letter that is not below its first");
      }
    }
    if (first != NO_END) {
      budget.allocate(8);
      letters.add(first, last);
    }
  }

  /** Reads a letter and returns it, or adds a member that can be no end of a range. */
  private int member() {
    int start = source.place();
    int mark = source.peek(1);
    if (source.atEnd() || source.peek() == '\n') {
      throw source.error(place, "this '[' is never closed");
    } else if (source.peek() != '[' || ":.=".indexOf(mark) < 0) {
      warnOfEscape();
      return source.next();
    }
    int end = source.text().indexOf((char) mark + "]", start + 2);
    String name = end < 0 ? "\n" : source.text().substring(start + 2, end);
    if (name.contains("\n")) {
      throw source.error(start, "this '[" + (char) mark + "' is never closed");
    }
    source.moveTo(end + 2);
    plain = false;
    if (mark == ':') {
      CodePointSet set = names.posix(name, start);
      budget.allocate(8L * set.rangeCount());
      letters.add(set);
      return NO_END;
    } else if (name.isEmpty() || name.codePointCount(0, name.length()) > 1) {
      throw source.error(start, "a collating element is one letter");
    } else if (name.charAt(0) >= 0x80) {
      throw beyondAscii(start);
    } else if (mark == '=') {
      letters.add(name.charAt(0), name.charAt(0));
      return NO_END;
    }
    return name.charAt(0);
  }

  private KleeneException beyondAscii(int start) {
    return source.unsupported(
        start,
        "beyond ASCII this depends on the locale's order of letters, and grep rejects it in C.UTF-8; list the letters");
  }

  private void warnOfEscape() {
    int start = source.place();
    int symbol = source.peek(1);
    boolean doubled = source.text().startsWith("\\", start - 1);
    if (source.peek() == '\\' && !doubled && "dswtnrDSW".indexOf(symbol) >= 0) {
      String meant = MEANT.get(symbol);
      source.warn(
          start,
          Fix.of(
              "plain-escape",
              "in grep's brackets \\"
                  + (char) symbol
                  + " is a backslash and the letter "
                  + (char) symbol),
          meant == null ? new Edit[0] : new Edit[] {new Edit(start, start + 2, meant)});
    }
  }
}
