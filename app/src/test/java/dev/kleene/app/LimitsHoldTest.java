package dev.kleene.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.app.json.Json;
import dev.kleene.app.question.Question;
import dev.kleene.app.request.Response;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;

/**
 * Puts every question to large inputs, in a process with small limits and a heap to match. Work
 * that is not charged shows as processor time far beyond what the steps can take, and memory that
 * is not charged ends the process.
 */
class LimitsHoldTest {
  private static final String WORK = "6e6";
  private static final String MEMORY = "40m";
  private static final String HEAP = "-Xmx128m";

  /** Those steps take well under a tenth of this. */
  private static final Duration OUTRUN = Duration.ofMillis(Long.getLong("kleene.outrun", 4000));

  /**
   * A plain build asks one case in so many: a prime, so that the question changes with the input.
   */
  private static final int STRIDE = Checks.areFull() ? 1 : 37;

  private static final List<LargeInputs.Case> CASES = LargeInputs.all();

  private Process batch;
  private BufferedReader responses;

  @Test
  void everyQuestionHasLargeInputs() {
    assertThat(CASES.stream().map(each -> each.fields().get("ask")).distinct())
        .containsExactlyInAnyOrderElementsOf(Question.keys());
  }

  @Test
  void noQuestionOutrunsItsLimits() throws Exception {
    List<String> faults = new ArrayList<>();
    int refused = 0;
    int answered = 0;
    try {
      for (int i = 0; i < CASES.size(); i += STRIDE) {
        LargeInputs.Case each = CASES.get(i);
        String response = ask(each.fields());
        boolean limited = response.contains("\"kind\":\"limit\"");
        refused += limited ? 1 : 0;
        answered += response.startsWith("{\"answer\"") ? 1 : 0;
        if (!response.startsWith("{")
            || response.contains("internal error")
            || response.contains("\"kind\":\"syntax\"") != each.name().contains("missing")
                && !limited) {
          faults.add(each.name() + ": " + response.substring(0, Math.min(150, response.length())));
        }
      }
    } finally {
      batch.destroyForcibly();
    }
    assertThat(String.join("\n", faults)).isEmpty();
    assertThat(answered).isGreaterThan(100 / STRIDE);
    assertThat(refused).isGreaterThan(100 / STRIDE);
  }

  /** Returns the response, or what went wrong in place of one. */
  private String ask(Map<String, Object> fields) throws Exception {
    if (batch == null || !batch.isAlive()) {
      start();
    }
    Response request = new Response();
    fields.forEach(request::with);
    Duration before = processorTime();
    Json.write(null, request, batch.outputWriter(UTF_8));
    CompletableFuture<String> line = CompletableFuture.supplyAsync(this::readLine);
    while (processorTime().minus(before).compareTo(OUTRUN) < 0) {
      try {
        String response = line.get(50, TimeUnit.MILLISECONDS);
        if (response != null && response.startsWith("{")) {
          return response;
        }
        batch.destroyForcibly().waitFor();
        return "died: " + response;
      } catch (TimeoutException stillWorking) {
        continue;
      }
    }
    batch.destroyForcibly().waitFor();
    return "outran its limits";
  }

  private void start() throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    batch =
        new ProcessBuilder(
                java,
                HEAP,
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:+ExitOnOutOfMemoryError",
                "-cp",
                System.getProperty("java.class.path"),
                "dev.kleene.app.cli.Main",
                "batch",
                "--max-work",
                WORK,
                "--max-memory",
                MEMORY)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    responses = batch.inputReader(UTF_8);
  }

  private String readLine() {
    try {
      return responses.readLine();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Duration processorTime() {
    return batch.info().totalCpuDuration().orElse(Duration.ZERO);
  }
}
