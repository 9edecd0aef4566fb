package dev.kleene.derivative;

import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An expression in normal form. {@link Algebra} makes each only once, so equal ones are the same
 * object. It matches a span of a text; a lookaround may see the text around the span.
 */
public final class Expr {
  /** The operator at the top. */
  enum Kind {
    NOTHING,
    EMPTY,
    /** One letter of the classes. */
    SET,
    /** A head that is no concatenation, then a tail. */
    CONCAT,
    OR,
    /** Has at most one item that is a {@link #NOT}. */
    AND,
    NOT,
    LOOP,
    /** The empty span, where the item matches all the rest of the text. */
    AHEAD,
    /** The empty span, where tracker number {@code min} matches; if {@code max} is 1, does not. */
    BEHIND,
    /** What is left of each lookbehind after the text so far; see {@link Derivatives}. */
    TRACKERS,
    /** An expression with lookarounds, and its trackers, matched against all the rest. */
    SCOPED,
    /**
     * A state of an {@link Embedded} automaton: both numbers in {@code min}, its shortest length in
     * {@code max}.
     */
    STATE
  }

  /** Roughly what one expression takes. */
  public static final int BYTES = 200;

  static final long ENDLESS = Long.MAX_VALUE;
  static final Expr[] NO_ITEMS = {};

  final Kind kind;
  final Expr[] items;
  final @Nullable BitSet classes;
  final long min;
  final long max;
  private final int hash;

  // What follows is set once, by Facts, when the expression turns out to be new.

  int id;

  /** Matches the empty span wherever it stands. Without lookarounds the opposite holds too. */
  boolean nullable;

  boolean looks;

  /** Has only letters, rows, unions and loops. */
  boolean plain;

  /** Matches only spans that start at the start of the text. */
  boolean anchored;

  /** The trackers that it reads, each as bit (number mod 64). */
  long behinds;

  /** The classes that a span may start with, each as bit (number mod 64); not always tight. */
  long firsts;

  /** Bounds on the length of a span; not always tight. */
  long shortest;

  long longest;

  /** A hash that leaves out the greatest count of each loop, to find what may cover this. */
  int skeleton;

  /** How many parts of this row are loops that {@link Ranges} may join. */
  int counters;

  /** The nearest proper tail that starts with "any text", and so covers this. */
  @Nullable Expr openTail;

  /** Results of {@link Derivatives}, if they do not depend on trackers. */
  @Nullable Expr @Nullable [] results;

  Expr(Kind kind, Expr[] items, @Nullable BitSet classes, long min, long max) {
    this.kind = kind;
    this.items = items;
    this.classes = classes;
    this.min = min;
    this.max = max;
    long mixed = mix(mix(kind.name().hashCode() + Objects.hashCode(classes), min), max);
    for (Expr item : items) {
      mixed = mix(mixed, item.id);
    }
    this.hash = (int) (mixed >>> 32);
  }

  static long mix(long hash, long value) {
    return (Long.rotateLeft(hash, 23) + value + 1) * 0x9E3779B97F4A7C15L;
  }

  /** Returns a small number, counted from 0 and the same in every run. */
  public int id() {
    return id;
  }

  /** Tells whether a state accepts. */
  public boolean accepts() {
    return nullable;
  }

  public boolean isNothing() {
    return kind == Kind.NOTHING;
  }

  /** Returns a length that no word of a state is below; 0 only if it accepts. */
  public long shortest() {
    return shortest;
  }

  /** Returns a length that no word of a state is above, or {@link Long#MAX_VALUE}. */
  public long longest() {
    return longest;
  }

  boolean mayStartWith(int letterClass) {
    return (firsts >>> letterClass & 1) != 0;
  }

  Expr head() {
    return kind == Kind.CONCAT ? items[0] : this;
  }

  /** Returns the options of a union, or this alone. The array must not be changed. */
  Expr[] options() {
    return kind == Kind.OR ? items : kind == Kind.NOTHING ? NO_ITEMS : new Expr[] {this};
  }

  /** Returns the sides of an intersection, or this alone. The array must not be changed. */
  Expr[] sides() {
    return kind == Kind.AND ? items : new Expr[] {this};
  }

  BitSet set() {
    return Objects.requireNonNull(classes);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Expr expr) || hash != expr.hash || kind != expr.kind) {
      return false;
    }
    boolean same = min == expr.min && max == expr.max && items.length == expr.items.length;
    for (int i = 0; same && i < items.length; i++) {
      same = items[i] == expr.items[i];
    }
    return same && Objects.equals(classes, expr.classes);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
