package dev.kleene.app.input;

import java.time.Duration;
import java.util.function.Supplier;

/**
 * The time that one request has taken, without its waits for input. One thread starts and stops it.
 */
public final class Stopwatch implements Supplier<Duration> {
  private long started = System.nanoTime();
  private long before;
  private boolean running = true;

  @Override
  public synchronized Duration get() {
    return Duration.ofNanos(before + (running ? System.nanoTime() - started : 0));
  }

  /** Goes back to zero, once the request has arrived. */
  public synchronized void restart() {
    before = 0;
    resume();
  }

  synchronized boolean isRunning() {
    return running;
  }

  synchronized void pause() {
    before = get().toNanos();
    running = false;
  }

  synchronized void resume() {
    started = System.nanoTime();
    running = true;
  }
}
