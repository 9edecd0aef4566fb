package dev.kleene.app.json;

import dev.kleene.app.input.Inputs;
import dev.kleene.app.input.Lines;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.Problems;
import dev.kleene.app.request.Request;
import dev.kleene.app.request.Response;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;

/**
 * The batch door: one response for each line that is not blank, in order; and one for a JSON array.
 */
public final class Batch {
  private Batch() {}

  /** The worst that any line came to. */
  public enum Outcome {
    ANSWERED,
    ANSWERED_NO,
    ERROR
  }

  /** Answers every line; the limits and {@code strict} of the batch hold for each. */
  public static Outcome run(Lines lines, Writer out, Request batch) throws IOException {
    Outcome outcome = Outcome.ANSWERED;
    OpenArray array = new OpenArray();
    while (true) {
      JsonRequest json = new JsonRequest();
      Response response;
      try (Inputs inputs = new Inputs(null, null)) {
        String line = lines.next();
        if (line == null) {
          return outcome;
        }
        if (line.replace('\u00A0', ' ').isBlank() || array.goesOnIn(line)) {
          continue;
        }
        inputs.stopwatch().restart();
        json.read(line);
        Map<Field, Object> values = json.values();
        if (batch.has(Field.STRICT)) {
          values.put(Field.STRICT, true);
        }
        response =
            json.question().answer(new Request(values, inputs, batch.asDefaults())).inMemory();
        outcome = outcome == Outcome.ANSWERED && response.isNo() ? Outcome.ANSWERED_NO : outcome;
      } catch (RuntimeException | OutOfMemoryError e) {
        response = Json.error(Problems.asRefusal(e), json.advice(batch.advice()), lines.number());
        outcome = Outcome.ERROR;
      }
      Json.write(json.id(), response, out);
    }
  }
}
