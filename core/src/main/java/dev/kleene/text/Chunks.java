package dev.kleene.text;

import org.jspecify.annotations.Nullable;

/** A text in chunks, from either end. */
interface Chunks extends AutoCloseable {
  /** Returns the next chunk, or null at the end. */
  @Nullable Chunk next();

  @Override
  default void close() {}
}
