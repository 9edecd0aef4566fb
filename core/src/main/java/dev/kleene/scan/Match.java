package dev.kleene.scan;

/** The longest accepted substring so far; of equally long ones, the first that was offered. */
final class Match {
  private long start;
  private long length = -1;

  void offer(long from, long to) {
    if (to - from > length) {
      start = from;
      length = to - from;
    }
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
