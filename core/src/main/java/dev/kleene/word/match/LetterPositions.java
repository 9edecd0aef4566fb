package dev.kleene.word.match;

import dev.kleene.limit.Budget;
import dev.kleene.number.Counts;
import dev.kleene.number.Progression;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Partition;
import dev.kleene.term.Terms;
import dev.kleene.word.Blocks;
import dev.kleene.word.Node;
import dev.kleene.word.NodeLengths;
import dev.kleene.word.Nodes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the parts of a word that is not open tell of its letters: where some are, and where they
 * repeat.
 */
final class LetterPositions {
  private static final int MIXED = -1;

  /** A stretch in which each letter is of the same class as the one a period later. */
  record Region(BigInteger end, BigInteger period) {}

  /** Positions of the word that lie within a node, which starts at an offset. */
  private record Probe(Node node, BigInteger offset, Progression positions) {}

  private final Node word;
  private final NodeLengths lengths;
  private final Counts counts;
  private final Blocks blocks;
  private final Budget budget;

  /** For each way to class letters, the class of all the letters of each node. */
  private final Map<CodePointSet, Map<Node, Integer>> bySet = new HashMap<>();

  private final Map<Partition, Map<Node, Integer>> byPartition = new HashMap<>();

  LetterPositions(Node word, Counts counts, Budget budget) {
    this.word = word;
    this.lengths = new NodeLengths(budget);
    this.counts = counts;
    this.blocks = new Blocks(0, budget);
    this.budget = budget;
  }

  BigInteger length() {
    return lengths.of(word);
  }

  private <K> Map<Node, Integer> classes(
      Map<K, Map<Node, Integer>> memo, K way, IntUnaryOperator classOf) {
    Map<Node, Integer> known = memo.computeIfAbsent(way, key -> new IdentityHashMap<>());
    for (Node node :
        known.isEmpty() ? Nodes.partsFirst(word, any -> true, budget) : List.<Node>of()) {
      budget.work(node.text() == null ? 0 : node.size());
      IntStream inside =
          node.text() == null
              ? Arrays.stream(node.parts()).mapToInt(known::get)
              : Arrays.stream(blocks.letters(node)).map(classOf);
      known.put(node, inside.reduce((one, other) -> one == other ? one : MIXED).orElse(MIXED));
    }
    return known;
  }

  /** Returns those of the positions at which one of the letters stands. */
  List<Progression> select(List<Progression> positions, CodePointSet letters) {
    Map<Node, Integer> found = classes(bySet, letters, letter -> letters.contains(letter) ? 1 : 0);
    List<Progression> selected = List.of();
    for (Progression piece : counts.upTo(positions, length().subtract(BigInteger.ONE))) {
      List<Progression> own =
          Terms.<Probe, List<Progression>>foldTree(
              new Probe(word, BigInteger.ZERO, piece),
              budget,
              probe -> Objects.equals(found.get(probe.node), MIXED) ? parts(probe) : List.of(),
              (probe, parts) -> {
                int kind = Objects.requireNonNull(found.get(probe.node));
                return kind == MIXED
                    ? gather(probe, parts, letters)
                    : kind == 1 ? List.of(probe.positions) : List.of();
              });
      selected = counts.union(selected, own);
    }
    return selected;
  }

  /** Returns a distance after which both the positions and a power repeat, if they do so twice. */
  private @Nullable BigInteger period(Probe probe) {
    Node.Power power = probe.node.asPower();
    if (power == null) {
      return null;
    }
    BigInteger base = lengths.of(power.base());
    BigInteger period =
        base.divide(base.gcd(probe.positions.step())).multiply(probe.positions.step());
    return probe.positions.last().subtract(probe.positions.first()).compareTo(period) > 0
        ? period
        : null;
  }

  private List<Probe> parts(Probe probe) {
    BigInteger period = period(probe);
    if (period != null) {
      return List.of(
          new Probe(
              probe.node,
              probe.offset,
              probe.positions.upTo(probe.positions.first().add(period).subtract(BigInteger.ONE))));
    }
    List<Probe> parts = new ArrayList<>();
    BigInteger start = probe.offset;
    for (Node part : probe.node.parts()) {
      budget.work(100);
      BigInteger end = start.add(lengths.of(part));
      Progression inside =
          probe.positions.minus(start).minus(start.negate()).upTo(end.subtract(BigInteger.ONE));
      if (!inside.isEmpty()) {
        parts.add(new Probe(part, start, inside));
      }
      start = end;
    }
    return parts;
  }

  private List<Progression> gather(
      Probe probe, List<List<Progression>> parts, CodePointSet letters) {
    BigInteger period = period(probe);
    if (period != null) {
      return counts.upTo(
          counts.sum(
              parts.get(0),
              List.of(
                  new Progression(
                      BigInteger.ZERO,
                      period,
                      probe.positions.last().subtract(probe.positions.first())))),
          probe.positions.last());
    } else if (probe.node.text() == null) {
      return parts.stream().reduce(List.of(), counts::union);
    }
    List<Progression> singles = new ArrayList<>();
    int[] text = blocks.letters(probe.node);
    for (BigInteger at = probe.positions.first();
        probe.positions.contains(at);
        at = at.add(probe.positions.step())) {
      budget.work(30);
      if (letters.contains(text[at.subtract(probe.offset).intValueExact()])) {
        singles.add(Counts.single(at));
      }
    }
    return counts.union(singles, List.of());
  }

  /** Returns regions that hold a position, the widest first: powers, and parts of one class. */
  List<Region> regionsAt(BigInteger position, Partition partition) {
    Map<Node, Integer> found = classes(byPartition, partition, partition::classOf);
    List<Region> regions = new ArrayList<>();
    BigInteger start = BigInteger.ZERO;
    for (Node node = word; position.compareTo(length()) < 0; ) {
      budget.work(100L * node.parts().length);
      Node.Power power = node.asPower();
      if (!Objects.equals(found.get(node), MIXED)) {
        regions.add(new Region(start.add(lengths.of(node)), BigInteger.ONE));
        break;
      } else if (power != null) {
        BigInteger period = lengths.of(power.base());
        regions.add(new Region(start.add(lengths.of(node)), period));
        start = position.subtract(position.subtract(start).mod(period));
        node = power.base();
      } else if (node.text() != null) {
        break;
      } else {
        int inside = 0;
        for (; start.add(lengths.of(node.parts()[inside])).compareTo(position) <= 0; inside++) {
          start = start.add(lengths.of(node.parts()[inside]));
        }
        node = node.parts()[inside];
      }
    }
    return regions;
  }
}
