package dev.kleene.term;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** An immutable set of Unicode scalar values. Surrogates are never members. */
public final class CodePointSet {
  private static final int END = Character.MAX_CODE_POINT + 1;

  public static final CodePointSet NONE = new CodePointSet(new int[0]);
  public static final CodePointSet ALL = new CodePointSet(new int[] {0, 0xD800, 0xE000, END});

  /** Shared, since a long list of rules holds millions of them. */
  private static final List<CodePointSet> ASCII = asciiLetters();

  /** Ascending starts and exclusive ends of ranges that neither touch nor overlap. */
  private final int[] bounds;

  private final int hash;

  private CodePointSet(int[] bounds) {
    this.bounds = bounds;
    this.hash = Arrays.hashCode(bounds);
  }

  public static CodePointSet of(int letter) {
    return letter >= 0 && letter < ASCII.size() ? ASCII.get(letter) : range(letter, letter);
  }

  private static List<CodePointSet> asciiLetters() {
    CodePointSet[] letters = new CodePointSet[128];
    for (int letter = 0; letter < letters.length; letter++) {
      letters[letter] = new CodePointSet(new int[] {letter, letter + 1});
    }
    return List.of(letters);
  }

  /** Returns the letters from {@code first} to {@code last}, both included. */
  public static CodePointSet range(int first, int last) {
    if (first > last) {
      return NONE;
    }
    CodePointSet range = new CodePointSet(new int[] {first, last + 1});
    return last < 0xD800 ? range : range.intersect(ALL);
  }

  /** Reads pairs of first and last letters, so that "az__" is a-z and the underscore. */
  public static CodePointSet ranges(String pairs) {
    Builder builder = new Builder();
    for (int i = 0; i < pairs.length(); i += 2) {
      builder.add(pairs.charAt(i), pairs.charAt(i + 1));
    }
    return builder.build();
  }

  /** Returns the letters that pass the test, which is asked about every code point. */
  public static CodePointSet where(IntPredicate test) {
    Builder builder = new Builder();
    for (int letter = 0; letter < END; letter++) {
      int first = letter;
      while (letter < END && test.test(letter)) {
        letter++;
      }
      builder.add(first, letter - 1);
    }
    return builder.build();
  }

  public static CodePointSet unionOf(Collection<CodePointSet> sets) {
    Builder builder = new Builder();
    for (CodePointSet set : sets) {
      builder.add(set);
    }
    return builder.build();
  }

  /** Tells whether no letter is in two of the sets. */
  public static boolean areDisjoint(Collection<CodePointSet> sets) {
    return unionOf(sets).size() == sets.stream().mapToLong(CodePointSet::size).sum();
  }

  public CodePointSet union(CodePointSet other) {
    return unionOf(List.of(this, other));
  }

  public CodePointSet intersect(CodePointSet other) {
    return select(other, true);
  }

  public CodePointSet minus(CodePointSet other) {
    return select(other, false);
  }

  public CodePointSet complement() {
    return ALL.minus(this);
  }

  /** Keeps the members whose presence in {@code other} is as {@code wanted}. */
  private CodePointSet select(CodePointSet other, boolean wanted) {
    int[] result = new int[bounds.length + other.bounds.length];
    int size = 0;
    int mine = 0;
    int theirs = 0;
    while (mine < bounds.length) {
      int at = bounds[mine];
      if (theirs < other.bounds.length && other.bounds[theirs] <= at) {
        at = other.bounds[theirs++];
      }
      if (bounds[mine] == at) {
        mine++;
      }
      boolean inside = mine % 2 == 1 && (theirs % 2 == 1) == wanted;
      if (inside != (size % 2 == 1)) {
        result[size++] = at;
      }
    }
    return new CodePointSet(Arrays.copyOf(result, size));
  }

  public boolean contains(int letter) {
    return boundsUpTo(letter) % 2 == 1;
  }

  /** Returns the least member that is at least {@code letter}, or -1. */
  public int ceiling(int letter) {
    int passed = boundsUpTo(letter);
    return passed % 2 == 1 ? letter : passed < bounds.length ? bounds[passed] : -1;
  }

  private int boundsUpTo(int letter) {
    int found = Arrays.binarySearch(bounds, letter);
    return found >= 0 ? found + 1 : ~found;
  }

  public boolean isEmpty() {
    return bounds.length == 0;
  }

  public int size() {
    int size = 0;
    for (int i = 0; i < bounds.length; i += 2) {
      size += bounds[i + 1] - bounds[i];
    }
    return size;
  }

  /** Returns the member that has {@code index} smaller ones. */
  public int member(int index) {
    int left = index;
    int i = 0;
    while (left >= bounds[i + 1] - bounds[i]) {
      left -= bounds[i + 1] - bounds[i];
      i += 2;
    }
    return bounds[i] + left;
  }

  public int rangeCount() {
    return bounds.length / 2;
  }

  public int first(int range) {
    return bounds[2 * range];
  }

  public int last(int range) {
    return bounds[2 * range + 1] - 1;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CodePointSet set
        && hash == set.hash
        && Arrays.equals(bounds, set.bounds);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** Collects ranges in any order and merges them once. */
  public static final class Builder {
    private long[] ranges = new long[8];
    private int count;

    public void add(int first, int last) {
      if (first <= last) {
        if (count == ranges.length) {
          ranges = Arrays.copyOf(ranges, 2 * count);
        }
        ranges[count++] = (long) first << 32 | (last + 1);
      }
    }

    public void add(CodePointSet set) {
      for (int range = 0; range < set.rangeCount(); range++) {
        add(set.first(range), set.last(range));
      }
    }

    public CodePointSet build() {
      Arrays.sort(ranges, 0, count);
      int[] merged = new int[2 * count];
      int size = 0;
      for (int i = 0; i < count; i++) {
        int start = (int) (ranges[i] >>> 32);
        int end = (int) ranges[i];
        if (size > 0 && start <= merged[size - 1]) {
          merged[size - 1] = Math.max(merged[size - 1], end);
        } else {
          merged[size++] = start;
          merged[size++] = end;
        }
      }
      CodePointSet set = new CodePointSet(Arrays.copyOf(merged, size));
      return size == 0 || merged[size - 1] <= 0xD800 ? set : set.intersect(ALL);
    }
  }
}
