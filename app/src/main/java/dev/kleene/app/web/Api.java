package dev.kleene.app.web;

import dev.kleene.Limits;
import dev.kleene.app.input.Inputs;
import dev.kleene.app.json.Json;
import dev.kleene.app.json.JsonRequest;
import dev.kleene.app.request.Advice;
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
import java.util.concurrent.FutureTask;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Answers requests from the web: a few at a time, within the server's limits, and with no files.
 */
final class Api implements AutoCloseable {
  static final int WORKERS = 5;
  static final int WAITING = 11;
  private static final int GRACE_MILLIS = 250;
  private static final int HEARTBEAT_MILLIS = 40;

  /** What is made of a request. */
  enum Route {
    /** The answer to its question. */
    ASK,
    /** The states and moves of its automaton. */
    AUTOMATON
  }

  /** Shows that the client is still there, or throws. */
  interface Heartbeat {
    void beat() throws IOException;
  }

  private final Limits limits;
  private final ThreadPoolExecutor workers =
      new ThreadPoolExecutor(
          WORKERS, WORKERS, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(WAITING));

  Api(Limits limits) {
    this.limits = limits;
  }

  /**
   * Returns the response to a request that has been read. The work is dropped when a heartbeat
   * fails.
   *
   * @throws java.util.concurrent.RejectedExecutionException if too many are waiting
   */
  Response answer(JsonRequest json, Route route, Heartbeat heartbeat)
      throws InterruptedException, IOException {
    // The time runs from here, so the wait for a worker is part of it.
    Inputs inputs = Inputs.withoutFiles();
    Future<Response> answer = workers.submit(() -> work(json, route, inputs));
    try {
      while (true) {
        try {
          return answer.get(HEARTBEAT_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException notYet) {
          // The question ends by itself, perhaps with a part of its answer; this is for if it does
          // not.
          if (inputs.stopwatch().get().minusMillis(GRACE_MILLIS).compareTo(limits.timeout()) > 0) {
            return Json.error(Problems.outOfTime(limits.timeout()), json.advice(Advice.NONE));
          }
          heartbeat.beat();
        }
      }
    } catch (ExecutionException e) {
      return Json.error(
          Problems.asRefusal(e.getCause() == null ? e : e.getCause()), json.advice(Advice.NONE));
    } finally {
      answer.cancel(true);
      workers.purge();
    }
  }

  /** Returns how many requests are being worked on. */
  int running() {
    return workers.getActiveCount();
  }

  /** Works on a request whose answer nobody waits for. */
  void prepare(String request) {
    JsonRequest json = new JsonRequest();
    json.read(request);
    workers.execute(new FutureTask<>(() -> work(json, Route.ASK, Inputs.withoutFiles())));
  }

  private Response work(JsonRequest json, Route route, Inputs inputs) throws IOException {
    Map<Field, Object> values = json.values();
    for (var entry : values.entrySet()) {
      Field field = entry.getKey();
      if (field.namesFile() || (field == Field.RULES && !(entry.getValue() instanceof List))) {
        throw Problems.argument(
            field, field.key() + " names a file, and the server touches no files");
      }
    }
    try (inputs) {
      Request request = new Request(values, inputs, limits).cappedAt(limits);
      return switch (route) {
        case ASK -> json.question().answer(request).inMemory();
        case AUTOMATON -> WrittenAutomaton.answer(request);
      };
    }
  }

  @Override
  public void close() {
    workers.shutdownNow();
  }
}
