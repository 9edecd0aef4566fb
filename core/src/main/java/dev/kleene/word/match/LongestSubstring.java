package dev.kleene.word.match;

import dev.kleene.Span;
import dev.kleene.automaton.LazyDfa;
import dev.kleene.limit.Budget;
import dev.kleene.word.Node;
import dev.kleene.word.NodeLengths;
import dev.kleene.word.match.Trace.Passage;
import java.math.BigInteger;

/**
 * Finds the leftmost longest accepted substring, or an empty span at 0 if none has a letter. A
 * weight is the length of the longest suffix.
 */
final class LongestSubstring extends Substrings<Span> {
  private static final Span NONE = new Span(BigInteger.ZERO, BigInteger.ZERO);

  private final NodeLengths lengths;
  private final LastHits lastHits;

  LongestSubstring(LazyDfa dfa, Budget budget) {
    super(dfa, budget);
    this.lengths = new NodeLengths(budget);
    this.lastHits = new LastHits(lengths, budget);
  }

  @Override
  LiteralFold<Span> literalFold() {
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
      public Span result() {
        return new Span(BigInteger.valueOf(start), BigInteger.valueOf((long) start + length));
      }
    };
  }

  @Override
  Span none() {
    return NONE;
  }

  @Override
  BigInteger after(BigInteger offset, Node part) {
    budget.work(offset.bitLength() / 256);
    return offset.add(lengths.of(part));
  }

  @Override
  BigInteger merge(BigInteger weight, BigInteger other) {
    return weight.max(other);
  }

  @Override
  Span withCrossing(Span result, BigInteger weight, Passage passage, BigInteger offset) {
    return better(result, new Span(offset.subtract(weight), offset.add(lastHits.end(passage))));
  }

  @Override
  Span withInside(Span result, Span inside, BigInteger offset) {
    return better(result, new Span(inside.start().add(offset), inside.end().add(offset)));
  }

  private static Span better(Span one, Span other) {
    int longer = other.length().compareTo(one.length());
    return longer > 0 || (longer == 0 && other.start().compareTo(one.start()) < 0) ? other : one;
  }
}
