package dev.kleene.limit;

import java.util.Arrays;

/** A growing list or stack of ints whose memory is charged to a budget. */
public final class IntList {
  private final Budget budget;
  private int[] values = new int[0];
  private int size;

  public IntList(Budget budget) {
    this.budget = budget;
  }

  public void add(int value) {
    if (size == values.length) {
      values = budget.grow(values, size + 1L);
    }
    values[size++] = value;
  }

  public int get(int index) {
    return values[index];
  }

  public void set(int index, int value) {
    values[index] = value;
  }

  public int pop() {
    return values[--size];
  }

  public int last() {
    return values[size - 1];
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  /** Keeps the first {@code count} values. */
  public void truncate(int count) {
    size = count;
  }

  public void clear() {
    size = 0;
  }

  /** Returns a copy, which the caller charges for if it keeps it. */
  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }

  /** Empties the list and gives its memory back. */
  public void free() {
    budget.release((long) values.length * Integer.BYTES);
    values = new int[0];
    size = 0;
  }
}
