package dev.kleene.term;

import dev.kleene.limit.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;

/**
 * The alphabet cut into classes of letters that no given set tells apart. Classes are numbered by
 * readability, so whatever tries them in order finds readable words first. Letters outside the
 * alphabet have the class {@link #size()}, which no transition reads.
 */
public final class Partition {
  private static final int DIRECT = 128;

  /** Ascending starts of the intervals that cover all code points, and their classes. */
  private final int[] starts;

  private final int[] classes;
  private final int[] direct = new int[DIRECT];
  private final CodePointSet[] members;
  private final int[] letters;

  public Partition(CodePointSet alphabet, Collection<CodePointSet> sets, Budget budget) {
    List<CodePointSet> all = new ArrayList<>(sets);
    all.add(alphabet);
    starts = intervalStarts(all, budget);
    classes = budget.ints(starts.length);
    CodePointSet.Builder[] blocks = new CodePointSet.Builder[refine(all, budget)];
    for (int i = 0; i < starts.length; i++) {
      if (alphabet.contains(starts[i])) {
        if (blocks[classes[i]] == null) {
          budget.allocate(200);
          blocks[classes[i]] = new CodePointSet.Builder();
        }
        blocks[classes[i]].add(starts[i], last(i));
      }
    }
    CodePointSet[] built = new CodePointSet[blocks.length];
    long[] ranked = new long[blocks.length];
    int size = 0;
    for (int block = 0; block < blocks.length; block++) {
      if (blocks[block] != null) {
        built[block] = blocks[block].build();
        ranked[size++] = (long) Readability.rank(Readability.letter(built[block])) << 32 | block;
      }
    }
    Arrays.sort(ranked, 0, size);
    members = new CodePointSet[size];
    letters = new int[size];
    int[] number = new int[blocks.length];
    Arrays.fill(number, size);
    for (int rank = 0; rank < size; rank++) {
      number[(int) ranked[rank]] = rank;
      members[rank] = built[(int) ranked[rank]];
      letters[rank] = Readability.letter(members[rank]);
    }
    for (int i = 0; i < starts.length; i++) {
      classes[i] = number[classes[i]];
      if (starts[i] < DIRECT) {
        Arrays.fill(direct, starts[i], Math.min(DIRECT, last(i) + 1), classes[i]);
      }
    }
  }

  private static int[] intervalStarts(List<CodePointSet> sets, Budget budget) {
    long total = 1;
    for (CodePointSet set : sets) {
      total += 2L * set.rangeCount();
    }
    budget.work(4 * total);
    int[] bounds = budget.ints(total);
    int size = 1;
    for (CodePointSet set : sets) {
      for (int range = 0; range < set.rangeCount(); range++) {
        bounds[size++] = set.first(range);
        bounds[size++] = set.last(range) + 1;
      }
    }
    Arrays.sort(bounds);
    size = 1;
    for (int bound : bounds) {
      if (bound != bounds[size - 1] && bound <= Character.MAX_CODE_POINT) {
        bounds[size++] = bound;
      }
    }
    return Arrays.copyOf(bounds, size);
  }

  /** Gives each interval a block, split by one set after another; returns the block count. */
  private int refine(List<CodePointSet> sets, Budget budget) {
    int[] splitInto = new int[16];
    int blocks = 1;
    for (CodePointSet set : sets) {
      int firstNew = blocks;
      for (int range = 0; range < set.rangeCount(); range++) {
        int i = interval(set.first(range));
        for (; i < starts.length && starts[i] <= set.last(range); i++) {
          budget.work(1);
          if (splitInto[classes[i]] < firstNew) {
            splitInto = budget.grow(splitInto, blocks + 1L);
            splitInto[classes[i]] = blocks++;
          }
          classes[i] = splitInto[classes[i]];
        }
      }
    }
    return blocks;
  }

  public int size() {
    return members.length;
  }

  public int classOf(int letter) {
    return letter < DIRECT ? direct[letter] : classes[interval(letter)];
  }

  /**
   * Returns the class of every char up to the last that the partition tells from those after it.
   */
  public char[] classesOfChars() {
    int end = DIRECT;
    for (int i = 1; i < starts.length && starts[i] <= Character.MAX_VALUE; i++) {
      boolean atSurrogates =
          starts[i] == Character.MIN_SURROGATE
              || (starts[i] == Character.MAX_SURROGATE + 1
                  && classes[i] == classOf(Character.MIN_SURROGATE - 1));
      end = atSurrogates ? end : Math.max(end, starts[i] + 1);
    }
    char[] table = new char[end];
    for (int i = 0; i < starts.length && starts[i] < end; i++) {
      Arrays.fill(table, starts[i], Math.min(end, last(i) + 1), (char) classes[i]);
    }
    return table;
  }

  /** Returns the most readable letter of a class. */
  public int letter(int letterClass) {
    return letters[letterClass];
  }

  public CodePointSet members(int letterClass) {
    return members[letterClass];
  }

  /** Returns the letters of several classes. */
  public CodePointSet members(BitSet letterClasses) {
    CodePointSet.Builder all = new CodePointSet.Builder();
    for (int c = letterClasses.nextSetBit(0); c >= 0; c = letterClasses.nextSetBit(c + 1)) {
      all.add(members[c]);
    }
    return all.build();
  }

  /** Returns the classes inside one of the sets that this partition was made from. */
  public BitSet classesOf(CodePointSet set, Budget budget) {
    budget.allocate(64 + size() / 8);
    BitSet inside = new BitSet();
    for (int range = 0; range < set.rangeCount(); range++) {
      int i = interval(set.first(range));
      for (; i < starts.length && starts[i] <= set.last(range); i++) {
        inside.set(classes[i]);
      }
    }
    inside.clear(size());
    return inside;
  }

  private int interval(int letter) {
    int found = Arrays.binarySearch(starts, letter);
    return found >= 0 ? found : ~found - 1;
  }

  private int last(int interval) {
    return interval + 1 < starts.length ? starts[interval + 1] - 1 : Character.MAX_CODE_POINT;
  }
}
