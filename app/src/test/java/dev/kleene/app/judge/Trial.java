package dev.kleene.app.judge;

import dev.kleene.Limits;
import dev.kleene.app.input.Inputs;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.Request;
import dev.kleene.app.request.Response;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Judges a function as if it were a program, which saves starting a process for each input. */
final class Trial {
  private Trial() {}

  /** An exception is a crash, as it would be in a program. */
  static Response of(int task, UnaryOperator<String> program, Map<Field, Object> options)
      throws IOException, InterruptedException {
    return ofRunner(
        task,
        input -> {
          try {
            return new Program.Result(Program.End.FINISHED, 0, program.apply(input), "");
          } catch (RuntimeException crash) {
            return new Program.Result(Program.End.CRASH, 1, "", crash.toString());
          }
        },
        options);
  }

  static Response ofRunner(int task, Program.Runner program, Map<Field, Object> options)
      throws IOException, InterruptedException {
    Map<Field, Object> values = new EnumMap<>(Map.of(Field.TASK, (Object) ("" + task)));
    values.putAll(options);
    return Judge.judge(new Request(values, Inputs.withoutFiles(), Limits.defaults()), program, 1);
  }
}
