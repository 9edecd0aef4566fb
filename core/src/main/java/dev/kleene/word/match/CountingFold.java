package dev.kleene.word.match;

import dev.kleene.word.Node;
import dev.kleene.word.match.Trace.Passage;
import java.math.BigInteger;

/** Counts the accepted substrings that are not empty. A weight is a number of suffixes. */
final class CountingFold extends Substrings<BigInteger> {
  CountingFold(Measures measures) {
    super(measures);
  }

  @Override
  LiteralFold<BigInteger> literalFold() {
    return new LiteralFold<>() {
      private long count;

      @Override
      public int step(int weight) {
        return Math.max(1, weight);
      }

      @Override
      public int merge(int weight, int other) {
        return weight + other;
      }

      @Override
      public void accept(int weight, int end) {
        count += weight;
      }

      @Override
      public BigInteger result() {
        return numbers.reduce(BigInteger.valueOf(count));
      }
    };
  }

  @Override
  BigInteger none() {
    return BigInteger.ZERO;
  }

  @Override
  BigInteger after(BigInteger offset, Node part) {
    return offset;
  }

  @Override
  BigInteger merge(BigInteger weight, BigInteger other) {
    return numbers.add(weight, other);
  }

  @Override
  BigInteger withCrossing(
      BigInteger result, BigInteger weight, Passage passage, BigInteger offset) {
    return numbers.add(result, numbers.multiply(weight, measures.totals().of(passage)));
  }

  @Override
  BigInteger withInside(BigInteger result, BigInteger inside, BigInteger offset) {
    return numbers.add(result, inside);
  }
}
