package dev.kleene.scan;

import dev.kleene.limit.Budget;
import dev.kleene.text.Letters;
import dev.kleene.text.Text;
import java.util.Arrays;

/** The scans for a DFA that explodes, on sets of {@link Positions}; one long has its own loops. */
final class BitScan {
  private BitScan() {}

  static long longestPrefix(Positions bits, Text text, boolean backward, Budget budget) {
    Letters letters = text.letters(backward, bits.partition, budget);
    if (bits.words == 1) {
      return longestPrefix(new Narrow(bits), letters);
    }
    int[] buffer = letters.buffer();
    long[] current = Positions.start(new long[bits.words]);
    long[] next = new long[bits.words];
    long best = bits.accepts(current) ? 0 : PrefixScan.NONE;
    long position = 0;
    for (int count = letters.next();
        count > 0 && !Positions.isEmpty(current);
        count = letters.next()) {
      for (int i = 0; i < count; i++) {
        bits.step(current, buffer[i], next, budget);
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
    int[] buffer = letters.buffer();
    long set = 1;
    long best = (set & bits.accepting) != 0 ? 0 : PrefixScan.NONE;
    long position = 0;
    for (int count = letters.next(); count > 0 && set != 0; count = letters.next()) {
      int last = 0;
      for (int i = 0; i < count; i++) {
        set = bits.follow(set) & bits.reading[buffer[i]];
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

  /** The threads of {@link TaggedDfa} as sets of bits, stepped one by one. */
  static Match longestSubstring(Positions bits, Text text, Budget budget) {
    Letters letters = text.letters(false, bits.partition, budget);
    Match best = new Match();
    if (bits.accepts(Positions.start(new long[bits.words]))) {
      best.offer(0, 0);
    }
    if (bits.words == 1) {
      longestSubstring(new Narrow(bits), letters, best);
    } else {
      longestSubstring(bits, letters, best, budget);
    }
    return best;
  }

  private static void longestSubstring(Narrow bits, Letters letters, Match best) {
    long[] threads = new long[Long.SIZE + 1];
    long[] starts = new long[Long.SIZE + 1];
    long fromStart = bits.follow(1);
    int[] buffer = letters.buffer();
    int alive = 0;
    long position = 0;
    for (int count = letters.next(); count > 0; count = letters.next()) {
      for (int i = 0; i < count; i++) {
        long free = bits.reading[buffer[i]];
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
    int[] buffer = letters.buffer();
    int alive = 0;
    long position = 0;
    for (int count = letters.next(); count > 0; count = letters.next()) {
      for (int i = 0; i < count; i++) {
        Positions.start(threads[alive]);
        starts[alive++] = position++;
        Arrays.fill(taken, 0);
        int kept = 0;
        for (int thread = 0; thread < alive; thread++) {
          bits.step(threads[thread], buffer[i], next, budget);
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

  /** Positions that fit in one long. Jumps are looked up for eight positions at a time. */
  private static final class Narrow {
    final long accepting;
    final long[] reading;
    private final long shifting;
    private final long looping;
    private final long jumping;
    private final long[] jumps = new long[Long.BYTES << 8];

    Narrow(Positions bits) {
      accepting = bits.accepting[0];
      shifting = bits.shifting[0];
      looping = bits.looping[0];
      jumping = bits.jumping[0];
      reading = new long[bits.reading.length];
      Arrays.setAll(reading, letterClass -> bits.reading[letterClass][0]);
      for (int position = 0; position < bits.jumps.length; position++) {
        for (int eight = 0; eight < 256; eight++) {
          jumps[((position / 8) << 8) | eight] |=
              bits.jumps[position][0] * ((eight >> (position % 8)) & 1);
        }
      }
    }

    long follow(long set) {
      long next = (set & shifting) << 1 | (set & looping);
      // The loop is over the automaton's jumps, not the set's, so that it is predictable.
      for (long rest = (set & jumping) == 0 ? 0 : jumping; rest != 0; ) {
        int shift = Long.numberOfTrailingZeros(rest) & ~7;
        next |= jumps[(shift << 5) | ((int) (set >>> shift) & 0xFF)];
        rest &= ~(0xFFL << shift);
      }
      return next;
    }
  }
}
