package dev.kleene.derivative;

import dev.kleene.limit.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The automaton of one small conjunct, from which is read what its words must hold. That depends on
 * the language alone, so {@code .*[aA].*}, {@code .*a.*|.*A.*} and {@code ~([^aA]*)} all need one
 * of {a, A}. State 0 is the conjunct.
 */
final class Chart {
  static final int MOST_STATES = 300;
  private static final long MOST_STEPS = 300_000;

  /** The test of a factor gives up after so many pairs of a state and a progress. */
  private static final int MOST_PAIRS = 2000;

  private static final int MOST_DETOURS = 6;

  private record Edge(int source, BitSet letters, int target) {}

  private record Place(int state, long progress) {}

  private final List<Expr> states = new ArrayList<>();
  private final List<List<Edge>> leaving = new ArrayList<>();
  private final List<List<Edge>> entering = new ArrayList<>();
  private final Map<Expr, Integer> numbers = new HashMap<>();
  private final Budget budget;

  private Chart(Budget budget) {
    this.budget = budget;
  }

  /** Returns null if the automaton is not small. */
  static @Nullable Chart of(Expr conjunct, Derivatives derivatives, Budget budget) {
    if (conjunct.shortest > MOST_STATES) {
      return null;
    }
    Chart chart = new Chart(budget);
    Branches branches = new Branches(derivatives);
    long stopAt = budget.steps() + MOST_STEPS;
    chart.number(conjunct);
    for (int state = 0; state < chart.states.size(); state++) {
      if (chart.states.size() > MOST_STATES || budget.steps() > stopAt) {
        return null;
      }
      Map<Expr, BitSet> moves = new LinkedHashMap<>();
      for (int c = 0; c < derivatives.partition().size(); c++) {
        budget.work(6);
        for (Expr branch : branches.of(derivatives.step(chart.states.get(state), c), 0)) {
          moves.computeIfAbsent(branch, key -> new BitSet()).set(c);
        }
      }
      for (var move : moves.entrySet()) {
        budget.allocate(80 + move.getValue().size() / 8);
        Edge edge = new Edge(state, move.getValue(), chart.number(move.getKey()));
        chart.leaving.get(state).add(edge);
        chart.entering.get(edge.target).add(edge);
      }
    }
    return chart;
  }

  private int number(Expr state) {
    if (numbers.putIfAbsent(state, states.size()) == null) {
      budget.allocate(200);
      states.add(state);
      leaving.add(new ArrayList<>());
      entering.add(new ArrayList<>());
      return states.size() - 1;
    }
    return numbers.getOrDefault(state, 0);
  }

  List<Expr> states() {
    return states;
  }

  /** Returns for each state how many letters of the set its words have at least. */
  long[] least(BitSet set) {
    return cheapest(letters -> Inclusion.isWithin(letters, set), new BitSet());
  }

  /** Returns the fewest counted edges to acceptance; endless from a state that has no word. */
  private long[] cheapest(Predicate<BitSet> counted, BitSet avoided) {
    long[] cost = new long[states.size()];
    Deque<Integer> queue = new ArrayDeque<>();
    for (int state = 0; state < cost.length; state++) {
      cost[state] = states.get(state).accepts() ? 0 : Expr.ENDLESS;
      if (cost[state] == 0) {
        queue.add(state);
      }
    }
    budget.work(cost.length);
    while (!queue.isEmpty()) {
      for (Edge edge : entering.get(queue.removeFirst())) {
        budget.work(6);
        long through = cost[edge.target] + (counted.test(edge.letters) ? 1 : 0);
        if (through < cost[edge.source] && !Inclusion.isWithin(edge.letters, avoided)) {
          cost[edge.source] = through;
          if (through == cost[edge.target]) {
            queue.addFirst(edge.source);
          } else {
            queue.addLast(edge.source);
          }
        }
      }
    }
    return cost;
  }

  /** Tells whether some word may have so many letters of the set. */
  boolean hasRoomFor(long count, BitSet set) {
    // A word with more than that goes round a cycle that has one.
    long enough = Math.min(count, states.size());
    long[] most = new long[states.size()];
    Arrays.fill(most, -1);
    most[0] = 0;
    Deque<Integer> queue = new ArrayDeque<>(List.of(0));
    while (!queue.isEmpty()) {
      int state = queue.removeFirst();
      if (most[state] == enough && states.get(state).accepts()) {
        return true;
      }
      for (Edge edge : leaving.get(state)) {
        budget.work(6);
        long through = Math.min(enough, most[state] + (edge.letters.intersects(set) ? 1 : 0));
        if (through > most[edge.target]) {
          most[edge.target] = through;
          queue.add(edge.target);
        }
      }
    }
    return false;
  }

  /** Returns for each place in a shortest word the letters that can stand there. */
  List<BitSet> outline() {
    return outline(new BitSet());
  }

  /** Returns a small set of which every word has a letter, or at least the shortest ones. */
  BitSet unavoidable() {
    BitSet set = new BitSet();
    for (int round = 0; round < MOST_DETOURS; round++) {
      List<BitSet> detour = outline(set);
      if (detour.isEmpty()) {
        break;
      }
      set.or(Collections.min(detour, Comparator.comparingInt(BitSet::cardinality)));
    }
    return set;
  }

  private List<BitSet> outline(BitSet avoided) {
    long[] distance = cheapest(letters -> true, avoided);
    List<BitSet> outline = new ArrayList<>();
    BitSet layer = new BitSet();
    layer.set(0);
    for (long left = distance[0]; left > 0 && left < Expr.ENDLESS; left--) {
      BitSet letters = new BitSet();
      BitSet next = new BitSet();
      for (int state = layer.nextSetBit(0); state >= 0; state = layer.nextSetBit(state + 1)) {
        for (Edge edge : leaving.get(state)) {
          budget.work(2);
          if (distance[edge.target] == left - 1 && !Inclusion.isWithin(edge.letters, avoided)) {
            letters.or(edge.letters);
            next.set(edge.target);
          }
        }
      }
      outline.add(letters);
      layer = next;
    }
    return outline;
  }

  /** Returns the longest stretches of the outline that are in every word, shortest or not. */
  List<List<BitSet>> factors(List<BitSet> outline) {
    List<List<BitSet>> factors = new ArrayList<>();
    long stopAt = budget.steps() + MOST_STEPS;
    int end = 0;
    for (int start = 0; end < outline.size() && budget.steps() < stopAt; start++) {
      int last = Math.min(outline.size(), start + Required.LONGEST_FACTOR);
      int known = Math.max(end, start + 1);
      end = known < last && isInEveryWord(outline.subList(start, last)) ? last : known;
      while (end < last && isInEveryWord(outline.subList(start, end + 1))) {
        end++;
      }
      if (end > known) {
        factors.add(outline.subList(start, end));
      }
    }
    return factors;
  }

  /** Looks for a word without the factor. A progress has a bit for each prefix just read. */
  private boolean isInEveryWord(List<BitSet> factor) {
    List<Place> pending = new ArrayList<>(List.of(new Place(0, 0)));
    Set<Place> seen = new HashSet<>(pending);
    while (!pending.isEmpty()) {
      Place place = pending.remove(pending.size() - 1);
      if (states.get(place.state).accepts() || seen.size() > MOST_PAIRS) {
        return false;
      }
      for (Edge edge : leaving.get(place.state)) {
        for (int c = edge.letters.nextSetBit(0); c >= 0; c = edge.letters.nextSetBit(c + 1)) {
          budget.work(4 + Long.bitCount(place.progress));
          Place next = new Place(edge.target, Required.advance(factor, place.progress, c));
          if (next.progress >>> factor.size() == 0 && seen.add(next)) {
            pending.add(next);
          }
        }
      }
    }
    return true;
  }
}
