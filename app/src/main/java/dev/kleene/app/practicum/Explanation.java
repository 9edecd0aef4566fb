package dev.kleene.app.practicum;

import dev.kleene.Fix;
import dev.kleene.KleeneException;
import dev.kleene.Language;
import dev.kleene.Syntax;
import dev.kleene.SyntaxTree;
import dev.kleene.app.request.Columns;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.Problems;
import dev.kleene.app.request.Response;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A task's answer for each distinct subexpression, in the order a stack machine meets them. */
final class Explanation {
  private static final int MOST_PARTS = 2000;

  private Explanation() {}

  static Response of(Language whole, Function<Language, Response> task) {
    Response response = task.apply(whole).with("infix", whole.toRegex(Syntax.TEXTBOOK));
    Map<String, List<String>> rows = new LinkedHashMap<>();
    List<Response> parts = new ArrayList<>();
    for (SyntaxTree part : operandsFirst(whole.syntaxTree())) {
      String postfix = part.language().toRegex(Syntax.POSTFIX);
      if (!rows.containsKey(postfix)) {
        String infix = part.language().toRegex(Syntax.TEXTBOOK);
        String answer = String.valueOf(task.apply(part.language()).fields().get(Response.ANSWER));
        rows.put(postfix, List.of(answer, postfix, infix));
        parts.add(Response.of(answer).with("postfix", postfix).with("infix", infix));
      }
    }
    List<String> lines = response.asLines();
    lines.add("");
    List<List<String>> table = new ArrayList<>(List.of(List.of("answer", "postfix", "infix")));
    table.addAll(rows.values());
    lines.addAll(Columns.lines(table));
    return response.with("subexpressions", parts).printedAs(lines);
  }

  private static Deque<SyntaxTree> operandsFirst(SyntaxTree root) {
    Deque<SyntaxTree> order = new ArrayDeque<>();
    Deque<SyntaxTree> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      order.push(pending.pop());
      order.element().children().forEach(pending::push);
      if (order.size() > MOST_PARTS) {
        String message =
            "an explanation has a line for each symbol and takes at most " + MOST_PARTS;
        throw Problems.of(
            KleeneException.Kind.LIMIT,
            Fix.of("too-long-to-explain", message)
                .in(Field.EXPLAIN.key())
                .setting(Field.EXPLAIN.key(), false));
      }
    }
    return order;
  }
}
