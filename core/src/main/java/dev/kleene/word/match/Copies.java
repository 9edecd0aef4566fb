package dev.kleene.word.match;

import dev.kleene.number.Counts;
import dev.kleene.number.Progression;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Repeats of a term of one length from many positions at once, by doubling. */
final class Copies {
  /** Entry j holds the positions at which 2^j copies start. */
  private final List<List<Progression>> starts = new ArrayList<>();

  private final BigInteger size;
  private final Counts counts;

  /** Takes the positions at which one copy starts. */
  Copies(List<Progression> ofOne, BigInteger size, Counts counts) {
    this.starts.add(ofOne);
    this.size = size;
    this.counts = counts;
  }

  /** Returns where from {@code least} to {@code most} copies end. */
  List<Progression> after(List<Progression> positions, BigInteger least, BigInteger most) {
    List<Progression> reached = after(positions, least);
    BigInteger left = most.subtract(least);
    for (int bit = 0; left.signum() > 0; bit++) {
      BigInteger more = left.min(BigInteger.ONE.shiftLeft(bit));
      reached = counts.union(reached, after(reached, more));
      left = left.subtract(more);
    }
    return reached;
  }

  private List<Progression> after(List<Progression> positions, BigInteger copies) {
    List<Progression> reached = positions;
    for (int bit = 0; bit < copies.bitLength(); bit++) {
      if (bit == starts.size()) {
        List<Progression> half = starts.get(bit - 1);
        starts.add(counts.intersection(half, counts.shift(half, size.shiftLeft(bit - 1).negate())));
      }
      if (copies.testBit(bit)) {
        reached = counts.shift(counts.intersection(reached, starts.get(bit)), size.shiftLeft(bit));
      }
    }
    return reached;
  }
}
