package dev.kleene.word.family;

import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import dev.kleene.number.Differences;
import dev.kleene.number.Numbers;
import dev.kleene.word.Node;
import dev.kleene.word.NodeLengths;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The way down to a place in a word with far members. Where it goes round the same rules again and
 * again, what it passes on the left in each round is a polynomial in the number of the round, so
 * the last round that still holds the place is found by bisection.
 *
 * <p>Example: under a -> baa the way to letter 10^12 passes one b and enters the first a, 10^12
 * times over.
 */
public final class Descent {
  /** The most rounds that are gone through one by one, where what they pass must be kept. */
  private static final BigInteger MOST_KEPT_ROUNDS = BigInteger.valueOf(5000);

  /** What is kept of the parts that the way passes. */
  enum Side {
    NONE,
    LEFT,
    RIGHT
  }

  /** An arrival at a member: the units and letters passed, and the steps and parts so far. */
  private record Visit(
      BigInteger index, BigInteger units, BigInteger letters, int steps, int parts) {}

  /** Visits that agree in all of this are a whole number of rounds apart. */
  private record Phase(Orbit orbit, int family, BigInteger indexInStride, int state) {}

  private final Gauge gauge;
  private final @Nullable Gauge ruler;
  private final Unfolder unfolder;
  private final Side side;
  private final Budget budget;
  private final List<Node> kept = new ArrayList<>();
  private final List<Integer> choices = new ArrayList<>();
  private final Map<Phase, List<Visit>> visits = new HashMap<>();
  private Node node;
  private int state;
  private BigInteger units = BigInteger.ZERO;
  private BigInteger letters = BigInteger.ZERO;

  private Descent(Node word, Gauge gauge, @Nullable Gauge ruler, Side side, Budget budget) {
    this.node = word;
    this.gauge = gauge;
    this.ruler = ruler;
    this.unfolder = new Unfolder(gauge.orbits(), budget);
    this.side = side;
    this.budget = budget;
  }

  /** Goes to a part that is not open and holds a unit, and measures the letters before it. */
  public static Descent toUnit(Node word, BigInteger unit, Gauge gauge, Budget budget) {
    Gauge ruler = Gauge.ofLetters(Numbers.exact(budget).saturating());
    return new Descent(word, gauge, ruler, Side.NONE, budget).go(unit, unit);
  }

  /** Goes on while the part is open and one of its own parts holds the letters, both included. */
  static Descent toLetters(
      Node word, BigInteger first, BigInteger last, Gauge letters, Side side, Budget budget) {
    return new Descent(word, letters, null, side, budget).go(first, last);
  }

  public Node part() {
    return node;
  }

  public int state() {
    return state;
  }

  public BigInteger unitsPassed() {
    return units;
  }

  public BigInteger lettersPassed() {
    return letters;
  }

  /** Returns all that was passed on the side that is kept. */
  Node passed() {
    return passed(0);
  }

  private Node passed(int from) {
    List<Node> parts = new ArrayList<>(kept.subList(from, kept.size()));
    if (side == Side.RIGHT) {
      Collections.reverse(parts);
    }
    return Node.concat(parts);
  }

  private Descent go(BigInteger first, BigInteger last) {
    while (node.isOpen()) {
      Member member = Member.of(node);
      if (member != null) {
        node = unfolder.unfold(skipRounds(member, first, last));
      } else if (!enterPart(first, last)) {
        break;
      }
    }
    return this;
  }

  private boolean enterPart(BigInteger first, BigInteger last) {
    Node[] parts = node.parts();
    budget.work(100L * parts.length);
    budget.allocate(200 + 8L * parts.length);
    BigInteger passed = units;
    int entry = state;
    int inside = 0;
    for (; !Numbers.exceeds(gauge.weight(parts[inside], entry), first.subtract(passed)); inside++) {
      if (inside == parts.length - 1) {
        throw budget.tooManyDigits(); // Only a weight that was given up on can have led here.
      }
      passed = passed.add(gauge.weight(parts[inside], entry));
      entry = gauge.exit(parts[inside], entry);
    }
    if (!Numbers.exceeds(gauge.weight(parts[inside], entry), last.subtract(passed))) {
      return false;
    }
    for (int i = 0; ruler != null && i < inside; i++) {
      letters = letters.add(Numbers.exact(budget).checked(ruler.weight(parts[i], 0)));
    }
    for (int i = 0;
        i < (side == Side.LEFT ? inside : side == Side.RIGHT ? parts.length - 1 - inside : 0);
        i++) {
      kept.add(parts[side == Side.LEFT ? i : parts.length - 1 - i]);
    }
    choices.add(inside);
    node = parts[inside];
    units = passed;
    state = entry;
    return true;
  }

  /** Returns the member to go on from, which is far below this one if enough rounds were alike. */
  private Member skipRounds(Member member, BigInteger first, BigInteger last) {
    long stride = unfolder.stride(member);
    if (stride == 0) {
      return member;
    }
    Phase key =
        new Phase(
            gauge.orbits().of(member),
            member.family(),
            member.index().mod(BigInteger.valueOf(stride)),
            state);
    List<Visit> rounds = visits.computeIfAbsent(key, unseen -> new ArrayList<>());
    rounds.add(new Visit(member.index(), units, letters, choices.size(), kept.size()));
    int count = rounds.size();
    if (count > 2
        && !isRepeated(rounds.get(count - 3), rounds.get(count - 2), rounds.get(count - 1))) {
      rounds.subList(0, count - 2).clear();
    }
    long order = member.families().window() + 2;
    if (rounds.size() <= 2 * order) {
      return member;
    }
    visits.clear();
    Differences unitsAfter =
        Differences.of(rounds.stream().map(Visit::units).toList(), order, budget);
    Differences lettersAfter =
        Differences.of(rounds.stream().map(Visit::letters).toList(), order, budget);
    if (unitsAfter == null || lettersAfter == null) {
      return member;
    }
    Visit previous = rounds.get(rounds.size() - 2);
    BigInteger gap = previous.index.subtract(member.index());
    Function<BigInteger, Member> after =
        more ->
            new Member(
                member.families(), member.family(), member.index().subtract(gap.multiply(more)));
    BigInteger low = BigInteger.ZERO;
    BigInteger high = unfolder.levelsToSpare(member).divide(gap);
    while (low.compareTo(high) < 0) {
      BigInteger middle = low.add(high).add(BigInteger.ONE).shiftRight(1);
      budget.allocate(
          200 + 2 * Numbers.bytes(member.index())); // The gauge remembers what it weighs.
      BigInteger passed = unitsAfter.after(middle);
      boolean holds =
          passed.compareTo(first) <= 0
              && Numbers.exceeds(
                  gauge.weight(Node.deferred(after.apply(middle)), state), last.subtract(passed));
      low = holds ? middle : low;
      high = holds ? high : middle.subtract(BigInteger.ONE);
    }
    if (low.signum() == 0 || !keepRounds(rounds, member, after.apply(low), low)) {
      return member;
    }
    units = unitsAfter.after(low);
    letters = lettersAfter.after(low);
    return after.apply(low);
  }

  private boolean isRepeated(Visit first, Visit second, Visit third) {
    budget.work((long) third.steps - first.steps);
    return first.index.add(third.index).equals(second.index.shiftLeft(1))
        && choices
            .subList(first.steps, second.steps)
            .equals(choices.subList(second.steps, third.steps));
  }

  /** Adds what the rounds from one member down to another pass, and tells whether it could. */
  private boolean keepRounds(List<Visit> rounds, Member from, Member to, BigInteger skipped) {
    Visit previous = rounds.get(rounds.size() - 2);
    Node round = passed(previous.parts);
    // Words whose length stays the same for so many rounds are themselves the same in each.
    NodeLengths lengths = new NodeLengths(budget);
    boolean same = !round.isOpen();
    for (int i = 1; same && i < rounds.size(); i++) {
      Node earlier = Node.concat(kept.subList(rounds.get(i - 1).parts, rounds.get(i).parts));
      same = !earlier.isOpen() && lengths.of(earlier).equals(lengths.of(round));
    }
    Node all =
        same
            ? Node.power(round, skipped)
            : side == Side.RIGHT ? unfolder.rounds(round, previous.index, from, to) : null;
    if (all == null && skipped.compareTo(MOST_KEPT_ROUNDS) > 0) {
      throw Refusals.limit(
          "this part of the word is made of "
              + skipped
              + " pieces of different lengths; take a shorter one");
    }
    return all != null && kept.add(all);
  }
}
