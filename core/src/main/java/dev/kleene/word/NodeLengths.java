package dev.kleene.word;

import dev.kleene.limit.Budget;
import dev.kleene.number.Numbers;
import java.math.BigInteger;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The lengths of nodes. Only those of huge and of open ones cost anything. */
public final class NodeLengths {
  private final Numbers numbers;
  private final @Nullable Function<Node, BigInteger> ofDeferred;
  private final Map<Node, BigInteger> measured = new IdentityHashMap<>();

  /** Takes nodes that are not open. */
  public NodeLengths(Budget budget) {
    this(Numbers.exact(budget));
  }

  /** Takes nodes that are not open. */
  public NodeLengths(Numbers numbers) {
    this(numbers, null);
  }

  public NodeLengths(Numbers numbers, @Nullable Function<Node, BigInteger> ofDeferred) {
    this.numbers = numbers;
    this.ofDeferred = ofDeferred;
  }

  public BigInteger of(Node root) {
    if (isUnknown(root)) {
      for (Node node : Nodes.partsFirst(root, this::isUnknown, numbers.budget())) {
        if (isUnknown(node)) {
          BigInteger total =
              node.asDeferred() == null ? null : Objects.requireNonNull(ofDeferred).apply(node);
          for (Node part : node.parts()) {
            total = numbers.accumulate(total, known(part));
          }
          measured.put(node, Objects.requireNonNull(total));
        }
      }
    }
    return known(root);
  }

  /** Returns the smaller of {@code most} and the length of a node that is not open. */
  public BigInteger atMost(Node node, BigInteger most) {
    boolean sizeTells = node.size() < Node.HUGE || most.bitLength() < Long.SIZE - 1;
    return most.min(sizeTells ? BigInteger.valueOf(node.size()) : of(node));
  }

  private static boolean hasSize(Node node) {
    return !node.isOpen() && node.size() < Node.HUGE;
  }

  private boolean isUnknown(Node node) {
    return !hasSize(node) && !measured.containsKey(node);
  }

  private BigInteger known(Node node) {
    return hasSize(node)
        ? BigInteger.valueOf(node.size())
        : Objects.requireNonNull(measured.get(node));
  }
}
