package dev.kleene.app.question;

import dev.kleene.Finding;
import dev.kleene.KleeneException;
import dev.kleene.Lint;
import dev.kleene.Syntax;
import dev.kleene.app.input.Inputs;
import dev.kleene.app.input.Progress;
import dev.kleene.app.request.Advice;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.Request;
import dev.kleene.app.request.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/** The {@code lint} question, printed as a compiler prints its findings. */
final class LintAnswer {
  private LintAnswer() {}

  static Response of(Request request) {
    Lint lint = Lint.of(Regexes.dialect(request));
    lint = lint.withLimits(request.limitsForEach(lint.limits().maxWork()));
    lint = request.has(Field.OVERLAPS) ? lint.withOverlaps() : lint;
    lint = request.has(Field.COMMENTS) ? lint.withComments() : lint;
    lint = request.has(Field.BACKTRACKING) ? lint.withBacktracking() : lint;
    boolean given = request.isList(Field.RULES);
    String path = given ? "rules" : request.text(Field.RULES);
    List<String> rules = given ? request.texts(Field.RULES) : linesOf(path, request);
    Progress progress = request.inputs().progress("lint", rules.size());
    String name = path.equals(Inputs.STANDARD_INPUT) ? "<stdin>" : path;
    Operand.warnOfLines(Field.RULES, name, lint.warnings(rules), request);
    List<Response> findings = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    for (Finding finding : lint.check(rules, line -> progress.advance(1))) {
      findings.add(fields(finding, rules.get(finding.line() - 1), request.advice()));
      lines.add(name + ":" + finding.line() + ":" + describe(finding, request.advice()));
    }
    return Response.of(findings).printedAs(lines).asNo(!findings.isEmpty());
  }

  /** To git a carriage return ends no line. */
  private static List<String> linesOf(String path, Request request) {
    return Regexes.syntax(Field.REGEX, request) == Syntax.GITIGNORE
        ? List.of(request.ignoreFile(Field.RULES, path).split("\n"))
        : request.read(path).lines().toList();
  }

  private static Response fields(Finding finding, String rule, Advice advice) {
    Response fields =
        new Response()
            .with("line", finding.line())
            .with("kind", kind(finding))
            .with("by", finding.by());
    finding.witness().ifPresent(fields::withWitness);
    finding.explanation().ifPresent(text -> fields.with("message", text));
    finding.cause().ifPresent(cause -> fields.with("message", advice.message(cause)));
    position(finding).ifPresent(position -> fields.with("position", position));
    finding
        .backtracking()
        .ifPresent(
            cost ->
                BacktrackingAnswer.addEvidence(
                    cost, rule, fields.with("growth", Request.keyword(cost.growth()))));
    return fields;
  }

  private static String describe(Finding finding, Advice advice) {
    String by =
        (finding.by().size() == 1 ? "line " : "lines ")
            + finding.by().stream().map(String::valueOf).collect(Collectors.joining(", "));
    String detail =
        switch (finding.kind()) {
          case EMPTY -> "the rule matches nothing";
          case SHADOWED -> "all that it matches is matched first by " + by;
          case OVERLAP -> by + " also matches " + finding.witness().orElseThrow().expression();
          case SLOW -> finding.backtracking().orElseThrow().toString();
          case UNDECIDED, INVALID ->
              (finding.by().isEmpty() ? "" : "overlap with " + by + ": ")
                  + advice.message(finding.cause().orElseThrow());
        };
    OptionalInt position = position(finding);
    String column = position.isPresent() ? (position.getAsInt() + 1) + ":" : "";
    return column + " " + kind(finding) + ": " + finding.explanation().orElse(detail);
  }

  private static OptionalInt position(Finding finding) {
    return finding.cause().map(KleeneException::position).orElse(OptionalInt.empty());
  }

  private static String kind(Finding finding) {
    return Request.keyword(finding.kind());
  }
}
