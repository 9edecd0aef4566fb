package dev.kleene.enumeration;

import java.math.BigInteger;

/** SplitMix64, written out so that a seed gives the same words on every JDK. No draw is biased. */
final class SplitMix64 {
  private long state;

  SplitMix64(long seed) {
    this.state = seed;
  }

  long next() {
    state += 0x9E3779B97F4A7C15L;
    long mixed = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    return mixed ^ (mixed >>> 31);
  }

  /** Lemire's method: a product, and a second try only for the few values that would bias it. */
  int below(int bound) {
    while (true) {
      long product = (next() >>> 32) * bound;
      long low = product & 0xFFFFFFFFL;
      if (low >= bound || low >= (1L << 32) % bound) {
        return (int) (product >>> 32);
      }
    }
  }

  BigInteger below(BigInteger bound) {
    byte[] bytes = new byte[(bound.bitLength() + 7) / 8];
    while (true) {
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = (byte) next();
      }
      BigInteger value = new BigInteger(1, bytes).shiftRight(8 * bytes.length - bound.bitLength());
      if (value.compareTo(bound) < 0) {
        return value;
      }
    }
  }
}
