package dev.kleene.scan;

/** The longest accepted substring so far; of equally long ones, the first that was offered. */
final class Match {
  private int chars;
  private long start;
  private long length = -1;

  void offer(long from, long to) {
    if (to - from > length) {
      start = from;
      length = to - from;
    }
  }

  /**
   * Says that the start is so far beyond a char of a string, before which the letters were not all
   * counted.
   */
  void countFrom(int skippedTo, long position) {
    chars = skippedTo;
    start -= position;
  }

  /** Returns the chars before the letters that {@link #start} counts. */
  int chars() {
    return chars;
  }

  boolean exists() {
    return length >= 0;
  }

  long start() {
    return start;
  }

  long length() {
    return length;
  }
}
