package dev.kleene.cost;

import dev.kleene.graph.Graph;
import dev.kleene.limit.ArrayIndex;
import dev.kleene.limit.Budget;
import dev.kleene.limit.LongIndex;
import dev.kleene.order.Sites;
import dev.kleene.order.Tries;
import dev.kleene.written.Outline;
import dev.kleene.written.Written;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Bounds the steps that a matcher can take on a short text.
 *
 * <p>A <em>crowd</em> is some nodes of the tries, each with a weight. Looking ahead, its value is
 * the most steps that can follow from there; looking back, it is the most that the paths to there
 * can weigh. Either follows from the crowds one symbol further. Those would be too many, so a crowd
 * is split where the pattern has a wide repeat, and each piece may choose its own text. Within a
 * piece it is still known that a long word cannot be everywhere.
 *
 * <p>Looking ahead is close for counts in a row. Looking back is close for endless repeats, since
 * it knows that few paths can be in one at a time.
 */
final class Crowds {
  /** What an edge reads. */
  private record Reading(int move, BitSet symbols) {}

  /** An edge as it is followed: to that node, with the letter that leads to its target. */
  private record Link(int node, int target, int reading, double ways) {}

  /** Where a letter stands: before which wide repeat, or in it. */
  private record Piece(int number, boolean isWide, boolean isCount) {}

  private record Member(int piece, int node, double weight) {}

  private static final int UNSETTLED = -1;
  private static final Piece SEARCH = new Piece(0, true, false);

  /** A repeat with this many lengths or more ends a piece. */
  private static final int WIDE = 16;

  /** Weights are rounded up to this many sizes. */
  private static final int HEAVIEST = 1024;

  private final Tries tries;
  private final Budget budget;
  private final boolean ahead;
  private final int mostCopies;
  private final double lookbehind;
  private final List<List<Link>> links = new ArrayList<>();
  private final List<Reading> readings = new ArrayList<>();
  private final Map<BitSet, List<BitSet>> choices = new HashMap<>();
  private final BitSet starts = new BitSet();
  private final BitSet matching = new BitSet();

  /** The nodes that are copies of the round of a wide count. */
  private final BitSet copies = new BitSet();

  /** The nodes that a letter of any wide repeat leads to. */
  private final BitSet wide = new BitSet();

  /** For each node, the number of the next wide repeat, or of the one that it is in. */
  private final int[] pieces;

  /** Pairs of node and weight. */
  private final ArrayIndex crowds;

  /** The crowd in the making, before it is split. */
  private final List<Member> members = new ArrayList<>();

  /**
   * Prepares a bound.
   *
   * @param mostCopies of a count's round in one crowd; more give a closer bound, slowly
   */
  Crowds(Subject subject, Tries tries, boolean ahead, int mostCopies, Budget budget) {
    this.ahead = ahead;
    this.lookbehind =
        subject.root().outermost(part -> part.term().isLookbehind(), budget).stream()
            .mapToDouble(look -> stepsAtOnce(look, subject, budget))
            .max()
            .orElse(0);
    this.tries = tries;
    this.budget = budget;
    this.mostCopies = mostCopies;
    this.crowds = new ArrayIndex(budget);
    Graph graph = tries.graph();
    this.pieces = budget.ints(graph.states());
    budget.allocate(70L * graph.states() + 30L * graph.edges());
    budget.work(10L * graph.states() + 40L * graph.edges());
    for (int node = 0; node < graph.states(); node++) {
      links.add(new ArrayList<>());
    }
    Map<Written, Piece> pieceOf = piecesOf(subject);
    Map<Reading, Integer> numbers = new HashMap<>();
    for (int node = 0; node < graph.states(); node++) {
      for (int edge = graph.first(node); edge < graph.first(node + 1); edge++) {
        int target = graph.target(edge);
        if (node == Graph.START) {
          starts.set(target);
        } else if (target != Graph.ACCEPT && !tries.isSpent(target)) {
          Tries.Step step = tries.step(graph.label(edge));
          Reading reading = new Reading(step.move(), step.symbols());
          if (numbers.putIfAbsent(reading, readings.size()) == null) {
            readings.add(reading);
          }
          links
              .get(ahead ? node : target)
              .add(
                  new Link(
                      ahead ? target : node,
                      target,
                      numbers.getOrDefault(reading, 0),
                      step.ways()));
          Sites.Site site = step.site();
          Piece piece = site == null ? SEARCH : pieceOf.getOrDefault(site.part(), SEARCH);
          pieces[target] = piece.number;
          wide.set(target, piece.isWide);
          copies.set(target, piece.isCount);
          matching.set(target, step.once() || matching.get(target));
        }
      }
    }
  }

  /**
   * Bounds the steps of a lookbehind or, if it reads without a bound, those after any one of its
   * letters, which the trails count.
   */
  private static double stepsAtOnce(Written look, Subject subject, Budget budget) {
    if (look.outermost(Outline::isEndless, budget).isEmpty()) {
      return Ceiling.of(look, subject, Capping.LETTERS, budget).all().steps();
    }
    double inner = 1;
    for (Written nested : look.body().outermost(part -> part.kind() == Written.Kind.LOOK, budget)) {
      inner = Math.max(inner, Ceiling.of(nested, subject, Capping.LETTERS, budget).all().steps());
    }
    return inner * Ceiling.of(look, subject, 1, budget).all().steps();
  }

  private static Map<Written, Piece> piecesOf(Subject subject) {
    Map<Written, Piece> pieceOf = new HashMap<>();
    int number = 1;
    for (Written part : subject.outline().parts()) {
      if (part.kind() == Written.Kind.LETTERS) {
        Written repeat = subject.outline().around(part, Crowds::isWide);
        pieceOf.put(
            part, new Piece(number, repeat != null, repeat != null && !Outline.isEndless(repeat)));
      }
      number += isWide(part) ? 1 : 0;
    }
    return pieceOf;
  }

  private static boolean isWide(Written part) {
    return part.kind() == Written.Kind.REPEAT && part.counts().max() - part.counts().min() >= WIDE;
  }

  /** Tells whether no text of that many symbols takes more steps than that. */
  boolean stayWithin(double steps, int symbols) {
    // Ahead, a crowd is watched at the start; back, all the nodes of one future are at each place.
    Map<Integer, List<Integer>> watched = new TreeMap<>();
    for (int node = Graph.ACCEPT + 1; node < links.size(); node++) {
      if (ahead ? starts.get(node) : !tries.isSpent(node)) {
        watched.computeIfAbsent(tries.future(node), unseen -> new ArrayList<>()).add(node);
      }
    }
    List<Maxima.Sum> sums = new ArrayList<>();
    for (List<Integer> nodes : watched.values()) {
      nodes.forEach(node -> members.add(new Member(pieces[node], node, ahead ? 1 : cost(node))));
      sums.add(split(0));
    }
    List<Maxima.Sum> onTheMatch = new ArrayList<>();
    for (int node : ahead ? matching.stream().toArray() : new int[0]) {
      onTheMatch.add(new Maxima.Sum(0, List.of(share(List.of(new Member(0, node, 1))))));
    }
    Maxima maxima = new Maxima(budget);
    for (int number = 0; number < crowds.size(); number++) {
      int[] crowd = crowds.get(number);
      double own = 0;
      for (int i = 0; i < crowd.length; i += 2) {
        own += crowd[i + 1] * (ahead ? cost(crowd[i]) : starts.get(crowd[i]) ? 1 : 0);
      }
      maxima.add(own, further(crowd, ahead ? own : 0));
    }
    return maxima.stayWithin(ahead ? sums : List.of(), ahead ? onTheMatch : sums, symbols, steps);
  }

  private double cost(int node) {
    Tries.Tests tests = tries.tests(node);
    return tests.all() + (tests.lookbehinds() > 0 ? tests.lookbehinds() * lookbehind : 0);
  }

  /** Returns what the crowd is one symbol further, for each symbol that matters. */
  private List<Maxima.Sum> further(int[] crowd, double constant) {
    BitSet used = new BitSet();
    for (int i = 0; i < crowd.length; i += 2) {
      budget.work(3L * links.get(crowd[i]).size());
      links.get(crowd[i]).forEach(link -> used.set(link.reading));
    }
    List<Maxima.Sum> sums = new ArrayList<>();
    for (BitSet together : choices.computeIfAbsent(used, this::readTogether)) {
      // A wide repeat that reads the symbol takes its paths off; the others stay with the nearest.
      int nearest = UNSETTLED;
      for (int i = 0; i < crowd.length; i += 2) {
        budget.work(3L * links.get(crowd[i]).size());
        for (Link link : links.get(crowd[i])) {
          if (together.get(link.reading)) {
            int piece = wide.get(link.target) ? pieces[link.target] : UNSETTLED;
            boolean isNearer = piece != UNSETTLED && ahead == (piece < nearest);
            nearest = nearest == UNSETTLED || isNearer ? piece : nearest;
            members.add(new Member(piece, link.node, link.ways * crowd[i + 1]));
          }
        }
      }
      int piece = nearest;
      members.replaceAll(
          member ->
              member.piece == UNSETTLED ? new Member(piece, member.node, member.weight) : member);
      sums.add(split(constant));
    }
    return sums;
  }

  /** Returns the largest sets of those readings that one symbol allows at once. */
  private List<BitSet> readTogether(BitSet used) {
    Map<Long, BitSet> bySymbol = new LinkedHashMap<>();
    for (int number : used.stream().toArray()) {
      Reading reading = readings.get(number);
      for (int symbol : reading.symbols.stream().toArray()) {
        budget.work(20);
        bySymbol
            .computeIfAbsent((long) reading.move << 32 | symbol, unseen -> new BitSet())
            .set(number);
      }
    }
    List<BitSet> sets = bySymbol.values().stream().distinct().toList();
    budget.work(10L * sets.size() * sets.size());
    budget.allocate((1L + sets.size()) * (80 + readings.size() / 8));
    return sets.stream()
        .filter(
            set ->
                sets.stream().noneMatch(other -> other != set && set.stream().allMatch(other::get)))
        .toList();
  }

  /**
   * Takes the crowd in the making apart. A node that matches has at most one path, which is counted
   * apart.
   */
  private Maxima.Sum split(double constant) {
    budget.work(40 + 25L * members.size());
    members.sort(Comparator.comparingLong(member -> LongIndex.pair(member.piece, member.node)));
    List<Member> merged = new ArrayList<>();
    for (Member member : members) {
      Member last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
      if (last != null && last.piece == member.piece && last.node == member.node) {
        merged.set(
            merged.size() - 1, new Member(last.piece, last.node, last.weight + member.weight));
      } else if (member.weight > 0) {
        merged.add(member);
      }
    }
    members.clear();
    List<Maxima.Share> shares = new ArrayList<>();
    List<Member> part = new ArrayList<>();
    double matches = constant;
    int copied = 0;
    for (Member member : merged) {
      if (matching.get(member.node)) {
        matches += ahead ? 0 : member.weight;
        continue;
      }
      boolean isCopy = copies.get(member.node);
      if (!part.isEmpty()
          && (part.get(0).piece != member.piece || (isCopy && copied == mostCopies))) {
        shares.add(share(part));
        part.clear();
        copied = 0;
      }
      copied += isCopy ? 1 : 0;
      part.add(member);
    }
    if (!part.isEmpty()) {
      shares.add(share(part));
    }
    budget.allocate(80 + 32L * shares.size());
    return new Maxima.Sum(matches, shares);
  }

  private Maxima.Share share(List<Member> part) {
    double lightest = Double.POSITIVE_INFINITY;
    double heaviest = 0;
    for (Member member : part) {
      lightest = Math.min(lightest, member.weight);
      heaviest = Math.max(heaviest, member.weight);
    }
    double unit = lightest == heaviest ? lightest : Math.ceil(heaviest / HEAVIEST);
    int[] pairs = new int[2 * part.size()];
    for (int i = 0; i < part.size(); i++) {
      pairs[2 * i] = part.get(i).node;
      pairs[2 * i + 1] = Math.max(1, (int) Math.ceil(part.get(i).weight / unit));
    }
    budget.work(30);
    return new Maxima.Share(crowds.add(pairs), unit);
  }
}
