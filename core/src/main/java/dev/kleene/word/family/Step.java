package dev.kleene.word.family;

import dev.kleene.limit.Budget;
import dev.kleene.word.Node;
import java.math.BigInteger;
import java.util.List;

/** One step of a word expression in postfix order, which is evaluated without recursion. */
public interface Step {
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
      List<Node> parts =
          count == stack.size() ? stack : stack.subList(stack.size() - count, stack.size());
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

  /** Pushes the word of a family in a system of them, {@code back} indexes below the current. */
  record Slot(int family, int back) implements Step {}
}
