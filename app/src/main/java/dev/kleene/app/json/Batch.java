package dev.kleene.app.json;

import dev.kleene.Limits;
import dev.kleene.app.input.Inputs;
import dev.kleene.app.input.Lines;
import dev.kleene.app.request.Problems;
import dev.kleene.app.request.Request;
import dev.kleene.app.request.Response;
import java.io.IOException;
import java.io.Writer;

/** The batch door: one response for each line that is not blank, in order. */
public final class Batch {
  private Batch() {}

  /** Answers every line, and tells whether none had an error. */
  public static boolean run(Lines lines, Writer out, Limits limits) throws IOException {
    boolean clean = true;
    while (true) {
      JsonRequest json = new JsonRequest();
      Response response;
      try (Inputs inputs = new Inputs(null, null)) {
        String line = lines.next();
        if (line == null) {
          return clean;
        }
        if (line.replace('\u00A0', ' ').isBlank()) {
          continue;
        }
        inputs.stopwatch().restart();
        json.read(line);
        response = json.question().answer(new Request(json.values(), inputs, limits)).inMemory();
      } catch (RuntimeException | OutOfMemoryError e) {
        response = Json.error(Problems.asRefusal(e), lines.number());
        clean = false;
      }
      Json.write(json.id(), response, out);
    }
  }
}
