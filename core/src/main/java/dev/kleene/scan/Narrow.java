package dev.kleene.scan;

import java.util.Arrays;

/** Positions that fit in one long. Jumps are looked up for eight positions at a time. */
final class Narrow {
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
