package dev.kleene.word.family;

import dev.kleene.limit.Budget;
import dev.kleene.number.Linear;
import dev.kleene.number.Numbers;
import dev.kleene.number.Recurrence;
import dev.kleene.word.Node;
import dev.kleene.word.Nodes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * The orbits of one question, one for each system of families in its word. They give a far member a
 * stand-in, and its numbers: whatever grows linearly from one period to the next obeys a
 * recurrence. A member is passed as its node.
 */
public final class Orbits {
  /** A quantity of one family, at a level and at every period above it. */
  private record Series(Orbit orbit, int period, int family, int level, Quantity quantity) {}

  private final BiPredicate<Node, Node> alike;
  private final int lowest;
  private final Budget budget;
  private final Map<Families, Orbit> orbits = new IdentityHashMap<>();
  private final Map<Orbit, Integer> ranks = new HashMap<>();
  private final Map<Orbit, Long> strides = new HashMap<>();
  private final Map<Series, Recurrence> recurrences = new HashMap<>();

  public Orbits(BiPredicate<Node, Node> alike, Budget budget) {
    this(alike, 0, budget);
  }

  /** Compares no words below that level. */
  public Orbits(BiPredicate<Node, Node> alike, int lowest, Budget budget) {
    this.alike = alike;
    this.lowest = lowest;
    this.budget = budget;
  }

  Orbit of(Member member) {
    return orbits.computeIfAbsent(member.families(), key -> new Orbit(key, alike, lowest, budget));
  }

  private static Member member(Node node) {
    return Objects.requireNonNull(Member.of(node));
  }

  public Node standIn(Node member) {
    return of(member(member)).standIn(member(member));
  }

  /** Returns a word without members that is alike with the given one. */
  public Node close(Node word) {
    return Nodes.replaceDeferred(word, this::standIn, budget);
  }

  /**
   * Returns words that are not open, and that all of the word is made of from the lowest level up.
   */
  public Set<Node> pieces(Node word) {
    Set<Node> pieces = new LinkedHashSet<>();
    Set<Orbit> seen = new HashSet<>();
    for (Node node : Nodes.partsFirst(word, Node::isOpen, budget)) {
      Member member = Member.of(node);
      if (!node.isOpen()
          || (member != null && member.level().compareTo(BigInteger.valueOf(lowest)) <= 0)) {
        pieces.add(member == null ? node : standIn(node));
      } else if (member != null && seen.add(of(member))) {
        pieces.addAll(of(member).window(lowest));
        for (List<Step> rule : member.families().rules()) {
          for (Step step : rule) {
            if (step instanceof Step.Constant constant && constant.word().error() == null) {
              pieces.add(constant.word());
            }
          }
        }
      }
    }
    return pieces;
  }

  /** Returns how many words the rules of the member's system look back on. */
  public static long window(Node member) {
    return member(member).families().window();
  }

  /**
   * Returns a bound on the order of each of the coordinates from period to period. Those of a word
   * must be sums of those of its parts, and of constants, in a way that alike parts share.
   */
  public int rank(Node member, Function<Node, List<BigInteger>> coordinates) {
    Orbit orbit = of(member(member));
    if (!orbit.repeatsBy(member(member).level())) {
      return 0;
    }
    IntFunction<BigInteger[]> vectors =
        periods -> {
          List<BigInteger> vector = new ArrayList<>(List.of(BigInteger.ONE));
          for (Node word :
              orbit.window(
                  Math.addExact(orbit.anchor(), Math.multiplyExact(periods, orbit.period())))) {
            vector.addAll(coordinates.apply(word));
          }
          return vector.toArray(new BigInteger[0]);
        };
    return ranks.computeIfAbsent(orbit, key -> Linear.rank(vectors, budget));
  }

  /**
   * Returns a number that belongs to a member.
   *
   * @param order bounds the order of its recurrence from period to period
   * @param measure gives it exactly for a word that is not open
   */
  public BigInteger value(
      Node node,
      Quantity quantity,
      long order,
      Function<Node, BigInteger> measure,
      Numbers numbers) {
    Member member = member(node);
    Orbit orbit = of(member);
    budget.work(200L + member.index().bitLength());
    int level = orbit.levelFor(member.index());
    BigInteger periods = orbit.periodsBelow(member.index());
    if (periods.signum() == 0) {
      return numbers.reduce(measure.apply(orbit.standIn(member)));
    }
    Series key = new Series(orbit, orbit.period(), member.family(), level, quantity);
    Recurrence recurrence = recurrences.get(key);
    if (recurrence == null) {
      Orbit.expectClimb(
          BigInteger.valueOf(2 * order).multiply(BigInteger.valueOf(orbit.period())),
          member.families().count(),
          budget);
      IntFunction<BigInteger> terms =
          k -> measure.apply(orbit.at(member.family(), level + k * orbit.period()));
      recurrence = Recurrence.of(Linear.of(order, terms, budget), budget);
      recurrences.put(key, recurrence);
    }
    return recurrence.term(periods, Math.max(1, stride(orbit) / orbit.period()), numbers);
  }

  /**
   * Returns a multiple of the period after which the same families are drawn on too; 0 if too long.
   */
  long stride(Orbit orbit) {
    long own = strides.computeIfAbsent(orbit, key -> key.families().period(budget));
    return own == 0 ? 0 : Numbers.lcm(own, orbit.period());
  }
}
