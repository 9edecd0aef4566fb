package dev.kleene.syntax.pattern;

import dev.kleene.limit.Budget;
import dev.kleene.syntax.Source;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import dev.kleene.written.Written;
import dev.kleene.written.WrittenPattern;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a pattern as the engine of a {@link Flavor} does. */
public final class FlavorReader extends PatternReader {

  /** Rust's flag under which a carriage return ends a line too. */
  private static final char CRLF = 'R';

  private final Flavor flavor;
  private final int end;
  private final Escapes escapes;
  private final NamedSets names;
  private final Brackets brackets;
  private final Openings openings;
  private final RepeatCounts counts;

  /** The place of the first class that flag v would read as an operation on properties, or -1. */
  private int setOperation = -1;

  private FlavorReader(
      Flavor flavor, Source source, int end, ReaderOptions options, Budget budget) {
    super(source, new Flags(source, false), flavor.family.rules, options, budget);
    this.flavor = flavor;
    this.end = end;
    this.escapes = new Escapes(flavor, source, flags);
    this.names = new NamedSets(flavor, source, flags, budget);
    this.brackets = new Brackets(flavor, source, flags, escapes, names, budget);
    this.openings = new Openings(flavor, source, flags, escapes);
    this.counts = new RepeatCounts(flavor, source, flags, this::skipIgnored, budget);
  }

  public static WrittenPattern read(
      Flavor flavor, Source source, ReaderOptions options, Budget budget) {
    return read(flavor, source, source.text().length(), "", options, budget);
  }

  /** Reads from the place of the source up to {@code end}, under flags that were given outside. */
  static WrittenPattern read(
      Flavor flavor, Source source, int end, String flags, ReaderOptions options, Budget budget) {
    FlavorReader reader = new FlavorReader(flavor, source, end, options, budget);
    reader.flags.setAll(flags, true);
    while (flavor.has(Trait.VERBS)
        && (source.take("(*UTF)") || source.take("(*UTF8)") || source.sees("(*UCP)"))) {
      if (source.take("(*UCP)")) {
        reader.flags.set(NamedSets.UCP, true);
      }
    }
    WrittenPattern pattern = reader.read(flavor.stepping(), reader.flags.has('y'));
    if (reader.setOperation >= 0 && reader.escapes.sawLoose()) {
      throw source.unsupported(
          reader.setOperation,
          "JavaScript reads this class only under flag v; write /.../v in syntax js");
    }
    return pattern;
  }

  @Override
  boolean atEnd() {
    return source.place() >= end;
  }

  @Override
  void skipIgnored() {
    while (true) {
      int place = source.place();
      if (flavor.has(Trait.COMMENTS) && source.take("(?#")) {
        skipComment(')');
        if (!source.take(')')) {
          throw source.error(place, "this comment is never closed");
        }
      } else if (flags.has('x') && source.take('#')) {
        skipComment('\n');
      } else if (flags.has('x') && flavor.family.ignoredSpace.contains(source.peek())) {
        source.next();
      } else if (!(flavor.has(Trait.QUOTES_ANYWHERE)
          && (source.take("\\E") || source.take("\\Q\\E")))) {
        return;
      }
    }
  }

  private void skipComment(char closing) {
    while (!source.atEnd() && source.peek() != closing) {
      if (source.next() == '\\' && flavor.has(Trait.ESCAPES_IN_COMMENTS)) {
        if (source.next() == Source.END) {
          throw source.error(source.place() - 1, "a backslash needs something after it");
        }
      }
    }
  }

  @Override
  int operator() {
    return flavor.has(Trait.VERBS) && (source.sees("(*F)") || source.sees("(*FAIL)"))
        ? Source.END
        : source.peek();
  }

  @Override
  Opened opening(int place) {
    if (flavor.has(Trait.SPACED_OPENINGS)) {
      skipIgnored();
    }
    return openings.read(place, isAtStart());
  }

  @Override
  List<Written> atoms(boolean several) {
    int place = source.place();
    if (flavor.has(Trait.QUOTES) && source.take("\\Q")) {
      return quoted(place);
    } else if (flavor.has(Trait.KEEP) && source.take("\\K")) {
      if (isInLookaround()) {
        throw source.error(place, "\\K cannot stand in a lookaround");
      }
      return List.of(placed(Written.keep(), place, source.place()));
    }
    Term meaning = anchorAt(place);
    if (meaning != null) {
      return List.of(anchor(place, meaning));
    } else if (source.take("(*F)") || source.take("(*FAIL)")) {
      return List.of(anchor(place, Anchors.notAhead(Term.concat(List.of()))));
    } else if (flavor.has(Trait.LINE_ESCAPES) && source.take("\\R")) {
      return List.of(
          placed(
              atomic(Written.of(Anchors.LINE_BREAK, budget), Written.Atomicity.IMPLIED, place),
              place,
              source.place()));
    } else if (flavor.has(Trait.SET_OPERATIONS) && source.peek() == '[') {
      return List.of(
          placed(
              longestFirst(new SetNotation(source, escapes, names, budget).read(), place),
              place,
              source.place()));
    }
    return List.of(letters(names.requireWholeLetters(set(place), place), place));
  }

  /** JavaScript tries the strings of a class from the longest down. */
  private Written longestFirst(SetNotation.Members members, int place) {
    List<List<CodePointSet>> strings = new ArrayList<>(members.strings());
    if (strings.isEmpty()) {
      return letters(members.letters(), place);
    }
    strings.add(List.of(members.letters()));
    strings.sort(Comparator.comparingInt(string -> -string.size()));
    List<Written> options = new ArrayList<>();
    for (List<CodePointSet> string : strings) {
      options.add(
          Written.sequence(string.stream().map(set -> letters(set, place, place)).toList()));
    }
    return Written.options(options);
  }

  private List<Written> quoted(int place) {
    List<Written> atoms = new ArrayList<>();
    while (!source.atEnd() && !source.take("\\E")) {
      budget.work(20);
      int start = source.place();
      atoms.add(letters(names.cased(CodePointSet.of(source.next())), start));
    }
    if (atoms.isEmpty() && "*+?{".indexOf(source.peek()) >= 0) {
      throw source.unsupported(place, "a repeat after an empty quote is not read; drop the quote");
    }
    return atoms.isEmpty() ? List.of(Written.EMPTY) : atoms;
  }

  /** Reads an anchor and returns what it means; else reads nothing and returns null. */
  private @Nullable Term anchorAt(int place) {
    boolean lines = flags.has('m');
    if (source.take('^')) {
      return !lines
          ? Anchors.START
          : flags.has(CRLF)
              ? Anchors.crlfLineStart()
              : flavor.has(Trait.NO_EMPTY_LAST_LINE)
                  ? Anchors.innerLineStart()
                  : Anchors.lineStart(lineEnds());
    } else if (source.take('$')) {
      return !lines
          ? flavor.has(Trait.FINAL_NEWLINE) ? Anchors.endBeforeNewline() : Anchors.END
          : flags.has(CRLF) ? Anchors.crlfLineEnd() : Anchors.lineEnd(lineEnds());
    }
    Anchor anchor = flavor.family.takeAnchor(source);
    if (anchor == null) {
      return null;
    } else if (names.readsBytes() && anchor.holdsInsideLetters()) {
      throw names.inBytes(place);
    } else if (source.since(place).startsWith("[")) {
      skipIgnored();
      if ("*+?{".indexOf(source.peek()) >= 0) {
        throw source.unsupported(place, "a repeat of this anchor is not read");
      }
    }
    return anchor.meaning(names::word);
  }

  private CodePointSet lineEnds() {
    return flags.has(CRLF) ? CodePointSet.ranges("\n\n\r\r") : flavor.family.lineEnds;
  }

  private CodePointSet set(int place) {
    int symbol = source.peek();
    if (source.take('.')) {
      return flags.has('s') ? CodePointSet.ALL : lineEnds().complement();
    } else if (flavor.has(Trait.LINE_ESCAPES) && !source.sees("\\N{U+") && source.take("\\N")) {
      if (source.peek() == '{' && braces() == null) {
        throw source.error(place, "PCRE has no names of letters; write \\N{U+00E9}");
      }
      source.moveTo(place + 2);
      return Anchors.NEWLINE.complement();
    } else if (symbol == '[' && flavor.has(Trait.CHAINED_OPERATIONS)) {
      return new ChainedClasses(source, escapes, names, this::skipIgnored, budget).read();
    } else if (symbol == '[') {
      CodePointSet set = brackets.read();
      noteSetOperation(source.since(place), place);
      return set;
    } else if (symbol == '{' && braces() != null) {
      throw source.error(place, "'{' has nothing to repeat");
    } else if (symbol == '{' || symbol == '}' || symbol == ']') {
      if (flavor.has(Trait.STRICT)) {
        throw source.error(
            place, "under flags u and v, " + Source.describe(symbol) + " needs a backslash");
      }
      escapes.noteLoose();
    }
    CodePointSet set = names.escaped();
    if (set != null) {
      return set;
    }
    int letter = escapes.letter(false);
    if (letter > 0xFFFF
        && flags.has('i')
        && Character.isUpperCase(letter)
        && source.text().contains("|")) {
      brackets.requireSettledCase(letter, place);
    }
    return names.cased(escapes.range(letter, letter));
  }

  private void noteSetOperation(String written, int place) {
    boolean operates = written.indexOf("--", 2) > 0 || written.indexOf("&&", 2) > 0;
    if (flavor.has(Trait.BLENDED)
        && setOperation < 0
        && operates
        && written.matches("(?s).*(\\\\[pP]\\{[^}]*}(--|&&)[^\\]]|(--|&&)\\[?\\\\[pP]\\{).*")) {
      setOperation = place;
    }
  }

  @Override
  @Nullable Bounds braces() {
    return counts.read();
  }

  @Override
  boolean stacksRepeats() {
    return flavor.has(Trait.STACKED_REPEATS);
  }

  @Override
  Written repeat(Written body, Bounds bounds, int place) {
    boolean allowed =
        switch (body.kind()) {
          case ANCHOR, KEEP -> flavor.has(Trait.REPEATED_ANCHORS);
          case LOOK ->
              flavor.has(
                  body.term().isLookbehind()
                      ? Trait.REPEATED_LOOKBEHIND
                      : Trait.REPEATED_LOOKAHEAD);
          default -> true;
        };
    if (!allowed) {
      throw source.error(place, "an anchor or a lookaround of this kind cannot be repeated");
    }
    warnOfStacked(body, place);
    if (flavor.has(Trait.DETACHED_MARKS)
        || (flavor.has(Trait.SPACED_COUNTS) && source.since(place).endsWith("}"))) {
      skipIgnored();
    }
    boolean marked = source.take('?');
    if (!marked && source.peek() == '+' && flavor.has(Trait.BLENDED)) {
      throw source.unsupported(place, flavor.family.name + " has no possessive repeats");
    } else if (!marked && flavor.has(Trait.POSSESSIVE) && source.take('+')) {
      return possessive(body, bounds, flavor.has(Trait.RIGID_ROUNDS), place);
    }
    Written repeat = repeated(body, bounds, marked != flags.has('U'));
    if (flavor.has(Trait.MULTIPLIED_COUNTS)) {
      counts.requireFewCopies(repeat, place);
    }
    return repeat;
  }

  @Override
  void check(Opening opening, int place, Written inside) {
    if ((opening == Opening.BEHIND || opening == Opening.NOT_BEHIND)
        && !new LookbehindWidths(flavor.family.lookbehind, budget).allow(inside)) {
      throw source.error(place, "in this dialect a lookbehind has a fixed length");
    }
  }
}
