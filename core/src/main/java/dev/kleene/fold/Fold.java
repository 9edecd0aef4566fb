package dev.kleene.fold;

import dev.kleene.term.Postfix;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Computes the table of an expression with a stack of tables. A long expression has few distinct
 * ones, so they are numbered, and an operator on two numbers is remembered: most symbols then cost
 * one look-up. When the tables outgrow their room, all but those on the stack are forgotten.
 */
final class Fold<T> {
  /** In {@link #likenesses}: the table of an operator is that of its left, or only, operand. */
  static final int LIKE_LEFT = 1;

  static final int LIKE_RIGHT = 2;

  /** Up to this many symbols, computing every table is quicker than remembering any. */
  static final int SHORT = 128;

  /** The symbols that are passed between two looks at the budget. */
  static final int BLOCK = 256;

  private static final int MOST_SLOTS = 1 << 15;

  /** Tables that fit the processor's cache are found quickly, and die before they are collected. */
  private static final long LEAST_ROOM = 8 << 20;

  /** This holds fewer tables than a field can number. */
  private static final long MOST_ROOM = 96 << 20;

  /** A key is a symbol and two numbers of tables, with this many bits for each. */
  private static final int FIELD = 21;

  private final Postfix expression;
  private final Tables<T> tables;
  private final Allowance allowance;
  private final byte @Nullable [] likenesses;
  private final long mostRoom;

  /** The numbers of the waiting tables, above a 0 that is never written. */
  private final int[] stack;

  /** Pairs of a key and its result: the number of a table, and two bits of likeness below it. */
  private final long[] memo;

  private final int shift;

  /** Number 0 stands for a missing operand, which keeps 0 from being a key. */
  private Numbering<T> known = new Numbering<>();

  private long room;
  private long bytes;
  private int top;

  private Fold(
      Postfix expression, Tables<T> tables, Allowance allowance, byte @Nullable [] likenesses) {
    this.expression = expression;
    this.tables = tables;
    this.allowance = allowance;
    this.likenesses = likenesses;
    long slots =
        Math.min(Math.min(MOST_SLOTS, expression.size()), allowance.budget().freeBytes() / 64);
    int slotBits = Long.SIZE - 1 - Long.numberOfLeadingZeros(slots | 2);
    this.shift = Long.SIZE - slotBits;
    this.memo = allowance.budget().longs(2L << slotBits);
    this.stack = allowance.budget().ints(expression.depth() + 1L);
    this.mostRoom = Math.min(MOST_ROOM, allowance.budget().freeBytes() / 2);
    this.room = Math.min(LEAST_ROOM, mostRoom);
  }

  /** Returns the table of the expression, or null if the tables grow too large. */
  static <T> @Nullable T of(Postfix expression, Tables<T> tables, Allowance allowance) {
    return run(expression, tables, allowance, null);
  }

  /** Returns for each symbol which of its operands have its table, or null in the same case. */
  static <T> byte @Nullable [] likenesses(
      Postfix expression, Tables<T> tables, Allowance allowance) {
    allowance.budget().allocate(expression.size());
    byte[] likenesses = new byte[expression.size()];
    return run(expression, tables, allowance, likenesses) == null ? null : likenesses;
  }

  private static <T> @Nullable T run(
      Postfix expression, Tables<T> tables, Allowance allowance, byte @Nullable [] likenesses) {
    long mark = allowance.budget().mark();
    try {
      return expression.size() <= SHORT && likenesses == null
          ? directly(expression, tables, allowance)
          : new Fold<>(expression, tables, allowance, likenesses).remembering();
    } catch (Allowance.Exceeded tooLarge) {
      return null;
    } finally {
      allowance.budget().releaseTo(mark);
    }
  }

  private static <T> T directly(Postfix expression, Tables<T> tables, Allowance allowance) {
    allowance.advance(expression.size());
    @SuppressWarnings("unchecked") // It holds only tables, and does not leave this method.
    T[] stack = (T[]) new Object[expression.depth() + 1];
    int top = -1;
    for (int place = 0; place < expression.size(); place++) {
      int symbol = expression.symbol(place);
      top += 1 - Postfix.arity(symbol);
      stack[top] = apply(tables, symbol, stack[top], stack[top + 1]);
    }
    return stack[0];
  }

  private static <T> T apply(Tables<T> tables, int symbol, T left, T right) {
    return switch (symbol) {
      case Postfix.UNION -> tables.union(left, right);
      case Postfix.CONCAT -> tables.concat(left, right);
      case Postfix.STAR -> tables.star(left);
      case Postfix.EMPTY_WORD -> tables.emptyWord();
      case Postfix.NOTHING -> tables.nothing();
      default -> tables.letter(symbol - Postfix.LETTERS);
    };
  }

  private T remembering() {
    for (int place = 0; place < expression.size(); ) {
      int end = place + Math.min(BLOCK, expression.size() - place);
      allowance.advance(end - place);
      for (place = passKnown(place, end); place < end; place = passKnown(place, end)) {
        learn(expression.symbol(place));
      }
      if (bytes > room) {
        forgetAllButStack();
      }
    }
    return known.get(stack[1]);
  }

  /** Passes symbols until one is not in the memo, with no other branch that depends on them. */
  private int passKnown(int from, int to) {
    int[] numbers = stack;
    long[] results = memo;
    int at = top;
    int place = from;
    for (; place < to; place++) {
      int symbol = expression.symbol(place);
      int arity = Postfix.arity(symbol);
      int next = at + 1 - arity;
      // A missing operand is read from the bottom, so a leaf need not wait for the symbol before
      // it.
      long key = key(symbol, numbers[next & (-arity >> 31)], numbers[at & -(arity >> 1)]);
      int slot = slot(key);
      if (results[slot] != key) {
        break;
      }
      int result = (int) results[slot + 1];
      at = next;
      numbers[at] = result >>> 2;
      if (likenesses != null) {
        likenesses[place] = (byte) (result & (LIKE_LEFT | LIKE_RIGHT));
      }
    }
    top = at;
    return place;
  }

  /** Puts into the memo what the symbol makes of the top of the stack. */
  private void learn(int symbol) {
    int arity = Postfix.arity(symbol);
    int left = arity == 0 ? 0 : stack[top + 1 - arity];
    int right = arity == 2 ? stack[top] : 0;
    int number = numberOf(apply(tables, symbol, known.get(left), known.get(right)));
    long key = key(symbol, left, right);
    memo[slot(key)] = key;
    memo[slot(key) + 1] =
        ((long) number << 2)
            | (number == left ? LIKE_LEFT : 0)
            | (number == right ? LIKE_RIGHT : 0);
  }

  private static long key(int symbol, int left, int right) {
    return ((long) left << (2 * FIELD)) | ((long) right << FIELD) | symbol;
  }

  private int slot(long key) {
    return 2 * (int) ((key * 0x9E3779B97F4A7C15L) >>> shift);
  }

  private int numberOf(T table) {
    int last = known.last();
    int number = known.numberOf(table);
    if (number > last) {
      bytes += Numbering.ENTRY_BYTES + tables.bytes(table);
    }
    return number;
  }

  private void forgetAllButStack() {
    allowance.spend(top + memo.length / 8L);
    Numbering<T> old = known;
    known = new Numbering<>();
    bytes = 0;
    Arrays.fill(memo, 0);
    int[] renumbered = new int[old.last() + 1];
    for (int at = 1; at <= top; at++) {
      if (renumbered[stack[at]] == 0) {
        renumbered[stack[at]] = numberOf(old.get(stack[at]));
      }
      stack[at] = renumbered[stack[at]];
    }
    if (bytes > mostRoom / 2) {
      throw new Allowance.Exceeded();
    }
    room = Math.min(mostRoom, Math.max(room, 4 * bytes + 8L * top));
  }
}
