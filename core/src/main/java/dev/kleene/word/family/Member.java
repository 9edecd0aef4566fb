package dev.kleene.word.family;

import dev.kleene.word.Node;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The word of family 0 at an index too far out to build. */
record Member(Families families, BigInteger index) implements Node.Deferred {
  /** Returns the member that the node stands for, or null if it is another kind of node. */
  static @Nullable Member of(Node node) {
    return node.asDeferred() instanceof Member member ? member : null;
  }
}
