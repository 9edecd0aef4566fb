package dev.kleene.word;

import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import dev.kleene.number.Numbers;
import dev.kleene.text.Letters;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Walks that meet each shared node once, on a heap stack. */
public final class Nodes {
  private Nodes() {}

  /** Returns the nodes, parts first, without looking into those that are not entered. */
  public static List<Node> partsFirst(Node root, Predicate<Node> enter, Budget budget) {
    List<Node> order = new ArrayList<>();
    Set<Node> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Node> path = new ArrayList<>(List.of(root));
    IntList partsDone = new IntList(budget);
    partsDone.add(0);
    while (!path.isEmpty()) {
      budget.work(10);
      Node node = path.get(path.size() - 1);
      int done = partsDone.pop();
      if (done < node.parts().length && (done > 0 || enter.test(node))) {
        partsDone.add(done + 1);
        if (seen.add(node.parts()[done])) {
          budget.allocate(40);
          path.add(node.parts()[done]);
          partsDone.add(0);
        }
      } else {
        order.add(path.remove(path.size() - 1));
      }
    }
    partsDone.free();
    return order;
  }

  /** Returns how often each node occurs that has no parts or is not entered. */
  public static Map<Node, BigInteger> multiplicities(
      Node root, Predicate<Node> enter, Numbers numbers) {
    Budget budget = numbers.budget();
    List<Node> order = partsFirst(root, enter, budget);
    Map<Node, BigInteger> pending = new IdentityHashMap<>();
    Map<Node, BigInteger> leaves = new LinkedHashMap<>();
    pending.put(root, BigInteger.ONE);
    for (int i = order.size() - 1; i >= 0; i--) {
      Node node = order.get(i);
      BigInteger times = Objects.requireNonNull(pending.remove(node));
      if (node.parts().length == 0 || !enter.test(node)) {
        leaves.put(node, times);
        continue;
      }
      for (Node part : node.parts()) {
        pending.put(part, numbers.accumulate(pending.get(part), times));
      }
      budget.release(node == root ? 0 : Numbers.bytes(times));
    }
    return leaves;
  }

  /** Returns the word with another in place of each deferred one. */
  public static Node replaceDeferred(Node root, UnaryOperator<Node> standIn, Budget budget) {
    Map<Node, Node> replaced = new IdentityHashMap<>();
    for (Node node : partsFirst(root, Node::isOpen, budget)) {
      if (node.asDeferred() != null) {
        replaced.put(node, standIn.apply(node));
      } else if (node.isOpen()) {
        budget.allocate(Node.BYTES + 4L * node.parts().length);
        List<Node> parts = new ArrayList<>();
        for (Node part : node.parts()) {
          parts.add(replaced.getOrDefault(part, part));
        }
        replaced.put(node, Node.concat(parts));
      }
    }
    return replaced.getOrDefault(root, root);
  }

  /** Returns a word that is not open, read backward. Its powers stay powers. */
  public static Node reverse(Node root, Budget budget) {
    Blocks blocks = new Blocks(0, budget);
    Map<Node, Node> reversed = new IdentityHashMap<>();
    for (Node node : partsFirst(root, any -> true, budget)) {
      budget.allocate(
          2 * Node.BYTES + 4L * node.parts().length + (node.text() == null ? 0 : 4 * node.size()));
      Node.Power power = node.asPower();
      if (node.text() != null) {
        int[] letters = blocks.letters(node).clone();
        Letters.reverse(letters, letters.length);
        reversed.put(node, Node.of(letters));
      } else if (power != null) {
        reversed.put(
            node, Node.power(Objects.requireNonNull(reversed.get(power.base())), power.exponent()));
      } else {
        List<Node> parts = new ArrayList<>(Arrays.stream(node.parts()).map(reversed::get).toList());
        Collections.reverse(parts);
        reversed.put(node, Node.concat(parts));
      }
    }
    return Objects.requireNonNull(reversed.get(root));
  }
}
