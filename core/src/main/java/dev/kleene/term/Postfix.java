package dev.kleene.term;

import dev.kleene.Limits;
import dev.kleene.limit.Budget;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An expression of letters, unions, concatenations and stars, with one int for each symbol in
 * reverse Polish order. Its tree takes ten times the memory, and is made only when it is asked for.
 */
public final class Postfix implements Expression {
  public static final int UNION = 0;
  public static final int CONCAT = 1;
  public static final int STAR = 2;
  public static final int EMPTY_WORD = 3;
  public static final int NOTHING = 4;

  /** The symbol of a letter is this plus its code point. */
  public static final int LETTERS = 5;

  /** Two bits for each of the first three symbols. */
  private static final int ARITIES = 0b01_10_10;

  private final int[] symbols;
  private final int size;
  private final int depth;

  /** The tree is part of reading, so it is made under the limits of that and not of a question. */
  private final Limits limits;

  private volatile @Nullable Term tree;

  /**
   * Takes over an array whose first {@code size} symbols are one expression.
   *
   * @param depth at least the most operands that wait for their operators at one time
   */
  public Postfix(int[] symbols, int size, int depth, Limits limits) {
    this.symbols = symbols;
    this.size = size;
    this.depth = depth;
    this.limits = limits;
  }

  /**
   * Returns how many operands a symbol takes. It has no branch, since symbols come in any order.
   */
  public static int arity(int symbol) {
    return (ARITIES >>> (2 * Math.min(symbol, EMPTY_WORD))) & 3;
  }

  public int symbol(int place) {
    return symbols[place];
  }

  public int size() {
    return size;
  }

  public int depth() {
    return depth;
  }

  @Override
  public Term term() {
    Term known = tree;
    if (known == null) {
      known = unpack(new Budget(limits));
      tree = known;
    }
    return known;
  }

  private Term unpack(Budget budget) {
    Map<Integer, Term> letters = new HashMap<>();
    Term[] stack = new Term[depth];
    int top = -1;
    for (int place = 0; place < size; place++) {
      int symbol = symbols[place];
      budget.work(4);
      budget.allocate(symbol <= STAR ? Term.BYTES : 0);
      top += 1 - arity(symbol);
      stack[top] =
          switch (symbol) {
            case UNION -> Term.union(stack[top], stack[top + 1]);
            case CONCAT -> Term.concat(stack[top], stack[top + 1]);
            case STAR -> Term.star(stack[top]);
            case EMPTY_WORD -> Term.EMPTY_WORD;
            case NOTHING -> Term.NOTHING;
            default -> letters.computeIfAbsent(symbol - LETTERS, Term::letter);
          };
    }
    return stack[0];
  }
}
