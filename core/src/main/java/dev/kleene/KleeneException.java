package dev.kleene;

import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A refusal: the input is wrong, cannot be read exactly, or needs more than the limits allow. */
public final class KleeneException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Why the question was refused. */
  public enum Kind {
    /** A regex or a definition is malformed. */
    SYNTAX,
    /** A construct is valid in its dialect but has no exact reading here. */
    UNSUPPORTED,
    /** A value is missing, out of range or at odds with another. */
    ARGUMENT,
    /** A text could not be read or decoded. */
    IO,
    /** The answer needs more than the {@link Limits} allow, or the thread was interrupted. */
    LIMIT
  }

  /** Why the question was refused. */
  private final Kind kind;

  /** The text at fault, if any. */
  private final @Nullable String source;

  /** The place in the source, or -1. */
  private final int position;

  /** What ran out, if a limit that can be raised was reached. */
  private final Limits.@Nullable Resource exhausted;

  private KleeneException(String message, Limits.Resource exhausted) {
    super(message);
    this.kind = Kind.LIMIT;
    this.source = null;
    this.position = -1;
    this.exhausted = exhausted;
  }

  /** Creates a refusal that points at no place. */
  public KleeneException(Kind kind, String message) {
    super(message);
    this.kind = kind;
    this.source = null;
    this.position = -1;
    this.exhausted = null;
  }

  /** Creates a refusal that points at code point {@code position} of {@code source}. */
  public KleeneException(Kind kind, String message, String source, int position) {
    super(message);
    this.kind = kind;
    this.source = source;
    this.position = position;
    this.exhausted = null;
  }

  /** Returns a refusal of kind {@code LIMIT} that a higher limit may avoid. */
  public static KleeneException outOf(Limits.Resource exhausted, String message) {
    return new KleeneException(message, exhausted);
  }

  /** Returns what ran out; none for other refusals, for a fixed limit and for an interrupt. */
  public Optional<Limits.Resource> exhausted() {
    return Optional.ofNullable(exhausted);
  }

  /** Returns why the question was refused. */
  public Kind kind() {
    return kind;
  }

  /** Returns the text that {@link #position()} points into. */
  public Optional<String> source() {
    return Optional.ofNullable(source);
  }

  /** Returns the place of the fault in {@link #source()}, in code points from 0. */
  public OptionalInt position() {
    return source == null ? OptionalInt.empty() : OptionalInt.of(position);
  }
}
