package dev.kleene.app.cli;

import dev.kleene.app.grade.Grade;
import dev.kleene.app.judge.Judge;
import dev.kleene.app.practicum.Task;
import dev.kleene.app.question.Question;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.LimitFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A subcommand: a question, the judge, the grader, or one of the other doors.
 *
 * @param ownHelp the help of fields that mean something else here, or have another default
 */
record Command(
    String name,
    String summary,
    String example,
    List<Field> positional,
    List<Field> fields,
    Map<Field, String> ownHelp,
    @Nullable Question question) {
  static final String BATCH = "batch";
  static final String SERVE = "serve";
  static final String JUDGE = "judge";
  static final String GRADE = "grade";

  /** Commands that one kind of user needs. */
  record Group(String title, List<String> names) {}

  static List<Group> groups() {
    return List.of(
        new Group(
            "For students and teachers",
            List.of("practicum", JUDGE, GRADE, "steps", "draw", "info", "max-run", SERVE)),
        new Group(
            "For developers with patterns",
            List.of(
                "matches",
                "equal",
                "subset",
                "overlap",
                "backtracking",
                "lint",
                "convert",
                "examples",
                "sample",
                "find",
                "list",
                "rank")),
        new Group(
            "For counting, in languages and in huge words",
            List.of("count", "sequence", "occurrences", "longest", "locate", "slice", "length")),
        new Group("For scripts", List.of(BATCH)));
  }

  static List<String> names() {
    List<String> names = Question.keys();
    names.addAll(List.of(JUDGE, GRADE, BATCH, SERVE));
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
          Map.of(),
          question);
    }
    if (name.equalsIgnoreCase(JUDGE)) {
      return new Command(
          JUDGE,
          "Find a smallest input on which your program for a task is wrong.",
          "kleene judge has-prefix-run --program 'python3 mine.py'",
          List.of(Field.TASK),
          Judge.FIELDS,
          Map.of(
              Field.SEED,
              "The same seed gives the same inputs (default: 1).",
              Field.TIMEOUT,
              "The most time for one run of the program (default: 5)."),
          null);
    }
    if (name.equalsIgnoreCase(GRADE)) {
      return new Command(
          GRADE,
          "Compare each file of a class with a reference: JFLAP files, tables or regexes.",
          "kleene grade --syntax classroom '(0+10)*(1+ε)' submissions --format csv",
          List.of(Field.REGEX, Field.PATH),
          Grade.FIELDS,
          Map.of(
              Field.REGEX, "The reference: a regular expression, or the name of a JFLAP file.",
              Field.OTHER_SYNTAX,
                  "The syntax of the files that are not JFLAP's (default: that of REGEX).",
              Field.FORMAT, "table (default) or csv.",
              Field.MAX_WORK,
                  "The most steps of work for each question about a file (default: 2e8).",
              Field.TIMEOUT, "The most time for each file (default: 60)."),
          null);
    }
    if (name.equalsIgnoreCase(SERVE)) {
      return new Command(
          SERVE,
          "Serve the playground and POST /api/ask to this machine.",
          "kleene serve --port 8080",
          List.of(),
          Field.join(List.of(List.of(Field.PORT), LimitFields.ALL)),
          Map.of(
              Field.TIMEOUT, "The most time for a request (default: 5).",
              Field.MAX_MEMORY,
                  "The most memory for a request (default: 256m, less on a small heap).",
              Field.MAX_DIGITS, "The most digits of an exact number (default: 1e5)."),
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
          Map.of(),
          null);
    }
    return null;
  }

  String help(Field field) {
    return ownHelp.getOrDefault(field, field.help());
  }

  /** Tells whether it ends with one response, which {@code --json} prints as JSON. */
  boolean responds() {
    return question != null || name.equals(JUDGE) || name.equals(GRADE);
  }

  /** Returns the lines that close the help. */
  List<String> footer() {
    List<String> lines = new ArrayList<>();
    if (positional.contains(Field.TASK)) {
      lines.addAll(
          List.of(
              "",
              "Tasks, what follows the expression, and what is printed. A word is one of the expression."));
      for (Task task : Task.values()) {
        lines.add(
            String.format(
                "  %2d  %-27s%-5s%s", task.number(), task.key(), task.arguments(), task.summary()));
      }
    }
    lines.addAll(List.of("", "Example:", "  " + example));
    return lines;
  }
}
