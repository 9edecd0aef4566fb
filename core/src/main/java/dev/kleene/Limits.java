package dev.kleene;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What one question may spend. Past a limit, or when its thread is interrupted, the question ends
 * in a {@link KleeneException} of kind {@code LIMIT}; the interrupt flag stays set.
 */
public final class Limits {
  /** What a question can run out of. */
  public enum Resource {
    /** See {@link Limits#withMaxWork}. */
    WORK,
    /** See {@link Limits#withTimeout}. */
    TIME,
    /** See {@link Limits#withMaxMemory}. */
    MEMORY,
    /** See {@link Limits#withMaxDigits}. */
    DIGITS
  }

  private static final Limits DEFAULTS =
      new Limits(
          2_000_000_000L,
          Duration.ofSeconds(60),
          Math.min(Runtime.getRuntime().maxMemory() / 8 * 5, 2L << 30),
          1_000_000,
          null);

  /** What {@code toString} may spend. */
  static final Limits GLANCE = DEFAULTS.withMaxMemory(200_000).withTimeout(Duration.ofSeconds(1));

  /** A {@code BigInteger} holds about 646 million digits, and a product doubles its factors. */
  private static final long MOST_DIGITS = 100_000_000;

  private final long maxWork;
  private final Duration timeout;
  private final long maxMemory;
  private final long maxDigits;
  private final @Nullable Supplier<Duration> stopwatch;

  private Limits(
      long maxWork,
      Duration timeout,
      long maxMemory,
      long maxDigits,
      @Nullable Supplier<Duration> stopwatch) {
    this.maxWork = maxWork;
    this.timeout = timeout;
    this.maxMemory = maxMemory;
    this.maxDigits = maxDigits;
    this.stopwatch = stopwatch;
  }

  /** Returns 2·10^9 steps, 60 seconds, 5/8 of the heap up to 2 GiB, and a million digits. */
  public static Limits defaults() {
    return DEFAULTS;
  }

  /** Returns these limits with another number of steps. Steps are the same on every machine. */
  public Limits withMaxWork(long steps) {
    require(steps > 0, "max-work must be positive");
    return new Limits(steps, timeout, maxMemory, maxDigits, stopwatch);
  }

  /** Returns these limits with another wall-clock time. */
  public Limits withTimeout(Duration time) {
    require(!time.isNegative() && !time.isZero(), "timeout must be positive");
    return new Limits(maxWork, time, maxMemory, maxDigits, stopwatch);
  }

  /** Returns these limits with another number of bytes of working memory. */
  public Limits withMaxMemory(long bytes) {
    require(bytes > 0, "max-memory must be positive");
    return new Limits(maxWork, timeout, bytes, maxDigits, stopwatch);
  }

  /** Returns these limits with another size, in decimal digits, for an exact number. */
  public Limits withMaxDigits(long digits) {
    require(digits > 0 && digits <= MOST_DIGITS, "max-digits must be from 1 to " + MOST_DIGITS);
    return new Limits(maxWork, timeout, maxMemory, digits, stopwatch);
  }

  /**
   * Returns these limits with one timeout for all the questions that run under them: it is held
   * against what the stopwatch shows, and not against the time since each question began.
   */
  public Limits withStopwatch(Supplier<Duration> elapsed) {
    return new Limits(maxWork, timeout, maxMemory, maxDigits, Objects.requireNonNull(elapsed));
  }

  /** Returns the stopwatch that questions share, if they do. */
  public Optional<Supplier<Duration>> stopwatch() {
    return Optional.ofNullable(stopwatch);
  }

  /** Returns the most steps. Reading a text once is not counted. */
  public long maxWork() {
    return maxWork;
  }

  /** Returns the most wall-clock time. */
  public Duration timeout() {
    return timeout;
  }

  /** Returns the most bytes of working memory. */
  public long maxMemory() {
    return maxMemory;
  }

  /** Returns the most decimal digits of an exact number. */
  public long maxDigits() {
    return maxDigits;
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new KleeneException(KleeneException.Kind.ARGUMENT, message);
    }
  }
}
