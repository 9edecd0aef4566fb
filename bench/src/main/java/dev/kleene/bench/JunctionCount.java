package dev.kleene.bench;

import java.util.Arrays;

/**
 * The contest solution for occurrences in a two-term recurrence: KMP streamed over every junction
 * until the ends of the terms repeat, then one step for each index.
 */
final class JunctionCount {
  /** A term by its first letters (fewer than the pattern has), KMP state at its end, and count. */
  private record Term(byte[] head, int exit, long count, long crossings) {}

  private final byte[] pattern;
  private final int[] fallback;
  private final long modulus;
  private long hits;

  JunctionCount(byte[] pattern, long modulus) {
    this.pattern = pattern;
    this.modulus = modulus;
    this.fallback = new int[pattern.length + 1];
    fallback[0] = -1;
    for (int end = 1, border = -1; end <= pattern.length; end++) {
      while (border >= 0 && pattern[border] != pattern[end - 1]) {
        border = fallback[border];
      }
      fallback[end] = ++border;
    }
  }

  long count(byte[] first, byte[] second, String rule, int index) {
    Term[] last = {literal(first), literal(second), literal(first), literal(second)};
    int done = 2;
    while (done < index && (done < 4 || !alike(last[0], last[2]) || !alike(last[1], last[3]))) {
      last = new Term[] {last[1], last[2], last[3], join(rule, last[2], last[3])};
      done++;
    }
    long xs = rule.chars().filter(letter -> letter == 'X').count();
    long older = last[2].count;
    long newer = last[3].count;
    long[] crossings = {last[2].crossings, last[3].crossings};
    for (int step = 0; step < index - done; step++) {
      long next = (xs * older + (rule.length() - xs) * newer + crossings[step & 1]) % modulus;
      older = newer;
      newer = next;
    }
    return newer;
  }

  private static boolean alike(Term one, Term other) {
    return one.exit == other.exit && Arrays.equals(one.head, other.head);
  }

  private Term literal(byte[] letters) {
    hits = 0;
    int exit = stream(letters, 0);
    return new Term(
        Arrays.copyOf(letters, Math.min(letters.length, pattern.length - 1)), exit, hits, 0);
  }

  private Term join(String rule, Term x, Term y) {
    hits = 0;
    byte[] head = {};
    int state = 0;
    long inside = 0;
    for (int i = 0; i < rule.length(); i++) {
      Term part = rule.charAt(i) == 'X' ? x : y;
      int after = state == 0 ? part.exit : stream(part.head, state);
      state = part.head.length == pattern.length - 1 ? part.exit : after;
      inside += part.count;
      int added = Math.min(part.head.length, pattern.length - 1 - head.length);
      if (added > 0) {
        head = Arrays.copyOf(head, head.length + added);
        System.arraycopy(part.head, 0, head, head.length - added, added);
      }
    }
    return new Term(head, state, (inside + hits) % modulus, hits);
  }

  private int stream(byte[] letters, int from) {
    int state = from;
    for (byte letter : letters) {
      while (state >= 0 && pattern[state] != letter) {
        state = fallback[state];
      }
      if (++state == pattern.length) {
        hits++;
        state = fallback[state];
      }
    }
    return state;
  }
}
