package dev.kleene.text;

import dev.kleene.limit.Budget;
import dev.kleene.term.Partition;

/** Hands out the classes of the letters of a text in reading order, a buffer at a time. */
public final class Letters {
  /** Small enough for the buffer to stay in the nearest cache. */
  private static final int SIZE = 1 << 14;

  private final Chunks chunks;
  private final boolean backward;
  private final Partition partition;
  private final Budget budget;
  private final int[] buffer;

  Letters(Text text, boolean backward, Partition partition, Budget budget) {
    this.chunks = new Cutter(text, backward, SIZE, 1);
    this.backward = backward;
    this.partition = partition;
    this.budget = budget;
    this.buffer = new int[(int) Math.min(SIZE, text.size())];
  }

  /** Refills {@link #buffer()} and returns how many classes it holds; 0 at the end. */
  public int next() {
    budget.poll();
    Chunk chunk = chunks.next();
    if (chunk == null) {
      return 0;
    }
    int count = chunk.letters();
    if (chunk.isAscii()) {
      partition.classifyAscii(chunk.bytes(), chunk.from(), count, buffer);
    } else {
      Utf8.decode(chunk.bytes(), chunk.from(), chunk.to(), buffer);
      partition.classify(buffer, count);
    }
    reverse(buffer, backward ? count : 0);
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
