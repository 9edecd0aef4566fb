package dev.kleene.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Arrays;

/**
 * A good homework solution to three practicum tasks: one pass over the postfix expression, with a
 * stack that holds a small table for each subexpression. It checks nothing of its input.
 */
public final class StackProgram {
  private static final int NONE = Integer.MAX_VALUE / 2;

  private StackProgram() {}

  /** Reads the input of task 2, 3 or 14, whose number is the argument, and prints the answer. */
  public static void main(String[] arguments) throws IOException {
    String[] input = new String(System.in.readAllBytes(), StandardCharsets.US_ASCII).split(" ", 3);
    String last = input[input.length - 1].strip();
    System.out.println(
        switch (arguments[0]) {
          case "2" -> leastLength(input[0], Integer.parseInt(input[1]), Integer.parseInt(last));
          case "3" -> hasPrefixRun(input[0], input[1].charAt(0), Integer.parseInt(last));
          default -> longestSuffix(input[0], last);
        });
  }

  /** A table is the longest word of x alone, or -1, and the longest run that starts a word. */
  static String hasPrefixRun(String expression, char x, int k) {
    ArrayDeque<int[]> stack = new ArrayDeque<>();
    for (int i = 0; i < expression.length(); i++) {
      char symbol = expression.charAt(i);
      if (symbol == '*') {
        int[] body = stack.pop();
        stack.push(body[0] > 0 ? new int[] {k, k} : new int[] {0, body[1]});
      } else if (symbol == '+') {
        int[] right = stack.pop();
        int[] left = stack.pop();
        stack.push(new int[] {Math.max(left[0], right[0]), Math.max(left[1], right[1])});
      } else if (symbol == '.') {
        int[] right = stack.pop();
        int[] left = stack.pop();
        int whole = left[0] < 0 || right[0] < 0 ? -1 : Math.min(k, left[0] + right[0]);
        int start = left[0] < 0 ? left[1] : Math.max(left[1], Math.min(k, left[0] + right[1]));
        stack.push(new int[] {whole, start});
      } else {
        stack.push(symbol == x ? new int[] {1, 1} : new int[] {symbol == '1' ? 0 : -1, 0});
      }
    }
    return stack.pop()[1] >= k ? "YES" : "NO";
  }

  /** A table is the least length for each residue. */
  static String leastLength(String expression, int k, int l) {
    ArrayDeque<int[]> stack = new ArrayDeque<>();
    for (int i = 0; i < expression.length(); i++) {
      char symbol = expression.charAt(i);
      if (symbol == '+') {
        int[] right = stack.pop();
        int[] left = stack.element();
        for (int r = 0; r < k; r++) {
          left[r] = Math.min(left[r], right[r]);
        }
        continue;
      }
      int[] table = new int[k];
      Arrays.fill(table, NONE);
      if (symbol == '*') {
        close(stack.pop(), table);
      } else if (symbol == '.') {
        int[] right = stack.pop();
        int[] left = stack.pop();
        for (int r = 0; r < k; r++) {
          if (left[r] < NONE) {
            extend(r, left[r], right, table);
          }
        }
      } else {
        int length = symbol == '1' ? 0 : 1;
        table[length % k] = length;
      }
      stack.push(table);
    }
    int least = stack.pop()[l];
    return least < NONE ? String.valueOf(least) : "INF";
  }

  private static void extend(int residue, int length, int[] by, int[] table) {
    int k = table.length;
    for (int r = 0; r < k; r++) {
      int sum = residue + r < k ? residue + r : residue + r - k;
      table[sum] = Math.min(table[sum], length + by[r]);
    }
  }

  /** Dijkstra's method over the residues. */
  private static void close(int[] body, int[] table) {
    boolean[] settled = new boolean[table.length];
    table[0] = 0;
    for (int next = 0; next >= 0; ) {
      settled[next] = true;
      extend(next, table[next], body, table);
      next = -1;
      for (int r = 0; r < table.length; r++) {
        if (!settled[r] && table[r] < (next < 0 ? NONE : table[next])) {
          next = r;
        }
      }
    }
  }

  /** A table has a row for each place of u, with a bit for each place where a word can end. */
  static String longestSuffix(String expression, String u) {
    int places = u.length() + 1;
    int width = u.length() / Long.SIZE + 1;
    ArrayDeque<long[]> stack = new ArrayDeque<>();
    for (int i = 0; i < expression.length(); i++) {
      char symbol = expression.charAt(i);
      if (symbol == '+') {
        long[] right = stack.pop();
        long[] left = stack.element();
        for (int cell = 0; cell < left.length; cell++) {
          left[cell] |= right[cell];
        }
        continue;
      }
      long[] table = new long[places * width];
      if (symbol == '.' || symbol == '*') {
        long[] right = symbol == '.' ? stack.pop() : table;
        long[] left = stack.pop();
        for (int from = places - 1; from >= 0; from--) {
          table[from * width + from / Long.SIZE] = symbol == '*' ? 1L << from : 0;
          follow(left, from, right, table, width);
        }
      } else {
        for (int from = 0; from < places; from++) {
          int to = symbol == '1' ? from : from + 1;
          if (to == from || (to < places && u.charAt(from) == symbol)) {
            table[from * width + to / Long.SIZE] = 1L << to;
          }
        }
      }
      stack.push(table);
    }
    for (int from = 0; from < places; from++) {
      if ((stack.element()[from * width + width - 1] >>> u.length() & 1) != 0) {
        return String.valueOf(u.length() - from);
      }
    }
    return "0";
  }

  private static void follow(long[] left, int from, long[] right, long[] table, int width) {
    for (int word = 0; word < width; word++) {
      for (long ends = left[from * width + word]; ends != 0; ends &= ends - 1) {
        int middle = word * Long.SIZE + Long.numberOfTrailingZeros(ends);
        for (int cell = word; cell < width; cell++) {
          table[from * width + cell] |= right[middle * width + cell];
        }
      }
    }
  }
}
