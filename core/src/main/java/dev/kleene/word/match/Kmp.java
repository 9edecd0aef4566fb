package dev.kleene.word.match;

import dev.kleene.limit.Budget;
import java.util.Arrays;

/**
 * Finds one pattern by the method of Knuth, Morris and Pratt. The state is the length matched.
 * Knuth's stronger fallback keeps a single letter cheap from any state, which matters because runs
 * start in the middle; the table is filled only as deep as a match gets.
 */
final class Kmp implements Machine {
  /** From this deep, a match is followed by comparing whole stretches. */
  private static final int STRETCH = 32;

  private final int[] pattern;
  private final int[] fallback;
  private int filled;
  private int border = -1;

  Kmp(int[] pattern, Budget budget) {
    this.pattern = pattern;
    this.fallback = budget.ints(pattern.length + 1L);
    fallback[0] = -1;
  }

  @Override
  public int slots() {
    return 1;
  }

  @Override
  public int read(int[] letters, int state, Hits hits) {
    int matched = state;
    int at = 0;
    while (at < letters.length) {
      int letter = letters[at++];
      while (matched >= 0 && pattern[matched] != letter) {
        matched = fallback(matched);
      }
      matched++;
      if (matched >= STRETCH) {
        int most = Math.min(pattern.length - matched, letters.length - at);
        if (most >= STRETCH && pattern[matched + STRETCH - 1] == letters[at + STRETCH - 1]) {
          int same = Arrays.mismatch(pattern, matched, matched + most, letters, at, at + most);
          matched += same < 0 ? most : same;
          at += same < 0 ? most : same;
        }
      }
      if (matched == pattern.length) {
        hits.add(0, at);
        matched = fallback(matched);
      }
    }
    return matched;
  }

  private int fallback(int matched) {
    if (matched > filled) {
      fill(matched);
    }
    return fallback[matched];
  }

  private void fill(int upTo) {
    int length = border;
    for (int end = filled + 1; end <= upTo; end++) {
      while (length >= 0 && pattern[length] != pattern[end - 1]) {
        length = fallback[length];
      }
      length++;
      boolean wouldFailAgain = end < pattern.length && pattern[end] == pattern[length];
      fallback[end] = wouldFailAgain ? fallback[length] : length;
    }
    border = length;
    filled = upTo;
  }
}
