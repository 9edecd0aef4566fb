package dev.kleene.scan;

import dev.kleene.Span;
import org.jspecify.annotations.Nullable;

/** The longest accepted part of a text so far; of equally long ones, the first that was offered. */
final class Match {
  /** Less than any length, so that the first offer wins without a case of its own. */
  static final int NO_LENGTH = -1;

  private int chars;
  private long start;
  private long length = NO_LENGTH;
  private boolean cutShort;

  /** Returns the match at the end that the scan began at. */
  static Match ofLength(long length) {
    Match match = new Match();
    match.length = length;
    return match;
  }

  static Match of(@Nullable Span span) {
    Match match = new Match();
    if (span != null) {
      match.offer(span.start().longValue(), span.end().longValue());
    }
    return match;
  }

  static Match cutShort() {
    Match match = new Match();
    match.cutShort = true;
    return match;
  }

  /** Tells whether the scan stopped while a longer match could still come. */
  boolean isCutShort() {
    return cutShort;
  }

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
