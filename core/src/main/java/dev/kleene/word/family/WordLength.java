package dev.kleene.word.family;

import dev.kleene.number.Numbers;
import dev.kleene.word.Node;
import dev.kleene.word.Nodes;
import java.math.BigInteger;

/** The length of a word at any index. */
public final class WordLength {
  private WordLength() {}

  public static BigInteger of(Node word, Numbers numbers) {
    return Extrapolation.total(word, 0, closed -> closedLength(closed, numbers), numbers)[0];
  }

  private static BigInteger[] closedLength(Node word, Numbers numbers) {
    long mark = numbers.budget().mark();
    BigInteger total = BigInteger.ZERO;
    for (var part : Nodes.multiplicities(word, n -> n.size() == Node.HUGE, numbers).entrySet()) {
      BigInteger size = BigInteger.valueOf(part.getKey().size());
      total = numbers.add(total, numbers.multiply(part.getValue(), size));
    }
    numbers.budget().releaseTo(mark);
    return new BigInteger[] {total};
  }
}
