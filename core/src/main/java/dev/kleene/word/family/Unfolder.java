package dev.kleene.word.family;

import dev.kleene.limit.Budget;
import dev.kleene.number.Numbers;
import dev.kleene.word.Node;
import dev.kleene.word.Nodes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Applies the rule of a far member once, from the top, so that a {@link Descent} can look inside.
 */
final class Unfolder {
  /** A family of a system, which stands for all the families that it draws on. */
  private record Root(Orbit orbit, int family) {}

  private final Orbits orbits;
  private final Budget budget;
  private final Map<Root, Families> systems = new HashMap<>();

  /** The members that were written with powers. */
  private final Map<Node, Member> origins = new IdentityHashMap<>();

  Unfolder(Orbits orbits, Budget budget) {
    this.orbits = orbits;
    this.budget = budget;
  }

  /** Returns the levels after which everything about a descent can repeat; 0 if too many. */
  long stride(Member member) {
    Orbit orbit = orbits.of(member);
    return orbit.repeatsBy(member.level()) ? orbits.stride(orbit) : 0;
  }

  /**
   * Returns how far the member is above the levels in which the start of its system still shows.
   */
  BigInteger levelsToSpare(Member member) {
    long settled = (member.families().window() + 2) * (stride(member) + member.families().depth());
    return member.level().subtract(BigInteger.valueOf(orbits.of(member).anchor() + settled));
  }

  Node unfold(Member member) {
    Families families = member.families();
    if (stride(member) == 0 || levelsToSpare(member).signum() <= 0) {
      return built(member);
    }
    Map<Step.Slot, Node> words = new HashMap<>();
    return families.apply(
        member.family(),
        slot ->
            words.computeIfAbsent(
                slot,
                key ->
                    word(
                        new Member(
                            families,
                            slot.family(),
                            member.index().subtract(BigInteger.valueOf(slot.back()))))),
        budget);
  }

  private Node built(Member member) {
    Orbit.expectClimb(member.level(), member.families().count(), budget);
    return orbits.of(member).at(member.family(), member.level().intValueExact());
  }

  private Node word(Member member) {
    budget.allocate(200 + 3 * Numbers.bytes(member.index()));
    budget.work(200L + member.index().bitLength());
    Orbit orbit = orbits.of(member);
    Node standIn = orbit.standIn(member);
    if (standIn.size() == 0) {
      return standIn;
    }
    Families own =
        systems.computeIfAbsent(
            new Root(orbit, member.family()),
            key -> member.families().from(member.family(), budget));
    Node powers = SlowGrowth.of(own, member.index(), budget);
    if (powers == null) {
      return Node.deferred(member);
    }
    origins.put(powers, member);
    return powers;
  }

  /**
   * Returns what a descent from one member to another passes on its right, as the member of a new
   * family; null if the lower one is too far out to start that from.
   *
   * @param round what it passed from the index {@code above} to the upper member
   */
  @Nullable Node rounds(Node round, BigInteger above, Member from, Member to) {
    Families old = from.families();
    if (!Orbit.canClimb(to.level().shiftLeft(2), old.count(), budget)) {
      return null;
    }
    int gap = above.subtract(from.index()).intValueExact();
    List<List<Step>> rules = new ArrayList<>(old.rules());
    Map<Node, Step> steps = new IdentityHashMap<>();
    Function<Node, @Nullable Member> origin =
        node -> {
          Member member = origins.containsKey(node) ? origins.get(node) : Member.of(node);
          return member != null && member.index().compareTo(above) <= 0 ? member : null;
        };
    Predicate<Node> varies = node -> origin.apply(node) == null && node.parts().length > 0;
    for (Node node : Nodes.partsFirst(round, varies, budget)) {
      Member member = origin.apply(node);
      if (member != null) {
        steps.put(
            node, new Step.Slot(member.family(), above.subtract(member.index()).intValueExact()));
      } else if (Arrays.stream(node.parts())
          .allMatch(part -> steps.get(part) instanceof Step.Constant)) {
        steps.put(node, new Step.Constant(node));
      } else {
        List<Step> rule = new ArrayList<>(Arrays.stream(node.parts()).map(steps::get).toList());
        rule.add(new Step.Join(rule.size()));
        steps.put(node, new Step.Slot(rules.size(), 0));
        rules.add(rule);
      }
    }
    rules.add(
        List.of(
            new Step.Slot(rules.size(), gap),
            Objects.requireNonNull(steps.get(round)),
            new Step.Join(2)));
    List<Node[]> seed = new ArrayList<>();
    for (int back = gap + old.depth() - 1; back >= 0; back--) {
      Node[] level = new Node[rules.size()];
      int height = Math.max(0, to.level().intValueExact() - back);
      budget.allocate(16 + 4L * level.length);
      Arrays.setAll(
          level, family -> family < old.count() ? orbits.of(to).at(family, height) : Node.EMPTY);
      seed.add(level);
    }
    Families extended =
        new Families(rules, Families.components(rules, true, budget).order(), seed, to.index());
    return Node.deferred(new Member(extended, rules.size() - 1, from.index()));
  }
}
