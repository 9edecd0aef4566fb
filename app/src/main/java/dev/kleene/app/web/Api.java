package dev.kleene.app.web;

import dev.kleene.KleeneException;
import dev.kleene.Limits;
import dev.kleene.app.input.Inputs;
import dev.kleene.app.json.Json;
import dev.kleene.app.json.JsonRequest;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.Problems;
import dev.kleene.app.request.Request;
import dev.kleene.app.request.Response;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Answers requests from the web: a few at a time, within the server's limits, and with no files.
 */
final class Api implements AutoCloseable {
  static final int WORKERS = 2;
  static final int WAITING = 14;

  private final Limits limits;
  private final ThreadPoolExecutor workers =
      new ThreadPoolExecutor(
          WORKERS, WORKERS, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(WAITING));

  Api(Limits limits) {
    this.limits = limits;
  }

  /**
   * Returns the response to a request that has been read.
   *
   * @throws java.util.concurrent.RejectedExecutionException if too many are waiting
   */
  Response answer(JsonRequest json) throws InterruptedException {
    Future<Response> answer = workers.submit(() -> work(json));
    try {
      // Some questions are many library calls, each with the full time; this bounds their sum.
      return answer.get(limits.timeout().toMillis() / 2 * 3 + 1000, TimeUnit.MILLISECONDS);
    } catch (ExecutionException e) {
      return Json.error(Problems.asRefusal(e.getCause() == null ? e : e.getCause()));
    } catch (TimeoutException e) {
      return Json.error(
          new KleeneException(
              KleeneException.Kind.LIMIT,
              "this takes too long; start the server with a larger --timeout"));
    } finally {
      answer.cancel(true);
      workers.purge();
    }
  }

  private Response work(JsonRequest json) throws IOException {
    Map<Field, Object> values = json.values();
    for (var entry : values.entrySet()) {
      Field field = entry.getKey();
      if (field.namesFile() || (field == Field.RULES && !(entry.getValue() instanceof List))) {
        throw Problems.argument(field.key() + " names a file, and the server touches no files");
      }
    }
    try (Inputs inputs = Inputs.withoutFiles()) {
      Request request = new Request(values, inputs, limits).cappedAt(limits);
      return json.question().answer(request).inMemory();
    }
  }

  @Override
  public void close() {
    workers.shutdownNow();
  }
}
