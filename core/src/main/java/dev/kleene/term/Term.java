package dev.kleene.term;

import java.util.List;

/**
 * A regular expression as it was written. Every anchor is a lookaround, so that one mechanism gives
 * them all their meaning. Terms compare by identity: comparing trees would recurse.
 */
public final class Term implements Expression {
  /** The operator at the top of a term. */
  public enum Kind {
    /** One letter of {@link #letters()}; with no letters, the empty language. */
    LETTERS,
    /** The children in a row; with no children, the empty word. */
    CONCAT,
    UNION,
    /** From {@link #min()} to {@link #max()} copies of the body. */
    REPEAT,
    INTERSECTION,
    COMPLEMENT,
    /** The empty word, where the body matches some text that starts here. */
    AHEAD,
    NOT_AHEAD,
    /** The empty word, where the body matches some text that ends here. */
    BEHIND,
    NOT_BEHIND,
    /** Its body, which spells out in lookarounds what the user wrote as {@link #name()}. */
    ANCHOR,
    /** The words of {@link #automaton()}. */
    AUTOMATON,
    /**
     * The texts whose UTF-16 form the body matches; see {@link CodeUnits}. It spans a whole text.
     */
    UNITS
  }

  public static final long UNBOUNDED = Long.MAX_VALUE;

  /** Roughly what one term takes, for a reader to charge. */
  public static final int BYTES = 72;

  public static final Term NOTHING = letters(CodePointSet.NONE);
  public static final Term EMPTY_WORD = new Term(Kind.CONCAT, List.of(), "");
  public static final Term ANY_LETTER = letters(CodePointSet.ALL);
  public static final Term ANY_TEXT = star(ANY_LETTER);

  private record Bounds(long min, long max) {}

  private final Kind kind;
  private final List<Term> children;

  /** The letters, the bounds, the name or the like; one field keeps a million terms small. */
  private final Object detail;

  private final boolean plain;
  private final boolean looks;
  private final boolean mayBeEmpty;
  private final float expandedSize;
  private final float size;

  private Term(Kind kind, List<Term> children, Object detail) {
    this.kind = kind;
    this.children = children;
    this.detail = detail;
    boolean allPlain =
        kind == Kind.LETTERS
            || kind == Kind.CONCAT
            || kind == Kind.UNION
            || kind == Kind.REPEAT
            || kind == Kind.AUTOMATON;
    boolean anyLooks = !allPlain && kind != Kind.INTERSECTION && kind != Kind.COMPLEMENT;
    int emptyChildren = 0;
    double expanded = detail instanceof StateGraph given ? given.graph().edges() : 0;
    double written = 1 + expanded;
    for (Term child : children) {
      anyLooks |= child.looks;
      emptyChildren += child.mayBeEmpty ? 1 : 0;
      allPlain &= child.plain;
      expanded += child.expandedSize;
      written += child.size;
    }
    if (detail instanceof Bounds bounds) {
      expanded =
          bounds.max == 0
              ? 0
              : expanded * Math.max(1, bounds.max == UNBOUNDED ? bounds.min : bounds.max);
    }
    this.plain = allPlain;
    this.looks = anyLooks && kind != Kind.UNITS;
    this.mayBeEmpty =
        switch (kind) {
          case LETTERS -> false;
          case CONCAT, INTERSECTION -> emptyChildren == children.size();
          case UNION -> emptyChildren > 0;
          case REPEAT -> emptyChildren > 0 || ((Bounds) detail).min == 0;
          default -> true;
        };
    this.expandedSize = (float) (expanded + 1);
    this.size = (float) written;
  }

  public static Term letters(CodePointSet letters) {
    return new Term(Kind.LETTERS, List.of(), letters);
  }

  public static Term letter(int letter) {
    return letters(CodePointSet.of(letter));
  }

  public static Term concat(Term... parts) {
    return concat(List.of(parts));
  }

  public static Term concat(List<Term> parts) {
    return parts.isEmpty() ? EMPTY_WORD : join(Kind.CONCAT, parts);
  }

  public static Term union(Term... options) {
    return union(List.of(options));
  }

  public static Term union(List<Term> options) {
    return options.isEmpty() ? NOTHING : join(Kind.UNION, options);
  }

  public static Term intersection(Term... sides) {
    return intersection(List.of(sides));
  }

  public static Term intersection(List<Term> sides) {
    return sides.isEmpty() ? ANY_TEXT : join(Kind.INTERSECTION, sides);
  }

  private static Term join(Kind kind, List<Term> children) {
    return children.size() == 1 ? children.get(0) : new Term(kind, List.copyOf(children), "");
  }

  public static Term repeat(Term body, long min, long max) {
    return new Term(Kind.REPEAT, List.of(body), new Bounds(min, max));
  }

  public static Term star(Term body) {
    return repeat(body, 0, UNBOUNDED);
  }

  /** Returns a complement or a lookaround. */
  public static Term wrap(Kind kind, Term body) {
    return new Term(kind, List.of(body), "");
  }

  public static Term anchor(String name, Term meaning) {
    return new Term(Kind.ANCHOR, List.of(meaning), name);
  }

  public static Term of(StateGraph automaton) {
    return new Term(Kind.AUTOMATON, List.of(), automaton);
  }

  static Term overUnits(Term body, boolean reversed) {
    return new Term(Kind.UNITS, List.of(body), reversed);
  }

  /** Returns the texts in which the term is found. */
  public static Term found(Term term) {
    return concat(ANY_TEXT, term, ANY_TEXT);
  }

  /** Returns the same operator over as many other children. */
  public Term with(List<Term> others) {
    return others.equals(children) ? this : new Term(kind, List.copyOf(others), detail);
  }

  @Override
  public Term term() {
    return this;
  }

  public Kind kind() {
    return kind;
  }

  public List<Term> children() {
    return children;
  }

  public Term body() {
    return children.get(0);
  }

  public CodePointSet letters() {
    return (CodePointSet) detail;
  }

  public long min() {
    return ((Bounds) detail).min;
  }

  public long max() {
    return ((Bounds) detail).max;
  }

  public String name() {
    return (String) detail;
  }

  public StateGraph automaton() {
    return (StateGraph) detail;
  }

  /** Tells whether the body of {@link Kind#UNITS} reads the second unit of a pair first. */
  public boolean isReversed() {
    return (Boolean) detail;
  }

  /** Tells whether this is a union, an intersection or a complement. */
  public boolean isSetOperation() {
    return kind == Kind.UNION || kind == Kind.INTERSECTION || kind == Kind.COMPLEMENT;
  }

  public boolean isLookaround() {
    return kind == Kind.AHEAD
        || kind == Kind.NOT_AHEAD
        || kind == Kind.BEHIND
        || kind == Kind.NOT_BEHIND;
  }

  public boolean isLookbehind() {
    return kind == Kind.BEHIND || kind == Kind.NOT_BEHIND;
  }

  /** Tells whether only letters, automata, concatenation, union and repeats occur in this term. */
  public boolean isPlain() {
    return plain;
  }

  /** Tells whether the term has a lookaround or an anchor. */
  public boolean looks() {
    return looks;
  }

  /** Is false only if the term never matches the empty word. */
  public boolean mayBeEmpty() {
    return mayBeEmpty;
  }

  /** Estimates the number of terms in this one, with a shared term counted wherever it stands. */
  public double size() {
    return size;
  }

  /** Tells whether writing out the counted repeats would add more than a few thousand terms. */
  public boolean repeatsMuch() {
    return expandedSize - size > 5000;
  }

  /** Estimates the number of terms if every counted repeat were written out. */
  public double expandedSize() {
    return expandedSize;
  }
}
