package dev.kleene.limit;

import dev.kleene.KleeneException;
import dev.kleene.Limits;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What one question has spent so far; one thread owns it. A step is a few nanoseconds of work.
 * Memory is charged before it is taken, so a refusal comes ahead of an {@code OutOfMemoryError}.
 */
public final class Budget {
  private static final long STEPS_BETWEEN_POLLS = 1 << 16;
  private static final long STEPS_BETWEEN_PAYMENTS = 1 << 12;
  private static final long LONGEST_ARRAY = Integer.MAX_VALUE - 8;
  private static final double BITS_PER_DIGIT = 3.321928094887362;
  private static final Duration FOREVER = Duration.ofDays(36_500);

  /** All that decides whether a budget refuses a charge. */
  public record Balance(
      long maxWork, long maxMemory, long steps, long surcharges, long bytes, boolean waived) {}

  private final Limits limits;
  private final @Nullable Supplier<Duration> stopwatch;
  private final long started = System.nanoTime();
  private final long nanos;
  private long excusedNanos;
  private long steps;

  /** The steps that count toward the limit but not in {@link #steps()}. */
  private long surcharges;

  private long nextPoll;
  private long unpolled;
  private boolean waived;
  private volatile boolean cancelled;
  private long bytes;
  private @Nullable Budget payer;
  private long passedOn;

  /** Whether this is the share of an attempt, whose payer never pays more than that. */
  private boolean optional;

  private @Nullable Budget timekeeper;

  public Budget(Limits limits) {
    this.limits = limits;
    this.stopwatch = limits.stopwatch().orElse(null);
    this.nanos = nanos(limits.timeout());
  }

  private static long nanos(Duration time) {
    return (time.compareTo(FOREVER) < 0 ? time : FOREVER).toNanos();
  }

  public Limits limits() {
    return limits;
  }

  /** Charges steps, and now and then looks at the clock and the interrupt flag. */
  public void work(long count) {
    steps += count;
    if (steps >= nextPoll || steps < 0) {
      if (payer != null) {
        // A large charge that is refused is for work which is then not done.
        long due = optional && steps > limits.maxWork() ? limits.maxWork() : steps;
        long unpaid = due - passedOn;
        passedOn = due;
        payer.surcharge(unpaid);
      }
      expectWork(0);
      poll();
      long gap = payer == null ? STEPS_BETWEEN_POLLS : STEPS_BETWEEN_PAYMENTS;
      nextPoll = steps + (waived ? gap : Math.min(gap, limits.maxWork() - steps));
    }
  }

  /**
   * Charges steps that steer nothing. Where two methods give different right results, such as the
   * words for a seed, the choice is made by {@link #steps()}; so what that counts must stay as it
   * is.
   */
  public void surcharge(long count) {
    surcharges += count;
    work(count);
  }

  /** Notes work that is free, such as the one pass over a text, and now and then polls. */
  public void pass(long count) {
    unpolled += count;
    if (unpolled >= STEPS_BETWEEN_POLLS) {
      unpolled = 0;
      poll();
    }
  }

  /**
   * Passes further steps on to another budget, for a cache that serves one question after another.
   */
  public void chargeWorkTo(Budget question) {
    payer = question;
    passedOn = steps;
    nextPoll = steps;
  }

  /**
   * Frees the rest of the question from the limit on work: what is left is one pass over a text.
   */
  public void waiveWork() {
    waived = true;
  }

  /** Returns a budget with the same clock and half the free memory, for work on another thread. */
  public Budget half() {
    long share = Math.max(1, freeBytes() / 2);
    allocate(share);
    Supplier<Duration> clock =
        stopwatch != null ? stopwatch : () -> Duration.ofNanos(System.nanoTime() - started);
    return new Budget(limits.withMaxMemory(share).withStopwatch(clock));
  }

  /**
   * Runs work that the question can do without, on a share of what is left, and tells whether it
   * got through. What it took of memory is given back.
   */
  public boolean attempt(long most, Consumer<Budget> optional) {
    long share = Math.min(most, (limits.maxWork() - steps) / 4);
    if (share < 1 || freeBytes() < 2) {
      return false;
    }
    Budget own = new Budget(limits.withMaxWork(share).withMaxMemory(freeBytes() / 2));
    own.chargeWorkTo(this);
    own.optional = true;
    try {
      optional.accept(own);
      return true;
    } catch (KleeneException refusal) {
      if (refusal.kind() != KleeneException.Kind.LIMIT) {
        throw refusal;
      }
      expectWork(0);
      expectMemory(0);
      poll();
      return false;
    }
  }

  /** Returns what such work gives, or null if it did not get through. */
  public <T> @Nullable T attempted(long most, Function<Budget, @Nullable T> optional) {
    List<@Nullable T> result = new ArrayList<>();
    return attempt(most, share -> result.add(optional.apply(share))) ? result.get(0) : null;
  }

  /** Returns what such work gives; null also if it is refused for another reason than a limit. */
  public <T> @Nullable T attemptedUnlessRefused(long most, Function<Budget, @Nullable T> optional) {
    try {
      return attempted(most, optional);
    } catch (KleeneException refusal) {
      if (refusal.kind() == KleeneException.Kind.LIMIT) {
        throw refusal;
      }
      return null;
    }
  }

  public Balance balance() {
    return new Balance(limits.maxWork(), limits.maxMemory(), steps, surcharges, bytes, waived);
  }

  /** Takes over the charges of a budget that had the same limits. */
  public void restore(Balance balance) {
    steps = balance.steps;
    surcharges = balance.surcharges;
    bytes = balance.bytes;
    waived = balance.waived;
    nextPoll = steps;
  }

  /** Returns a budget with the same balance, whose further charges are its own. */
  public Budget copy() {
    Budget copy = new Budget(limits);
    copy.restore(balance());
    return copy;
  }

  /** Leaves the clock and cancellation to the question that this budget now serves. */
  public void keepTimeWith(Budget question) {
    timekeeper = question;
  }

  /** Ends the work at its next poll. Any thread may call this. */
  public void cancel() {
    cancelled = true;
  }

  /** Returns a budget for a cache, which outlives a question; only its memory is limited. */
  public static Budget forCache(long bytes) {
    return new Budget(
        Limits.defaults()
            .withMaxWork(Long.MAX_VALUE)
            .withTimeout(FOREVER)
            .withMaxMemory(Math.max(1, bytes)));
  }

  /** Leaves out of the time a wait that the question did not cause, such as for a slow reader. */
  public void excuse(long waitedNanos) {
    excusedNanos += waitedNanos;
  }

  /** Refuses at once if {@code count} more steps would pass the limit. Charges nothing. */
  public void expectWork(double count) {
    if (!waived && (steps < 0 || count > limits.maxWork() - steps)) {
      throw KleeneException.outOf(
          Limits.Resource.WORK, "this needs more than " + limits.maxWork() + " steps");
    }
  }

  public long steps() {
    return steps - surcharges;
  }

  /** Returns all the steps that count toward the limit. */
  public long spent() {
    return steps;
  }

  /** Looks at the clock and the interrupt flag. */
  public void poll() {
    if (timekeeper != null) {
      timekeeper.poll();
      return;
    }
    if (cancelled || Thread.currentThread().isInterrupted()) {
      throw Refusals.limit("interrupted");
    }
    long elapsed = stopwatch == null ? System.nanoTime() - started : nanos(stopwatch.get());
    if (elapsed - excusedNanos > nanos) {
      String seconds = BigDecimal.valueOf(nanos, 9).stripTrailingZeros().toPlainString();
      throw KleeneException.outOf(Limits.Resource.TIME, "this needs more than " + seconds + " s");
    }
  }

  /** Charges memory that is about to be taken. */
  public void allocate(long count) {
    if (count > freeBytes()) {
      throw outOfMemory();
    }
    bytes += count;
  }

  /** Refuses at once if {@code count} more bytes would pass the limit. Charges nothing. */
  public void expectMemory(double count) {
    if (count > freeBytes()) {
      throw outOfMemory();
    }
  }

  public void release(long count) {
    bytes -= count;
  }

  /** Returns the memory charged so far, for {@link #releaseTo}. */
  public long mark() {
    return bytes;
  }

  /** Gives back all that was charged since {@link #mark}; the caller has dropped it. */
  public void releaseTo(long mark) {
    bytes = mark;
  }

  public long freeBytes() {
    return limits.maxMemory() - bytes;
  }

  public int[] ints(long length) {
    return new int[chargeArray(length, Integer.BYTES)];
  }

  public long[] longs(long length) {
    return new long[chargeArray(length, Long.BYTES)];
  }

  public boolean[] booleans(long length) {
    return new boolean[chargeArray(length, 1)];
  }

  /** Returns {@code array}, or a copy with room for {@code length} values that replaces it. */
  public int[] grow(int[] array, long length) {
    if (length <= array.length) {
      return array;
    }
    long wanted = Math.max(length, Math.min(LONGEST_ARRAY, array.length * 3L / 2 + 16));
    int[] larger = Arrays.copyOf(array, chargeArray(wanted, Integer.BYTES));
    release((long) array.length * Integer.BYTES);
    return larger;
  }

  /** Returns a number of bits that every number within the digit limit fits into. */
  public long maxBits() {
    return (long) Math.ceil(limits.maxDigits() * BITS_PER_DIGIT);
  }

  /** Returns the refusal for an exact number past the digit limit. */
  public KleeneException tooManyDigits() {
    return KleeneException.outOf(
        Limits.Resource.DIGITS, "the exact number has more than " + limits.maxDigits() + " digits");
  }

  private int chargeArray(long length, int width) {
    if (length < 0 || length > LONGEST_ARRAY) {
      throw outOfMemory();
    }
    allocate(length * width);
    return (int) length;
  }

  private KleeneException outOfMemory() {
    long most = limits.maxMemory();
    return Refusals.memory(
        "this needs more than "
            + (most >= 1 << 20 ? (most >> 20) + " MiB" : most + " bytes")
            + " of memory");
  }
}
