package dev.kleene.fold;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An array that compares by value. Nobody writes to it once it is here. */
final class Cells {
  final long[] values;

  Cells(long[] values) {
    this.values = values;
  }

  long bytes() {
    return 32 + 8L * values.length;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cells cells && Arrays.equals(values, cells.values);
  }

  @Override
  public int hashCode() {
    return hash(values);
  }

  /** Small numbers and single bits, which tables are made of, collide under the JDK's hash. */
  static int hash(long[] values) {
    long hash = values.length;
    for (long value : values) {
      hash = Long.rotateLeft(hash + value, 29) * 0x9E3779B97F4A7C15L;
    }
    return (int) (hash >>> 32);
  }
}
