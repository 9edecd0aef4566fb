package dev.kleene.app.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kleene.app.Checks;
import dev.kleene.app.cli.Run;
import dev.kleene.app.judge.StackSolution.Fault;
import dev.kleene.app.practicum.Task;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.Response;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FittingTest {
  private static final Map<Field, Object> FEW = Map.of(Field.CASES, "40");

  private static UnaryOperator<String> solution(int task, Fault fault) {
    return new StackSolution(Task.named("" + task), fault)::answer;
  }

  /** A program that takes only this layout, and shrugs off any other with a plausible answer. */
  private static UnaryOperator<String> wanting(Layout layout, Task task, Fault fault) {
    Pattern shape =
        Pattern.compile(layout.template().replaceAll("\\{(\\w+)}", "(?<$1>\\\\S+)") + "\n");
    return text -> {
      Matcher items = shape.matcher(text);
      if (!items.matches()) {
        return new Solver(task, "0").asksYesOrNo() ? "NO" : "0";
      }
      return solution(task.number(), fault)
          .apply(
              layout.places().stream()
                  .map(place -> items.group(place.substring(1, place.length() - 1)))
                  .collect(Collectors.joining(" ")));
    };
  }

  @ParameterizedTest
  @EnumSource(Task.class)
  void everyLayoutOfARightProgramIsFound(Task task) throws Exception {
    List<Layout> layouts = Layout.all(task);
    assertThat(layouts).hasSize(task.takesNone() ? 4 : 24);
    for (int at = 0; at < layouts.size(); at++) {
      if (Checks.areFull() || at % 4 == task.number() % 4) {
        Layout layout = layouts.get(at);
        Response verdict =
            Trial.of(task.number(), wanting(layout, task, Fault.NONE), Map.of(Field.CASES, "5"));
        assertThat(verdict.fields())
            .containsEntry("answer", true)
            .containsEntry("layout", layout.typed());
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Task.class)
  void theProbesTellEveryItemApartAndNoConstantAnswerFits(Task task) {
    Solver solver = new Solver(task, "0");
    List<Input> probes = Fitting.probes(task);
    assertThat(probes)
        .hasSize(Fitting.PROBES)
        .allMatch(probe -> probe.kind(task) == Input.Kind.ORDINARY);
    assertThat(
            probes.stream()
                .collect(Collectors.groupingBy(solver::expected, Collectors.counting()))
                .values())
        .allMatch(times -> 3 * times < 2 * Fitting.PROBES);
    assertThat(IntStream.range(0, probes.get(0).items().size()))
        .allMatch(
            item ->
                probes.stream()
                    .anyMatch(
                        one ->
                            probes.stream()
                                .filter(other -> one.differsOnlyIn(item, other))
                                .anyMatch(
                                    other ->
                                        !solver.expected(one).equals(solver.expected(other)))));
  }

  @ParameterizedTest
  @CsvSource({"2, '{l} {k}\\n{regex}'", "8, '{x}\\n{k}\\n{regex}'", "14, '{u}\\n{regex}'"})
  void aFaultyProgramIsShownItsFailureInItsOwnLayout(int number, String template) throws Exception {
    Task task = Task.named("" + number);
    UnaryOperator<String> program =
        wanting(Layout.parse(template, task), task, Fault.UNION_KEEPS_THE_LEFT);
    UnaryOperator<String> tooLong =
        text -> program.apply(text).replaceFirst("^2$", "3").replaceFirst("^4$", "5");
    for (UnaryOperator<String> faulty : List.of(program, tooLong)) {
      Response verdict = Trial.of(number, faulty, Map.of());
      assertThat(verdict.fields())
          .containsEntry("failure", "wrong")
          .containsEntry("layout", template)
          .containsEntry("got", faulty.apply(verdict.fields().get("input") + "\n"));
    }
  }

  @Test
  void aProgramThatFailsWheneverThereIsNoWordStillFits() throws Exception {
    UnaryOperator<String> silent = text -> solution(4, Fault.NONE).apply(text).replace("NO", "");
    assertThat(Trial.of(4, silent, FEW).fields()).containsEntry("failure", "wrong");
    UnaryOperator<String> crashing =
        text -> "" + Integer.parseInt(solution(9, Fault.NONE).apply(text));
    assertThat(Trial.of(9, crashing, FEW).fields())
        .containsEntry("failure", "crash")
        .containsKey("layout");
  }

  @Test
  void aSentenceForNoneIsAConventionThatCanBeAccepted() throws Exception {
    UnaryOperator<String> program =
        text -> Run.of("practicum", "12", text, "--none", "No such word").answer();
    Response verdict = Trial.of(12, program, FEW);
    assertThat(verdict.fields()).containsEntry("failure", "convention");
    assertThat("" + verdict.fields().get("note")).endsWith("--none 'No such word'");
    Map<Field, Object> accepted = Map.of(Field.CASES, "40", Field.NONE, "No such word");
    assertThat(Trial.of(12, program, accepted).fields()).containsEntry("answer", true);
  }

  @Test
  void aProgramThatHangsInOtherLayoutsIsStillFitted() throws Exception {
    Program.Runner program =
        text ->
            text.lines().count() == 3
                ? new Program.Result(
                    Program.End.FINISHED, 0, solution(4, Fault.NONE).apply(text), "")
                : new Program.Result(Program.End.HANG, 137, "", "");
    assertThat(Trial.ofRunner(4, program, FEW).fields()).containsEntry("answer", true);
  }

  @Test
  void aLayoutThatIsNeverTriedCanBeGiven() throws Exception {
    UnaryOperator<String> program =
        text -> {
          String[] items = text.split("[;\n]", -1);
          return solution(4, Fault.NONE).apply(items[3] + " " + items[1] + " " + items[2]);
        };
    assertThat(Trial.of(4, program, FEW).fields().get("failure")).isNotEqualTo("wrong");
    for (String lineEnd : List.of("\n", "\\n")) {
      Map<Field, Object> options =
          Map.of(Field.CASES, "5", Field.LAYOUT, "1" + lineEnd + "{x};{k};{regex}" + lineEnd);
      assertThat(Trial.of(4, program, options).fields())
          .containsEntry("answer", true)
          .containsEntry("layout", "1\\n{x};{k};{regex}");
    }
  }

  @Test
  void aTemplateNeedsTheItemsOfItsTask() {
    assertThatThrownBy(() -> Layout.parse("{regex} {u}", Task.HAS_RUN))
        .hasMessageContaining("unknown item {u}; has-run has {regex} {x} {k}");
    assertThatThrownBy(() -> Layout.parse("{regex} {x}", Task.HAS_RUN))
        .hasMessageContaining("lacks {k}");
  }

  @ParameterizedTest
  @CsvSource({"4, NO", "4, YES", "4, ERROR", "4, ''", "9, INF", "12, 0", "20, 'Answer: 2'"})
  void aConstantOutputIsNeitherPassedNorCalledWrong(int task, String output) throws Exception {
    Response verdict = Trial.of(task, text -> output, FEW);
    assertThat(verdict.isNo()).isTrue();
    assertThat(verdict.fields())
        .containsEntry("failure", "unread")
        .containsKeys("input", "expected", "got")
        .doesNotContainKey("layout");
    assertThat(String.join("\n", verdict.lines()))
        .contains("seems not to read its input", "--layout", "--input-to", "--output-from")
        .doesNotContain("wrong");
  }

  /** In a frame, @ stands for the answer, # for the input and | for a line end. */
  private static UnaryOperator<String> framed(String frame, UnaryOperator<String> program) {
    return text ->
        frame
            .replace("|", "\n")
            .replace("~", "dp 1 0 ".repeat(text.length() % 5))
            .replace("@", program.apply(text))
            .replace("#", text.strip());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Answer: @",
        "Enter the expression: Enter x: Enter k: @|",
        "regexxk@",
        "Ответ: @.",
        "1) expression, no spaces|2) letter|3) k from 0 to 100|@|Press 0 to leave",
        "Is there such a word (YES/NO, or INF)? @",
        "#|@",
        "# -> @",
        "@ for #",
        "~|~|Result = @",
        "@|took 0.25 s, or 250 ms",
        "\u001b[1;32m@\u001b[0m"
      })
  void textAroundTheAnswerHidesNeitherARightNorAWrongProgram(String frame) throws Exception {
    for (int task : Checks.areFull() ? List.of(1, 2, 6, 9, 13, 20) : List.of(2, 6)) {
      Response right = Trial.of(task, framed(frame, solution(task, Fault.NONE)), FEW);
      assertThat(right.fields())
          .as("task " + task)
          .containsEntry("answer", true)
          .containsKey("ignored");
      UnaryOperator<String> faulty = solution(task, Fault.STAR_OF_ONE_ROUND);
      Response wrong = Trial.of(task, framed(frame, faulty), FEW);
      assertThat(wrong.fields())
          .containsEntry("failure", "wrong")
          .containsEntry("got", faulty.apply("" + wrong.fields().get("input")));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "6, @|NO",
    "6, NO|@",
    "6, @ NO",
    "6, YES NO",
    "6, not @",
    "6, Answer: @|Answer: NO",
    "6, YES|Answer: @",
    "9, @|0",
    "9, @.5",
    "9, -@",
    "9, @0",
    "9, #",
    "13, 0 1 2 3 4 5 6 7 8 9"
  })
  void anOutputThatHedgesIsNotPassed(int task, String frame) throws Exception {
    assertThat(Trial.of(task, framed(frame, solution(task, Fault.NONE)), FEW).isNo()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"@, @|NO", "@, maybe @", "Answer: @, Answer: @ NO", "Answer: @, Answer: not @"})
  void aSecondAnswerOnLaterInputsIsWrong(String usual, String withOne) throws Exception {
    UnaryOperator<String> right = solution(6, Fault.NONE);
    UnaryOperator<String> program =
        text -> framed(text.startsWith("1") ? withOne : usual, right).apply(text);
    assertThat(Trial.of(6, program, FEW).fields()).containsEntry("failure", "wrong");
  }
}
