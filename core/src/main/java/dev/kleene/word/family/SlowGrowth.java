package dev.kleene.word.family;

import dev.kleene.graph.Components;
import dev.kleene.limit.Budget;
import dev.kleene.number.Numbers;
import dev.kleene.word.Node;
import dev.kleene.word.family.Families.Use;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes a family that grows at most linearly, such as that of a -> ab, with powers. In such a
 * system each cycle of families hands one word on and puts only bounded words around it, and those
 * repeat; so k periods give U^k W V^k. Every question then takes it at any index.
 */
final class SlowGrowth {
  private static final int LONGEST_PERIOD = 10_000;

  private final Families families;
  private final Budget budget;

  /** For each family on a cycle, the use that continues the cycle. */
  private final @Nullable Use[] onward;

  private final boolean[] grows;
  private long period = 1;

  private SlowGrowth(Families families, Budget budget) {
    this.families = families;
    this.budget = budget;
    this.onward = new Use[families.count()];
    this.grows = new boolean[families.count()];
  }

  /** Returns family 0 at the index, or null if it grows faster or the index is too near to pay. */
  static @Nullable Node of(Families families, BigInteger index, Budget budget) {
    SlowGrowth system = new SlowGrowth(families, budget);
    return system.classify() ? system.build(index) : null;
  }

  private boolean classify() {
    Components components = Families.components(families.rules(), false, budget);
    int[] component = components.of();
    boolean[] componentGrows = new boolean[components.count()];
    long[] cycleLength = new long[components.count()];
    for (int family : components.order()) {
      List<Use> uses = families.uses(family);
      boolean usesGrowing = false;
      for (Use use : uses) {
        if (component[use.slot().family()] != component[family]) {
          usesGrowing |= componentGrows[component[use.slot().family()]];
        } else if (onward[family] != null || !use.times().equals(BigInteger.ONE)) {
          return false;
        } else {
          onward[family] = use;
          cycleLength[component[family]] += use.slot().back();
        }
      }
      boolean cyclic = onward[family] != null;
      if (cyclic && usesGrowing) {
        return false;
      }
      componentGrows[component[family]] |=
          usesGrowing || (cyclic && (uses.size() > 1 || hasLetters(family)));
    }
    for (int family = 0; family < grows.length; family++) {
      grows[family] = componentGrows[component[family]];
      long length = Math.max(1, cycleLength[component[family]]);
      period = Numbers.lcm(period, length);
      if (period > LONGEST_PERIOD) {
        return false;
      }
    }
    return true;
  }

  private boolean hasLetters(int family) {
    for (Step step : families.rules().get(family)) {
      if (step instanceof Step.Constant constant && constant.word().size() != 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * Makes the levels a little below the index and climbs from there. Families that are on no cycle
   * forget their start within that climb, so theirs need not be right.
   */
  private @Nullable Node build(BigInteger index) {
    long climb = families.window();
    long settled = 2 * climb + period;
    BigInteger top = index.subtract(BigInteger.valueOf(climb));
    BigInteger topLevel = top.subtract(families.seedIndex());
    if (topLevel.compareTo(BigInteger.valueOf(settled + families.depth())) < 0) {
      return null;
    }
    Orbit.expectClimb(BigInteger.valueOf(settled + period + climb), families.count(), budget);
    Orbit low = new Orbit(families, (left, right) -> false, budget);
    List<Node[]> seed = new ArrayList<>();
    for (int back = families.depth() - 1; back >= 0; back--) {
      BigInteger[] split =
          topLevel
              .subtract(BigInteger.valueOf(back + settled))
              .divideAndRemainder(BigInteger.valueOf(period));
      int level = Math.toIntExact(settled + split[1].longValue());
      Node[] words = new Node[families.count()];
      for (int family = 0; family < words.length; family++) {
        boolean pumped = grows[family] && onward[family] != null;
        words[family] = pumped ? pump(low, family, level, split[0]) : low.at(family, level);
      }
      seed.add(words);
    }
    Families high = new Families(families.rules(), families.order(), seed, top);
    return new Orbit(high, (left, right) -> false, budget).at(0, Math.toIntExact(climb));
  }

  private Node pump(Orbit low, int start, int startLevel, BigInteger periods) {
    List<Node> before = new ArrayList<>();
    List<Node> after = new ArrayList<>();
    int family = start;
    for (int level = startLevel; level > startLevel - period || family != start; ) {
      Step.Slot next = Objects.requireNonNull(onward[family]).slot();
      List<Node> stack = new ArrayList<>();
      for (Step step : families.rules().get(family)) {
        budget.work(10);
        if (step == next) {
          before.addAll(stack);
          Collections.fill(stack, Node.EMPTY);
          stack.add(Node.EMPTY);
        } else if (step instanceof Step.Slot slot) {
          stack.add(low.at(slot.family(), level - slot.back()));
        } else {
          ((Step.Operation) step).apply(stack, budget);
        }
      }
      after.add(stack.get(0));
      family = next.family();
      level -= next.back();
    }
    Collections.reverse(after);
    budget.allocate(2L * Node.BYTES * periods.bitLength() + 4L * (before.size() + after.size()));
    return periods.signum() == 0
        ? low.at(start, startLevel)
        : Node.concat(
            Node.power(Node.concat(before), periods),
            low.at(start, startLevel),
            Node.power(Node.concat(after), periods));
  }
}
