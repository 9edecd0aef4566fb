package dev.kleene.app.cli;

import dev.kleene.app.practicum.Task;
import dev.kleene.app.question.Question;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.LimitFields;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A subcommand: a question, or one of the other doors. */
record Command(
    String name,
    String summary,
    String example,
    List<Field> positional,
    List<Field> fields,
    @Nullable Question question) {

  static final String BATCH = "batch";
  static final String SERVE = "serve";

  static List<String> names() {
    List<String> names = Question.keys();
    names.addAll(List.of(BATCH, SERVE));
    return names;
  }

  static @Nullable Command find(String name) {
    Question question = Question.find(name);
    if (question != null) {
      return new Command(
          question.key(),
          question.summary(),
          "kleene " + question.example(),
          question.positional(),
          question.fields(),
          question);
    }
    if (name.equalsIgnoreCase(SERVE)) {
      return new Command(
          SERVE,
          "Serve the playground and POST /api/ask to this machine.",
          "kleene serve --port 8080",
          List.of(),
          Field.join(List.of(List.of(Field.PORT), LimitFields.ALL)),
          null);
    }
    if (name.equalsIgnoreCase(BATCH)) {
      return new Command(
          BATCH,
          "Answer JSON Lines requests, one response for each.",
          "echo '{\"id\":1,\"ask\":\"length\",\"text\":\"abc\"}' | kleene batch",
          List.of(Field.FILE),
          Field.join(
              List.of(
                  List.of(Field.FILE, Field.ENCODING, Field.STRICT, Field.FAIL_ON_FALSE),
                  LimitFields.ALL)),
          null);
    }
    return null;
  }

  /** Returns the lines that close the help. */
  List<String> footer() {
    List<String> lines = new ArrayList<>();
    if (question == Question.PRACTICUM) {
      lines.addAll(List.of("", "Tasks, and what follows the expression:"));
      for (Task task : Task.values()) {
        lines.add(String.format("  %2d  %-27s%s", task.number(), task.key(), task.arguments()));
      }
    }
    if (name.equals(SERVE)) {
      lines.addAll(
          List.of("", "Here the defaults for each request are 5 seconds, 256m and 1e5 digits."));
    }
    lines.addAll(List.of("", "Example:", "  " + example));
    return lines;
  }
}
