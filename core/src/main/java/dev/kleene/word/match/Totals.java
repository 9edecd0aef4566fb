package dev.kleene.word.match;

import dev.kleene.number.Numbers;
import dev.kleene.word.match.Trace.Passage;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The number of hits in each passage of a machine with one slot, added up from the blocks. */
final class Totals {
  private final Trace trace;
  private final Numbers numbers;
  private final @Nullable BigInteger most;
  private final List<BigInteger> totals = new ArrayList<>();

  /** Counts no further than {@code most}, if that is given. */
  Totals(Trace trace, Numbers numbers, @Nullable BigInteger most) {
    this.trace = trace;
    this.numbers = numbers;
    this.most = most;
  }

  BigInteger of(Passage wanted) {
    while (totals.size() <= wanted.number) {
      Passage passage = trace.passages().get(totals.size());
      BigInteger total = BigInteger.valueOf(passage.hits.length == 0 ? 0 : passage.hits[1]);
      for (Passage part : passage.parts) {
        total = numbers.add(total, totals.get(part.number));
      }
      totals.add(numbers.accumulate(null, most == null ? total : total.min(most)));
    }
    return totals.get(wanted.number);
  }
}
