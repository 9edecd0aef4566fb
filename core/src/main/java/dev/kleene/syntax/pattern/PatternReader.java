package dev.kleene.syntax.pattern;

import dev.kleene.Fix;
import dev.kleene.limit.Budget;
import dev.kleene.syntax.Edit;
import dev.kleene.syntax.Source;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import dev.kleene.written.Parts;
import dev.kleene.written.Rules;
import dev.kleene.written.Written;
import dev.kleene.written.WrittenPattern;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The structure that the patterns of programming languages share: groups, options and repeats. */
abstract class PatternReader {
  /** What a parenthesis opens. */
  enum Opening {
    GROUP(null),
    CAPTURE(null),
    /** A group in which each option numbers its groups from the same number. */
    BRANCH_RESET(null),
    /** A group under other flags. */
    FLAGGED(null),
    ATOMIC(null),
    AHEAD(Term.Kind.AHEAD),
    NOT_AHEAD(Term.Kind.NOT_AHEAD),
    BEHIND(Term.Kind.BEHIND),
    NOT_BEHIND(Term.Kind.NOT_BEHIND),
    /** Nothing: it changed flags, and has been read to its end. */
    FLAGS(null);

    final Term.@Nullable Kind look;

    Opening(Term.@Nullable Kind look) {
      this.look = look;
    }
  }

  /** What a parenthesis opens, and the name of a group that has one. */
  record Opened(Opening opening, String name) {
    Opened(Opening opening) {
      this(opening, "");
    }
  }

  /** An open parenthesis, and what it interrupted. */
  private record Open(
      OpenGroup outer,
      Opening opening,
      Written.Header header,
      long flags,
      int complements,
      int groupsBefore,
      int mostBefore) {}

  /** The least and most copies of a repeat. */
  record Bounds(long min, long max) {}

  private static final int ASCII = 128;

  final Source source;
  final Budget budget;
  final Flags flags;
  final Parts parts;
  private final ReaderOptions options;
  private final Deque<Open> enclosing = new ArrayDeque<>();
  private final Map<CodePointSet, Written> shared = new HashMap<>();

  /** The same for single letters of ASCII, which most sets are. */
  private final @Nullable Written[] sharedLetters = new Written[ASCII];

  private OpenGroup group = new OpenGroup(0);

  /** How many {@code ~} wait for the next atom. */
  private int complements;

  /** The number of the latest group, and the highest since the innermost open parenthesis. */
  private int groups;

  private int mostGroups;
  private String flagsAtStart = "";

  PatternReader(Source source, Flags flags, Rules rules, ReaderOptions options, Budget budget) {
    this.source = source;
    this.options = options;
    this.budget = budget;
    this.flags = flags;
    this.parts = new Parts(rules, budget);
  }

  /** Passes what stands between the parts of a pattern and means nothing. */
  abstract void skipIgnored();

  /** Reads an atom that is not a group, or several of which only the last may be repeated. */
  abstract List<Written> atoms(boolean several);

  /** Reads the bounds at a brace; returns null, having read nothing, if it is a letter. */
  abstract @Nullable Bounds braces();

  /** Reads what follows the parenthesis at that place and says what kind of group it is. */
  abstract Opened opening(int place);

  /** Reads what may follow the bounds, and returns the repeat. */
  abstract Written repeat(Written body, Bounds bounds, int place);

  /** Refuses a group that the dialect does not take with this content. */
  void check(Opening opening, int place, Written inside) {}

  /**
   * Returns the operator that stands here, one of {@code ()|*+?{}}, or else some other symbol. An
   * operator is one char, with or without a backslash before it.
   */
  int operator() {
    return source.peek();
  }

  /** Tells whether a repeat that follows this part is one. */
  boolean takesRepeat(Written part) {
    return true;
  }

  /** Tells whether a repeat may follow a repeat. */
  boolean stacksRepeats() {
    return false;
  }

  /** Meets a repeat where an atom should stand. */
  void strayRepeat(int symbol, int place) {
    throw source.error(place, Source.describe(symbol) + " has nothing to repeat");
  }

  /** Returns where a place of the source is in the text that the user typed. */
  int origin(int place) {
    return place;
  }

  boolean atEnd() {
    return source.atEnd();
  }

  final WrittenPattern read(WrittenPattern.Stepping stepping, boolean sticky) {
    boolean extended = options.extended();
    flagsAtStart = flags.portable();
    for (skipIgnored(); !atEnd(); skipIgnored()) {
      budget.work(20);
      int place = source.place();
      int symbol = operator();
      if (symbol == '|' || symbol == ')' || (extended && symbol == '&')) {
        requireNoComplement();
      }
      if (symbol == '(') {
        passOperator();
        open(place);
      } else if (symbol == ')') {
        passOperator();
        close(place);
      } else if (symbol == '|') {
        passOperator();
        budget.allocate(Term.BYTES);
        group.endOption();
        if (!enclosing.isEmpty() && enclosing.element().opening == Opening.BRANCH_RESET) {
          groups = enclosing.element().groupsBefore;
        }
      } else if (extended && source.take('&')) {
        budget.allocate(Term.BYTES);
        group.endSide();
      } else if (extended && source.take('~')) {
        complements++;
      } else if (symbol == '*' || symbol == '+' || symbol == '?') {
        strayRepeat(symbol, place);
      } else {
        List<Written> atoms = atoms(complements == 0);
        budget.allocate(8L * atoms.size());
        for (int i = 0; i < atoms.size() - 1; i++) {
          group.add(complemented(atoms.get(i)));
        }
        add(atoms.get(atoms.size() - 1));
      }
    }
    requireNoComplement();
    if (!enclosing.isEmpty()) {
      throw source.error(group.place, "this '(' is never closed");
    }
    return new WrittenPattern(
        group.close(), parts.rules(), mostGroups, flagsAtStart, stepping, sticky);
  }

  final void passOperator() {
    source.take('\\');
    source.next();
  }

  final boolean isInGroup() {
    return !enclosing.isEmpty();
  }

  /** Tells whether no part stands before this place in its option. */
  final boolean startsRow() {
    return group.startsRow();
  }

  final boolean isAtStart() {
    return enclosing.isEmpty() && group.isEmpty();
  }

  final boolean isInLookaround() {
    budget.work(enclosing.size());
    return enclosing.stream().anyMatch(open -> open.opening.look != null);
  }

  /** Tells whether a character is an operator here, and so no letter. */
  final boolean isOperator(int symbol) {
    return "()|*+?[.^$".indexOf(symbol) >= 0
        || (options.extended() && (symbol == '&' || symbol == '~'));
  }

  /** Returns a class that has been read from that place up to here. Equal sets share a term. */
  final Written letters(CodePointSet set, int place) {
    return letters(set, place, source.place());
  }

  final Written letters(CodePointSet set, int start, int end) {
    boolean single = set.rangeCount() == 1 && set.first(0) == set.last(0) && set.first(0) < ASCII;
    Written part = single ? sharedLetters[set.first(0)] : shared.get(set);
    if (part == null) {
      budget.allocate(2L * Term.BYTES + Written.BYTES + 8L * set.rangeCount());
      part = Written.leaf(Term.letters(set), "");
      if (single) {
        sharedLetters[set.first(0)] = part;
      } else {
        shared.put(set, part);
      }
    }
    return options.keepsText()
        ? placed(Written.leaf(part.term(), source.text().substring(start, end)), start, end)
        : part;
  }

  /** Returns the anchor that has been read from that place up to here. */
  final Written anchor(int place, Term meaning) {
    budget.allocate(12L * Term.BYTES);
    String name = source.since(place);
    return placed(Written.leaf(Term.anchor(name, meaning), name), place, source.place());
  }

  final Written placed(Written part, int start, int end) {
    if (!options.keepsText()) {
      return part;
    }
    budget.allocate(2L * Written.BYTES);
    return part.at(origin(start), origin(end));
  }

  /**
   * Returns a repeat whose rounds are never given back; with {@code rigid}, nor any part of one.
   */
  final Written possessive(Written body, Bounds bounds, boolean rigid, int place) {
    Written round = rigid ? atomic(body, Written.Atomicity.IMPLIED, place) : body;
    return atomic(repeated(round, bounds, false), Written.Atomicity.POSSESSIVE, place);
  }

  final Written repeated(Written body, Bounds bounds, boolean lazy) {
    return parts.repeat(body, new Written.Counts(bounds.min, bounds.max, lazy));
  }

  /** Returns the part that matches only what a backtracking engine finds first. */
  final Written atomic(Written body, Written.Atomicity atomicity, int place) {
    Written first = parts.atomic(body, atomicity);
    if (first == null) {
      throw source.unsupported(
          place, "'&' and '~' have no order of matching, so they cannot be atomic");
    }
    return first;
  }

  private void requireNoComplement() {
    if (complements > 0) {
      throw source.error(source.place(), "'~' needs something after it to complement");
    }
  }

  private void open(int place) {
    long outerFlags = flags.bits();
    Opened opened = opening(place);
    if (opened.opening == Opening.FLAGS) {
      if (isAtStart()) {
        flagsAtStart = flags.portable();
      } else if (options.keepsText()) {
        group.add(placed(Written.flags(flags.portable()), place, source.place()));
      }
      return;
    }
    budget.allocate(OpenGroup.BYTES);
    Written.Header header =
        switch (opened.opening) {
          case CAPTURE -> new Written.Header(++groups, opened.name, null);
          case FLAGGED -> new Written.Header(0, "", flags.portable());
          default -> Written.Header.PLAIN;
        };
    enclosing.push(
        new Open(group, opened.opening, header, outerFlags, complements, groups, mostGroups));
    group = new OpenGroup(place);
    complements = 0;
    mostGroups = groups;
  }

  private void close(int place) {
    if (enclosing.isEmpty()) {
      throw source.error(place, "this ')' closes nothing");
    }
    Open open = enclosing.pop();
    Written inside = group.close();
    int start = group.place;
    check(open.opening, start, inside);
    Term.Kind look = open.opening.look;
    Written closed =
        look != null
            ? Written.look(look, inside)
            : open.opening == Opening.ATOMIC
                ? atomic(inside, Written.Atomicity.BRACKETED, start)
                : Written.group(inside, open.header);
    groups = mostGroups;
    mostGroups = Math.max(mostGroups, open.mostBefore);
    group = open.outer;
    complements = open.complements;
    flags.restore(open.flags);
    add(placed(closed, start, source.place()));
  }

  private Written complemented(Written atom) {
    Written part = atom;
    for (; complements > 0; complements--) {
      budget.allocate(Term.BYTES + Written.BYTES);
      part = Written.unordered(Term.wrap(Term.Kind.COMPLEMENT, part.term()), List.of(part));
    }
    return part;
  }

  /** Adds an atom to its row, with the repeats that follow it. */
  final void add(Written atom) {
    Written part = complemented(atom);
    skipIgnored();
    for (boolean mayRepeat = takesRepeat(part); mayRepeat; mayRepeat = stacksRepeats()) {
      int place = source.place();
      Bounds bounds = bounds();
      if (bounds == null) {
        break;
      } else if (bounds.min > bounds.max) {
        throw source.error(place, "the repeat's least count is above its greatest");
      }
      budget.allocate(Term.BYTES);
      part = repeat(part, bounds, place);
      part = options.keepsText() ? part.at(atom.start(), origin(source.place())) : part;
      skipIgnored();
    }
    group.add(part);
  }

  /** Reads the counts of a repeat; returns null, having read nothing, if there is none. */
  private @Nullable Bounds bounds() {
    int symbol = operator();
    if (symbol == '{') {
      return braces();
    } else if (symbol != '*' && symbol != '+' && symbol != '?') {
      return null;
    }
    passOperator();
    return new Bounds(symbol == '+' ? 1 : 0, symbol == '?' ? 1 : Term.UNBOUNDED);
  }

  /**
   * Notes a {@code ?} or {@code +} at this place, which other dialects read as a kind of repeat.
   */
  final void warnOfStacked(Written body, int place) {
    String typed = source.since(place);
    boolean optional = typed.equals("?");
    if (body.kind() == Written.Kind.REPEAT
        && (typed.equals("+") || (optional && body.counts().min() > 0))) {
      source.warn(
          place,
          Fix.of(
              "stacked-repeat",
              "here a "
                  + typed
                  + " after a repeat repeats it again, and does not make it "
                  + (optional ? "lazy" : "possessive")
                  + "; drop it"),
          new Edit(place, source.place(), ""));
    }
  }
}
