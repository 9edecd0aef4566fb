package dev.kleene.limit;

import dev.kleene.KleeneException;
import dev.kleene.Limits;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;

/**
 * What one question has spent so far; one thread owns it. A step is a few nanoseconds of work.
 * Memory is charged before it is taken, so a refusal comes ahead of an {@code OutOfMemoryError}.
 */
public final class Budget {
  private static final long STEPS_BETWEEN_POLLS = 1 << 16;
  private static final long LONGEST_ARRAY = Integer.MAX_VALUE - 8;
  private static final double BITS_PER_DIGIT = 3.321928094887362;
  private static final Duration FOREVER = Duration.ofDays(36_500);

  private final Limits limits;
  private final long started = System.nanoTime();
  private final long nanos;
  private long steps;
  private long nextPoll;
  private long bytes;

  public Budget(Limits limits) {
    this.limits = limits;
    this.nanos = (limits.timeout().compareTo(FOREVER) < 0 ? limits.timeout() : FOREVER).toNanos();
  }

  public Limits limits() {
    return limits;
  }

  /** Charges steps, and now and then looks at the clock and the interrupt flag. */
  public void work(long count) {
    steps += count;
    if (steps >= nextPoll || steps < 0) {
      expectWork(0);
      poll();
      nextPoll = steps + Math.min(STEPS_BETWEEN_POLLS, limits.maxWork() - steps);
    }
  }

  /** Refuses at once if {@code count} more steps would pass the limit. Charges nothing. */
  public void expectWork(double count) {
    if (steps < 0 || count > limits.maxWork() - steps) {
      throw Refusals.limit("this needs more than " + limits.maxWork() + " steps; raise --max-work");
    }
  }

  public long steps() {
    return steps;
  }

  /** Looks at the clock and the interrupt flag. */
  public void poll() {
    if (Thread.currentThread().isInterrupted()) {
      throw Refusals.limit("interrupted");
    }
    if (System.nanoTime() - started > nanos) {
      String seconds = BigDecimal.valueOf(nanos, 9).stripTrailingZeros().toPlainString();
      throw Refusals.limit("this needs more than " + seconds + " s; raise --timeout");
    }
  }

  /** Charges memory that is about to be taken. */
  public void allocate(long count) {
    if (count > freeBytes()) {
      throw outOfMemory();
    }
    bytes += count;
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
    return Refusals.limit(
        "the exact number has more than "
            + limits.maxDigits()
            + " digits; ask for it modulo a number with --mod, or raise --max-digits");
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
    return Refusals.limit(
        "this needs more than "
            + (most >= 1 << 20 ? (most >> 20) + " MiB" : most + " bytes")
            + " of memory; raise --max-memory (and the heap, as in JAVA_OPTS=-Xmx8g)");
  }
}
