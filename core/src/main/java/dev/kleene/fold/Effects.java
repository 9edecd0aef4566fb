package dev.kleene.fold;

import dev.kleene.Part;
import dev.kleene.arithmetic.Demands;
import dev.kleene.arithmetic.Run;
import dev.kleene.arithmetic.Tally;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * What words do towards some demands: a finite monoid, numbered from 0, the effect of the empty
 * word. A word meets the demands if one of its effects is accepted.
 */
sealed interface Effects {
  /** The product of two effects that cannot follow each other in a word that qualifies. */
  int IMPOSSIBLE = -1;

  int size();

  /** Returns the effects that a letter can have. */
  int[] of(int letter);

  int times(int left, int right);

  boolean accepts(int effect);

  /**
   * Returns the effects for all demands but the upper bound on the length, or null if there are
   * more than {@code most}.
   */
  static @Nullable Effects of(Demands demands, int most) {
    Effects all = Counter.of(Tally.LENGTH.with(demands.length().unbounded()), most);
    for (Tally count : demands.counts()) {
      all = Both.of(all, Counter.of(count, most), most);
    }
    for (Run run : demands.runs()) {
      all = Both.of(all, Marking.of(run, most), most);
    }
    return all;
  }

  private static int capped(BigInteger number, int most) {
    return number.bitLength() < Integer.SIZE ? Math.min(number.intValue(), most + 1) : most + 1;
  }

  /** A count, which past its last value goes back by a step, or is impossible if it has a bound. */
  record Counter(Tally tally, int size, int first, int step, boolean bounded) implements Effects {
    static @Nullable Counter of(Tally tally, int most) {
      int first = capped(tally.allowed().first(), most);
      int step = capped(tally.allowed().step(), most);
      boolean bounded = tally.allowed().bound() != null;
      int size = bounded ? capped(tally.size(), most) : Math.max(first + 1, step);
      return size > most ? null : new Counter(tally, size, first, step, bounded);
    }

    @Override
    public int[] of(int letter) {
      int effect = tally.counts(letter) ? times(0, 1) : 0;
      return effect == IMPOSSIBLE ? new int[0] : new int[] {effect};
    }

    @Override
    public int times(int left, int right) {
      int sum = left + right;
      if (sum < size || bounded) {
        return sum < size ? sum : IMPOSSIBLE;
      }
      return sum - step < size ? sum - step : size - step + (sum - size) % step;
    }

    @Override
    public boolean accepts(int effect) {
      return effect >= first && (effect - first) % step == 0;
    }
  }

  /**
   * A guess at which letters form a run. Effect 1 is that of other letters alone. The rest hold
   * from 1 to k marked letters in a row, with a bit each for other letters before and after them;
   * the bit is 0 where the run must touch that end.
   */
  record Marking(int letter, int k, int before, int after) implements Effects {
    private static final int UNMARKED = 1;

    static @Nullable Marking of(Run run, int most) {
      int after = run.part() == Part.SUFFIX ? 0 : 1;
      int before = run.part() == Part.PREFIX ? 0 : after + 1;
      Marking marking = new Marking(run.letter(), capped(run.length(), most), before, after);
      return marking.size() > most ? null : marking;
    }

    @Override
    public int size() {
      return effect(k, before | after) + 1;
    }

    @Override
    public int[] of(int given) {
      return given == letter ? new int[] {UNMARKED, effect(1, 0)} : new int[] {UNMARKED};
    }

    @Override
    public int times(int left, int right) {
      if (left == 0 || right == 0 || (left == UNMARKED && right == UNMARKED)) {
        return Math.max(left, right);
      } else if (left == UNMARKED) {
        return before == 0 ? IMPOSSIBLE : effect(marked(right), sides(right) | before);
      } else if (right == UNMARKED) {
        return after == 0 ? IMPOSSIBLE : effect(marked(left), sides(left) | after);
      }
      return (sides(left) & after) != 0 || (sides(right) & before) != 0
          ? IMPOSSIBLE
          : effect(Math.min(k, marked(left) + marked(right)), sides(left) | sides(right));
    }

    @Override
    public boolean accepts(int effect) {
      return effect > UNMARKED && marked(effect) == k;
    }

    private int effect(int marked, int sides) {
      return UNMARKED + marked + sides * k;
    }

    private int marked(int effect) {
      return (effect - UNMARKED - 1) % k + 1;
    }

    private int sides(int effect) {
      return (effect - UNMARKED - 1) / k;
    }
  }

  /** Pairs of effects, as numbers of two digits. */
  record Both(Effects high, Effects low, int base, int size) implements Effects {
    /** Leaves out a count that demands nothing. */
    static @Nullable Effects of(@Nullable Effects high, @Nullable Effects low, int most) {
      if (high == null || low == null || (long) high.size() * low.size() > most) {
        return null;
      }
      return high instanceof Counter counter && counter.size == 1 && !counter.bounded
          ? low
          : new Both(high, low, low.size(), high.size() * low.size());
    }

    @Override
    public int[] of(int letter) {
      int[] highs = high.of(letter);
      int[] lows = low.of(letter);
      int[] pairs = new int[highs.length * lows.length];
      for (int i = 0; i < pairs.length; i++) {
        pairs[i] = highs[i / lows.length] * base + lows[i % lows.length];
      }
      return pairs;
    }

    @Override
    public int times(int left, int right) {
      int first = high.times(left / base, right / base);
      int second = low.times(left % base, right % base);
      return first == IMPOSSIBLE || second == IMPOSSIBLE ? IMPOSSIBLE : first * base + second;
    }

    @Override
    public boolean accepts(int effect) {
      return high.accepts(effect / base) && low.accepts(effect % base);
    }
  }
}
