package dev.kleene.app.judge;

import dev.kleene.app.practicum.Task;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A student's solution to any task, which shares no code with kleene, with one planted fault. For
 * each subexpression it keeps a table: the least length of a word that leads from one state to
 * another, where a state is a residue, a count, the length of a run or a place in u.
 */
final class StackSolution {
  enum Fault {
    NONE,
    STAR_NEEDS_A_ROUND,
    STAR_OF_ONE_ROUND,
    STAR_OF_TWO_ROUNDS,
    STAR_OF_THREE_ROUNDS,
    STAR_REPEATS_ONE_CHOICE,
    STAR_OF_A_STAR_IS_EMPTY,
    UNION_KEEPS_THE_LEFT,
    UNION_KEEPS_THE_SHORTER,
    UNION_PREFERS_THE_LEFT_LENGTH,
    CONCATENATION_IS_SWAPPED,
    CONCATENATION_KEEPS_THE_FIRST_LENGTH,
    ONE_IS_A_LETTER,
    ONE_IS_NO_WORD,
    C_IS_B
  }

  private static final int NEVER = 1_000_000;

  /** No finite run in a generated expression is as long. */
  private static final int ENDLESS_RUN = 21;

  /**
   * What is known of a subexpression.
   *
   * @param choices the tables of the operands of its outermost unions, or its own
   */
  private record Entry(int[][] table, List<int[][]> choices, int shortest, boolean isStar) {
    Entry(int[][] table, int shortest, boolean isStar) {
      this(table, List.<int[][]>of(table), shortest, isStar);
    }
  }

  /** Tells whether a letter leads from one state to another. */
  private interface Moves {
    boolean allow(int from, char letter, int to);
  }

  private final int task;
  private final Fault fault;

  StackSolution(Task task, Fault fault) {
    this.task = task.number();
    this.fault = fault;
  }

  String answer(String line) {
    String[] items = line.strip().split("\\s+", -1);
    if (task >= 12 && task <= 17) {
      return "" + longestPart(items[0], items[1]);
    } else if (task >= 18) {
      int run = longestRun(items[0], items[1].charAt(0));
      return run == ENDLESS_RUN ? "INF" : "" + run;
    }
    int last = Integer.parseInt(items[2]);
    char x = items[1].charAt(0);
    int least =
        switch (task) {
          case 1, 2 -> {
            int k = Integer.parseInt(items[1]);
            yield fold(items[0], k, (from, letter, to) -> to == (from + 1) % k)[0][last];
          }
          case 5 ->
              fold(items[0], last, (from, c, to) -> to == (from + (c == x ? 1 : 0)) % last)[0][0];
          case 6, 11 ->
              fold(items[0], last + 1, (from, c, to) -> to == from + (c == x ? 1 : 0))[0][last];
          default ->
              runs(items[0], x, last, task != 3 && task != 8, task != 7 && task != 10)[0][last];
        };
    if (task == 2 || task >= 8) {
      return least == NEVER ? "INF" : "" + least;
    }
    return least == NEVER ? "NO" : "YES";
  }

  private int[][] runs(String expression, char x, int k, boolean freeStart, boolean freeEnd) {
    return fold(
        expression,
        k + 1,
        (from, letter, to) ->
            (to == from + 1 && letter == x)
                || (to == from && ((freeStart && to == 0) || (freeEnd && to == k))));
  }

  private int longestRun(String expression, char x) {
    int run = 0;
    while (run < ENDLESS_RUN) {
      int next = run < 5 || !hasRun(expression, x, ENDLESS_RUN) ? run + 1 : ENDLESS_RUN;
      if (!hasRun(expression, x, next)) {
        break;
      }
      run = next;
    }
    return run;
  }

  private boolean hasRun(String expression, char x, int k) {
    return runs(expression, x, k, task != 18, task != 19)[0][k] < NEVER;
  }

  /** After the places of u come a copy for the letters before a part, and one for those after. */
  private int longestPart(String expression, String u) {
    int places = u.length() + 1;
    boolean freeStart = task == 16 || task == 17;
    boolean freeEnd = task == 15 || task == 16;
    int[][] table =
        fold(
            expression,
            task < 15 ? places : 3 * places,
            (from, letter, to) -> {
              int at = from % places;
              boolean reads = at < u.length() && u.charAt(at) == letter && to == at + 1;
              return switch (from / places) {
                case 0 -> reads || to == at + 2 * places;
                case 1 -> reads || to == from;
                default -> to == from;
              };
            });
    int longest = 0;
    for (int start = 0; start < (task % 3 == 0 ? 1 : places); start++) {
      for (int end = task % 3 == 2 ? places - 1 : start; end < places; end++) {
        int[] row = table[freeStart ? start + places : start];
        if (row[end] < NEVER || (freeEnd && row[end + 2 * places] < NEVER)) {
          longest = Math.max(longest, end - start);
        }
      }
    }
    return longest;
  }

  private int[][] fold(String expression, int states, Moves moves) {
    Deque<Entry> stack = new ArrayDeque<>();
    for (char symbol : expression.toCharArray()) {
      if (symbol == '*') {
        stack.push(new Entry(star(stack.pop()), 0, true));
      } else if (symbol == '+' || symbol == '.') {
        Entry right = stack.pop();
        Entry left = stack.pop();
        stack.push(symbol == '+' ? union(left, right) : concatenation(left, right));
      } else if (symbol == '1' && fault != Fault.ONE_IS_A_LETTER) {
        int[][] table =
            fault == Fault.ONE_IS_NO_WORD ? table(states, (i, j) -> NEVER) : one(states);
        stack.push(new Entry(table, 0, false));
      } else {
        char letter = symbol == 'c' && fault == Fault.C_IS_B ? 'b' : symbol;
        stack.push(
            new Entry(table(states, (i, j) -> moves.allow(i, letter, j) ? 1 : NEVER), 1, false));
      }
    }
    return stack.pop().table;
  }

  private Entry union(Entry left, Entry right) {
    if (fault == Fault.UNION_KEEPS_THE_LEFT) {
      return left;
    } else if (fault == Fault.UNION_KEEPS_THE_SHORTER && left.shortest != right.shortest) {
      return left.shortest < right.shortest ? left : right;
    }
    int[][] table =
        fault == Fault.UNION_PREFERS_THE_LEFT_LENGTH
            ? table(
                left.table.length,
                (i, j) -> left.table[i][j] < NEVER ? left.table[i][j] : right.table[i][j])
            : least(left.table, right.table);
    return new Entry(
        table,
        Stream.concat(left.choices.stream(), right.choices.stream()).toList(),
        Math.min(left.shortest, right.shortest),
        false);
  }

  private Entry concatenation(Entry left, Entry right) {
    int[][] table =
        switch (fault) {
          case CONCATENATION_IS_SWAPPED -> product(right.table, left.table);
          case CONCATENATION_KEEPS_THE_FIRST_LENGTH ->
              table(
                  left.table.length,
                  (i, j) ->
                      IntStream.range(0, left.table.length)
                          .map(via -> left.table[i][via] + right.table[via][j])
                          .filter(length -> length < NEVER)
                          .findFirst()
                          .orElse(NEVER));
          default -> product(left.table, right.table);
        };
    return new Entry(table, left.shortest + right.shortest, false);
  }

  private int[][] star(Entry body) {
    int[][] once = least(body.table, one(body.table.length));
    return switch (fault) {
      case STAR_NEEDS_A_ROUND -> product(body.table, closure(body.table));
      case STAR_OF_ONE_ROUND -> once;
      case STAR_OF_TWO_ROUNDS -> product(once, once);
      case STAR_OF_THREE_ROUNDS -> product(once, product(once, once));
      case STAR_REPEATS_ONE_CHOICE ->
          body.choices.stream().map(StackSolution::closure).reduce(once, StackSolution::least);
      case STAR_OF_A_STAR_IS_EMPTY -> body.isStar ? one(once.length) : closure(once);
      default -> closure(once);
    };
  }

  private static int[][] closure(int[][] body) {
    int[][] table = least(body, one(body.length));
    for (int via = 0; via < table.length; via++) {
      for (int[] row : table) {
        lower(row, row[via], table[via]);
      }
    }
    return table;
  }

  private static int[][] product(int[][] left, int[][] right) {
    int[][] table = table(left.length, (i, j) -> NEVER);
    for (int from = 0; from < table.length; from++) {
      for (int via = 0; via < table.length; via++) {
        lower(table[from], left[from][via], right[via]);
      }
    }
    return table;
  }

  private static void lower(int[] row, int spent, int[] onward) {
    for (int to = 0; spent < NEVER && to < row.length; to++) {
      row[to] = Math.min(row[to], spent + onward[to]);
    }
  }

  private static int[][] least(int[][] one, int[][] other) {
    return table(one.length, (i, j) -> Math.min(one[i][j], other[i][j]));
  }

  private static int[][] one(int states) {
    return table(states, (i, j) -> i == j ? 0 : NEVER);
  }

  private static int[][] table(int states, IntBinaryOperator cell) {
    int[][] table = new int[states][states];
    for (int i = 0; i < states; i++) {
      int from = i;
      Arrays.setAll(table[i], to -> cell.applyAsInt(from, to));
    }
    return table;
  }
}
