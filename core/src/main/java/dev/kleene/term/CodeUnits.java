package dev.kleene.term;

import dev.kleene.limit.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Patterns over UTF-16 units, in a world of code points. Inside such a pattern no letter is beyond
 * the basic plane, so the surrogates, which no set can hold, are played by the letters of plane 16
 * that end in the same digits.
 */
public final class CodeUnits {
  private static final int STAND_IN = 0x100000;
  private static final int FIRST_HIGH = STAND_IN + Character.MIN_HIGH_SURROGATE;
  private static final int FIRST_LOW = STAND_IN + Character.MIN_LOW_SURROGATE;
  private static final int HALVES = 1024;
  private static final int FIRST_PAIR = Character.MIN_SUPPLEMENTARY_CODE_POINT;

  /** The letters that take two units. */
  public static final CodePointSet PAIRS = CodePointSet.range(FIRST_PAIR, Character.MAX_CODE_POINT);

  private static final CodePointSet HIGH = CodePointSet.range(FIRST_HIGH, FIRST_LOW - 1);
  private static final CodePointSet LOW = CodePointSet.range(FIRST_LOW, FIRST_LOW + HALVES - 1);
  private static final CodePointSet SURROGATES = HIGH.union(LOW);

  /**
   * How a term can take halves of a pair.
   *
   * @param splits whether that can change its words
   * @param starts whether it may begin with a repeat that takes halves and needs one
   * @param ends the same for its end
   */
  private record Halves(boolean takes, boolean splits, boolean starts, boolean ends) {}

  private CodeUnits() {}

  /** Returns the units from {@code first} to {@code last}. */
  public static CodePointSet range(int first, int last) {
    return CodePointSet.range(first, last)
        .union(CodePointSet.range(STAND_IN + first, STAND_IN + last).intersect(SURROGATES));
  }

  /** Returns the units of a letter, in order. */
  public static int[] of(int letter) {
    return letter < FIRST_PAIR
        ? new int[] {letter}
        : new int[] {
          STAND_IN + Character.highSurrogate(letter), STAND_IN + Character.lowSurrogate(letter)
        };
  }

  /** Returns the letter whose two units the terms are; -1 if they are anything else. */
  public static int pair(Term first, Term second) {
    return isOneOf(HIGH, first) && isOneOf(LOW, second)
        ? FIRST_PAIR
            + (first.letters().first(0) - FIRST_HIGH) * HALVES
            + second.letters().first(0)
            - FIRST_LOW
        : -1;
  }

  private static boolean isOneOf(CodePointSet units, Term term) {
    return term.kind() == Term.Kind.LETTERS
        && term.letters().size() == 1
        && units.contains(term.letters().first(0));
  }

  /** Tells whether a set of units has half of a pair. */
  public static boolean hasHalves(CodePointSet units) {
    return !units.intersect(SURROGATES).isEmpty();
  }

  /** Returns the letters whose first unit is in the set. */
  public static CodePointSet byFirstUnit(CodePointSet units) {
    CodePointSet.Builder letters = new CodePointSet.Builder();
    letters.add(units.minus(PAIRS));
    CodePointSet high = units.intersect(HIGH);
    for (int i = 0; i < high.rangeCount(); i++) {
      letters.add(
          FIRST_PAIR + (high.first(i) - FIRST_HIGH) * HALVES,
          FIRST_PAIR + (high.last(i) + 1 - FIRST_HIGH) * HALVES - 1);
    }
    return letters.build();
  }

  /** Adds sets that tell apart any two letters whose units the given set tells apart. */
  public static void addSeparators(CodePointSet units, Set<CodePointSet> sets, Budget budget) {
    sets.add(PAIRS);
    sets.add(byFirstUnit(units));
    CodePointSet low = units.intersect(LOW);
    if (!low.isEmpty() && !low.equals(LOW)) {
      budget.allocate(8L * HALVES * low.rangeCount());
      budget.work(20L * HALVES * low.rangeCount());
      CodePointSet.Builder letters = new CodePointSet.Builder();
      for (int block = FIRST_PAIR; block < Character.MAX_CODE_POINT; block += HALVES) {
        for (int i = 0; i < low.rangeCount(); i++) {
          letters.add(block + low.first(i) - FIRST_LOW, block + low.last(i) - FIRST_LOW);
        }
      }
      sets.add(letters.build());
    }
  }

  /**
   * Returns the words whose units the term matches. Most patterns cannot tell a pair from one
   * letter, as {@code a.*b} cannot and {@code a..b} can, and those need no operator for it.
   */
  public static Term decode(Term term, boolean searched, Budget budget) {
    List<Term> parts = term.kind() == Term.Kind.CONCAT ? term.children() : List.of();
    int first =
        !parts.isEmpty() && parts.get(0).kind() == Term.Kind.ANCHOR && isStart(parts.get(0))
            ? 1
            : 0;
    // Lookaheads at the start of the text are conditions of their own, which a search must see.
    List<Term> conditions = new ArrayList<>();
    int next = first;
    for (;
        (first == 1 || !searched) && next < parts.size() - 1 && isLookahead(parts.get(next));
        next++) {
      Term begins = decodeWhole(Term.concat(parts.get(next).body(), Term.ANY_TEXT), false, budget);
      conditions.add(
          parts.get(next).kind() == Term.Kind.AHEAD
              ? begins
              : Term.wrap(Term.Kind.COMPLEMENT, begins));
    }
    List<Term> rest = new ArrayList<>(parts);
    rest.subList(first, next).clear();
    conditions.add(decodeWhole(next == first ? term : Term.concat(rest), searched, budget));
    return Term.intersection(conditions);
  }

  private static boolean isStart(Term anchor) {
    Term meaning = anchor.body();
    return meaning.kind() == Term.Kind.NOT_BEHIND && meaning.body() == Term.ANY_LETTER;
  }

  private static boolean isLookahead(Term term) {
    return term.kind() == Term.Kind.AHEAD || term.kind() == Term.Kind.NOT_AHEAD;
  }

  private static Term decodeWhole(Term term, boolean searched, Budget budget) {
    Term whole = searched ? Term.found(term) : term;
    Halves halves = Terms.fold(term, budget, CodeUnits::parts, CodeUnits::halves);
    boolean insidePair = halves.takes || (searched && term.mayBeEmpty());
    if (halves.splits || (insidePair && mayHoldInsidePair(term, budget))) {
      return Term.overUnits(whole, false);
    }
    return Terms.fold(
        whole,
        budget,
        CodeUnits::parts,
        (part, children) ->
            part.kind() == Term.Kind.LETTERS
                ? Term.letters(byFirstUnit(part.letters()))
                : children.isEmpty() ? part : part.with(children));
  }

  private static List<Term> parts(Term term) {
    return term.kind() == Term.Kind.ANCHOR ? List.of() : term.children();
  }

  private static boolean mayHoldInsidePair(Term root, Budget budget) {
    return root.looks()
        && Terms.<Boolean>fold(
            root,
            budget,
            CodeUnits::parts,
            (term, children) ->
                children.contains(true)
                    || (term.kind() == Term.Kind.ANCHOR
                        ? term.name().equals("\\B")
                        : term.isLookaround()));
  }

  /** A pair that two repeats share can go whole to one of them, unless both need their half. */
  private static Halves halves(Term term, List<Halves> children) {
    if (term.kind() == Term.Kind.LETTERS) {
      boolean takes = hasHalves(term.letters());
      return new Halves(takes, takes, false, false);
    } else if (term.kind() == Term.Kind.REPEAT
        && term.max() == Term.UNBOUNDED
        && term.min() <= 1
        && term.body().kind() == Term.Kind.LETTERS
        && SURROGATES.minus(term.body().letters()).isEmpty()) {
      return new Halves(true, false, term.min() == 1, term.min() == 1);
    }
    boolean takes = false;
    boolean splits = term.kind() == Term.Kind.COMPLEMENT || term.kind() == Term.Kind.INTERSECTION;
    boolean starts = false;
    boolean ends = false;
    boolean inRow = term.kind() == Term.Kind.CONCAT;
    boolean atStart = true;
    for (int i = 0; i < children.size(); i++) {
      Halves child = children.get(i);
      boolean passable = !inRow || term.children().get(i).mayBeEmpty();
      takes |= child.takes;
      splits |= child.splits || (inRow && ends && child.starts);
      starts |= atStart && child.starts;
      ends = child.ends || (ends && passable);
      atStart &= passable;
    }
    return new Halves(
        takes,
        splits || (term.kind() == Term.Kind.REPEAT && term.max() > 1 && starts && ends),
        starts,
        ends);
  }
}
