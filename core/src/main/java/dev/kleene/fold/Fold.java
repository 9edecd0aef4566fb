package dev.kleene.fold;

import dev.kleene.term.Postfix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

  private static final int BLOCK = 256;
  private static final int MOST_SLOT_BITS = 17;
  private static final long MOST_BYTES = 32 << 20;

  /** What the list and the map take for each table. */
  private static final int ENTRY_BYTES = 72;

  /** A key is a symbol and two numbers of tables, with this many bits for each. */
  private static final int FIELD = 21;

  private final Postfix expression;
  private final Tables<T> tables;
  private final Allowance allowance;
  private final byte @Nullable [] likenesses;
  private final long room;
  private final int[] stack;

  /** Pairs of a key and its result: the number of a table, and two bits of likeness below it. */
  private final long[] memo;

  private final int shift;
  private final Map<T, Integer> numbers = new HashMap<>();

  /** Number 0 stands for a missing operand, which keeps 0 from being a key. */
  private List<T> known = new ArrayList<>();

  private long bytes;
  private int top;

  private Fold(
      Postfix expression, Tables<T> tables, Allowance allowance, byte @Nullable [] likenesses) {
    this.expression = expression;
    this.tables = tables;
    this.allowance = allowance;
    this.likenesses = likenesses;
    int sizeBits = Integer.SIZE - Integer.numberOfLeadingZeros(expression.size());
    int slotBits = Math.max(1, Math.min(MOST_SLOT_BITS, sizeBits - 2));
    this.shift = Long.SIZE - slotBits;
    this.memo = allowance.budget().longs(2L << slotBits);
    this.stack = allowance.budget().ints(expression.depth() + 1L);
    this.room = Math.min(MOST_BYTES, allowance.budget().freeBytes() / 2);
    known.add(tables.nothing());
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
      pass(place, end);
      place = end;
    }
    return known.get(stack[1]);
  }

  /** The only branch that depends on the symbols is that for a table not yet known. */
  private void pass(int from, int to) {
    int at = top;
    for (int place = from; place < to; place++) {
      int symbol = expression.symbol(place);
      int arity = Postfix.arity(symbol);
      int right = stack[at] & -(arity >> 1);
      at += 1 - arity;
      int left = stack[at] & -arity >> 31;
      long key = ((long) left << FIELD | right) << FIELD | symbol;
      int slot = 2 * (int) (key * 0x9E3779B97F4A7C15L >>> shift);
      if (memo[slot] != key) {
        memo[slot + 1] = compute(symbol, left, right);
        memo[slot] = key;
      }
      int result = (int) memo[slot + 1];
      stack[at] = result >>> 2;
      if (likenesses != null) {
        likenesses[place] = (byte) (result & (LIKE_LEFT | LIKE_RIGHT));
      }
      if (bytes > room) {
        forgetAllBut(at);
      }
    }
    top = at;
  }

  private int compute(int symbol, int left, int right) {
    int number = numberOf(apply(tables, symbol, known.get(left), known.get(right)));
    return number << 2 | (number == left ? LIKE_LEFT : 0) | (number == right ? LIKE_RIGHT : 0);
  }

  /** The room holds fewer entries than a field can number. */
  private int numberOf(T table) {
    Integer number = numbers.putIfAbsent(table, known.size());
    if (number != null) {
      return number;
    }
    bytes += ENTRY_BYTES + tables.bytes(table);
    known.add(table);
    return known.size() - 1;
  }

  private void forgetAllBut(int depth) {
    allowance.spend(depth + memo.length / 8L);
    List<T> old = known;
    known = new ArrayList<>(List.of(tables.nothing()));
    numbers.clear();
    bytes = 0;
    Arrays.fill(memo, 0);
    int[] renumbered = new int[old.size()];
    for (int at = 1; at <= depth; at++) {
      if (renumbered[stack[at]] == 0) {
        renumbered[stack[at]] = numberOf(old.get(stack[at]));
      }
      stack[at] = renumbered[stack[at]];
    }
    if (bytes > room / 2) {
      throw new Allowance.Exceeded();
    }
  }
}
