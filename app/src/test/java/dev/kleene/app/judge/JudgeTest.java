package dev.kleene.app.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.kleene.app.Checks;
import dev.kleene.app.cli.Run;
import dev.kleene.app.judge.StackSolution.Fault;
import dev.kleene.app.practicum.Task;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.Response;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class JudgeTest {
  private static final int ENDLESS = 1000;

  /** Returns the right answer to an input, under a convention for none. */
  private static String right(int task, String input, String none) {
    return Run.of("practicum", "" + task, input, "--none", none).answer();
  }

  private static Arguments planted(int task, Fault fault) {
    return wrong(fault + " in " + task, task, solution(task, fault));
  }

  private static UnaryOperator<String> solution(int task, Fault fault) {
    return new StackSolution(Task.named("" + task), fault)::answer;
  }

  private static Arguments wrong(String fault, int task, UnaryOperator<String> program) {
    return Arguments.of(fault, task, program);
  }

  /** Folds an expression with a stack, as the published solutions do. */
  private static <T> T fold(
      String input,
      IntFunction<T> leaf,
      BinaryOperator<T> union,
      BinaryOperator<T> concat,
      UnaryOperator<T> star) {
    Deque<T> stack = new ArrayDeque<>();
    for (char symbol : input.substring(0, input.indexOf(' ')).toCharArray()) {
      T last = "+.*".indexOf(symbol) < 0 ? leaf.apply(symbol) : stack.pop();
      stack.push(
          symbol == '+'
              ? union.apply(stack.pop(), last)
              : symbol == '.'
                  ? concat.apply(stack.pop(), last)
                  : symbol == '*' ? star.apply(last) : last);
    }
    return stack.pop();
  }

  private static String argument(String input, int place) {
    return input.split(" ", -1)[place];
  }

  /**
   * Keeps the longest run at the start, and whether that word is all x; so one word stands for all.
   */
  private static String oneWordForAll(String input) {
    char x = argument(input, 1).charAt(0);
    int[] best =
        fold(
            input,
            letter -> new int[] {letter == x ? 1 : 0, letter == x || letter == '1' ? 1 : 0},
            (left, right) -> Arrays.compare(left, right) >= 0 ? left : right,
            (left, right) -> left[1] == 1 ? new int[] {left[0] + right[0], right[1]} : left,
            body ->
                body[1] == 1 && body[0] > 0
                    ? new int[] {ENDLESS, 1}
                    : body[0] > 0 ? body : new int[] {0, 1});
    return best[0] >= Integer.parseInt(argument(input, 2)) ? "YES" : "NO";
  }

  /**
   * Keeps the longest all-x word, prefix, suffix and run, but forgets that a star joins its ends.
   */
  private static String starWithoutSeam(String input) {
    char x = argument(input, 1).charAt(0);
    int[] best =
        fold(
            input,
            letter ->
                letter == x
                    ? new int[] {1, 1, 1, 1}
                    : new int[] {letter == '1' ? 0 : -1_000_000, 0, 0, 0},
            (left, right) -> IntStream.range(0, 4).map(i -> Math.max(left[i], right[i])).toArray(),
            (left, right) ->
                new int[] {
                  left[0] + right[0],
                  Math.max(left[1], left[0] + right[1]),
                  Math.max(right[2], right[0] + left[2]),
                  Math.max(Math.max(left[3], right[3]), left[2] + right[1])
                },
            body ->
                body[0] > 0
                    ? new int[] {ENDLESS, ENDLESS, ENDLESS, ENDLESS}
                    : new int[] {0, body[1], body[2], body[3]});
    return best[3] >= ENDLESS ? "INF" : "" + best[3];
  }

  static Stream<Arguments> wrongPrograms() {
    return Stream.of(
        wrong("one word stands for all", 3, JudgeTest::oneWordForAll),
        wrong("a star does not join its ends", 20, JudgeTest::starWithoutSeam),
        planted(2, Fault.STAR_OF_TWO_ROUNDS),
        planted(2, Fault.ONE_IS_A_LETTER),
        planted(6, Fault.ONE_IS_NO_WORD),
        planted(9, Fault.UNION_KEEPS_THE_SHORTER),
        planted(12, Fault.CONCATENATION_IS_SWAPPED),
        planted(14, Fault.STAR_OF_THREE_ROUNDS),
        planted(19, Fault.C_IS_B),
        wrong(
            "YES and NO are swapped", 4, input -> right(4, input, "0").equals("NO") ? "YES" : "NO"),
        wrong(
            "every length is one more",
            13,
            input -> "" + (1 + Integer.parseInt(right(13, input, "0")))),
        wrong("a suffix is a prefix", 10, input -> right(8, input, "0")),
        wrong("a part of a word must be a word", 16, input -> right(13, input, "0")),
        wrong("exactly k is a multiple of k", 5, input -> right(6, input, "0")),
        wrong("a run is counted as all x", 4, input -> right(6, input, "0")),
        wrong("every 0 is INF", 13, input -> right(13, input, "0").replaceFirst("^0$", "INF")));
  }

  private static Map<String, @Nullable Object> judged(
      int task, long seed, UnaryOperator<String> program) throws Exception {
    return Trial.of(
            task,
            input -> program.apply(input.strip()),
            Map.of(
                Field.SEED,
                "" + seed,
                Field.LAYOUT,
                Layout.all(Task.named("" + task)).get(0).typed()))
        .fields();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("wrongPrograms")
  void aWrongProgramIsCaughtOnAFewSymbols(String fault, int task, UnaryOperator<String> program)
      throws Exception {
    for (long seed = 1; seed <= (Checks.areFull() ? 3 : 1); seed++) {
      Map<String, @Nullable Object> verdict = judged(task, seed, program);
      String input = String.valueOf(verdict.get("input"));
      assertThat(verdict)
          .as(fault)
          .containsEntry("answer", false)
          .containsEntry("failure", "wrong");
      assertThat(input.replace(" ", "")).hasSizeLessThanOrEqualTo(11);
      assertThat(verdict)
          .containsEntry("expected", right(task, input, "0"))
          .containsEntry("got", program.apply(input))
          .containsKey("subexpressions");
      assertThat(verdict.get("got")).isNotEqualTo(verdict.get("expected"));
      assertThat(judged(task, seed, program)).isEqualTo(verdict);
    }
  }

  @Test
  void aRightProgramPassesEveryTaskInAnyCaseAndSpacing() throws Exception {
    for (Task task : Task.values()) {
      if (!Checks.areFull() && task.number() % 3 != 2) {
        continue;
      }
      Set<String> inputs = new HashSet<>();
      UnaryOperator<String> solution = solution(task.number(), Fault.NONE);
      UnaryOperator<String> program =
          input ->
              inputs.add(input)
                  ? " " + solution.apply(input).toLowerCase(Locale.ROOT) + "\r\n\n"
                  : solution.apply(input);
      assertThat(judged(task.number(), 7, program)).containsEntry("answer", true);
      assertThat(inputs)
          .hasSizeBetween(200, 200 + Fitting.PROBES)
          .allMatch(input -> input.length() < 60);
    }
  }

  @Test
  void aStarThatRepeatsOnlyOneOfItsWordsIsCaught() throws Exception {
    assertThat(judged(6, 1, solution(6, Fault.STAR_REPEATS_ONE_CHOICE)))
        .containsEntry("input", "aa.aa.a.+* a 5")
        .containsEntry("got", "NO");
  }

  /** Wrong for k = 0, on 1, and on stars of many rounds, each for a reason of its own. */
  private static String threeFaults(String input) {
    Fault fault =
        input.strip().split(" ", -1)[0].contains("1")
            ? Fault.ONE_IS_NO_WORD
            : Fault.STAR_OF_THREE_ROUNDS;
    return input.endsWith(" 0\n") ? "NO" : solution(6, fault).apply(input);
  }

  @Test
  void anEdgeCaseHidesNoOtherFault() throws Exception {
    Response verdict = Trial.of(6, JudgeTest::threeFaults, Map.of());
    assertThat(verdict.fields()).containsEntry("input", "a* a 4");
    assertThat((List<?>) verdict.fields().get("failures"))
        .extracting("kind", "input")
        .containsExactly(
            tuple("ordinary", "a* a 4"), tuple("empty-word", "a1. a 1"), tuple("zero-k", "a b 0"));
    assertThat(verdict.lines()).containsSequence("It also fails with k = 0:", "input: a b 0");
  }

  @Test
  void aFaultOfOneEdgeCaseIsNotLaidToTheOther() throws Exception {
    Response verdict = Trial.of(6, solution(6, Fault.ONE_IS_NO_WORD), Map.of());
    assertThat((List<?>) verdict.fields().get("failures"))
        .extracting("kind")
        .containsExactly("empty-word");
  }

  @Test
  void edgeCasesCanBeLeftOutEvenWhileAFailureShrinks() throws Exception {
    Set<String> inputs = new HashSet<>();
    Response verdict =
        Trial.of(
            6,
            input -> {
              inputs.add(input);
              return threeFaults(input);
            },
            Map.of(Field.NO_EDGE_CASES, true));
    assertThat((List<?>) verdict.fields().get("failures"))
        .extracting("input")
        .containsExactly("a* a 4");
    assertThat(inputs).noneMatch(input -> input.matches("(?s)\\S*1.*|.* 0\n"));
  }

  @Test
  void manyCasesDoNotHoldBackAFailure() throws Exception {
    Set<String> inputs = new HashSet<>();
    UnaryOperator<String> program =
        input -> {
          inputs.add(input);
          return solution(6, Fault.ONE_IS_NO_WORD).apply(input);
        };
    assertThat(Trial.of(6, program, Map.of(Field.CASES, "100000")).isNo()).isTrue();
    assertThat(inputs).hasSizeLessThan(400);
  }

  @Test
  void aFailedProbeCountsHoweverFewTheCasesAre() throws Exception {
    Response verdict = Trial.of(6, solution(6, Fault.STAR_OF_ONE_ROUND), Map.of(Field.CASES, "1"));
    assertThat(verdict.fields()).containsEntry("answer", false).containsEntry("input", "a* a 2");
  }

  @Test
  void anotherWordForNoneIsToldApartFromAMistake() throws Exception {
    Map<String, @Nullable Object> verdict = judged(14, 1, input -> right(14, input, "INF"));
    assertThat(verdict).containsEntry("failure", "convention").containsEntry("passed", "200");
    assertThat(String.valueOf(verdict.get("note"))).contains("differs only", "--none INF");
    assertThat(judged(8, 1, input -> right(8, input, "0").replace("INF", "-1")))
        .containsEntry("failure", "convention");
    assertThat(judged(14, 1, input -> right(14, input, input.length() > 12 ? "0" : "INF")))
        .containsEntry("failure", "wrong")
        .containsEntry("got", "INF");
  }
}
