package dev.kleene.word;

import dev.kleene.limit.Budget;
import dev.kleene.number.Numbers;
import java.math.BigInteger;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;

/** Exact lengths of nodes that are not open. Only those of huge nodes cost anything. */
public final class NodeLengths {
  private final Numbers numbers;
  private final Map<Node, BigInteger> huge = new IdentityHashMap<>();

  public NodeLengths(Budget budget) {
    this.numbers = Numbers.exact(budget);
  }

  public BigInteger of(Node root) {
    if (isUnknown(root)) {
      for (Node node : Nodes.partsFirst(root, this::isUnknown, numbers.budget())) {
        if (isUnknown(node)) {
          BigInteger total = null;
          for (Node part : node.parts()) {
            total = numbers.accumulate(total, known(part));
          }
          huge.put(node, Objects.requireNonNull(total));
        }
      }
    }
    return known(root);
  }

  /** Returns the smaller of the length and {@code most}. */
  public BigInteger atMost(Node node, BigInteger most) {
    boolean sizeTells = node.size() < Node.HUGE || most.bitLength() < Long.SIZE - 1;
    return most.min(sizeTells ? BigInteger.valueOf(node.size()) : of(node));
  }

  private boolean isUnknown(Node node) {
    return node.size() == Node.HUGE && !huge.containsKey(node);
  }

  private BigInteger known(Node node) {
    return node.size() < Node.HUGE
        ? BigInteger.valueOf(node.size())
        : Objects.requireNonNull(huge.get(node));
  }
}
