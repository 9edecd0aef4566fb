package dev.kleene.word.match;

import dev.kleene.number.Numbers;
import dev.kleene.word.NodeLengths;
import dev.kleene.word.match.Trace.Passage;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Where the last hit of a passage ends. Only the passages on the way down to it are measured. */
final class LastHits {
  private final NodeLengths lengths;
  private final Numbers numbers;
  private final @Nullable Function<Passage, BigInteger> ofDeferred;
  private final Map<Integer, BigInteger> known = new HashMap<>();

  LastHits(
      NodeLengths lengths, Numbers numbers, @Nullable Function<Passage, BigInteger> ofDeferred) {
    this.lengths = lengths;
    this.numbers = numbers;
    this.ofDeferred = ofDeferred;
  }

  /** Returns the number of letters read up to there, or 0 if there is no hit. */
  BigInteger end(Passage root) {
    Deque<Passage> path = new ArrayDeque<>();
    Passage passage = root;
    while (passage.hasHit() && passage.parts() > 0 && !known.containsKey(passage.number)) {
      path.push(passage);
      passage = passage.part(lastWithHit(passage));
    }
    if (passage.hasHit()
        && passage.node().asDeferred() != null
        && !known.containsKey(passage.number)) {
      known.put(passage.number, Objects.requireNonNull(ofDeferred).apply(passage));
    }
    BigInteger end = known.getOrDefault(passage.number, BigInteger.valueOf(passage.lastHitEnd()));
    for (Passage above : path) {
      numbers.budget().work(10L * above.parts());
      for (int i = lastWithHit(above) - 1; i >= 0; i--) {
        end = numbers.add(end, lengths.of(above.part(i).node()));
      }
      numbers.budget().allocate(48 + Numbers.bytes(end));
      known.put(above.number, end);
    }
    return end;
  }

  private static int lastWithHit(Passage passage) {
    int last = passage.parts() - 1;
    while (!passage.part(last).hasHit()) {
      last--;
    }
    return last;
  }
}
