package dev.kleene.syntax.pattern;

import dev.kleene.Fix;
import dev.kleene.KleeneException;
import dev.kleene.limit.Budget;
import dev.kleene.syntax.Edit;
import dev.kleene.syntax.Numerals;
import dev.kleene.syntax.Source;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import dev.kleene.term.Terms;
import dev.kleene.written.Written;
import dev.kleene.written.WrittenPattern;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a pattern as the engine of a {@link Flavor} does. */
public final class FlavorReader extends PatternReader {
  private static final long VARIES = -1;

  private final Flavor flavor;
  private final int end;
  private final Escapes escapes;
  private final NamedSets names;
  private final Brackets brackets;
  private final Openings openings;

  /** For each repeat, the product of the counts that RE2 would write out in it. */
  private final Map<Term, Long> copies = new HashMap<>();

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
    while (flavor == Flavor.PCRE && (source.sees("(*UTF)") || source.sees("(*UCP)"))) {
      if (!source.take("(*UTF)") && source.take("(*UCP)")) {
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
      } else if (flags.has('x') && isSpace(source.peek())) {
        source.next();
      } else if (!(flavor == Flavor.PCRE && (source.take("\\E") || source.take("\\Q\\E")))) {
        return;
      }
    }
  }

  private void skipComment(char closing) {
    while (!source.atEnd() && source.peek() != closing) {
      if (source.next() == '\\' && flavor == Flavor.PYTHON) {
        if (source.next() == Source.END) {
          throw source.error(source.place() - 1, "a backslash needs something after it");
        }
      }
    }
  }

  private boolean isSpace(int symbol) {
    return Properties.SPACE.contains(symbol)
        || (flavor == Flavor.PCRE && "\u0085\u200E\u200F\u2028\u2029".indexOf(symbol) >= 0);
  }

  @Override
  Opened opening(int place) {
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
    } else if (flavor == Flavor.PCRE && source.take("\\R")) {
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
    return List.of(letters(set(place), place));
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
          : flavor == Flavor.PCRE ? Anchors.innerLineStart() : Anchors.lineStart(flavor.lineEnds());
    } else if (source.take('$')) {
      return lines
          ? Anchors.lineEnd(flavor.lineEnds())
          : flavor.has(Trait.FINAL_NEWLINE) ? Anchors.endBeforeNewline() : Anchors.END;
    } else if (flavor == Flavor.PCRE && (source.take("[[:<:]]") || source.take("[[:>:]]"))) {
      skipIgnored();
      if ("*+?{".indexOf(source.peek()) >= 0) {
        throw source.unsupported(place, "a repeat of this anchor is not read");
      }
      return Anchors.wordEdge(names.word(), source.since(place).startsWith("[[:<"));
    }
    int symbol = source.peek() == '\\' ? source.peek(1) : Source.END;
    if (flavor.family.anchors.indexOf(symbol) < 0) {
      return null;
    }
    source.moveTo(place + 2);
    return switch (symbol) {
      case 'A', 'G' -> Anchors.START;
      case 'Z' -> flavor == Flavor.PYTHON ? Anchors.END : Anchors.endBeforeNewline();
      case 'z' -> Anchors.END;
      case 'b' -> Anchors.wordBoundary(names.word(), true);
      default -> {
        Term inside = Anchors.wordBoundary(names.word(), false);
        yield flavor == Flavor.PYTHON ? Term.concat(inside, Anchors.inSomeText()) : inside;
      }
    };
  }

  private CodePointSet set(int place) {
    int symbol = source.peek();
    if (source.take('.')) {
      return flags.has('s') ? CodePointSet.ALL : flavor.lineEnds().complement();
    } else if (flavor == Flavor.PCRE && !source.sees("\\N{U+") && source.take("\\N")) {
      if (source.peek() == '{' && braces() == null) {
        throw source.error(place, "PCRE has no names of letters; write \\N{U+00E9}");
      }
      source.moveTo(place + 2);
      return Anchors.NEWLINE.complement();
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
    if (flavor == Flavor.ECMA
        && setOperation < 0
        && operates
        && written.matches("(?s).*(\\\\[pP]\\{[^}]*}(--|&&)[^\\]]|(--|&&)\\[?\\\\[pP]\\{).*")) {
      setOperation = place;
    }
  }

  @Override
  @Nullable Bounds braces() {
    int place = source.place();
    source.next();
    long min = count();
    boolean comma = source.take(',');
    long max = !comma ? min : source.peek() == '}' ? Term.UNBOUNDED : count();
    boolean openMinimum = source.text().startsWith("{,", place) && max >= 0;
    if (((min < 0 || max < 0) && !(openMinimum && flavor.has(Trait.OPEN_MINIMUM)))
        || !source.take('}')) {
      if (openMinimum && max != Term.UNBOUNDED && source.peek() == '}') {
        source.warn(
            place,
            Fix.of(
                "open-minimum",
                "here {," + max + "} is plain text and no repeat; write {0," + max + "}"),
            Edit.insert(place + 1, "0"));
      } else if (min >= 0 && comma && source.peek() == ' ' && Numerals.isDigit(source.peek(1))) {
        warnOfSpace(place);
      }
      source.moveTo(place);
      return null;
    }
    long most = flavor.family.mostCopies;
    if (min > most || (max > most && max != Term.UNBOUNDED)) {
      throw flavor.family == Family.JAVASCRIPT
          ? source.error(KleeneException.Kind.LIMIT, place, "a count is at most 10^18")
          : source.error(place, "a count is at most " + most);
    }
    return new Bounds(Math.max(0, min), max);
  }

  /** The source is at the space after the comma of what starts like a repeat at that place. */
  private void warnOfSpace(int place) {
    Fix fix =
        Fix.of(
            "spaced-repeat", "with a space in it this is plain text and no repeat; drop the space");
    while (source.peek() == ' ' || Numerals.isDigit(source.peek())) {
      source.next();
    }
    if (source.take('}')) {
      source.warn(
          place, fix, new Edit(place, source.place(), source.since(place).replace(" ", "")));
    } else {
      source.warn(place, fix);
    }
  }

  /** Returns -1 if there is no count here. RE2 takes none with a leading zero. */
  private long count() {
    boolean padded =
        flavor == Flavor.RE2 && source.peek() == '0' && Numerals.isDigit(source.peek(1));
    return Numerals.isDigit(source.peek()) && !padded ? flags.decimal() : -1;
  }

  @Override
  Written repeat(Written body, Bounds bounds, int place) {
    boolean allowed =
        switch (body.kind()) {
          case ANCHOR, KEEP -> flavor.has(Trait.REPEATED_ANCHORS);
          case LOOK ->
              flavor.has(isLookahead(body) ? Trait.REPEATED_LOOKAHEAD : Trait.REPEATED_LOOKBEHIND);
          default -> true;
        };
    if (!allowed) {
      throw source.error(place, "an anchor or a lookaround of this kind cannot be repeated");
    } else if (flavor == Flavor.PCRE) {
      skipIgnored();
    }
    boolean marked = source.take('?');
    if (!marked && source.peek() == '+' && flavor == Flavor.ECMA) {
      throw source.unsupported(place, "JavaScript has no possessive repeats");
    } else if (!marked && flavor.has(Trait.POSSESSIVE) && source.take('+')) {
      // Python gives back no part of any round, even to reach the least count.
      return possessive(body, bounds, flavor == Flavor.PYTHON, place);
    }
    Written repeat = repeated(body, bounds, marked != flags.has('U'));
    if (flavor == Flavor.RE2) {
      requireFewCopies(repeat, place);
    }
    return repeat;
  }

  private static boolean isLookahead(Written part) {
    Term.Kind kind = part.term().kind();
    return part.kind() == Written.Kind.LOOK
        && (kind == Term.Kind.AHEAD || kind == Term.Kind.NOT_AHEAD);
  }

  private void requireFewCopies(Written repeat, int place) {
    long inner =
        Terms.<Written, Long>foldTree(
            repeat.body(),
            budget,
            part -> part.kind() == Written.Kind.REPEAT ? List.of() : part.children(),
            (part, below) ->
                below.isEmpty() ? copies.getOrDefault(part.term(), 1L) : Collections.max(below));
    Written.Counts counts = repeat.counts();
    long all =
        counts.max() == 0
            ? 1
            : inner * (counts.max() == Term.UNBOUNDED ? Math.max(1, counts.min()) : counts.max());
    if (all > flavor.family.mostCopies) {
      throw source.error(
          place, "in RE2 nested counts may multiply to at most " + flavor.family.mostCopies);
    }
    copies.put(repeat.term(), all);
  }

  @Override
  void check(Opening opening, int place, Written inside) {
    if ((opening == Opening.BEHIND || opening == Opening.NOT_BEHIND)
        && flavor.family != Family.JAVASCRIPT) {
      boolean byOptions = flavor == Flavor.PCRE && inside.kind() == Written.Kind.OPTIONS;
      for (Written option : byOptions ? inside.children() : List.of(inside)) {
        long width =
            Terms.foldTree(
                option,
                budget,
                part -> part.kind() == Written.Kind.LOOK ? List.of() : part.children(),
                this::width);
        if (width == VARIES) {
          throw source.error(place, "in this dialect a lookbehind has a fixed length");
        }
      }
    }
  }

  private long width(Written part, List<Long> below) {
    if (part.kind() == Written.Kind.REPEAT) {
      Written.Counts counts = part.counts();
      // In a lookbehind PCRE takes a repeated lookahead, but not a repeated group around one.
      boolean idle =
          flavor == Flavor.PYTHON
              ? below.get(0) == 0 || counts.max() == 0
              : isLookahead(part.body());
      return idle
          ? 0
          : counts.min() != counts.max() || below.get(0) == VARIES
              ? VARIES
              : Math.min(Integer.MAX_VALUE, below.get(0)) * counts.min();
    }
    boolean inRow = part.kind() == Written.Kind.SEQUENCE;
    if (below.contains(VARIES) || (!inRow && below.stream().distinct().count() > 1)) {
      return VARIES;
    } else if (inRow) {
      return below.stream().mapToLong(each -> Math.min(Integer.MAX_VALUE, each)).sum();
    }
    return part.kind() == Written.Kind.LETTERS ? 1 : below.isEmpty() ? 0 : below.get(0);
  }
}
