package dev.kleene.app.practicum;

import dev.kleene.Constraints;
import dev.kleene.Language;
import dev.kleene.MaxRun;
import dev.kleene.Span;
import dev.kleene.Word;
import dev.kleene.app.input.Content;
import dev.kleene.app.input.Inputs;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.Problems;
import dev.kleene.app.request.Request;
import dev.kleene.app.request.Response;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Optional;

/** One task with its arguments, which can be put to any language. */
public final class Practicum {
  private static final String INF = "INF";

  private final Task task;
  private final String none;
  private final Language language;
  private Constraints constraints = Constraints.none();
  private Word word = Word.of("");
  private int letter;

  private Practicum(Task task, Typed typed, Request request) throws IOException {
    this.task = task;
    this.none = request.text(Field.NONE, "0");
    int arguments = task.argumentCount();
    if (task.form == Task.Form.WORD && typed.tokens() == 1) {
      arguments = 0;
    }
    if (typed.tokens() <= arguments) {
      throw Problems.argument(
          task.key()
              + " needs an expression and then "
              + task.arguments()
              + ", with spaces between");
    }
    switch (task.form) {
      case LENGTH_MOD -> {
        BigInteger k = Request.number("k", typed.argument(1));
        constraints = constraints.lengthMod(Request.number("l", typed.argument(0)), k);
      }
      case WORD -> word = arguments == 0 ? word : typed.word();
      case LETTER -> letter = typed.letter(0);
      default ->
          constraints = task.constraints(typed.letter(1), Request.number("k", typed.argument(0)));
    }
    this.language = Language.parse(typed.expression(arguments), typed.dialect(), request.limits());
  }

  /** Answers the {@code practicum} question. */
  public static Response answer(Request request) {
    Task task = Task.named(request.text(Field.TASK));
    boolean given = request.has(Field.INPUT) || !request.inputs().hasStandardInput();
    Content input = given ? request.content(Field.INPUT) : request.open(Inputs.STANDARD_INPUT);
    try {
      Practicum practicum =
          new Practicum(task, new Typed(input, task.argumentCount(), request), request);
      return request.has(Field.EXPLAIN)
          ? Explanation.of(practicum.language, part -> practicum.solve(part, true))
          : practicum.solve(practicum.language, false);
    } catch (IOException e) {
      throw Inputs.failure("read", input.name(), e);
    }
  }

  private Response solve(Language subject, boolean withEvidence) {
    Response response;
    Optional<Word> witness = Optional.empty();
    switch (task.ask) {
      case HAS -> {
        witness = subject.findAny(constraints);
        response = Response.of(witness.isPresent() ? "YES" : "NO");
      }
      case SHORTEST -> {
        witness = subject.findShortest(constraints);
        response = Response.of(witness.isPresent() ? witness.get().length() : INF);
      }
      case MAX_RUN -> {
        Optional<MaxRun> run = subject.maxRun(task.part, letter);
        witness = run.isPresent() ? run.get().witness() : witness;
        response = Response.of(run.isEmpty() ? none : witness.isEmpty() ? INF : run.get().length());
      }
      default -> {
        Optional<Span> span =
            task.ask == Task.Ask.LONGEST
                ? subject.longest(task.part, word)
                : subject.longestPartial(task.part, word);
        response = Response.of(span.isPresent() ? span.get().length() : none);
        return withEvidence && span.isPresent() ? response.withSpan(span.get()) : response;
      }
    }
    return withEvidence && witness.isPresent() ? response.withWitness(witness.get()) : response;
  }
}
