package dev.kleene.fold;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * For each of some {@link Effects}, the least length of a word that has it. A table lists the
 * effects that occur, in order, each with its length in the bits above it. Such a word passes each
 * place of the expression at most once for each effect, so its length has room there.
 */
final class LeastLengths implements Tables<Cells> {
  static final int MOST_EFFECTS = 1 << 10;

  private static final long EFFECT = MOST_EFFECTS - 1;
  private static final long ABSENT = Long.MAX_VALUE;
  private static final Cells NONE = new Cells(new long[0]);
  private static final Cells EMPTY_WORD = new Cells(new long[1]);

  private final Effects effects;
  private final long letterLength;
  private final Allowance allowance;

  /** The table in the making, by effect; all {@link #ABSENT} between two operators. */
  private final long[] least;

  /** A bit for each effect that is not absent there. */
  private final long[] present;

  /** Without {@code measured} every length is 0, and many more tables are equal. */
  LeastLengths(Effects effects, boolean measured, Allowance allowance) {
    this.effects = effects;
    this.letterLength = measured ? MOST_EFFECTS : 0;
    this.allowance = allowance;
    this.least = new long[effects.size()];
    this.present = new long[effects.size() / Long.SIZE + 1];
    Arrays.fill(least, ABSENT);
  }

  @Override
  public @Nullable BigInteger leastLength(Cells table) {
    long best = ABSENT;
    for (long entry : table.values) {
      if (entry < best && effects.accepts((int) (entry & EFFECT))) {
        best = entry;
      }
    }
    return best == ABSENT ? null : BigInteger.valueOf(best / MOST_EFFECTS);
  }

  @Override
  public Cells nothing() {
    return NONE;
  }

  @Override
  public Cells emptyWord() {
    return EMPTY_WORD;
  }

  @Override
  public Cells letter(int letter) {
    int[] possible = effects.of(letter);
    long[] entries = new long[possible.length];
    for (int i = 0; i < entries.length; i++) {
      entries[i] = letterLength | possible[i];
    }
    return new Cells(entries);
  }

  @Override
  public Cells union(Cells left, Cells right) {
    for (long entry : left.values) {
      offer((int) (entry & EFFECT), entry & ~EFFECT);
    }
    for (long entry : right.values) {
      offer((int) (entry & EFFECT), entry & ~EFFECT);
    }
    return collect();
  }

  @Override
  public Cells concat(Cells left, Cells right) {
    for (long entry : left.values) {
      append(entry, right);
    }
    return collect();
  }

  /** Dijkstra's method, with the words of the body for edges. */
  @Override
  public Cells star(Cells body) {
    long[] settled = new long[present.length];
    offer(0, 0);
    for (long nearest = 0; nearest != ABSENT; nearest = nearestBut(settled)) {
      settled[(int) (nearest & EFFECT) / Long.SIZE] |= 1L << (nearest & EFFECT);
      append(nearest, body);
    }
    return collect();
  }

  private long nearestBut(long[] settled) {
    long nearest = ABSENT;
    for (int word = 0; word < present.length; word++) {
      long open = present[word] & ~settled[word];
      allowance.spend(1 + Long.bitCount(open));
      for (; open != 0; open &= open - 1) {
        nearest = Math.min(nearest, least[word * Long.SIZE + Long.numberOfTrailingZeros(open)]);
      }
    }
    return nearest;
  }

  private void append(long first, Cells seconds) {
    allowance.spend(seconds.values.length);
    for (long second : seconds.values) {
      int effect = effects.times((int) (first & EFFECT), (int) (second & EFFECT));
      if (effect != Effects.IMPOSSIBLE) {
        offer(effect, (first & ~EFFECT) + (second & ~EFFECT));
      }
    }
  }

  private void offer(int effect, long shiftedLength) {
    present[effect / Long.SIZE] |= 1L << effect;
    least[effect] = Math.min(least[effect], shiftedLength | effect);
  }

  private Cells collect() {
    int count = 0;
    for (long word : present) {
      count += Long.bitCount(word);
    }
    allowance.spend(present.length + 2L * count);
    long[] entries = new long[count];
    for (int word = 0, next = 0; word < present.length; word++) {
      for (; present[word] != 0; present[word] &= present[word] - 1) {
        int effect = word * Long.SIZE + Long.numberOfTrailingZeros(present[word]);
        entries[next++] = least[effect];
        least[effect] = ABSENT;
      }
    }
    return new Cells(entries);
  }

  @Override
  public long bytes(Cells table) {
    return table.bytes();
  }
}
