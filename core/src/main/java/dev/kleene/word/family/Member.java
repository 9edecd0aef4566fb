package dev.kleene.word.family;

import dev.kleene.limit.Budget;
import dev.kleene.word.Node;
import dev.kleene.word.Nodes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The word of one of the families at an index too far out to build. */
record Member(Families families, int family, BigInteger index) implements Node.Deferred {
  /** Returns the member that the node stands for, or null if it is another kind of node. */
  static @Nullable Member of(Node node) {
    return node.asDeferred() instanceof Member member ? member : null;
  }

  /** Returns the members in a word, each once. */
  static List<Member> in(Node word, Budget budget) {
    List<Member> members = new ArrayList<>();
    for (Node node : Nodes.partsFirst(word, Node::isOpen, budget)) {
      if (node.asDeferred() instanceof Member member) {
        members.add(member);
      }
    }
    return members;
  }

  /** Returns how far above the seed it is. */
  BigInteger level() {
    return index.subtract(families.seedIndex());
  }
}
