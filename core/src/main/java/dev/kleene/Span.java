package dev.kleene;

import java.math.BigInteger;

/**
 * A stretch of a word, in code points from 0.
 *
 * @param start the position of its first letter
 * @param end the position after its last letter
 */
public record Span(BigInteger start, BigInteger end) {
  /** Returns the number of letters in the stretch. */
  public BigInteger length() {
    return end.subtract(start);
  }
}
