package dev.kleene.app.judge;

import dev.kleene.Constraints;
import dev.kleene.Language;
import dev.kleene.Sample;
import dev.kleene.Syntax;
import dev.kleene.app.practicum.Task;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Makes the inputs for a task: known traps, stars over two counts, and random expressions.
 * Arguments are put where the answer changes, and an input is preferred whose answer is not that of
 * an operand, since a wrong rule for an operator shows only there.
 */
final class Generator implements Iterator<Input> {
  /** Inputs are made so many at a time, and each batch is given out smallest first. */
  private static final int BATCH = 200;

  private static final int LARGEST_K = 7;
  private static final int LARGEST_MIXED_K = 13;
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

  /** Inputs on which published solutions are wrong, with their mirror images and likes. */
  private static final Map<Task.Form, List<String>> KNOWN =
      Map.of(
          Task.Form.LENGTH_MOD,
              List.of(
                  "a 1 0", "1 1 0", "1 2 0", "1 2 1", "aa.a.* 4 1", "a** 2 1", "aa.aa.a.+* 6 5"),
          Task.Form.RUN,
              List.of(
                  "aab.*. a 2",
                  "ba.*a. a 2",
                  "aa.b.a+a. a 3",
                  "abaa..a+. a 3",
                  "ab.a.* a 2",
                  "b a 0",
                  "aa.aa.a.+* a 5"),
          Task.Form.COUNT, List.of("1 a 0", "b* a 0", "aa.* a 3", "aa.aa.a.+* a 5"),
          Task.Form.COUNT_MULTIPLE,
              List.of("b a 2", "aa.a.*a. a 5", "a**a. a 2", "aaa.aa.a.+*. a 6"),
          Task.Form.WORD, List.of("a* aaaaaa", "a b", "a* b"),
          Task.Form.LETTER, List.of("aab.*. a", "ba.*a. a", "aa.b.a+a. a", "ab.a.* a", "1* a"));

  private final Task task;
  private final Random random;
  private final Solver solver;
  private final int count;
  private final boolean edgeCases;
  private final Set<Input> made = new HashSet<>();
  private final Deque<Input> ready = new ArrayDeque<>();
  private int limit;

  /** Gives that many distinct inputs. */
  Generator(Solver solver, long seed, int count, boolean edgeCases) {
    this.task = solver.task();
    this.random = new Random(seed);
    this.solver = solver;
    this.count = count;
    this.limit = count;
    this.edgeCases = edgeCases;
  }

  @Override
  public boolean hasNext() {
    return made.size() - ready.size() < limit;
  }

  /** Ends the inputs early, once that many have been given in all. */
  void stopAt(int total) {
    limit = Math.min(limit, total);
  }

  @Override
  public Input next() {
    if (ready.isEmpty()) {
      ready.addAll(batch(Math.min(BATCH, count - made.size())));
    }
    return ready.remove();
  }

  private List<Input> batch(int size) {
    List<Input> batch = new ArrayList<>();
    boolean isFirst = made.isEmpty();
    if (isFirst) {
      Objects.requireNonNull(KNOWN.get(task.form())).stream()
          .limit(size)
          .forEach(line -> add(Input.parse(line), batch));
    }
    for (int tries = 0; batch.size() < size; tries++) {
      if (isFirst && tries < 2 * TRAPS.size() && 2 * batch.size() < size) {
        // The second time round, a trap's letters are turned, so that x is not always a.
        Input trap = withArguments(TRAPS.get(tries % TRAPS.size()));
        add(tries < TRAPS.size() ? trap : turned(trap), batch);
      } else {
        int operands =
            2 + random.nextInt(1 + (MOST_OPERANDS - 2) * batch.size() / size + tries / size);
        Input input =
            tries % 5 == 0 ? starOverTwoCounts() : telling(Math.min(operands, 2 * MOST_OPERANDS));
        add(random.nextInt(3) == 0 ? turned(input) : input, batch);
      }
    }
    batch.sort(Input.BY_SIZE);
    return batch;
  }

  private void add(Input input, List<Input> batch) {
    if ((edgeCases || input.kind(task) == Input.Kind.ORDINARY) && made.add(input)) {
      batch.add(input);
    }
  }

  /**
   * A star over two words with different counts, asked for a total that takes both. A program that
   * repeats one word, or keeps one count or their common divisor, is wrong only on such inputs.
   */
  private Input starOverTwoCounts() {
    int fewer = 1 + random.nextInt(3);
    int more = fewer + 1 + random.nextInt(2);
    List<String> words = new ArrayList<>(List.of(wordWith(fewer), wordWith(more)));
    Collections.shuffle(words, random);
    String star = spelled(words.get(0)) + spelled(words.get(1)) + "+*";
    String before = random.nextInt(4) == 0 ? "" + "ab".charAt(random.nextInt(2)) : "";
    String after = random.nextInt(4) == 0 ? "" + "ab".charAt(random.nextInt(2)) : "";
    String expression =
        (before.isEmpty() ? star : before + star + ".") + (after.isEmpty() ? "" : after + ".");
    String mixed =
        before
            + words.get(0)
            + words.get(1)
            + (random.nextInt(3) == 0 ? words.get(random.nextInt(2)) : "")
            + after;
    int near = random.nextInt(4) == 0 ? 1 : 0;
    return switch (task.form()) {
      case LENGTH_MOD -> {
        // Modulo the product of the lengths, neither word reaches every remainder by itself.
        int product = words.get(0).length() * words.get(1).length();
        int k = product <= LARGEST_MIXED_K ? product : 2 + random.nextInt(LARGEST_MIXED_K - 1);
        yield new Input(expression, List.of("" + k, "" + (mixed.length() - near) % k));
      }
      case WORD ->
          new Input(expression, List.of(mixed.substring(0, Math.min(mixed.length(), LONGEST_U))));
      case COUNT, COUNT_MULTIPLE, RUN -> {
        long k = mixed.chars().filter(letter -> letter == 'a').count() - near;
        yield new Input(expression, List.of("a", "" + Math.min(k, LARGEST_MIXED_K)));
      }
      case LETTER -> withArguments(expression);
    };
  }

  /** Returns a word with that many letters a, and sometimes a b among them. */
  private String wordWith(int letters) {
    StringBuilder word = new StringBuilder("a".repeat(letters));
    if (random.nextBoolean()) {
      word.insert(random.nextInt(letters + 1), 'b');
    }
    return word.toString();
  }

  private static String spelled(String word) {
    return word.charAt(0) + word.substring(1).replaceAll("[ab]", "$0.");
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
    String answer = solver.solve(input);
    return input.operands(input.expression().length() - 1).stream()
        .anyMatch(operand -> solver.solve(input.with(operand)).equals(answer));
  }

  private String expression(int operands) {
    List<String> parts = new ArrayList<>();
    while (parts.size() < operands) {
      parts.add(
          "aaaaaabbbc1".charAt(random.nextInt(edgeCases ? 11 : 10))
              + (random.nextInt(12) == 0 ? "*" : ""));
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
        all.stream()
            .map(solver::solve)
            .map(answer -> !List.of("NO", "INF").contains(answer))
            .toList();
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
