package dev.kleene;

import java.util.List;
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

  /** Those that were given; null if the kind says all that is known. */
  private final Fix @Nullable [] fixes;

  private KleeneException(
      Kind kind,
      String message,
      @Nullable String source,
      int position,
      Limits.@Nullable Resource exhausted,
      Fix @Nullable [] fixes) {
    super(message);
    this.kind = kind;
    this.source = source;
    this.position = position;
    this.exhausted = exhausted;
    this.fixes = fixes;
  }

  /** Creates a refusal that points at no place. */
  public KleeneException(Kind kind, String message) {
    this(kind, message, null, -1, null, null);
  }

  /** Creates a refusal that points at code point {@code position} of {@code source}. */
  public KleeneException(Kind kind, String message, String source, int position) {
    this(kind, message, source, position, null, null);
  }

  /** Returns a refusal of kind {@code LIMIT} that a higher limit may avoid. */
  public static KleeneException outOf(Limits.Resource exhausted, String message) {
    return new KleeneException(Kind.LIMIT, message, null, -1, exhausted, null);
  }

  /** Returns this refusal with other fixes, of which there must be one at least. */
  public KleeneException withFixes(List<Fix> others) {
    if (others.isEmpty()) {
      throw new IllegalArgumentException("a refusal has at least one fix");
    }
    return new KleeneException(
        kind, reason(), source, position, exhausted, List.copyOf(others).toArray(new Fix[0]));
  }

  /** Returns this refusal with that field at fault, unless it is for a limit that can be raised. */
  public KleeneException in(String field) {
    return exhausted != null
        ? this
        : withFixes(fixes().stream().map(fix -> fix.in(field)).toList());
  }

  /**
   * Returns the fault as data: once for each way to mend it, the likeliest first, or once with no
   * remedy.
   */
  public List<Fix> fixes() {
    if (fixes != null) {
      return List.of(fixes);
    } else if (exhausted != null) {
      return List.of(
          switch (exhausted) {
            case WORK -> Fix.of("out-of-work", reason()).in("max-work");
            case TIME -> Fix.of("out-of-time", reason()).in("timeout");
            case MEMORY -> Fix.of("out-of-memory", reason()).in("max-memory");
            case DIGITS -> Fix.of("out-of-digits", reason()).in("max-digits");
          });
    }
    return List.of(
        switch (kind) {
          case SYNTAX -> Fix.of("malformed", reason());
          case UNSUPPORTED -> Fix.of("unsupported", reason());
          case ARGUMENT -> Fix.of("bad-argument", reason());
          case IO -> Fix.of("io-failure", reason());
          case LIMIT -> Fix.of("fixed-limit", reason());
        });
  }

  /** Returns the message without the advice that is worded from the {@link #fixes}. */
  public String reason() {
    return String.valueOf(super.getMessage());
  }

  @Override
  public @Nullable String getMessage() {
    return fixes == null ? super.getMessage() : reason() + Fix.advice(List.of(fixes));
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
