package dev.kleene.syntax.pattern;

import dev.kleene.KleeneException;
import dev.kleene.limit.Budget;
import dev.kleene.syntax.Group;
import dev.kleene.syntax.Source;
import dev.kleene.term.CodePointSet;
import java.util.ArrayDeque;
import java.util.Deque;

/** The parts of a Java pattern that match one letter: escapes, properties and classes. */
final class JavaLetters {

  /** An open bracket: an intersection of unions, so far. */
  private static final class Bracket {
    final int place;
    final boolean negated;
    CodePointSet common = CodePointSet.ALL;
    CodePointSet.Builder operand = new CodePointSet.Builder();
    int operands;
    int items;
    int nestedAtStart;

    Bracket(int place, boolean negated) {
      this.place = place;
      this.negated = negated;
    }

    void add(CodePointSet set, boolean nested) {
      nestedAtStart += nested && nestedAtStart == items ? 1 : 0;
      items++;
      operand.add(set);
    }

    void endOperand() {
      common = items == 0 ? common : common.intersect(operand.build());
      operand = new CodePointSet.Builder();
      operands++;
      items = 0;
      nestedAtStart = 0;
    }
  }

  private final Source source;
  private final Flags flags;
  private final Budget budget;
  private final Properties properties;

  JavaLetters(Source source, Flags flags, Budget budget) {
    this.source = source;
    this.flags = flags;
    this.budget = budget;
    this.properties = new Properties(budget);
  }

  /** Returns what a letter matches under the flags. */
  CodePointSet cased(int letter, boolean alone) {
    if (flags.has('i') && flags.has('u')) {
      budget.work(5000);
      return JavaCases.letter(letter, alone);
    }
    return flags.has('i') ? Cases.ASCII.close(CodePointSet.of(letter)) : CodePointSet.of(letter);
  }

  CodePointSet word() {
    return predefined('w', Properties.WORD);
  }

  /** At a backslash, reads an escape that stands for one letter; else reads nothing, returns -1. */
  int escapedLetter() {
    int place = source.place();
    source.next();
    int symbol = source.next();
    int letter =
        switch (symbol) {
          case Source.END -> throw source.error(place, "a backslash needs something after it");
          case 'a', 'e', 'f', 'n', 'r', 't' -> "\007\033\f\n\r\t".charAt("aefnrt".indexOf(symbol));
          case '0' -> require(flags.octal(), place, "\\0 needs octal digits");
          case 'c' -> require(flags.next(), place, "\\c needs a letter") ^ 64;
          case 'u' -> require(flags.utf16(), place, "\\u needs four hexadecimal digits");
          case 'x' ->
              flags.take('{')
                  ? flags.bracedHex(place)
                  : require(flags.hex(2), place, "\\x needs two hexadecimal digits");
          case 'N' -> named(place);
          default -> symbol < 0x80 && Character.isLetterOrDigit(symbol) ? -1 : symbol;
        };
    if (letter < 0) {
      source.moveTo(place);
    }
    return letter;
  }

  private int require(int value, int place, String message) {
    if (value < 0) {
      throw source.error(place, message);
    }
    return value;
  }

  private int named(int place) {
    String name = flags.take('{') ? upToBrace(place) : "";
    try {
      return Character.codePointOf(name);
    } catch (IllegalArgumentException e) {
      throw source.error(place, "\\N needs the name of a character in braces");
    }
  }

  private String upToBrace(int place) {
    int start = source.place();
    int end = source.text().indexOf('}', start);
    require(end, place, "the '{' of this escape is never closed");
    source.moveTo(end + 1);
    return source.text().substring(start, end);
  }

  /** At a backslash, reads an escape that stands for a set; anything else is an error. */
  CodePointSet escapedSet() {
    int place = source.place();
    source.next();
    int symbol = source.next();
    CodePointSet set =
        switch (symbol | 0x20) {
          case 'd' -> predefined('d', Properties.DIGITS);
          case 's' -> predefined('s', Properties.SPACE);
          case 'w' -> word();
          case 'h' -> Properties.HORIZONTAL;
          case 'v' -> Properties.VERTICAL;
          case 'p' -> property(place);
          default -> throw source.error(place, source.since(place) + " is not an escape here");
        };
    return symbol < 'a' ? set.complement() : set;
  }

  private CodePointSet predefined(char name, CodePointSet ascii) {
    CodePointSet unicode = flags.has('U') ? properties.java("U", "\\" + name) : null;
    return unicode == null ? ascii : unicode;
  }

  private CodePointSet property(int place) {
    String name;
    if (flags.take('{')) {
      flags.skipIgnored();
      name = upToBrace(place);
    } else {
      name = Character.toString(require(flags.next(), place, "\\p needs a name"));
    }
    String inForce = (flags.has('i') ? "i" : "") + (flags.has('U') ? "U" : "");
    CodePointSet set = name.contains("\\") ? null : properties.java(inForce, "\\p{" + name + "}");
    if (set == null) {
      throw source.error(place, "unknown character property '" + name + "'");
    }
    return set;
  }

  /** At a bracket, reads a class, however deeply it nests. */
  CodePointSet characterClass() {
    Deque<Bracket> open = new ArrayDeque<>();
    while (true) {
      budget.work(20);
      int symbol = flags.peek();
      int place = source.place();
      if (source.take('[')) {
        budget.allocate(Group.BYTES);
        open.push(new Bracket(place, source.take('^')));
        continue;
      }
      Bracket bracket = open.element();
      if (symbol == Source.END) {
        throw source.error(bracket.place, "this '[' is never closed");
      } else if (symbol == ']' && (bracket.items > 0 || bracket.operands > 0)) {
        refuseIf(bracket.items == 0, place);
        source.next();
        bracket.endOperand();
        CodePointSet set = bracket.negated ? bracket.common.complement() : bracket.common;
        open.pop();
        budget.work(set.rangeCount());
        budget.surcharge(8L * set.rangeCount());
        if (open.isEmpty()) {
          return set;
        }
        open.element().add(set, true);
      } else if (symbol != '&' || !takeIntersection(bracket)) {
        CodePointSet item = item();
        budget.allocate(16L * item.rangeCount());
        bracket.add(item, false);
      }
    }
  }

  /**
   * At an ampersand, reads a double one. Mixtures that JDK versions read differently are refused.
   */
  private boolean takeIntersection(Bracket bracket) {
    int place = source.place();
    boolean onRight = bracket.operands > 0;
    boolean onlyNested = bracket.nestedAtStart == bracket.items;
    source.next();
    refuseIf(source.peek() != flags.peek(), place);
    if (source.take('&')) {
      refuseIf(
          onRight && (bracket.items == 0 || (bracket.nestedAtStart > 0 && !onlyNested)), place);
      bracket.endOperand();
      return true;
    }
    refuseIf(onRight && onlyNested, place);
    source.moveTo(place);
    return false;
  }

  private void refuseIf(boolean odd, int place) {
    if (odd) {
      throw source.error(
          KleeneException.Kind.UNSUPPORTED,
          place,
          "the JDK gives this use of '&' no settled meaning; write \\& for the letter, and"
              + " brackets around each side of '&&'");
    }
  }

  private CodePointSet item() {
    int place = source.place();
    int first = source.peek(2) == '-' ? rangeEnd() : letter();
    if (first < 0) {
      return escapedSet();
    }
    if (flags.peek() != '-' || source.peek(1) == '[' || source.peek(1) == ']') {
      return cased(first, true);
    }
    source.next();
    flags.skipIgnored();
    int last = rangeEnd();
    if (last < first) {
      throw source.error(place, "a range needs a last letter that is not below its first");
    }
    CodePointSet range = CodePointSet.range(first, last);
    if (flags.has('i') && flags.has('u')) {
      budget.work(20_000);
      return JavaCases.range(range);
    }
    return flags.has('i') ? Cases.ASCII.close(range) : range;
  }

  /** Beside a dash, {@code \v} keeps its old meaning of the vertical tab. */
  private int rangeEnd() {
    return source.take("\\v") ? 0x0B : letter();
  }

  private int letter() {
    return source.peek() == '\\' ? escapedLetter() : source.next();
  }
}
