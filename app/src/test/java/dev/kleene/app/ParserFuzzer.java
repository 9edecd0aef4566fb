package dev.kleene.app;

import dev.kleene.KleeneException;
import dev.kleene.Limits;
import dev.kleene.app.input.Inputs;
import dev.kleene.app.json.JsonRequest;
import dev.kleene.app.question.Question;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.Request;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The target for Jazzer. The first letter of an input picks a parser and the rest is its text; what
 * is read is then asked a question. Nothing but a refusal with a place inside its text may come
 * out.
 */
public final class ParserFuzzer {
  private static final Limits SMALL =
      Limits.defaults().withMaxWork(500_000).withMaxMemory(8 << 20).withMaxDigits(1000);

  private ParserFuzzer() {}

  /** Runs one input. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    answers(input);
  }

  /** Tells whether the input was answered, as against refused. */
  static boolean answers(byte[] input) throws IOException {
    String all = new String(input, StandardCharsets.UTF_8);
    String text = all.isEmpty() ? "" : all.substring(1);
    try {
      return switch (all.isEmpty() ? ' ' : all.charAt(0)) {
        case 'j' -> regex("java", text);
        case 'e' -> regex("ecma", text);
        case 's' -> regex("js", text);
        case 'y' -> regex("python", text);
        case 'c' -> regex("pcre", text);
        case 'g' -> regex("re2", text);
        case 'R' -> regex("rust", text);
        case 'E' -> regex("ere", text);
        case 'B' -> regex("bre", text);
        case 'u' -> regex("route", text);
        case '*' -> regex("glob", text);
        case '!' -> regex("gitignore", text);
        case '#' ->
            ask(
                Question.LINT,
                Map.of(Field.SYNTAX, "gitignore", Field.RULES, List.of(text.split("\n"))));
        case 'l' -> regex("classroom", text);
        case 'a' -> regex("automaton", text);
        case 't' -> regex("textbook", text);
        case 'p' -> regex("postfix", text);
        case 'd' ->
            ask(
                Question.OCCURRENCES,
                Map.of(Field.DEFINE, text, Field.WORD, "W", Field.PATTERN, "aba"));
        case 'm' ->
            ask(
                Question.LENGTH,
                Map.of(Field.MORPHISM, text, Field.START, "ab", Field.STEPS, "99"));
        case 'r' ->
            ask(
                Question.PRACTICUM,
                Map.of(Field.TASK, "" + (1 + text.length() % 20), Field.INPUT, text));
        case 'b' -> batchLine(text);
        default -> false;
      };
    } catch (KleeneException refusal) {
      refusal
          .source()
          .ifPresent(source -> source.offsetByCodePoints(0, refusal.position().orElseThrow()));
      return false;
    }
  }

  private static boolean regex(String syntax, String regex) throws IOException {
    Map<Field, Object> fields = new HashMap<>(Map.of(Field.SYNTAX, syntax, Field.REGEX, regex));
    fields.put(Field.EXTENDED, true);
    fields.put(Field.TO_SYNTAX, "java");
    return ask(Question.FIND, fields) && ask(Question.CONVERT, fields);
  }

  private static boolean batchLine(String line) throws IOException {
    JsonRequest json = new JsonRequest();
    json.read(line);
    return !json.values().containsKey(Field.OUTPUT) && ask(json.question(), json.values());
  }

  private static boolean ask(Question question, Map<Field, Object> fields) throws IOException {
    try (Inputs inputs = Inputs.withoutFiles()) {
      Request request = new Request(fields, inputs, SMALL).cappedAt(SMALL);
      return question.answer(request).inMemory().fields().containsKey("answer");
    }
  }
}
