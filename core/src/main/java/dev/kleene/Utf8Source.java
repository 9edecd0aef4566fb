package dev.kleene;

import java.io.IOException;

/** UTF-8 bytes with random access, such as a file larger than the heap. They must not change. */
public interface Utf8Source {
  /** Returns the number of bytes. */
  long size();

  /**
   * Copies {@code length} bytes from {@code position} to the start of {@code buffer}. Several
   * threads may call this at once.
   */
  void read(long position, byte[] buffer, int length) throws IOException;
}
