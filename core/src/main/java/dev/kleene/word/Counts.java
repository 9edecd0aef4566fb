package dev.kleene.word;

import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import dev.kleene.number.Numbers;
import dev.kleene.text.Text;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The length of a word and the occurrences of literal patterns in it, at any index. */
public final class Counts {
  private Counts() {}

  public static BigInteger length(Node word, Numbers numbers) {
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

  /** Counts the occurrences of each pattern, overlapping ones included, in one pass. */
  public static BigInteger[] occurrences(Node word, List<String> patterns, Numbers numbers) {
    Budget budget = numbers.budget();
    List<int[]> all = new ArrayList<>();
    int longest = 0;
    for (String pattern : patterns) {
      all.add(letters(pattern, budget));
      longest = Math.max(longest, all.get(all.size() - 1).length);
    }
    if (all.isEmpty()) {
      return new BigInteger[0];
    }
    AhoCorasick many = all.size() > 1 ? new AhoCorasick(all, budget) : null;
    Trace trace = trace(many != null ? many : new Kmp(all.get(0), budget), longest, budget);
    return Extrapolation.total(
        word,
        longest - 1,
        closed -> {
          BigInteger[] hits = trace.hitsBySlot(trace.run(closed, 0), numbers);
          return many != null ? many.byPattern(hits, numbers) : hits;
        },
        numbers);
  }

  static int[] letters(String pattern, Budget budget) {
    if (pattern.isEmpty()) {
      throw Refusals.argument("the pattern is empty; it needs at least one letter");
    }
    return Text.of(pattern).toArray(budget);
  }

  /** Blocks grow with the pattern, so that a match across one joint opens few passages. */
  static Trace trace(Machine machine, int longestPattern, Budget budget) {
    return new Trace(machine, false, new Blocks(longestPattern / 256, budget), budget);
  }
}
