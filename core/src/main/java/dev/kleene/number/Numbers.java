package dev.kleene.number;

import dev.kleene.KleeneException;
import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The numbers that one question counts in: exact up to the digit limit, or residues. */
public final class Numbers {
  private final @Nullable Modulus modulus;
  private final Budget budget;
  private boolean overflowed;

  private Numbers(@Nullable Modulus modulus, Budget budget) {
    this.modulus = modulus;
    this.budget = budget;
  }

  public static Numbers exact(Budget budget) {
    return new Numbers(null, budget);
  }

  public static Numbers modulo(long modulus, Budget budget) {
    if (modulus < 1) {
      throw Refusals.argument("mod must be from 1 to 2^63-1, not " + modulus);
    }
    return new Numbers(new Modulus(modulus), budget);
  }

  /** Returns roughly what a number takes in memory. */
  public static long bytes(BigInteger number) {
    return 64L + number.bitLength() / 8;
  }

  /** Returns the steps of a product, which the JDK computes in about n^1.5 for large factors. */
  static long productSteps(BigInteger left, BigInteger right) {
    long small = Math.min(left.bitLength(), right.bitLength()) / 64 + 1L;
    long large = Math.max(left.bitLength(), right.bitLength()) / 64 + 1L;
    return 4 + large * (long) Math.min((double) small, 4 * Math.sqrt((double) small)) / 2;
  }

  public Budget budget() {
    return budget;
  }

  public @Nullable Modulus modulus() {
    return modulus;
  }

  public BigInteger reduce(BigInteger number) {
    if (modulus != null) {
      return BigInteger.valueOf(modulus.reduce(number));
    }
    if (number.bitLength() > budget.maxBits()) {
      throw overflow();
    }
    return number;
  }

  public BigInteger add(BigInteger left, BigInteger right) {
    budget.work(4 + Math.max(left.bitLength(), right.bitLength()) / 512);
    return reduce(left.add(right));
  }

  /** Adds to a stored sum, which may not exist yet, and charges for the memory it grows by. */
  public BigInteger accumulate(@Nullable BigInteger sum, BigInteger addend) {
    BigInteger result = sum == null ? addend : add(sum, addend);
    budget.allocate(bytes(result) - (sum == null ? 0 : bytes(sum)));
    return result;
  }

  public BigInteger subtract(BigInteger left, BigInteger right) {
    return add(left, right.negate());
  }

  public BigInteger multiply(BigInteger left, BigInteger right) {
    budget.work(productSteps(left, right));
    return reduce(left.multiply(right));
  }

  /** Tells whether a refusal from these numbers was one of too many digits. */
  public boolean overflowed() {
    return overflowed;
  }

  KleeneException overflow() {
    overflowed = true;
    return budget.tooManyDigits();
  }
}
