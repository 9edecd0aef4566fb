package dev.kleene.word;

import dev.kleene.KleeneException;
import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import dev.kleene.syntax.Source;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One step of a word expression in postfix order, which is evaluated without recursion. */
sealed interface Step {
  /** A step that needs no definitions. */
  sealed interface Operation extends Step {
    void apply(List<Node> stack, Budget budget);
  }

  /** Pushes a word. */
  record Constant(Node word) implements Operation {
    @Override
    public void apply(List<Node> stack, Budget budget) {
      stack.add(word);
    }
  }

  /** Concatenates the top words. */
  record Join(int count) implements Operation {
    @Override
    public void apply(List<Node> stack, Budget budget) {
      budget.allocate(Node.BYTES + 4L * count);
      List<Node> parts = stack.subList(stack.size() - count, stack.size());
      Node joined = Node.concat(parts);
      parts.clear();
      stack.add(joined);
    }
  }

  /** Repeats the top word. */
  record Raise(BigInteger exponent) implements Operation {
    @Override
    public void apply(List<Node> stack, Budget budget) {
      budget.allocate((long) Node.BYTES * exponent.bitLength());
      stack.add(Node.power(stack.remove(stack.size() - 1), exponent));
    }
  }

  /** Pushes the word of a family in a {@link Families}, {@code back} indexes below the current. */
  record Slot(int family, int back) implements Step {}

  /**
   * Pushes a defined word.
   *
   * @param index none for a plain name; if {@code relative}, how far below n
   * @param source where the reference was written, if it was
   */
  record Reference(
      Symbol symbol,
      @Nullable BigInteger index,
      boolean relative,
      @Nullable Source source,
      int place)
      implements Step {

    static Reference below(Symbol symbol, int back) {
      return new Reference(symbol, BigInteger.valueOf(back), true, null, 0);
    }

    static Reference at(Symbol symbol, BigInteger index) {
      return new Reference(symbol, index, false, null, 0);
    }

    KleeneException error(String message) {
      return source == null ? Refusals.argument(message) : source.error(place, message);
    }
  }
}
