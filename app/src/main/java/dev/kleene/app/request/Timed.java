package dev.kleene.app.request;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/**
 * Holds to the timeout work that knows nothing of limits, by leaving it behind on its own thread.
 */
public final class Timed {
  private Timed() {}

  /** The thread is interrupted when the time is up, so work that looks at that stops too. */
  public static <T> T get(Supplier<T> work, Request request) {
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread thread = new Thread(task, "kleene-timed");
    thread.setDaemon(true);
    thread.start();
    Duration timeout = request.limits().timeout();
    try {
      return task.get(
          timeout.minus(request.inputs().stopwatch().get()).toNanos(), TimeUnit.NANOSECONDS);
    } catch (ExecutionException e) {
      throw Problems.asRefusal(e.getCause() == null ? e : e.getCause());
    } catch (TimeoutException e) {
      throw Problems.outOfTime(timeout);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Problems.interrupted();
    } finally {
      task.cancel(true);
    }
  }
}
