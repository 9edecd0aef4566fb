package dev.kleene.limit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbers distinct int arrays from 0 in order of arrival, in memory charged to a budget. */
public final class ArrayIndex {
  private static final int ENTRY_BYTES = 104;

  private record Key(int[] values, int hash) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && Arrays.equals(values, key.values);
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  private final Budget budget;
  private final Map<Key, Integer> numbers = new HashMap<>();
  private final List<int[]> arrays = new ArrayList<>();
  private long bytes;

  public ArrayIndex(Budget budget) {
    this.budget = budget;
  }

  /** Returns the number of the array, which is kept and must not change afterwards. */
  public int add(int[] values) {
    long hash = 0;
    for (int value : values) {
      hash = (hash + value + 1) * 0x9E3779B97F4A7C15L;
    }
    Integer known = numbers.putIfAbsent(new Key(values, (int) (hash >>> 32)), arrays.size());
    if (known != null) {
      return known;
    }
    long taken = ENTRY_BYTES + 4L * values.length;
    budget.allocate(taken);
    bytes += taken;
    arrays.add(values);
    return arrays.size() - 1;
  }

  public int[] get(int number) {
    return arrays.get(number);
  }

  public int size() {
    return arrays.size();
  }

  public long bytes() {
    return bytes;
  }

  public void clear() {
    numbers.clear();
    arrays.clear();
    budget.release(bytes);
    bytes = 0;
  }
}
