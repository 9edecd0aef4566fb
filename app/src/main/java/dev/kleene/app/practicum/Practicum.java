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
    int arguments = task.arguments().length() > 1 ? 2 : 1;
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
      Practicum practicum = new Practicum(task, new Typed(input, request), request);
      return Response.of(practicum.line(practicum.language));
    } catch (IOException e) {
      throw Inputs.failure("read", input.name(), e);
    }
  }

  private String line(Language subject) {
    return switch (task.goal) {
      case HAS -> subject.findAny(constraints).isPresent() ? "YES" : "NO";
      case SHORTEST ->
          subject.findShortest(constraints).map(found -> found.length().toString()).orElse(INF);
      case LONGEST -> length(subject.longest(task.part, word));
      case LONGEST_PARTIAL -> length(subject.longestPartial(task.part, word));
      case MAX_RUN -> subject.maxRun(task.part, letter).map(Practicum::length).orElse(none);
    };
  }

  private String length(Optional<Span> span) {
    return span.isPresent() ? span.get().length().toString() : none;
  }

  private static String length(MaxRun run) {
    return run.length().isInfinite() ? INF : run.length().toString();
  }
}
