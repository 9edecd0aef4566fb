package dev.kleene;

import dev.kleene.term.Term;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * A part of a pattern as it was typed. Where a {@link SyntaxTree} has only what decides the words,
 * this also has the groups, the flags, how each repeat is tried, and the place of each part. Parts
 * compare by identity.
 */
public final class PatternTree {
  /** What a part is. A later release may add kinds. */
  public enum Kind {
    /** A letter that stands for itself; its {@link #text()} has no backslash before it. */
    LETTER,
    /** A class or an escape, such as {@code [a-z]}, {@code .} or {@code \n}. */
    CLASS,
    /** A place between letters, such as {@code ^}, {@code \b} or {@code \K}. */
    ANCHOR,
    /** Flags, which hold for the child or, if there is none, from here on. */
    FLAGS,
    /** The children in a row; with none, the empty word. */
    SEQUENCE,
    /** One of the children, which are tried in their order. */
    OPTIONS,
    /** From {@link #min()} to {@link #max()} rounds of the child, the most first. */
    REPEAT,
    /** A repeat that tries the fewest rounds first. */
    LAZY_REPEAT,
    /** A repeat that gives no round back. */
    POSSESSIVE_REPEAT,
    /** Parentheses around the child; see {@link #group()}. */
    GROUP,
    ATOMIC_GROUP,
    LOOKAHEAD,
    NEGATIVE_LOOKAHEAD,
    LOOKBEHIND,
    NEGATIVE_LOOKBEHIND,
    INTERSECTION,
    COMPLEMENT
  }

  /** The start and the end of a part whose place is not known. */
  static final int NOWHERE = -1;

  /** What only some kinds have. */
  record Details(String text, int group, long min, long max) {
    static final Details NONE = of("");

    static Details of(String text) {
      return new Details(text, 0, 1, 1);
    }
  }

  private final Kind kind;
  private final List<PatternTree> children;
  private final Details details;
  final int start;
  final int end;

  PatternTree(Kind kind, List<PatternTree> children, Details details, int start, int end) {
    this.kind = kind;
    this.children = List.copyOf(children);
    this.details = details;
    this.start = start;
    this.end = end;
  }

  public Kind kind() {
    return kind;
  }

  /** Returns the parts inside this one, from left to right. */
  public List<PatternTree> children() {
    return children;
  }

  /**
   * Returns the place of this part in the regex. Only the programming dialects keep places, and the
   * empty word has none.
   */
  public Optional<Span> span() {
    return start == NOWHERE
        ? Optional.empty()
        : Optional.of(new Span(BigInteger.valueOf(start), BigInteger.valueOf(end)));
  }

  /**
   * Returns the letter, the class or the anchor, the letters of the flags, or the name of the
   * group. It is empty for any other part.
   */
  public String text() {
    return details.text;
  }

  /** Returns the number of a group that captures, and 0 for any other part. */
  public int group() {
    return details.group;
  }

  /** Returns the least rounds of a repeat, and 1 for any other part. */
  public long min() {
    return details.min;
  }

  /** Returns the most rounds of a repeat, if it has a bound, and 1 for any other part. */
  public OptionalLong max() {
    return details.max == Term.UNBOUNDED ? OptionalLong.empty() : OptionalLong.of(details.max);
  }
}
