package dev.kleene.fold;

import dev.kleene.arithmetic.Tally;
import dev.kleene.number.Progression;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * What {@link LetterCounts} tells, but only below 63 and in the bits of one long. The top bit
 * stands for all larger counts. That settles most questions with a small k.
 */
final class SmallCounts implements Tables<Long> {
  private static final int LARGE = Long.SIZE - 1;
  private static final long SOME_LARGE = 1L << LARGE;

  private final Tally tally;

  private SmallCounts(Tally tally) {
    this.tally = tally;
  }

  /** Returns null if the tally allows no small count. */
  static @Nullable SmallCounts of(Tally tally) {
    return capped(tally.allowed().first()) < LARGE ? new SmallCounts(tally) : null;
  }

  private static int capped(@Nullable BigInteger number) {
    return number != null && number.bitLength() <= 6 ? number.intValue() : LARGE;
  }

  @Override
  public Long nothing() {
    return 0L;
  }

  @Override
  public Long emptyWord() {
    return 1L;
  }

  @Override
  public Long letter(int letter) {
    return tally.counts(letter) ? 2L : 1L;
  }

  @Override
  public Long union(Long left, Long right) {
    return left | right;
  }

  @Override
  public Long concat(Long left, Long right) {
    long few = Long.bitCount(left) < Long.bitCount(right) ? left : right;
    long many = left ^ right ^ few;
    boolean large = Long.numberOfLeadingZeros(few) + Long.numberOfLeadingZeros(many) <= LARGE;
    long sums = large ? SOME_LARGE : 0;
    for (; few != 0; few &= few - 1) {
      sums |= many << Long.numberOfTrailingZeros(few);
    }
    return sums;
  }

  @Override
  public Long star(Long body) {
    long sums = (body & ~1L) == 0 ? 1 : 1 | SOME_LARGE;
    while ((body & ~sums) != 0) {
      for (int step = Long.numberOfTrailingZeros(body & ~sums); step < LARGE; step *= 2) {
        sums |= sums << step;
      }
    }
    return sums;
  }

  @Override
  public boolean settles(Long counts) {
    return (counts & SOME_LARGE) == 0
        || capped(tally.allowed().bound()) < LARGE
        || leastLength(counts) != null;
  }

  @Override
  public @Nullable BigInteger leastLength(Long counts) {
    Progression allowed = tally.allowed();
    int last = capped(allowed.bound());
    int step = capped(allowed.step());
    for (int count = capped(allowed.first()); count < LARGE && count <= last; count += step) {
      if (((counts >>> count) & 1) != 0) {
        return BigInteger.valueOf(count);
      }
    }
    return null;
  }

  @Override
  public long bytes(Long table) {
    return 24;
  }
}
