package dev.kleene.syntax.pattern;

import dev.kleene.Fix;
import dev.kleene.KleeneException;
import dev.kleene.limit.Budget;
import dev.kleene.syntax.Edit;
import dev.kleene.syntax.Numerals;
import dev.kleene.syntax.Source;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import dev.kleene.written.Written;
import dev.kleene.written.WrittenPattern;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the POSIX flavors as GNU grep does, where the place of a symbol decides whether it is an
 * operator. Each line of the pattern is an option. No set has the newline, since grep takes a text
 * line by line. grep has two matchers, and a form that they read differently is refused.
 */
public final class GrepReader extends PatternReader {
  private static final int LETTER = 0;
  private static final long ABSENT = -1;
  private static final long MALFORMED = -2;

  private final Flavor flavor;
  private final boolean basic;
  private final boolean manyLines;
  private final NamedSets names;

  /** The place of a brace that follows no atom, which only the first matcher takes for a letter. */
  private int loneBrace = -1;

  /** The place of a repeat with an anchor in it, which the second matcher may misread. */
  private int repeatedAnchor = -1;

  /** Whether some part depends on the locale, so that grep may turn to its second matcher. */
  private boolean asksLocale;

  private GrepReader(
      Flavor flavor, Source source, boolean manyLines, ReaderOptions options, Budget budget) {
    super(source, new Flags(source, false), flavor.family.rules, options, budget);
    this.flavor = flavor;
    this.basic = flavor.has(Trait.ESCAPED_OPERATORS);
    this.manyLines = manyLines;
    this.names = new NamedSets(flavor, source, flags, budget);
  }

  /** With {@code manyLines}, as in a search, the anchors hold at the ends of every line. */
  public static WrittenPattern read(
      Flavor flavor, Source source, boolean manyLines, ReaderOptions options, Budget budget) {
    GrepReader reader = new GrepReader(flavor, source, manyLines, options, budget);
    WrittenPattern pattern = reader.read(WrittenPattern.Stepping.LETTERS, false);
    if (reader.loneBrace >= 0 && reader.asksLocale) {
      throw reader.disputedBrace(reader.loneBrace);
    } else if (reader.repeatedAnchor >= 0 && reader.asksLocale) {
      source.warn(
          reader.repeatedAnchor,
          Fix.of(
              "repeated-anchor",
              "GNU grep can miss a match, or never end, where a repeat holds an anchor; this is read as POSIX defines it"));
    }
    return pattern;
  }

  @Override
  void skipIgnored() {
    // Every symbol counts.
  }

  @Override
  int operator() {
    int symbol = source.peek();
    if (symbol == '\n') {
      if (isInGroup()) {
        throw source.error(
            source.place(), "each line is a pattern of its own, so a group ends in its line");
      }
      return '|';
    } else if (!basic) {
      return symbol == ')' && !isInGroup() ? LETTER : symbol;
    }
    return symbol == '\\' && "()|+?{".indexOf(source.peek(1)) >= 0
        ? source.peek(1)
        : "()|+?{".indexOf(symbol) >= 0 ? LETTER : symbol;
  }

  @Override
  Opened opening(int place) {
    if (!basic && source.peek() == '?') {
      throw source.unsupported(place, "grep has no (?...) groups, and would pass over the ?");
    }
    return new Opened(Opening.CAPTURE);
  }

  @Override
  boolean stacksRepeats() {
    return true;
  }

  @Override
  boolean takesRepeat(Written part) {
    boolean repeats = part.kind() == Written.Kind.ANCHOR && "*+?{".indexOf(operator()) >= 0;
    if (repeats && !basic && source.peek() == '{') {
      noteLoneBrace();
    } else if (repeats && !(basic && part.term().name().equals("^"))) {
      throw source.unsupported(
          source.place(),
          "grep's matchers differ on a repeat of an anchor; put the anchor in a group");
    }
    return !repeats;
  }

  @Override
  void strayRepeat(int symbol, int place) {
    passOperator();
    if (basic) {
      add(letters(CodePointSet.of(symbol), place));
    } else if (operator() == ')') {
      throw source.error(place, Source.describe(symbol) + " has nothing to repeat");
    } else {
      source.warn(
          place,
          Fix.of(
              "stray-repeat",
              Source.describe(symbol)
                  + " has nothing to repeat, so grep passes over it; write .* for any text"),
          new Edit(place, place + 1, symbol == '*' ? ".*" : "\\" + (char) symbol));
    }
  }

  @Override
  List<Written> atoms(boolean several) {
    int place = source.place();
    Anchor anchor = lineAnchor();
    anchor = anchor == null ? flavor.family.takeAnchor(source) : anchor;
    asksLocale |= anchor != null && anchor != Anchor.START && anchor != Anchor.END;
    if (anchor == null) {
      return List.of(letters(set(place).minus(Anchors.NEWLINE), place));
    }
    return List.of(
        anchor(
            place,
            manyLines && anchor == Anchor.START
                ? Anchors.lineStart(Anchors.NEWLINE)
                : manyLines && anchor == Anchor.END
                    ? Anchors.lineEnd(Anchors.NEWLINE)
                    : anchor.meaning(names::word)));
  }

  /** In a basic pattern these are anchors only at the ends of a row. */
  private @Nullable Anchor lineAnchor() {
    int place = source.place();
    if ((!basic || startsRow()) && source.take('^')) {
      return Anchor.START;
    } else if (!source.take('$')) {
      return null;
    } else if (!basic || source.atEnd() || operator() == '|' || operator() == ')') {
      return Anchor.END;
    } else if ((source.peek() == '|' || source.peek() == ')') && source.peek(1) != Source.END) {
      throw source.unsupported(
          place, "grep's matchers differ on whether this is an anchor; write \\$ for the letter");
    }
    source.moveTo(place);
    return null;
  }

  private CodePointSet set(int place) {
    if (source.take('.')) {
      return CodePointSet.ALL;
    } else if (source.peek() == '[') {
      asksLocale = true;
      return new GrepBrackets(source, names, budget).read();
    } else if (!basic && source.peek() == '{' && startsRow()) {
      noteLoneBrace();
    }
    CodePointSet named = names.escaped();
    if (named != null) {
      asksLocale = true;
      return named;
    } else if (source.take('\\')) {
      checkEscape(place);
    }
    return CodePointSet.of(source.next());
  }

  private void noteLoneBrace() {
    loneBrace = source.place();
    if (Numerals.isDigit(source.peek(1)) || ",}()|*+?{".indexOf(source.peek(1)) >= 0) {
      throw disputedBrace(loneBrace);
    }
  }

  private KleeneException disputedBrace(int place) {
    return source.unsupported(
        place,
        "grep's matchers differ on a brace with nothing to repeat; write \\{ for the letter");
  }

  private void checkEscape(int place) {
    int symbol = source.peek();
    if (source.atEnd() || symbol == '\n') {
      throw source.error(place, "a backslash needs something after it");
    } else if (symbol >= '1' && symbol <= '9') {
      throw source.unsupported(place, Escapes.BACKREFERENCE);
    } else if (symbol < 0x80 && Character.isLetterOrDigit(symbol)) {
      String meant = symbol == 'D' ? "^0-9" : GrepBrackets.MEANT.get(symbol);
      String plain = "in grep \\" + (char) symbol + " is the plain letter; ";
      source.warn(
          place,
          Fix.of(
              "plain-escape",
              plain
                  + (meant == null
                      ? "drop the backslash if that is meant"
                      : "write a class in brackets")),
          new Edit(
              place, place + 2, meant == null ? Character.toString(symbol) : "[" + meant + "]"));
    }
  }

  @Override
  @Nullable Bounds braces() {
    int place = source.place();
    passOperator();
    long min = count();
    boolean comma = min != MALFORMED && source.take(',');
    long max = comma ? count() : min;
    if (!basic && (min == MALFORMED || max == MALFORMED)) {
      source.moveTo(place);
      return null;
    } else if (max == MALFORMED || (min == ABSENT && !comma) || !source.take(closingBrace())) {
      throw source.error(
          place, "a count is a number, or two with a comma, and then " + closingBrace());
    } else if (Math.max(min, max) > flavor.family.mostCopies) {
      throw source.error(place, "a count is at most " + flavor.family.mostCopies);
    }
    return new Bounds(Math.max(0, min), max == ABSENT ? Term.UNBOUNDED : max);
  }

  private String closingBrace() {
    return basic ? "\\}" : "}";
  }

  /** Reads what stands before the next comma or closing brace. */
  private long count() {
    long count = Numerals.isDigit(source.peek()) ? flags.decimal() : ABSENT;
    if (source.peek() == '\\' && (source.peek(1) == ',' || source.peek(1) == '0')) {
      throw source.unsupported(source.place(), "grep's matchers differ on a backslash in a count");
    }
    return source.peek() == ',' || source.sees(closingBrace()) ? count : MALFORMED;
  }

  @Override
  Written repeat(Written body, Bounds bounds, int place) {
    warnOfStacked(body, place);
    repeatedAnchor = bounds.max() > 1 && body.term().looks() ? place : repeatedAnchor;
    return repeated(body, bounds, false);
  }
}
