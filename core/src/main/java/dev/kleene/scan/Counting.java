package dev.kleene.scan;

import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import dev.kleene.number.Numbers;
import dev.kleene.text.Text;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/** Counts in a text that is written out; in a large file, each half on a thread of its own. */
public final class Counting {
  private Counting() {}

  /** Counts the occurrences of each pattern, overlapping ones included. */
  public static BigInteger[] patterns(List<int[]> patterns, Text text, Budget budget) {
    return inHalves(
        text,
        budget,
        (part, following, share) ->
            PatternCounter.of(patterns, text.string() == null, Numbers.exact(share))
                .count(part, following));
  }

  /** Counts what starts in a part of a text. */
  interface Counter {
    BigInteger[] count(Text part, @Nullable Text following, Budget budget);
  }

  static BigInteger[] inHalves(Text text, Budget budget, Counter counter) {
    budget.waiveWork();
    if (!text.isLarge()) {
      return counter.count(text, null, budget);
    }
    List<Text> halves = text.halves();
    Budget share = budget.half();
    share.waiveWork();
    FutureTask<BigInteger[]> second =
        new FutureTask<>(() -> counter.count(halves.get(1), null, share));
    Thread thread = new Thread(second, "kleene-second-half");
    thread.setDaemon(true);
    thread.start();
    try {
      BigInteger[] counts = counter.count(halves.get(0), halves.get(1), budget);
      BigInteger[] more = second.get();
      Arrays.setAll(counts, i -> counts[i].add(more[i]));
      return counts;
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error failure) {
        throw failure;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Refusals.limit("interrupted");
    } finally {
      share.cancel(); // An interrupt would close the caller's file channel.
    }
  }
}
