package dev.kleene.app.question;

import dev.kleene.Automaton;
import dev.kleene.Construction;
import dev.kleene.Steps;
import dev.kleene.app.draw.Drawing;
import dev.kleene.app.request.Columns;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.Request;
import dev.kleene.app.request.Response;
import java.util.ArrayList;
import java.util.List;

/** The {@code steps} question: what a construction starts from, its table, and its result. */
final class StepsAnswer {
  private StepsAnswer() {}

  static Response of(Request request) {
    Construction construction = request.choice(Field.CONSTRUCTION, Construction.values());
    Steps steps = Drawing.steps(Regexes.language(request), construction, request);
    List<Steps.Step> all = steps.all();
    List<List<String>> table = new ArrayList<>(List.of(steps.headings()));
    all.forEach(step -> table.addAll(step.rows()));
    List<List<String>> input = steps.input().map(Automaton::table).orElse(null);
    Automaton last = all.get(all.size() - 1).automaton();
    Object result = steps.regex().isPresent() ? steps.regex().get() : last.table();

    List<String> lines = new ArrayList<>();
    lines.add(steps.regex().orElse(last.states() + (last.states() == 1 ? " state" : " states")));
    if (input != null) {
      section("From this automaton (→ starts, * accepts):", input, lines);
    }
    section(title(construction), table, lines);
    List<List<String>> triangle = all.get(all.size() - 1).triangle();
    if (triangle.size() > 1) {
      lines.addAll(
          List.of(
              "",
              "A marked pair has a shortest word that tells it apart, and ≡ is an equivalent pair:"));
      Columns.lines(triangle).forEach(line -> lines.add(line.stripTrailing()));
    }
    if (steps.regex().isEmpty() && construction != Construction.SUBSETS) {
      section(
          input == null ? "The result (→ starts, * accepts):" : "The result:", last.table(), lines);
    }
    return Response.of(all.stream().map(step -> fields(step, construction)).toList())
        .with("headings", steps.headings())
        .with("input", input)
        .with("result", result)
        .printedAs(lines);
  }

  private static Response fields(Steps.Step step, Construction construction) {
    Response fields = new Response().with("text", step.text()).with("rows", step.rows());
    Automaton automaton = step.automaton();
    for (int state = 0;
        construction == Construction.ELIMINATE && state < automaton.states();
        state++) {
      if (step.mark(state) > 0) {
        fields.with("next", automaton.name(state));
      }
    }
    return step.triangle().isEmpty() ? fields : fields.with("triangle", step.triangle());
  }

  private static String title(Construction construction) {
    return switch (construction) {
      case THOMPSON -> "Each part gets an automaton, from the inside out:";
      case SUBSETS -> "Each set of states that a word can reach is a new state:";
      case MINIMIZE -> "Round k has the classes that no word of k letters tells apart:";
      case PAIRS -> "Round k marks the pairs that a word of k letters tells apart:";
      case ELIMINATE ->
          "Between a new start and end, states go one by one; a new label is direct + in · loop* · out:";
    };
  }

  private static void section(String title, List<List<String>> table, List<String> lines) {
    lines.addAll(List.of("", title));
    lines.addAll(Columns.lines(table));
  }
}
