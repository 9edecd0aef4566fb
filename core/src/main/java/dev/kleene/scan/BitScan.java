package dev.kleene.scan;

import dev.kleene.limit.Budget;
import dev.kleene.text.Letters;
import java.util.Arrays;

/** The scans for a DFA that explodes, on sets of {@link Positions}; one long has its own loops. */
final class BitScan {
  private BitScan() {}

  static long longestPrefix(Positions bits, Letters letters, Budget budget) {
    if (bits.narrow != null) {
      return longestPrefix(bits.narrow, letters);
    }
    long[] current = Positions.start(new long[bits.words]);
    long[] next = new long[bits.words];
    long best = bits.accepts(current) ? 0 : Match.NO_LENGTH;
    long position = 0;
    while (!Positions.isEmpty(current) && letters.next()) {
      int from = letters.from();
      int count = letters.to() - from;
      for (int i = 0; i < count; i++) {
        bits.step(current, letters.classAt(from + i), next, budget);
        long[] spare = current;
        current = next;
        next = spare;
        position++;
        best = bits.accepts(current) ? position : best;
      }
    }
    return best;
  }

  private static long longestPrefix(Narrow bits, Letters letters) {
    long set = 1;
    long best = (set & bits.accepting) != 0 ? 0 : Match.NO_LENGTH;
    long position = 0;
    while (set != 0 && letters.next()) {
      int from = letters.from();
      int count = letters.to() - from;
      int last = 0;
      for (int i = 0; i < count; i++) {
        set = bits.follow(set) & bits.reading[letters.classAt(from + i)];
        last = Math.max(last, (i + 1) & (int) nonZero(set & bits.accepting));
      }
      best = last > 0 ? position + last : best;
      position += count;
    }
    return best;
  }

  /** Returns all ones if the value is not 0, without a branch that random text would defeat. */
  private static long nonZero(long value) {
    return (value | -value) >> 63;
  }

  /** The {@link Threads} as sets of bits, stepped one by one. */
  static Match longestSubstring(Positions bits, Letters letters, Budget budget) {
    Match best = new Match();
    if (bits.accepts(Positions.start(new long[bits.words]))) {
      best.offer(0, 0);
    }
    if (bits.narrow != null) {
      longestSubstring(bits.narrow, letters, best);
    } else {
      longestSubstring(bits, letters, best, budget);
    }
    return best;
  }

  private static void longestSubstring(Narrow bits, Letters letters, Match best) {
    long[] threads = new long[Long.SIZE + 1];
    long[] starts = new long[Long.SIZE + 1];
    long fromStart = bits.follow(1);
    int alive = 0;
    long position = 0;
    while (letters.next()) {
      int from = letters.from();
      int count = letters.to() - from;
      for (int i = 0; i < count; i++) {
        long free = bits.reading[letters.classAt(from + i)];
        int kept = 0;
        for (int thread = 0; thread < alive; thread++) {
          long set = bits.follow(threads[thread]) & free;
          free ^= set;
          threads[kept] = set;
          starts[kept] = starts[thread];
          kept -= (int) nonZero(set);
        }
        threads[kept] = fromStart & free;
        starts[kept] = position++;
        alive = kept - (int) nonZero(fromStart & free);
        // Only a thread that is longer than the best is worth asking whether it accepts.
        for (int thread = 0;
            thread < alive && position - starts[thread] > best.length();
            thread++) {
          if ((threads[thread] & bits.accepting) != 0) {
            best.offer(starts[thread], position);
          }
        }
      }
    }
  }

  private static void longestSubstring(Positions bits, Letters letters, Match best, Budget budget) {
    int most = bits.jumps.length + 1;
    budget.allocate(8L * most * (bits.words + 3));
    long[][] threads = new long[most][bits.words];
    long[] starts = new long[most];
    long[] next = new long[bits.words];
    long[] taken = new long[bits.words];
    int alive = 0;
    long position = 0;
    while (letters.next()) {
      int from = letters.from();
      int count = letters.to() - from;
      for (int i = 0; i < count; i++) {
        Positions.start(threads[alive]);
        starts[alive++] = position++;
        Arrays.fill(taken, 0);
        int kept = 0;
        for (int thread = 0; thread < alive; thread++) {
          bits.step(threads[thread], letters.classAt(from + i), next, budget);
          for (int word = 0; word < next.length; word++) {
            threads[kept][word] = next[word] & ~taken[word];
            taken[word] |= next[word];
          }
          if (bits.accepts(threads[kept])) {
            best.offer(starts[thread], position);
          }
          starts[kept] = starts[thread];
          kept += Positions.isEmpty(threads[kept]) ? 0 : 1;
        }
        alive = kept;
      }
    }
  }
}
