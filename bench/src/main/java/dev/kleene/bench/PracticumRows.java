package dev.kleene.bench;

import dev.kleene.Constraints;
import dev.kleene.Language;
import dev.kleene.Part;
import dev.kleene.Syntax;
import dev.kleene.bench.Row.Contender;
import dev.kleene.bench.Row.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Three practicum tasks against a {@link StackProgram}, from the text to the printed answer. */
final class PracticumRows {
  static final int[] SIZES = {20, 1_000, 1_000_000, 10_000_000};

  /** A task with its arguments as they are typed, and how each side answers it. */
  record Task(
      String group,
      String number,
      String variant,
      String arguments,
      Function<Language, Object> kleene,
      UnaryOperator<String> baseline) {}

  private PracticumRows() {}

  static List<Task> tasks() {
    return List.of(
        prefixRun(3),
        prefixRun(1_000_000),
        lengthMod(7),
        lengthMod(1000),
        longestSuffix(8),
        longestSuffix(100));
  }

  static List<Row> all() {
    List<Row> rows = new ArrayList<>();
    for (Task task : tasks()) {
      for (int size : SIZES) {
        rows.add(
            new Row(
                task.group,
                name(task, size) + (count(size) == 1 ? "" : ", " + count(size) + " such"),
                contender(
                    "kleene",
                    size,
                    text -> task.kleene.apply(Language.parse(text, Syntax.POSTFIX))),
                contender("stack program", size, task.baseline)));
      }
    }
    return rows;
  }

  static String name(Task task, int size) {
    return String.format(Locale.ROOT, "%s, %,d symbols", task.variant, size);
  }

  /** A processor learns one short expression by heart, so short ones come many at a time. */
  private static int count(int size) {
    return Math.max(1, Math.min(500, 20_000 / size));
  }

  private static Contender contender(String name, int size, Function<String, ?> solve) {
    return new Contender(name, () -> Job.of(work(size, solve)));
  }

  static Callable<List<Object>> work(int size, Function<String, ?> solve) {
    Random random = new Random(size);
    List<String> texts =
        Stream.generate(() -> expression(size, random)).limit(count(size)).toList();
    return () -> {
      List<Object> answers = new ArrayList<>(texts.size());
      for (String text : texts) {
        answers.add(solve.apply(text));
      }
      return answers;
    };
  }

  private static Task prefixRun(int k) {
    Constraints run = Constraints.none().run(Part.PREFIX, 'a', k);
    return new Task(
        "has-prefix-run",
        "3",
        String.format(Locale.ROOT, "k = %,d", k),
        "a " + k,
        language -> language.findAny(run).isPresent() ? "YES" : "NO",
        text -> StackProgram.hasPrefixRun(text, 'a', k));
  }

  private static Task lengthMod(int k) {
    Constraints lengths = Constraints.none().lengthMod(k - 1, k);
    return new Task(
        "shortest-length-mod",
        "2",
        String.format(Locale.ROOT, "k = %,d", k),
        k + " " + (k - 1),
        language -> language.findShortest(lengths).<Object>map(word -> word.length()).orElse("INF"),
        text -> StackProgram.leastLength(text, k, k - 1));
  }

  static String word(int letters) {
    return Texts.letters(new Random(letters), "aabc", letters, letters);
  }

  private static Task longestSuffix(int letters) {
    String u = word(letters);
    return new Task(
        "longest-suffix",
        "14",
        "u of " + letters + " letters",
        u,
        language -> language.longestSuffix(u).<Object>map(span -> span.length()).orElse("0"),
        text -> StackProgram.longestSuffix(text, u));
  }

  /**
   * Returns a random postfix expression of that many symbols, with operands from {@code aabc1} and
   * a star after one symbol in twelve.
   */
  static String expression(int size, Random random) {
    StringBuilder text = new StringBuilder(size);
    for (int waiting = 0; text.length() < size; ) {
      // Each operand that waits, but the first, still needs its operator.
      int spare = size - text.length() - (waiting - 1);
      if (waiting > 0 && spare > 0 && (random.nextInt(12) == 0 || (spare == 1 && waiting == 1))) {
        text.append('*');
      } else if (waiting < 2 || (spare > 1 && random.nextBoolean())) {
        text.append("aabc1".charAt(random.nextInt(5)));
        waiting++;
      } else {
        text.append(random.nextBoolean() ? '+' : '.');
        waiting--;
      }
    }
    return text.toString();
  }
}
