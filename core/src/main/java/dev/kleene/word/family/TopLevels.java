package dev.kleene.word.family;

import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import dev.kleene.number.Numbers;
import dev.kleene.word.Node;
import dev.kleene.word.Nodes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;

/**
 * Opens the top levels of far members, for a question about the largest of some numbers, each of
 * which belongs to a joint in a rule and never falls from one period to the next. One that goes on
 * growing is largest near the top; one that does not has reached its end in a low stand-in. So
 * below the opened levels, stand-ins tell all that matters.
 */
public final class TopLevels {
  private final Orbits orbits;
  private final ToIntFunction<Node> rank;
  private final Budget budget;
  private final Set<Orbit> prepared = new HashSet<>();

  private TopLevels(Orbits orbits, ToIntFunction<Node> rank, Budget budget) {
    this.orbits = orbits;
    this.rank = rank;
    this.budget = budget;
  }

  /** Returns the same word. The rank of a member bounds the order of those numbers. */
  public static Node open(Node word, Orbits orbits, ToIntFunction<Node> rank, Budget budget) {
    return Nodes.replaceDeferred(word, new TopLevels(orbits, rank, budget)::open, budget);
  }

  private Node open(Node node) {
    Member member = Objects.requireNonNull(Member.of(node));
    Families families = member.families();
    Orbit orbit = orbits.of(member);
    if (!orbit.repeatsBy(member.level())) {
      return orbit.standIn(member);
    }
    // A number that stays the same for more periods than its order does so for ever.
    long patience = rank.applyAsInt(node) + 1L;
    if (prepared.add(orbit)) {
      long stride = orbits.stride(orbit);
      if (stride == 0) {
        throw Refusals.limit("the cycles of these rules fall into step too seldom to follow");
      }
      orbit.coarsen(stride, patience + families.window());
    }
    // For each level from the top down, the families whose word is a part of the member.
    List<BitSet> used = new ArrayList<>(List.of(new BitSet()));
    used.get(0).set(member.family());
    Set<List<BitSet>> windows = new HashSet<>();
    int opened = 0;
    for (long left = patience; left > 0; ) {
      for (int i = 0; i < orbit.period(); i++) {
        spread(families, used, opened++);
      }
      List<BitSet> window =
          used.subList(opened, used.size()).stream().map(set -> (BitSet) set.clone()).toList();
      left -= windows.add(window) ? 0 : 1;
    }
    if (member.level().compareTo(BigInteger.valueOf((long) orbit.anchor() + used.size())) <= 0) {
      return orbit.at(member.family(), member.level().intValueExact());
    }
    Node[][] words = new Node[used.size()][families.count()];
    for (int down = used.size() - 1; down >= 0; down--) {
      int here = down;
      budget.allocate(Numbers.bytes(member.index()));
      BigInteger index = member.index().subtract(BigInteger.valueOf(down));
      for (int family : families.order()) {
        if (used.get(down).get(family)) {
          words[down][family] =
              down < opened
                  ? families.apply(family, slot -> words[here + slot.back()][slot.family()], budget)
                  : Node.deferred(new Member(families, family, index));
        }
      }
    }
    return words[0][member.family()];
  }

  private void spread(Families families, List<BitSet> used, int down) {
    while (used.size() <= down + families.depth()) {
      budget.allocate(100 + 5L * families.count());
      used.add(new BitSet());
    }
    for (int i = families.count() - 1; i >= 0; i--) {
      int family = families.order()[i];
      budget.work(1);
      for (Families.Use use :
          used.get(down).get(family) ? families.uses(family) : List.<Families.Use>of()) {
        budget.work(20);
        used.get(down + use.slot().back()).set(use.slot().family());
      }
    }
  }
}
