package dev.kleene.text;

import dev.kleene.limit.Refusals;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.jspecify.annotations.Nullable;

/** Reads and checks chunks on a second thread while the first scans them. */
final class ReadAhead implements Chunks {
  private static final int WAITING = 4;

  /** Besides those waiting, one chunk is being filled and one is being scanned. */
  static final int BUFFERS = WAITING + 2;

  /** A chunk, a failure, or neither at the end. */
  private record Item(@Nullable Chunk chunk, @Nullable Throwable failure) {}

  private final BlockingQueue<Item> items = new ArrayBlockingQueue<>(WAITING);
  private volatile boolean closed;

  ReadAhead(Chunks source) {
    Thread reader = new Thread(() -> fill(source), "kleene-read-ahead");
    reader.setDaemon(true);
    reader.start();
  }

  private void fill(Chunks source) {
    Item item;
    do {
      try {
        item = new Item(source.next(), null);
      } catch (RuntimeException | Error e) {
        item = new Item(null, e);
      }
      try {
        items.put(item);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        return;
      }
    } while (item.chunk != null && !closed);
  }

  @Override
  public @Nullable Chunk next() {
    try {
      Item item = items.take();
      if (item.failure instanceof RuntimeException failure) {
        throw failure;
      } else if (item.failure instanceof Error failure) {
        throw failure;
      }
      return item.chunk;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Refusals.limit("interrupted");
    }
  }

  /** The reader is not interrupted, since that would close the caller's file channel. */
  @Override
  public void close() {
    closed = true;
    items.clear();
  }
}
