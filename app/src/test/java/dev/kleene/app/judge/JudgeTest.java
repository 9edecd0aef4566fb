package dev.kleene.app.judge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.Limits;
import dev.kleene.app.Checks;
import dev.kleene.app.cli.Run;
import dev.kleene.app.input.Inputs;
import dev.kleene.app.practicum.Task;
import dev.kleene.app.request.Request;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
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

  /** A program that is right about a changed input. */
  private static Arguments misreading(String fault, int task, String from, String to) {
    return wrong(fault, task, input -> right(task, input.replaceAll(from, to), "0"));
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

  /** Keeps the least length for each residue, but gives a star only two rounds. */
  private static String starOfTwoRounds(String input) {
    int k = Integer.parseInt(argument(input, 1));
    BinaryOperator<int[]> least =
        (left, right) -> IntStream.range(0, k).map(i -> Math.min(left[i], right[i])).toArray();
    BinaryOperator<int[]> sum =
        (left, right) ->
            IntStream.range(0, k)
                .map(
                    i ->
                        IntStream.range(0, k)
                            .map(j -> left[j] + right[Math.floorMod(i - j, k)])
                            .min()
                            .orElseThrow())
                .toArray();
    IntFunction<int[]> leaf =
        letter ->
            IntStream.range(0, k)
                .map(i -> i == (letter == '1' ? 0 : 1 % k) ? (letter == '1' ? 0 : 1) : ENDLESS)
                .toArray();
    int[] best =
        fold(
            input,
            leaf,
            least,
            sum,
            body ->
                sum.apply(least.apply(body, leaf.apply('1')), least.apply(body, leaf.apply('1'))));
    int length = best[Integer.parseInt(argument(input, 2))];
    return length >= ENDLESS ? "INF" : "" + length;
  }

  static Stream<Arguments> wrongPrograms() {
    return Stream.of(
        wrong("one word stands for all", 3, JudgeTest::oneWordForAll),
        wrong("a star does not join its ends", 20, JudgeTest::starWithoutSeam),
        wrong("a star has two rounds", 2, JudgeTest::starOfTwoRounds),
        misreading("1 has a length", 2, "1(?=\\S* \\S+ \\S+$)", "a"),
        misreading("1 is the empty language", 6, "1(?=\\S* \\S+ \\S+$)", "0"),
        misreading("a star is optional", 11, "\\*", "1+"),
        misreading("a union is a concatenation", 9, "\\+", "."),
        misreading("k = 0 is k = 1", 7, " 0$", " 1"),
        misreading("only five letters of u count", 14, " [abc]*([abc]{5})$", " $1"),
        misreading("the last letter of u is missed", 12, "(?<= [abc]{1,9})[abc]$", ""),
        misreading("x is always a", 19, " [bc]$", " a"),
        wrong("a suffix is a prefix", 10, input -> right(8, input, "0")),
        wrong("a part of a word must be a word", 16, input -> right(13, input, "0")),
        wrong("exactly k is a multiple of k", 5, input -> right(6, input, "0")),
        wrong("a run is counted as all x", 4, input -> right(6, input, "0")),
        wrong("every 0 is INF", 13, input -> right(13, input, "0").replaceFirst("^0$", "INF")));
  }

  private static Map<String, @Nullable Object> judged(
      int task, long seed, UnaryOperator<String> program) throws Exception {
    Request request = new Request(Map.of(), Inputs.withoutFiles(), Limits.defaults());
    Program.Runner runner =
        input ->
            new Program.Result(
                Program.End.FINISHED, 0, program.apply(input.strip().replace('\n', ' ')), "");
    return new Judge(Task.named("" + task), runner, request)
        .judge(200, BigInteger.valueOf(seed))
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
      Set<String> inputs = new HashSet<>();
      UnaryOperator<String> program =
          input ->
              inputs.add(input)
                  ? " " + right(task.number(), input, "0").toLowerCase(Locale.ROOT) + "\r\n\n"
                  : right(task.number(), input, "0");
      assertThat(judged(task.number(), 7, program)).containsEntry("answer", true);
      assertThat(inputs).hasSize(200).allMatch(input -> input.length() < 60);
    }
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
