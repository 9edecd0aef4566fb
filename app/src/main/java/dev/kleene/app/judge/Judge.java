package dev.kleene.app.judge;

import dev.kleene.Limits;
import dev.kleene.app.input.Inputs;
import dev.kleene.app.input.Progress;
import dev.kleene.app.practicum.Practicum;
import dev.kleene.app.practicum.Task;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.Problems;
import dev.kleene.app.request.Request;
import dev.kleene.app.request.Response;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The {@code judge} command: finds a smallest input on which a program for a task is wrong. */
public final class Judge {
  public static final List<Field> FIELDS =
      List.of(Field.TASK, Field.PROGRAM, Field.CASES, Field.SEED, Field.NONE, Field.TIMEOUT);
  public static final Duration USUAL_TIMEOUT = Duration.ofSeconds(5);

  private static final int MOST_CASES = 100_000;
  private static final int LONGEST_SHOWN = 200;

  /**
   * What shrinking may spend, in runs; counting them and not the time keeps a seed's result the
   * same.
   */
  private static final int SHRINKING_RUNS = 300;

  private static final int RUNS_FOR_A_HANG = 100;

  /** The statuses with which a shell says that it could not start a command. */
  private static final Set<Integer> NOT_STARTED = Set.of(126, 127, 9009);

  /** What programs print to say that nothing qualifies. */
  private static final Pattern WORD_FOR_NONE =
      Pattern.compile("0|-1|-?inf(inity)?|∞|no|none|null|error|impossible");

  /** The solver's answer where nothing qualifies, before any convention. */
  private static final String NOTHING = "nothing";

  private record Failure(Input input, Program.Result result) {}

  private final Task task;
  private final Request request;
  private final Program.Runner program;
  private final String none;
  private String separator = " ";

  /** The first input on which nothing qualifies, with what the program said there. */
  private @Nullable Failure convention;

  Judge(Task task, Program.Runner program, Request request) {
    this.task = task;
    this.program = program;
    this.request = request;
    this.none = task.takesNone() ? request.text(Field.NONE, "0") : "INF";
  }

  public static Response answer(Request request) {
    Task task = Task.named(request.text(Field.TASK));
    int cases = request.size(Field.CASES, 200);
    if (cases < 1 || cases > MOST_CASES) {
      throw Problems.argument(Field.CASES, "cases must be from 1 to " + MOST_CASES);
    } else if (request.text(Field.PROGRAM).isBlank()) {
      throw Problems.argument(Field.PROGRAM, "program is empty; give the command that runs it");
    }
    BigInteger seed = request.signed(Field.SEED, "1");
    try (Program program =
        new Program(request.text(Field.PROGRAM), request.asDefaults().timeout())) {
      return new Judge(task, program::run, request).judge(cases, seed).with("seed", seed);
    } catch (IOException e) {
      throw Inputs.failure("run", "the program", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Problems.interrupted();
    }
  }

  Response judge(int cases, BigInteger seed) throws IOException, InterruptedException {
    List<Input> inputs = new Generator(task, seed.longValue(), this::solve).inputs(cases);
    Progress progress = request.inputs().progress("judging", cases);
    chooseLayout(inputs.get(0));
    for (int passed = 0; passed < cases; passed++) {
      Failure failure = check(inputs.get(passed));
      if (failure != null) {
        return report(shrunk(failure), false, passed, seed);
      }
      progress.advance(1);
    }
    return convention != null && !says(convention.result, none)
        ? report(convention, true, cases, seed)
        : Response.of(true).with("cases", cases);
  }

  /** Items are given on one line, unless the program fails on that and takes them one a line. */
  private void chooseLayout(Input first) throws IOException, InterruptedException {
    Program.Result result = run(first);
    if (NOT_STARTED.contains(result.status())) {
      throw Problems.argument(
          Field.PROGRAM, "the program could not be started: " + lastLine(result.errors()));
    }
    if (result.end() == Program.End.CRASH
        || (result.end() == Program.End.FINISHED && !says(result, expected(first)))) {
      separator = "\n";
      Program.Result again = run(first);
      boolean better =
          again.end() == Program.End.FINISHED
              && (result.end() == Program.End.CRASH || says(again, expected(first)));
      separator = better ? "\n" : " ";
    }
  }

  private Program.Result run(Input input) throws IOException, InterruptedException {
    return program.run(input.line().replace(" ", separator) + "\n");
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

  private String solve(Input input) {
    return String.valueOf(ask(input, NOTHING, false).fields().get(Response.ANSWER));
  }

  private String expected(Input input) {
    return solve(input).replace(NOTHING, none);
  }

  private static String normal(String text) {
    return text.replaceAll("[\\s\\p{Z}\\uFEFF]+", " ").strip().toLowerCase(Locale.ROOT);
  }

  private static boolean says(Program.Result result, String answer) {
    return result.end() == Program.End.FINISHED && normal(result.output()).equals(normal(answer));
  }

  /** A program may have its own word for "none", as long as it always uses that one. */
  private @Nullable Failure check(Input input) throws IOException, InterruptedException {
    Failure run = new Failure(input, run(input));
    String answer = solve(input);
    if (!answer.equals(task.isShortest() ? "INF" : NOTHING)) {
      return says(run.result, answer) ? null : run;
    }
    if (convention == null
        && run.result.end() == Program.End.FINISHED
        && (says(run.result, none)
            || WORD_FOR_NONE.matcher(normal(run.result.output())).matches())) {
      convention = run;
    }
    if (convention == null || says(run.result, convention.result.output())) {
      return convention == null ? run : null;
    }
    // It has two words for none, so the one that is not ours is a plain mistake.
    Failure wrong = says(run.result, none) ? convention : run;
    convention = says(run.result, none) ? run : convention;
    return wrong;
  }

  private Failure shrunk(Failure found) throws IOException, InterruptedException {
    Failure smallest = found;
    Set<Input> tried = new HashSet<>();
    int runs = SHRINKING_RUNS;
    for (Iterator<Input> smaller = found.input.smaller(task).iterator();
        smaller.hasNext() && runs > 0; ) {
      Input input = smaller.next();
      if (tried.add(input)) {
        Failure failure = check(input);
        runs -= failure != null && failure.result.end() == Program.End.HANG ? RUNS_FOR_A_HANG : 1;
        if (failure != null && Input.BY_SIZE.compare(failure.input, smallest.input) < 0) {
          smallest = failure;
          smaller = failure.input.smaller(task).iterator();
        }
      }
    }
    return smallest;
  }

  private Response report(Failure failure, boolean onlyConvention, int passed, BigInteger seed) {
    Response response =
        Response.of(false)
            .with("input", failure.input.line())
            .with("expected", expected(failure.input))
            .with("got", got(failure.result))
            .with(
                "failure",
                onlyConvention
                    ? "convention"
                    : failure.result.end() == Program.End.FINISHED
                        ? "wrong"
                        : Request.keyword(failure.result.end()));
    if (!separator.equals(" ")) {
      response.with("layout", "one item a line");
    }
    if (convention != null && !says(convention.result, none)) {
      String own = convention.result.output().strip();
      response.with(
          "note",
          (onlyConvention ? "the program differs only in the \"none\" convention: " : "besides, ")
              + "where nothing qualifies it prints "
              + own
              + " and not "
              + none
              + (task.takesNone() ? "; if your course wants that, add --none " + own : ""));
    }
    List<String> lines = response.with("passed", passed).with("seed", seed).asLines();
    Response explained = ask(failure.input, none, true);
    List<String> explanation = Objects.requireNonNull(explained.lines());
    lines.addAll(explanation.subList(1, explanation.size()));
    explained.fields().forEach(response.fields()::putIfAbsent);
    return response.printedAs(lines);
  }

  private String got(Program.Result result) {
    String output = shortened(result.output().strip().replaceAll("\\s*\\R\\s*", " ⏎ "));
    return switch (result.end()) {
      case FINISHED -> output.isEmpty() ? "(no output)" : output;
      case CRASH ->
          (output
                  + " (exit status "
                  + result.status()
                  + (result.errors().isBlank() ? "" : ": " + lastLine(result.errors()))
                  + ")")
              .strip();
      case HANG ->
          "(no end within "
              + BigDecimal.valueOf(request.asDefaults().timeout().toMillis(), 3)
                  .stripTrailingZeros()
                  .toPlainString()
              + " s; raise --timeout if it is only slow)";
      case FLOOD -> "(over 64 KiB of output)";
    };
  }

  private static String lastLine(String text) {
    return shortened(text.strip().lines().reduce("", (earlier, line) -> line));
  }

  private static String shortened(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST_SHOWN
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_SHOWN)) + "…";
  }
}
