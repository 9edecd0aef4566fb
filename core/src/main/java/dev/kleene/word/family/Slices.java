package dev.kleene.word.family;

import dev.kleene.limit.Budget;
import dev.kleene.number.Numbers;
import dev.kleene.word.Blocks;
import dev.kleene.word.Ends;
import dev.kleene.word.Node;
import dev.kleene.word.NodeLengths;
import dev.kleene.word.family.Descent.Side;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parts of a word as words of their own, which share its nodes. */
public final class Slices {
  private static final long STEPS_FOR_A_LENGTH = 50_000_000;
  private static final long STEPS_FOR_A_FAMILY = 3_000_000;

  private Slices() {}

  /** Returns the same word with every member built: index by index, unless it is short. */
  public static Node build(Node word, Budget budget) {
    if (nodesToBuild(word, budget) * Node.BYTES > budget.freeBytes()) {
      Node whole = budget.attempted(STEPS_FOR_A_LENGTH, share -> ifShort(word, share));
      if (whole != null) {
        return whole;
      }
    }
    for (Member member : Member.in(word, budget)) {
      Orbit.expectClimb(member.level(), member.families().count(), budget);
    }
    return new Orbits((left, right) -> false, budget).close(word);
  }

  private static @Nullable Node ifShort(Node word, Budget budget) {
    BigInteger length = Gauge.ofLetters(Numbers.upTo(Long.SIZE, budget)).weight(word, 0);
    return length.signum() < 0 ? null : settledPrefix(word, length, budget);
  }

  /** Returns roughly how many nodes it takes to build the word. */
  public static double nodesToBuild(Node word, Budget budget) {
    double most = 0;
    for (Member member : Member.in(word, budget)) {
      most = Math.max(most, member.level().doubleValue() * member.families().count());
    }
    return most;
  }

  /**
   * Returns the first letters, or all if there are fewer, as a word that is not open. Returns null
   * unless they stay the same from a low index on, as they do where all that matters grows quickly.
   */
  public static @Nullable Node settledPrefix(Node word, BigInteger count, Budget budget) {
    List<Member> members = Member.in(word, budget);
    if (members.isEmpty()) {
      return split(word, count, true, budget);
    }
    // Equal stretches whose parts do not line up are compared letter by letter, which may never
    // end.
    double steps =
        members.stream().mapToDouble(member -> member.families().window()).sum()
            * STEPS_FOR_A_FAMILY
            * (1 + count.bitLength() / 256);
    return budget.attempted((long) steps, share -> settledPrefix(word, members, count, share));
  }

  private static @Nullable Node settledPrefix(
      Node word, List<Member> members, BigInteger count, Budget budget) {
    Orbits orbits = new Orbits(new Ends(count, budget)::sameStart, budget);
    for (Member member : members) {
      BigInteger patience =
          BigInteger.valueOf(4 * member.families().window() * (count.bitLength() + 16));
      if (member.level().compareTo(patience) > 0 && !orbits.of(member).repeatsBy(patience)) {
        return null;
      }
    }
    return split(orbits.close(word), count, true, budget);
  }

  /** Returns the letters from one position up to another, as far as the word has them. */
  public static Node slice(Node word, BigInteger from, BigInteger to, Budget budget) {
    Node prefix = settledPrefix(word, to, budget);
    return prefix != null ? split(prefix, from, false, budget) : bySearch(word, from, to, budget);
  }

  /** Returns what follows the first letters. */
  public static Node drop(Node word, BigInteger count, Budget budget) {
    return side(word, count, Side.RIGHT, letters(count, budget), budget);
  }

  private static Gauge letters(BigInteger most, Budget budget) {
    return Gauge.ofLetters(Numbers.upTo(most.bitLength() + 1L, budget));
  }

  /** Finds the part that holds both ends, and cuts its own parts. */
  static Node bySearch(Node word, BigInteger from, BigInteger to, Budget budget) {
    Gauge letters = letters(to, budget);
    BigInteger end = Numbers.exceeds(letters.weight(word, 0), to) ? to : letters.weight(word, 0);
    if (from.compareTo(end) >= 0) {
      return Node.EMPTY;
    }
    Descent way =
        Descent.toLetters(word, from, end.subtract(BigInteger.ONE), letters, Side.NONE, budget);
    BigInteger skip = from.subtract(way.unitsPassed());
    BigInteger left = end.subtract(way.unitsPassed());
    List<Node> pieces = new ArrayList<>();
    for (Node part : way.part().isOpen() ? way.part().parts() : new Node[] {way.part()}) {
      BigInteger length = letters.weight(part, 0);
      BigInteger taken = Numbers.exceeds(length, left) ? left : length;
      if (skip.compareTo(taken) < 0) {
        pieces.add(
            side(side(part, taken, Side.LEFT, letters, budget), skip, Side.RIGHT, letters, budget));
      }
      skip = skip.subtract(taken).max(BigInteger.ZERO);
      left = left.subtract(taken);
    }
    return Node.concat(pieces);
  }

  private static Node side(
      Node word, BigInteger position, Side side, Gauge letters, Budget budget) {
    boolean keepLeft = side == Side.LEFT;
    if (!word.isOpen()) {
      return split(word, position, keepLeft, budget);
    } else if (position.signum() == 0) {
      return keepLeft ? Node.EMPTY : word;
    } else if (!Numbers.exceeds(letters.weight(word, 0), position)) {
      return keepLeft ? word : Node.EMPTY;
    }
    Descent way = Descent.toLetters(word, position, position, letters, side, budget);
    Node inner = split(way.part(), position.subtract(way.unitsPassed()), keepLeft, budget);
    return keepLeft ? Node.concat(way.passed(), inner) : Node.concat(inner, way.passed());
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
