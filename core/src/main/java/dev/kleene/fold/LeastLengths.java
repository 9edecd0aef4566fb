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

  private int present;

  /** Without {@code measured} every length is 0, and many more tables are equal. */
  LeastLengths(Effects effects, boolean measured, Allowance allowance) {
    this.effects = effects;
    this.letterLength = measured ? MOST_EFFECTS : 0;
    this.allowance = allowance;
    this.least = new long[effects.size()];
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
    boolean[] settled = new boolean[least.length];
    offer(0, 0);
    for (int done = 0; done < present; done++) {
      allowance.spend(least.length / 2);
      long nearest = ABSENT;
      for (int effect = 0; effect < least.length; effect++) {
        nearest = settled[effect] ? nearest : Math.min(nearest, least[effect]);
      }
      settled[(int) (nearest & EFFECT)] = true;
      append(nearest, body);
    }
    return collect();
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
    present += least[effect] == ABSENT ? 1 : 0;
    least[effect] = Math.min(least[effect], shiftedLength | effect);
  }

  private Cells collect() {
    allowance.spend(least.length / 2);
    long[] entries = new long[present];
    for (int effect = 0, count = 0; count < entries.length; effect++) {
      if (least[effect] != ABSENT) {
        entries[count++] = least[effect];
        least[effect] = ABSENT;
      }
    }
    present = 0;
    return new Cells(entries);
  }

  @Override
  public long bytes(Cells table) {
    return table.bytes();
  }
}
