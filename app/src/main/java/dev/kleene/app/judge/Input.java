package dev.kleene.app.judge;

import dev.kleene.app.practicum.Task;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One input of a task, of the size that homework has.
 *
 * @param expression in postfix form, over a, b, c and 1
 */
record Input(String expression, List<String> arguments) {
  /** Which edge cases an input has, in the order in which failures are shown. */
  enum Kind {
    ORDINARY("on an ordinary input"),
    EMPTY_WORD("with 1 in the expression"),
    ZERO_K("with k = 0"),
    BOTH_EDGES("with both 1 and k = 0");

    final String phrase;

    Kind(String phrase) {
      this.phrase = phrase;
    }
  }

  /** Shorter first; then smaller numbers and earlier letters. */
  static final Comparator<Input> BY_SIZE =
      Comparator.comparingInt((Input input) -> input.line().length())
          .thenComparingInt(input -> input.line().chars().sum())
          .thenComparing(Input::line);

  static Input parse(String line) {
    List<String> items = List.of(line.split(" ", -1));
    return new Input(items.get(0), items.subList(1, items.size()));
  }

  String line() {
    return expression + " " + String.join(" ", arguments);
  }

  /** Returns the expression, and then the arguments. */
  List<String> items() {
    return Stream.concat(Stream.of(expression), arguments.stream()).toList();
  }

  boolean differsOnlyIn(int item, Input other) {
    List<String> mine = items();
    List<String> theirs = other.items();
    return item < mine.size()
        && IntStream.range(0, mine.size())
            .allMatch(at -> mine.get(at).equals(theirs.get(at)) == (at != item));
  }

  /** A remainder l of 0 is ordinary. */
  Kind kind(Task task) {
    boolean zeroK = task.form() != Task.Form.LENGTH_MOD && arguments.contains("0");
    if (expression.contains("1")) {
      return zeroK ? Kind.BOTH_EDGES : Kind.EMPTY_WORD;
    }
    return zeroK ? Kind.ZERO_K : Kind.ORDINARY;
  }

  Input with(String other) {
    return new Input(other, arguments);
  }

  Input with(int place, String argument) {
    List<String> changed = new ArrayList<>(arguments);
    changed.set(place, argument);
    return new Input(expression, changed);
  }

  /** Tells whether the arguments are ones that the task takes. A word u is never empty. */
  boolean fits(Task task) {
    return switch (task.form()) {
      case LENGTH_MOD -> Integer.parseInt(arguments.get(1)) < Integer.parseInt(arguments.get(0));
      case COUNT_MULTIPLE -> !arguments.get(1).equals("0");
      default -> !arguments.get(0).isEmpty();
    };
  }

  /** Returns where the subexpression starts that ends with the symbol at that place. */
  int startOf(int last) {
    int start = last + 1;
    for (int missing = 1; missing > 0; ) {
      char symbol = expression.charAt(--start);
      missing += symbol == '*' ? 0 : symbol == '+' || symbol == '.' ? 1 : -1;
    }
    return start;
  }

  /** Returns the operands of the symbol at that place. */
  List<String> operands(int last) {
    List<String> operands = new ArrayList<>();
    for (int end = last; end > startOf(last); end = startOf(end - 1)) {
      operands.add(expression.substring(startOf(end - 1), end));
    }
    return operands;
  }

  /** Returns the inputs that one cut makes smaller, the smallest first. */
  List<Input> smaller(Task task) {
    NavigableSet<Input> smaller = new TreeSet<>(BY_SIZE);
    for (int last = 0; last < expression.length(); last++) {
      int start = startOf(last);
      smaller.add(with(expression.substring(start, last + 1)));
      List<String> replacements = operands(last);
      replacements.addAll(List.of("1", "a", "b"));
      for (String replacement : replacements) {
        smaller.add(
            with(expression.substring(0, start) + replacement + expression.substring(last + 1)));
      }
    }
    List<Input> shorter = new ArrayList<>(smaller);
    shorter.add(this);
    for (Input input : shorter) {
      // A part of the expression and a part of the arguments often have to go together.
      smaller.addAll(input.withSmallerArguments());
    }
    for (String swap : List.of("ba", "ca", "cb")) {
      smaller.add(
          parse(
              line()
                  .replace(swap.charAt(0), '_')
                  .replace(swap.charAt(1), swap.charAt(0))
                  .replace('_', swap.charAt(1))));
    }
    return smaller.headSet(this).stream().filter(input -> input.fits(task)).toList();
  }

  private List<Input> withSmallerArguments() {
    List<Input> smaller = new ArrayList<>();
    for (int place = 0; place < arguments.size(); place++) {
      String argument = arguments.get(place);
      if (Character.isDigit(argument.charAt(0))) {
        smaller.add(with(place, "" + Math.max(0, Integer.parseInt(argument) - 1)));
      }
      for (int at = 0;
          argument.length() > 1 && Character.isLetter(argument.charAt(0)) && at < argument.length();
          at++) {
        smaller.add(with(place, argument.substring(0, at) + argument.substring(at + 1)));
      }
    }
    return smaller;
  }
}
