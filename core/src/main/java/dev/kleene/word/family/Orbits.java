package dev.kleene.word.family;

import dev.kleene.limit.Budget;
import dev.kleene.word.Node;
import dev.kleene.word.Nodes;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;

/** The orbits of one question, one for each system of families in its word. */
public final class Orbits {
  private final BiPredicate<Node, Node> alike;
  private final Budget budget;
  private final Map<Families, Orbit> orbits = new IdentityHashMap<>();

  public Orbits(BiPredicate<Node, Node> alike, Budget budget) {
    this.alike = alike;
    this.budget = budget;
  }

  Orbit of(Member member) {
    return orbits.computeIfAbsent(member.families(), key -> new Orbit(key, alike, budget));
  }

  /** Returns a word without members that is alike with the given one. */
  public Node close(Node word) {
    return Nodes.replaceDeferred(
        word,
        node -> {
          Member member = Objects.requireNonNull(Member.of(node));
          return of(member).standIn(member.index());
        },
        budget);
  }
}
