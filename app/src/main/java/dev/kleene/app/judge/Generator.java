package dev.kleene.app.judge;

import dev.kleene.Constraints;
import dev.kleene.Language;
import dev.kleene.Sample;
import dev.kleene.Syntax;
import dev.kleene.app.practicum.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Makes the inputs for a task: known traps, then random expressions. Arguments are put where the
 * answer changes, and an input is preferred whose answer is not that of an operand, since a wrong
 * rule for an operator shows only there.
 */
final class Generator {
  private static final int LARGEST_K = 7;
  private static final int LONGEST_U = 9;
  private static final int MOST_OPERANDS = 10;
  private static final int TRIES = 4;

  /**
   * The empty word among letters, stars of stars, words that are all a beside words that only start
   * or end so, runs that close round a star or across an optional part, and cycles that share no
   * length.
   */
  private static final List<String> TRAPS =
      List.of(
          "a",
          "1",
          "b",
          "a*",
          "1*",
          "b*",
          "ab+",
          "ab.",
          "ba.",
          "a1+",
          "a1.",
          "aa.",
          "a**",
          "ab.*",
          "aa.*",
          "ab+*",
          "aab.*.",
          "ba.*a.",
          "ab.a.*",
          "aa.b.a+a.",
          "abaa..a+.",
          "a1b+.a.",
          "ab*.a.",
          "a*b.*",
          "ba*.",
          "a*b.",
          "a1+*",
          "aa.*aa.a.*.",
          "aa.aa.a.+*",
          "ab.b.a+*",
          "aa.b.ab.a.+*",
          "ab.c+a.*",
          "aa.*b.",
          "baa.*.a.");

  /** Inputs on which published solutions are wrong, with their mirror images. */
  private static final Map<Task.Form, List<String>> KNOWN =
      Map.of(
          Task.Form.LENGTH_MOD, List.of("a 1 0", "1 1 0", "1 2 0", "1 2 1", "aa.a.* 4 1"),
          Task.Form.RUN,
              List.of(
                  "aab.*. a 2",
                  "ba.*a. a 2",
                  "aa.b.a+a. a 3",
                  "abaa..a+. a 3",
                  "ab.a.* a 2",
                  "b a 0"),
          Task.Form.COUNT, List.of("1 a 0", "b* a 0", "aa.* a 3"),
          Task.Form.COUNT_MULTIPLE, List.of("b a 2", "aa.a.*a. a 5"),
          Task.Form.WORD, List.of("a* aaaaaa", "a b", "a* b"),
          Task.Form.LETTER, List.of("aab.*. a", "ba.*a. a", "aa.b.a+a. a", "ab.a.* a", "1* a"));

  private final Task task;
  private final Random random;
  private final Function<Input, String> solver;

  Generator(Task task, long seed, Function<Input, String> solver) {
    this.task = task;
    this.random = new Random(seed);
    this.solver = solver;
  }

  /** Returns that many distinct inputs, the smallest first. */
  List<Input> inputs(int count) {
    Set<Input> inputs = new TreeSet<>(Input.BY_SIZE);
    Objects.requireNonNull(KNOWN.get(task.form())).stream()
        .limit(count)
        .map(Input::parse)
        .forEach(inputs::add);
    for (int made = 0; inputs.size() < count; made++) {
      if (made < 2 * TRAPS.size() && 2 * inputs.size() < count) {
        // The second time round, a trap's letters are turned, so that x is not always a.
        Input trap = withArguments(TRAPS.get(made % TRAPS.size()));
        inputs.add(made < TRAPS.size() ? trap : turned(trap));
      } else {
        int operands =
            2 + random.nextInt(1 + (MOST_OPERANDS - 2) * inputs.size() / count + made / count);
        Input input = telling(Math.min(operands, 2 * MOST_OPERANDS));
        inputs.add(random.nextInt(3) == 0 ? turned(input) : input);
      }
    }
    return List.copyOf(inputs);
  }

  private Input turned(Input input) {
    int turn = 1 + random.nextInt(2);
    return Input.parse(
        input
            .line()
            .chars()
            .mapToObj(
                symbol ->
                    Character.toString(symbol >= 'a' ? 'a' + (symbol - 'a' + turn) % 3 : symbol))
            .collect(Collectors.joining()));
  }

  private Input telling(int operands) {
    Input input = withArguments(expression(operands));
    for (int tries = 1; tries < TRIES && isTold(input); tries++) {
      input = withArguments(expression(operands));
    }
    return input;
  }

  private boolean isTold(Input input) {
    String answer = solver.apply(input);
    return input.operands(input.expression().length() - 1).stream()
        .anyMatch(operand -> solver.apply(input.with(operand)).equals(answer));
  }

  private String expression(int operands) {
    List<String> parts = new ArrayList<>();
    while (parts.size() < operands) {
      parts.add("aaaaaabbbc1".charAt(random.nextInt(11)) + (random.nextInt(12) == 0 ? "*" : ""));
    }
    while (parts.size() > 1) {
      int at = random.nextInt(parts.size() - 1);
      parts.set(
          at,
          parts.get(at)
              + parts.remove(at + 1)
              + (random.nextInt(3) == 0 ? "+" : ".")
              + (random.nextInt(4) == 0 ? "*" : ""));
    }
    return parts.get(0);
  }

  private Input withArguments(String expression) {
    return switch (task.form()) {
      case LENGTH_MOD -> {
        int k = 1 + random.nextInt(LARGEST_K);
        yield new Input(expression, List.of("" + k, "" + random.nextInt(k)));
      }
      case WORD -> new Input(expression, List.of(word(expression)));
      case LETTER -> new Input(expression, List.of("a"));
      default -> atAChange(k -> new Input(expression, List.of("a", "" + k)));
    };
  }

  /** Picks a k beside which the answer is another, if there is one. */
  private Input atAChange(IntFunction<Input> withK) {
    List<Input> all =
        IntStream.rangeClosed(0, LARGEST_K)
            .mapToObj(withK)
            .filter(input -> input.fits(task))
            .toList();
    List<Boolean> found =
        all.stream().map(solver).map(answer -> !List.of("NO", "INF").contains(answer)).toList();
    List<Input> edges = new ArrayList<>();
    for (int k = 1; k < all.size(); k++) {
      if (!found.get(k).equals(found.get(k - 1))) {
        edges.addAll(all.subList(Math.max(1, k - 1), k + 1));
      }
    }
    List<Input> choices = edges.isEmpty() || random.nextInt(4) == 0 ? all : edges;
    return choices.get(random.nextInt(choices.size()));
  }

  /** Joins words of the language, pieces of them and stray letters. */
  private String word(String expression) {
    List<String> words =
        Language.parse(expression, Syntax.POSTFIX)
            .sampleByLength(
                Constraints.none().lengthBetween(1, LONGEST_U - 2), 3, random.nextLong())
            .map(Sample::words)
            .orElse(List.of("a"));
    StringBuilder u = new StringBuilder();
    for (int pieces = 1 + random.nextInt(3); pieces > 0; pieces--) {
      String piece = words.get(random.nextInt(words.size()));
      u.append(
          switch (random.nextInt(6)) {
            case 0 -> piece.substring(random.nextInt(piece.length()));
            case 1 -> piece.substring(0, 1 + random.nextInt(piece.length()));
            case 2 -> "" + "abc".charAt(random.nextInt(3));
            default -> piece;
          });
    }
    return u.substring(0, Math.min(u.length(), LONGEST_U));
  }
}
