package dev.kleene.word.match;

import dev.kleene.number.Numbers;
import dev.kleene.word.Node;
import dev.kleene.word.match.Trace.Passage;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Finds the leftmost longest accepted substring, or an empty one at 0 if none has a letter. A
 * weight is the length of the longest suffix. Candidates of one length come from left to right.
 */
final class LongestSubstring extends Substrings<LongestSubstring.Best> {
  /**
   * A substring.
   *
   * @param member if there is one, the substring is its best, and it is the member that starts
   *     there
   */
  record Best(BigInteger length, BigInteger start, @Nullable Node member) {}

  private static final Best NONE = new Best(BigInteger.ZERO, BigInteger.ZERO, null);

  LongestSubstring(Measures measures) {
    super(measures);
  }

  @Override
  LiteralFold<Best> literalFold() {
    return new LiteralFold<>() {
      private int start;
      private int length;

      @Override
      public int step(int weight) {
        return weight + 1;
      }

      @Override
      public int merge(int weight, int other) {
        return Math.max(weight, other);
      }

      @Override
      public void accept(int weight, int end) {
        if (weight > length) {
          start = end - weight;
          length = weight;
        }
      }

      @Override
      public Best result() {
        return new Best(BigInteger.valueOf(length), BigInteger.valueOf(start), null);
      }
    };
  }

  @Override
  Best none() {
    return NONE;
  }

  @Override
  BigInteger after(BigInteger offset, Node part) {
    return numbers.add(offset, measures.lengths().of(part));
  }

  @Override
  BigInteger merge(BigInteger weight, BigInteger other) {
    return Numbers.exceeds(other, weight) ? other : weight;
  }

  @Override
  Best withCrossing(Best result, BigInteger weight, Passage passage, BigInteger offset) {
    BigInteger length = numbers.add(weight, measures.lastHits().end(passage));
    if (!Numbers.exceeds(length, result.length)) {
      return result;
    }
    return new Best(length, offset.signum() < 0 ? offset : offset.subtract(weight), null);
  }

  @Override
  Best withInside(Best result, Best inside, BigInteger offset) {
    return Numbers.exceeds(inside.length, result.length)
        ? new Best(inside.length, numbers.add(inside.start, offset), inside.member)
        : result;
  }
}
