package dev.kleene.limit;

import java.util.Arrays;

/** Numbers distinct longs from 0 in order of arrival, in memory charged to a budget. */
public final class LongIndex {
  private final Budget budget;
  private long[] keys;

  /** Open addressing; a slot holds a number plus one, or 0. At most half are taken. */
  private int[] slots;

  private int size;

  public LongIndex(Budget budget) {
    this.budget = budget;
    this.keys = budget.longs(16);
    this.slots = budget.ints(32);
  }

  public static long pair(int high, int low) {
    return (long) high << 32 | (low & 0xFFFFFFFFL);
  }

  /** Returns the number of the key, which is {@link #size()} beforehand if the key is new. */
  public int add(long key) {
    int slot = slot(key);
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    keys[size++] = key;
    slots[slot] = size;
    if (size == keys.length) {
      grow();
    }
    return size - 1;
  }

  /** Returns the number of the key, or -1. */
  public int find(long key) {
    return slots[slot(key)] - 1;
  }

  public long key(int number) {
    return keys[number];
  }

  public int size() {
    return size;
  }

  /** Forgets the keys, and keeps the room. */
  public void clear() {
    Arrays.fill(slots, 0);
    size = 0;
  }

  private int slot(long key) {
    int mask = slots.length - 1;
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask));
    while (slots[slot] != 0 && keys[slots[slot] - 1] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    long[] old = keys;
    keys = budget.longs(2L * size);
    System.arraycopy(old, 0, keys, 0, size);
    budget.release(16L * size);
    slots = budget.ints(4L * size);
    for (int number = 0; number < size; number++) {
      slots[slot(keys[number])] = number + 1;
    }
  }
}
