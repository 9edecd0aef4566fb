package dev.kleene.number;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The numbers {@code first}, {@code first + step} and so on, up to {@code bound} if there is one.
 * It is empty if the bound is below the first.
 */
public record Progression(BigInteger first, BigInteger step, @Nullable BigInteger bound) {
  public static final Progression ALL = new Progression(ZERO, ONE, null);
  public static final Progression NONE = new Progression(ONE, ONE, ZERO);

  public static Progression of(long first, long step) {
    return new Progression(BigInteger.valueOf(first), BigInteger.valueOf(step), null);
  }

  public static Progression range(BigInteger first, @Nullable BigInteger last) {
    return new Progression(first, ONE, last);
  }

  public boolean isEmpty() {
    return bound != null && bound.compareTo(first) < 0;
  }

  public boolean isAll() {
    return first.signum() == 0 && step.equals(ONE) && bound == null;
  }

  /** Returns the largest member of a progression that has a bound and is not empty. */
  public BigInteger last() {
    if (bound == null) {
      throw new IllegalStateException("no bound");
    }
    return bound.subtract(bound.subtract(first).mod(step));
  }

  public boolean contains(BigInteger value) {
    return value.compareTo(first) >= 0
        && (bound == null || value.compareTo(bound) <= 0)
        && value.subtract(first).mod(step).signum() == 0;
  }

  public Progression unbounded() {
    return new Progression(first, step, null);
  }

  public Progression upTo(BigInteger most) {
    return new Progression(first, step, bound == null ? most : bound.min(most));
  }

  /** Returns the members less {@code offset}, without those that become negative. */
  public Progression minus(BigInteger offset) {
    BigInteger start = first.subtract(offset);
    return new Progression(
        start.signum() < 0 ? start.mod(step) : start,
        step,
        bound == null ? null : bound.subtract(offset));
  }

  /** Estimates the steps of {@link #intersect}, whose inverse is quadratic in the JDK. */
  public long intersectionSteps(Progression other) {
    long mine = 1 + (first.bitLength() + step.bitLength()) / 32L;
    long theirs = 1 + (other.first.bitLength() + other.step.bitLength()) / 32L;
    long smaller = 1 + Math.min(step.bitLength(), other.step.bitLength()) / 32L;
    return 20 * (mine + theirs) * smaller;
  }

  /** Returns the common members, by the Chinese remainder theorem. */
  public Progression intersect(Progression other) {
    BigInteger divisor = step.gcd(other.step);
    BigInteger[] gap = other.first.subtract(first).divideAndRemainder(divisor);
    if (gap[1].signum() != 0) {
      return NONE;
    }
    BigInteger rest = other.step.divide(divisor);
    BigInteger steps = gap[0].multiply(step.divide(divisor).modInverse(rest)).mod(rest);
    BigInteger common = step.multiply(rest);
    BigInteger least = first.max(other.first);
    BigInteger start = first.add(step.multiply(steps)).subtract(least).mod(common).add(least);
    Progression both = new Progression(start, common, bound);
    return other.bound == null ? both : both.upTo(other.bound);
  }
}
