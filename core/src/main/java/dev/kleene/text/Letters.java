package dev.kleene.text;

import dev.kleene.limit.Budget;

/** Hands out the code points of a text in reading order, a buffer at a time. */
public final class Letters {
  private final Chunks chunks;
  private final boolean backward;
  private final Budget budget;
  private final int[] buffer;

  Letters(Chunks chunks, boolean backward, Budget budget) {
    this.chunks = chunks;
    this.backward = backward;
    this.budget = budget;
    this.buffer = new int[chunks.capacity()];
  }

  /** Refills {@link #buffer()} and returns how many code points it holds; 0 at the end. */
  public int next() {
    budget.poll();
    if (!chunks.next()) {
      return 0;
    }
    int count = Utf8.decode(chunks.bytes(), chunks.from(), chunks.to(), buffer);
    if (backward) {
      reverse(buffer, count);
    }
    return count;
  }

  /** Reverses the first {@code count} letters in place. */
  public static void reverse(int[] letters, int count) {
    for (int low = 0, high = count - 1; low < high; low++, high--) {
      int letter = letters[low];
      letters[low] = letters[high];
      letters[high] = letter;
    }
  }

  public int[] buffer() {
    return buffer;
  }
}
