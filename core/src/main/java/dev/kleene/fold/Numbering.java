package dev.kleene.fold;

import java.util.Arrays;

/** Numbers distinct values from 1, with no object for each as in a {@code HashMap}. */
final class Numbering<T> {
  /** What the arrays take for each value, at their emptiest. */
  static final int ENTRY_BYTES = 48;

  private Object[] values = new Object[64];

  /** A hash above a number, or 0. At most half are in use. */
  private long[] slots = new long[2 * values.length];

  private int last;

  /** Returns the number of the value, which is {@link #last} if it is new. */
  int numberOf(T value) {
    int hash = value.hashCode() * 0x9E3779B9;
    int slot = firstSlot(hash);
    for (long entry = slots[slot]; entry != 0; entry = slots[slot]) {
      if ((int) (entry >>> 32) == hash && values[(int) entry].equals(value)) {
        return (int) entry;
      }
      slot = (slot + 1) & (slots.length - 1);
    }
    values[++last] = value;
    slots[slot] = ((long) hash << 32) | last;
    if (last + 1 == values.length) {
      grow();
    }
    return last;
  }

  int last() {
    return last;
  }

  @SuppressWarnings("unchecked") // Only numberOf stores values.
  T get(int number) {
    return (T) values[number];
  }

  private int firstSlot(int hash) {
    return hash >>> Integer.numberOfLeadingZeros(slots.length - 1);
  }

  private void grow() {
    long[] old = slots;
    values = Arrays.copyOf(values, 2 * values.length);
    slots = new long[2 * values.length];
    for (long entry : old) {
      if (entry != 0) {
        int slot = firstSlot((int) (entry >>> 32));
        while (slots[slot] != 0) {
          slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = entry;
      }
    }
  }
}
