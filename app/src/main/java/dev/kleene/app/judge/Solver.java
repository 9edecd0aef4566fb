package dev.kleene.app.judge;

import dev.kleene.Limits;
import dev.kleene.app.input.Inputs;
import dev.kleene.app.practicum.Practicum;
import dev.kleene.app.practicum.Task;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.Request;
import dev.kleene.app.request.Response;
import java.util.EnumMap;
import java.util.Map;

/**
 * The right answers to a task.
 *
 * @param none what is printed where nothing qualifies
 */
record Solver(Task task, String none) {
  /** Stands in for {@code none}, so that a real 0 or INF is not taken for it. */
  private static final String NOTHING = "nothing";

  Solver {
    none = task.takesNone() ? none : "INF";
  }

  boolean asksYesOrNo() {
    return !task.takesNone() && !task.isShortest();
  }

  /** Returns the answer before any convention for none. */
  String solve(Input input) {
    return String.valueOf(ask(input, NOTHING, false).fields().get(Response.ANSWER));
  }

  /** Tells whether a result of {@link #solve} says that nothing qualifies. */
  boolean isNone(String solved) {
    return solved.equals(task.isShortest() ? "INF" : NOTHING);
  }

  String expected(Input input) {
    String solved = solve(input);
    return isNone(solved) ? none : solved;
  }

  Response explain(Input input) {
    return ask(input, none, true);
  }

  private Response ask(Input input, String forNone, boolean explain) {
    Map<Field, Object> values =
        new EnumMap<>(
            Map.of(Field.TASK, task.key(), Field.INPUT, input.line(), Field.NONE, forNone));
    if (explain) {
      values.put(Field.EXPLAIN, true);
    }
    return Practicum.answer(new Request(values, Inputs.withoutFiles(), Limits.defaults()));
  }
}
