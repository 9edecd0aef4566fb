package dev.kleene.app.question;

import dev.kleene.Backtracking;
import dev.kleene.Converted;
import dev.kleene.Span;
import dev.kleene.Syntax;
import dev.kleene.Word;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.Request;
import dev.kleene.app.request.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** How the steps of a backtracking matcher grow, with the evidence and a repair. */
final class BacktrackingAnswer {
  private BacktrackingAnswer() {}

  static Response of(Request request) {
    String regex = Regexes.text(Field.REGEX, request);
    Backtracking cost = Regexes.language(request).backtracking();
    Response response = Response.of(Request.keyword(cost.growth())).asNo(!cost.isLinear());
    addEvidence(cost, regex, response);
    boolean isJava = Regexes.syntax(Field.REGEX, request) == Syntax.JAVA;
    List<Span> growers = isJava ? Response.ifInReach("stack", cost::stackGrowers, request) : null;
    boolean deep = growers != null && !growers.isEmpty();
    Optional<Converted> repair =
        cost.isLinear() && !deep ? null : Response.ifInReach("safe", cost::repair, request);
    if (!cost.isLinear()) {
      addSteps(cost, response, request);
    }
    if (isJava && !cost.isLinear()) {
      response.withIfInReach("confirmed", () -> cost.slowsTheJdk().orElseThrow(), request);
    }
    if (growers != null) {
      response.with("stack", deep);
    }
    if (growers != null && deep) {
      response.withSpansIn("stack-at", regex, growers);
    }
    if (repair != null) {
      response.with("safe", repair.map(Converted::regex).orElse(null));
      repair.ifPresent(safe -> response.with(Field.SAME.key(), Request.keyword(safe.sameness())));
      if (repair.isEmpty()) {
        response.shownAs("safe", List.of("none was found"));
      }
    }
    return response;
  }

  /** Adds what is known with the verdict. */
  static void addEvidence(Backtracking cost, String regex, Response response) {
    cost.degree().ifPresent(degree -> response.with("degree", degree));
    if (!cost.isLinear()) {
      response
          .withSpansIn("at", regex, cost.competingParts())
          .with("why", cost.reason())
          .with("pump", cost.pump())
          .shownAs("pump", List.of(expression(cost.pump())));
    }
  }

  /** Returns a pump as a word expression in n. */
  private static String expression(List<String> pump) {
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < pump.size(); i++) {
      if (!pump.get(i).isEmpty()) {
        String word = Word.of(pump.get(i)).expression();
        parts.add(i % 2 == 0 ? word : word + "^n");
      }
    }
    return String.join(" ", parts);
  }

  private static void addSteps(Backtracking cost, Response response, Request request) {
    List<Backtracking.Measure> measures = Response.ifInReach("steps", cost::measures, request);
    if (measures == null) {
      return;
    }
    List<Response> rows = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    for (Backtracking.Measure measure : measures) {
      int length = measure.text().codePointCount(0, measure.text().length());
      Response row =
          new Response()
              .with("n", measure.repetitions())
              .with("length", length)
              .with("steps", measure.steps());
      measure.stepsOfRepair().ifPresent(steps -> row.with("safe-steps", steps));
      rows.add(row);
      String ofRepair =
          measure.stepsOfRepair().isEmpty()
              ? ""
              : String.format(
                  Locale.ROOT, "; the safe pattern takes %,d", measure.stepsOfRepair().getAsLong());
      lines.add(
          String.format(
              Locale.ROOT,
              "%,d on %,d letters (n = %d)%s",
              measure.steps(),
              length,
              measure.repetitions(),
              ofRepair));
    }
    response.with("steps", rows).shownAs("steps", lines);
  }
}
