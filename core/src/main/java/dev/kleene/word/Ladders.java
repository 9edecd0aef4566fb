package dev.kleene.word;

import dev.kleene.limit.Budget;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;

/** The ladders of one question, one for each system of families in its word. */
final class Ladders {
  private final BiPredicate<Node, Node> alike;
  private final Budget budget;
  private final Map<Families, Ladder> ladders = new IdentityHashMap<>();

  Ladders(BiPredicate<Node, Node> alike, Budget budget) {
    this.alike = alike;
    this.budget = budget;
  }

  Ladder of(Node.Member member) {
    return ladders.computeIfAbsent(member.families(), key -> new Ladder(key, alike, budget));
  }

  /** Returns a word without members that is alike with the given one. */
  Node close(Node word) {
    return Nodes.replaceMembers(
        word,
        node -> {
          Node.Member member = Objects.requireNonNull(node.asMember());
          return of(member).standIn(member.index());
        },
        budget);
  }
}
