package dev.kleene;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Something that {@link Lint} found about one rule. */
public final class Finding {
  /** What was found. */
  public enum Kind {
    /** The rule matches no word; in an ignore file, it may also have nothing to bring back. */
    EMPTY,
    /**
     * The lines of {@link #by()} together match every word of the rule, so it never fires. In an
     * ignore file, they leave it nothing to change.
     */
    SHADOWED,
    /** The rule and the line of {@link #by()} both match the {@link #witness()}. */
    OVERLAP,
    /** The rule, or its overlap with {@link #by()}, is past the limits or has no exact reading. */
    UNDECIDED,
    /** The rule is malformed. */
    INVALID,
    /** A backtracking matcher can be slow on the rule; see {@link #backtracking()}. */
    SLOW
  }

  private final int line;
  private final Kind kind;
  private final List<Integer> by;
  private final @Nullable Word witness;
  private final @Nullable KleeneException cause;
  private final @Nullable Backtracking backtracking;
  private final @Nullable String explanation;

  Finding(int line, Backtracking slow) {
    this(line, Kind.SLOW, List.of(), null, null, slow, null);
  }

  Finding(int line, Kind kind, List<Integer> by, String explanation) {
    this(line, kind, by, null, null, null, explanation);
  }

  Finding(
      int line,
      Kind kind,
      List<Integer> by,
      @Nullable Word witness,
      @Nullable KleeneException cause) {
    this(line, kind, by, witness, cause, null, null);
  }

  private Finding(
      int line,
      Kind kind,
      List<Integer> by,
      @Nullable Word witness,
      @Nullable KleeneException cause,
      @Nullable Backtracking backtracking,
      @Nullable String explanation) {
    this.explanation = explanation;
    this.backtracking = backtracking;
    this.line = line;
    this.kind = kind;
    this.by = List.copyOf(by);
    this.witness = witness;
    this.cause = cause;
  }

  /** Returns the place of the rule in its list, from 1. */
  public int line() {
    return line;
  }

  /** Returns what was found. */
  public Kind kind() {
    return kind;
  }

  /** Returns the other lines involved, ascending. Only in an ignore file can they be later ones. */
  public List<Integer> by() {
    return by;
  }

  /** Returns the word of an overlap. */
  public Optional<Word> witness() {
    return Optional.ofNullable(witness);
  }

  /** Returns the refusal behind an undecided or invalid rule. */
  public Optional<KleeneException> cause() {
    return Optional.ofNullable(cause);
  }

  /** Returns why a slow rule is slow. */
  public Optional<Backtracking> backtracking() {
    return Optional.ofNullable(backtracking);
  }

  /** Says, for people, why a line of an ignore file changes nothing. The wording may change. */
  public Optional<String> explanation() {
    return Optional.ofNullable(explanation);
  }

  @Override
  public String toString() {
    return "line " + line + ": " + kind + (by.isEmpty() ? "" : " by " + by);
  }
}
