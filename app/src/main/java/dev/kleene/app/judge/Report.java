package dev.kleene.app.judge;

import dev.kleene.app.judge.Fitting.Evidence;
import dev.kleene.app.judge.Marking.Attempt;
import dev.kleene.app.request.Request;
import dev.kleene.app.request.Response;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Words what the judge has found. */
final class Report {
  private static final int LONGEST_SHOWN = 200;

  private final Solver solver;
  private final Fitting.Fit fit;
  private final Duration timeout;
  private final BigInteger seed;
  private final List<String> notes = new ArrayList<>();

  Report(Solver solver, Fitting.Fit fit, Duration timeout, BigInteger seed) {
    this.solver = solver;
    this.fit = fit;
    this.timeout = timeout;
    this.seed = seed;
  }

  void noteUnsteady(Input input) {
    notes.add(
        "on "
            + input.line()
            + " it failed beside another run and not alone, so the rest ran one at a time;"
            + " it shares a file between runs, or its answers vary");
  }

  void noteConvention(Attempt attempt, boolean isAll) {
    notes.add(
        (isAll ? "the program differs only in the \"none\" convention: " : "besides, ")
            + "where nothing qualifies it prints "
            + onOneLine(attempt.said())
            + " and not "
            + solver.none()
            + (solver.task().takesNone()
                ? "; if your course wants that, add --none " + quoted(onOneLine(attempt.said()))
                : ""));
  }

  private static String quoted(String text) {
    return text.contains(" ") ? "'" + text.replace("'", "'\\''") + "'" : text;
  }

  Response allRight(int cases) {
    return withFindings(Response.of(true).with("cases", cases)).with("seed", seed);
  }

  Response onlyConvention(Attempt attempt, int cases) {
    return failed(List.of(attempt), "convention", cases);
  }

  /** No layout fits, so the attempt is shown as what happened, and not as a mistake. */
  Response unread(Attempt attempt) {
    boolean speaks =
        fit.evidence() == Evidence.NO_ANSWER
            && attempt.result().end() == Program.End.FINISHED
            && !attempt.said().isEmpty();
    notes.add(
        "the program seems not to read its input: "
            + (fit.evidence() != Evidence.NO_ANSWER
                ? "its answers did not follow it in any layout tried"
                : speaks
                    ? "no single "
                        + (solver.asksYesOrNo() ? "YES or NO" : "number")
                        + " stands out in what it prints"
                    : "it gave no answer in any layout tried")
            + ". Say how it wants the items with --layout, and name the files that it reads and"
            + " writes with --input-to and --output-from");
    return failed(List.of(attempt), "unread", 0);
  }

  /** The first of the failures is the one that is explained. */
  Response failures(List<Attempt> failures, int passed) {
    if (fit.evidence() != Evidence.MOSTLY_RIGHT) {
      notes.add(
          "even in this layout only "
              + fit.right()
              + " of "
              + Fitting.PROBES
              + " plain inputs were answered rightly; check the task, and --layout");
    }
    return failed(failures, "wrong", passed);
  }

  /** {@code ifFinished} names the failure of a run that ended well. */
  private Response failed(List<Attempt> failures, String ifFinished, int passed) {
    Response response =
        withFindings(describe(failures.get(0), ifFinished, Response.of(false)))
            .with("passed", passed)
            .with("seed", seed);
    List<String> lines = linesOf(response);
    Response explained = solver.explain(failures.get(0).input());
    List<String> explanation = Objects.requireNonNull(explained.lines());
    lines.addAll(explanation.subList(1, explanation.size()));
    List<Response> each = new ArrayList<>();
    for (Attempt failure : failures) {
      Input.Kind kind = failure.input().kind(solver.task());
      Response described = describe(failure, ifFinished, new Response());
      if (!each.isEmpty()) {
        lines.addAll(List.of("", "It also fails " + kind.phrase + ":"));
        lines.addAll(linesOf(described));
      }
      each.add(described.with("kind", Request.keyword(kind)));
    }
    explained.fields().forEach(response.fields()::putIfAbsent);
    return response.with("failures", each).printedAs(lines);
  }

  /** An input of several lines starts on a line of its own, so that it can be copied as it is. */
  private static List<String> linesOf(Response response) {
    List<String> lines = new ArrayList<>();
    for (String field : response.asLines()) {
      lines.addAll(
          field.contains("\n")
              ? List.of(field.replaceFirst(": ", ":\n").split("\n", -1))
              : List.of(field));
    }
    return lines;
  }

  private Response describe(Attempt attempt, String ifFinished, Response response) {
    Program.Result result = attempt.result();
    response
        .with("input", fit.layout().text(attempt.input()))
        .with("expected", solver.expected(attempt.input()))
        .with("got", got(attempt));
    if (!result.wasStopped() && !attempt.said().equals(result.output().strip())) {
      response.with("output", onOneLine(result.output()));
    }
    return response.with(
        "failure",
        result.end() == Program.End.FINISHED ? ifFinished : Request.keyword(result.end()));
  }

  private Response withFindings(Response response) {
    if (fit.holds()) {
      response.with("layout", fit.layout().typed());
    }
    if (fit.holds() && fit.reading() instanceof Reading.AmidText) {
      response.with("ignored", "the text around the answer, such as prompts and labels");
    }
    return notes.isEmpty() ? response : response.with("note", String.join("; ", notes));
  }

  private String got(Attempt attempt) {
    Program.Result result = attempt.result();
    String said = onOneLine(attempt.said());
    return switch (result.end()) {
      case FINISHED -> said.isEmpty() ? "(no output)" : said;
      case CRASH ->
          (said
                  + " (exit status "
                  + result.status()
                  + (result.errors().isBlank() ? "" : ": " + lastLine(result.errors()))
                  + ")")
              .strip();
      case HANG ->
          "(no end within "
              + BigDecimal.valueOf(timeout.toMillis(), 3).stripTrailingZeros().toPlainString()
              + " s; raise --timeout if it is only slow)";
      case FLOOD -> "(over 64 KiB of output)";
    };
  }

  private static String onOneLine(String text) {
    return shortened(
        String.join(
            " ⏎ ", text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList()));
  }

  static String lastLine(String text) {
    return shortened(text.strip().lines().reduce("", (earlier, line) -> line));
  }

  private static String shortened(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST_SHOWN
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_SHOWN)) + "…";
  }
}
