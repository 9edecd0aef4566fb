package dev.kleene.word.match;

import dev.kleene.automaton.AhoCorasick;
import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import dev.kleene.number.Numbers;
import dev.kleene.text.Text;
import dev.kleene.word.Blocks;
import dev.kleene.word.Node;
import dev.kleene.word.family.Extrapolation;
import dev.kleene.word.family.Slices;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The occurrences of literal patterns in a word, at any index. */
public final class Occurrences {
  private Occurrences() {}

  /** Counts the occurrences of each pattern, overlapping ones included, in one pass. */
  public static BigInteger[] of(Node word, List<String> patterns, Numbers numbers) {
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
    Trace trace =
        trace(many != null ? new ManyPatterns(many) : new Kmp(all.get(0), budget), longest, budget)
            .forCounting(longest);
    return Extrapolation.total(
        word,
        longest - 1,
        closed -> {
          BigInteger[] hits = trace.hitsBySlot(trace.run(closed, 0), numbers);
          return many != null ? many.byPattern(hits, numbers) : hits;
        },
        numbers);
  }

  public static int[] letters(String pattern, Budget budget) {
    if (pattern.isEmpty()) {
      throw Refusals.argument("pattern", "the pattern is empty; it needs at least one letter");
    }
    return Text.of(pattern).toArray(budget);
  }

  /** Blocks grow with the pattern, so that a match across one joint opens few passages. */
  static Trace trace(Machine machine, int longestPattern, Budget budget) {
    return new Trace(machine, false, new Blocks(longestPattern / 256, budget), budget);
  }

  /**
   * Counts the occurrences that start at or after a position. The rest of a far word cannot be
   * built, but the occurrences that start before it lie in a prefix: they are all of that prefix's,
   * less those in its part from the position on.
   */
  public static BigInteger[] from(
      BigInteger position, Node word, List<String> patterns, Numbers numbers) {
    BigInteger[] counts = of(word, patterns, numbers);
    if (position.signum() > 0) {
      int longest = 0;
      for (String pattern : patterns) {
        longest = Math.max(longest, pattern.length());
      }
      Budget budget = numbers.budget();
      BigInteger end = position.add(BigInteger.valueOf(longest));
      BigInteger[] inPrefix =
          of(Slices.slice(word, BigInteger.ZERO, end, budget), patterns, numbers);
      BigInteger[] inSeam = of(Slices.slice(word, position, end, budget), patterns, numbers);
      for (int i = 0; i < counts.length; i++) {
        counts[i] = numbers.subtract(counts[i], numbers.subtract(inPrefix[i], inSeam[i]));
      }
    }
    return counts;
  }
}
