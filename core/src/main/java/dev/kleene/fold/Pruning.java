package dev.kleene.fold;

import dev.kleene.limit.Budget;
import dev.kleene.term.Postfix;

/**
 * Cuts an expression down to the parts that its table needs. An operator gives way to an operand
 * with the same table, if all words of the operand are words of the whole. What is left has the
 * same answer and only words of the original, so a witness can be sought in it by any method.
 */
final class Pruning {
  private static final int WHOLE = 0;

  private Pruning() {}

  /** Returns what is left, which of a short expression is all. */
  static Postfix of(Postfix expression, Tables<?> tables, Allowance allowance) {
    byte[] likenesses =
        expression.size() <= Fold.SHORT ? null : Fold.likenesses(expression, tables, allowance);
    return likenesses == null ? expression : cut(expression, likenesses, allowance.budget());
  }

  private static Postfix cut(Postfix expression, byte[] likenesses, Budget budget) {
    budget.surcharge(4L * expression.size());
    int size = choose(expression, likenesses, budget);
    int[] kept = budget.ints(size);
    // Read from the end, an operator comes before its operands, and the right one first.
    boolean[] wanted = budget.booleans(expression.depth() + 1L);
    int top = 0;
    wanted[top] = true;
    for (int place = expression.size() - 1, free = size; free > 0; place--) {
      int symbol = expression.symbol(place);
      int choice = likenesses[place];
      boolean stays = wanted[top];
      if (stays && choice == WHOLE) {
        kept[--free] = symbol;
      }
      wanted[top] = stays && choice != Fold.LIKE_RIGHT;
      wanted[top + 1] = stays && choice != Fold.LIKE_LEFT;
      top += Postfix.arity(symbol) - 1;
    }
    return new Postfix(kept, size, Math.min(size, expression.depth()), budget.limits());
  }

  /** Leaves for each symbol the operand that replaces it, if one does; returns the size left. */
  private static int choose(Postfix expression, byte[] choices, Budget budget) {
    int[] sizes = budget.ints(expression.depth() + 1L);
    boolean[] mayBeEmpty = budget.booleans(sizes.length);
    int top = -1;
    for (int place = 0; place < expression.size(); place++) {
      int symbol = expression.symbol(place);
      int arity = Postfix.arity(symbol);
      top += 1 - arity;
      int left = arity > 0 ? sizes[top] : 0;
      int right = arity > 1 ? sizes[top + 1] : 0;
      int choice = choices[place];
      if (symbol == Postfix.CONCAT) {
        choice &=
            (mayBeEmpty[top + 1] ? Fold.LIKE_LEFT : 0) | (mayBeEmpty[top] ? Fold.LIKE_RIGHT : 0);
      }
      if (choice == (Fold.LIKE_LEFT | Fold.LIKE_RIGHT)) {
        choice = left <= right ? Fold.LIKE_LEFT : Fold.LIKE_RIGHT;
      }
      choices[place] = (byte) choice;
      sizes[top] = choice == WHOLE ? left + right + 1 : choice == Fold.LIKE_LEFT ? left : right;
      mayBeEmpty[top] =
          switch (symbol) {
            case Postfix.UNION -> mayBeEmpty[top] || mayBeEmpty[top + 1];
            case Postfix.CONCAT -> mayBeEmpty[top] && mayBeEmpty[top + 1];
            default -> symbol == Postfix.STAR || symbol == Postfix.EMPTY_WORD;
          };
    }
    return sizes[0];
  }
}
