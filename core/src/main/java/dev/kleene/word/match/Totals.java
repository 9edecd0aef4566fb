package dev.kleene.word.match;

import dev.kleene.number.Numbers;
import dev.kleene.word.match.Trace.Passage;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The number of hits in each passage of a machine with one slot, added up from the blocks. */
final class Totals {
  private final Trace trace;
  private final Numbers numbers;
  private final @Nullable Function<Passage, BigInteger> ofDeferred;
  private final List<BigInteger> totals = new ArrayList<>();

  Totals(Trace trace, Numbers numbers, @Nullable Function<Passage, BigInteger> ofDeferred) {
    this.trace = trace;
    this.numbers = numbers;
    this.ofDeferred = ofDeferred;
  }

  BigInteger of(Passage wanted) {
    while (totals.size() <= wanted.number) {
      Passage passage = trace.passage(totals.size());
      BigInteger total =
          passage.node().asDeferred() != null
              ? Objects.requireNonNull(ofDeferred).apply(passage)
              : BigInteger.valueOf(passage.hits().length == 0 ? 0 : passage.hits()[1]);
      for (int i = 0; i < passage.parts(); i++) {
        total = numbers.add(total, totals.get(passage.part(i).number));
      }
      totals.add(numbers.accumulate(null, total));
    }
    return totals.get(wanted.number);
  }
}
