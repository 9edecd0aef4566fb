package dev.kleene.word.family;

import dev.kleene.limit.Budget;
import dev.kleene.word.Blocks;
import dev.kleene.word.Ends;
import dev.kleene.word.Node;
import dev.kleene.word.NodeLengths;
import dev.kleene.word.Nodes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Parts of a word as words of their own, which share its nodes. */
public final class Slices {
  private Slices() {}

  /** Returns the same word with every member built, index by index. */
  public static Node build(Node word, Budget budget) {
    for (Node node : Nodes.partsFirst(word, Node::isOpen, budget)) {
      Member member = Member.of(node);
      if (member != null) {
        Families families = member.families();
        Orbit.expectClimb(member.index().subtract(families.seedIndex()), families.count(), budget);
      }
    }
    return new Orbits((left, right) -> false, budget).close(word);
  }

  /** Returns the first letters, or all if there are fewer. Far members are built only that far. */
  public static Node take(Node word, BigInteger count, Budget budget) {
    Node node = new Orbits(new Ends(count, budget)::sameStart, budget).close(word);
    return split(node, count, true, budget);
  }

  /** Returns what follows the first letters of a word that is not open. */
  public static Node drop(Node word, BigInteger count, Budget budget) {
    return split(word, count, false, budget);
  }

  /** Walks down to a position, and keeps what is passed on one side of it. */
  private static Node split(Node word, BigInteger position, boolean keepLeft, Budget budget) {
    NodeLengths lengths = new NodeLengths(budget);
    BigInteger left = position;
    if (lengths.atMost(word, left.add(BigInteger.ONE)).compareTo(left) <= 0) {
      return keepLeft ? word : Node.EMPTY;
    }
    List<Node> kept = new ArrayList<>();
    Node node = word;
    while (node.parts().length > 0) {
      Node[] parts = node.parts();
      budget.work(10L * parts.length);
      budget.allocate(8L * parts.length);
      int inside = 0;
      while (true) {
        BigInteger length = lengths.atMost(parts[inside], left.add(BigInteger.ONE));
        if (length.compareTo(left) > 0) {
          break;
        }
        left = left.subtract(length);
        inside++;
      }
      for (int i = 0; i < (keepLeft ? inside : parts.length - 1 - inside); i++) {
        kept.add(parts[keepLeft ? i : parts.length - 1 - i]);
      }
      node = parts[inside];
    }
    int[] letters = new Blocks(0, budget).letters(node);
    int cut = left.intValueExact();
    kept.add(
        Node.of(Arrays.copyOfRange(letters, keepLeft ? 0 : cut, keepLeft ? cut : letters.length)));
    if (!keepLeft) {
      Collections.reverse(kept);
    }
    return Node.concat(kept);
  }
}
