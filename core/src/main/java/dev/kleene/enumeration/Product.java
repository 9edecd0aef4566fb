package dev.kleene.enumeration;

import dev.kleene.Part;
import dev.kleene.arithmetic.Demands;
import dev.kleene.arithmetic.Run;
import dev.kleene.arithmetic.Tally;
import dev.kleene.automaton.Dfa;
import dev.kleene.graph.Graph;
import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import dev.kleene.limit.LongIndex;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Partition;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A DFA times a counter for each demand on letters. A tuple is one long, and the first is {@link
 * Dfa#INITIAL}. Tuples that cannot be finished in the letters left are never made.
 *
 * <p>Example: of a million states for "a million letters a in a row", a word with one letter to
 * spare is in one of two.
 */
final class Product {
  private static final int DEAD = -1;
  static final int STEPS_FOR_A_MOVE = 20;

  /** Letters of a label that all counters treat alike. */
  record Move(int kind, CodePointSet letters, BigInteger size) {}

  /** Takes the moves of a tuple. */
  interface Visitor {
    void move(Move move, long target);
  }

  /**
   * What one demand has seen.
   *
   * @param part null for a count
   * @param wrap what follows the last value of a count
   * @param hits the kinds of letter that it counts
   * @param supplied the states that can still read such a letter
   */
  private record Counter(
      @Nullable Part part,
      long size,
      long first,
      long step,
      long wrap,
      BitSet hits,
      BitSet supplied) {
    long next(long value, int kind) {
      if (part == null) {
        return !hits.get(kind) ? value : value + 1 < size ? value + 1 : wrap;
      } else if (hits.get(kind) || (value == first && part != Part.SUFFIX)) {
        return Math.min(first, value + 1);
      }
      return part == Part.PREFIX ? DEAD : 0;
    }

    /** Returns how many more of its letters are needed at least. */
    long missing(long value) {
      return value <= first ? first - value : Math.floorMod(first - value, step);
    }
  }

  private final Dfa dfa;
  private final long[] values;
  private final Budget budget;
  private final boolean disjoint;
  private final Counter[] counters;
  private final List<List<Move>> moves = new ArrayList<>();

  /** For each state, the fewest letters that lead to a word. */
  private final int[] distance;

  /** Takes demands whose {@link #tuples} fit a long. */
  Product(Dfa dfa, Demands demands, Budget budget) {
    this.dfa = dfa;
    this.budget = budget;
    this.disjoint = demands.countsAreDisjoint();
    List<CodePointSet> sets = demands.letters();
    Partition kinds = new Partition(CodePointSet.ALL, sets, budget);
    for (CodePointSet letters : dfa.letters()) {
      budget.work(20L * kinds.size() * (1 + letters.rangeCount()));
      moves.add(
          kinds.classesOf(letters, budget).stream()
              .mapToObj(kind -> move(kind, kinds.members(kind).intersect(letters)))
              .toList());
    }
    Graph reversed = dfa.graph().reverse(budget);
    this.distance = distances(reversed, state -> state == Graph.START);
    this.counters = new Counter[sets.size()];
    this.values = new long[sets.size()];
    for (int i = 0; i < counters.length; i++) {
      BitSet hits = kinds.classesOf(sets.get(i), budget);
      BitSet supplied = supplied(reversed, hits);
      if (i < demands.counts().size()) {
        Tally tally = demands.counts().get(i);
        long size = tally.size().longValueExact();
        long step = tally.allowed().step().min(tally.size()).longValue();
        long wrap = tally.allowed().bound() == null ? size - step : DEAD;
        counters[i] =
            new Counter(
                null, size, tally.allowed().first().longValue(), step, wrap, hits, supplied);
      } else {
        Run run = demands.runs().get(i - demands.counts().size());
        long length = run.length().longValueExact();
        counters[i] = new Counter(run.part(), length + 1, length, 1, DEAD, hits, supplied);
      }
    }
  }

  /** Returns how many tuples there are at most. */
  static double tuples(Dfa dfa, Demands demands) {
    double tuples = dfa.graph().states();
    for (Tally count : demands.counts()) {
      tuples *= count.size().doubleValue();
    }
    for (Run run : demands.runs()) {
      tuples *= run.length().doubleValue() + 1;
    }
    return tuples;
  }

  /** Tells whether every cycle has a letter of which only so many are allowed. */
  static boolean runsOut(Dfa dfa, Demands demands, Budget budget) {
    CodePointSet.Builder scarce = new CodePointSet.Builder();
    for (Tally count : demands.counts()) {
      scarce.add(count.allowed().bound() == null ? CodePointSet.NONE : count.letters());
    }
    CodePointSet counted = scarce.build();
    List<Boolean> free =
        dfa.letters().stream().map(letters -> !letters.minus(counted).isEmpty()).toList();
    return Population.topologicalOrder(dfa, label -> label < 0 || free.get(label), budget).length
        > 0;
  }

  /** Returns the edges from each state to the nearest goal, or -1. */
  private int[] distances(Graph reversed, IntPredicate goal) {
    int[] edges = budget.ints(reversed.states());
    IntList queue = new IntList(budget);
    for (int state = 0; state < edges.length; state++) {
      edges[state] = goal.test(state) ? 0 : -1;
      if (edges[state] == 0) {
        queue.add(state);
      }
    }
    budget.work(4L * (reversed.states() + reversed.edges()));
    for (int i = 0; i < queue.size(); i++) {
      int state = queue.get(i);
      for (int edge = reversed.first(state); edge < reversed.first(state + 1); edge++) {
        if (edges[reversed.target(edge)] < 0) {
          edges[reversed.target(edge)] = edges[state] + (reversed.label(edge) < 0 ? 0 : 1);
          queue.add(reversed.target(edge));
        }
      }
    }
    queue.free();
    return edges;
  }

  private BitSet supplied(Graph reversed, BitSet hits) {
    Graph graph = dfa.graph();
    IntPredicate reads =
        edge ->
            graph.label(edge) >= 0
                && moves.get(graph.label(edge)).stream().anyMatch(move -> hits.get(move.kind));
    budget.work(40L * graph.edges());
    int[] edges =
        distances(
            reversed,
            state -> IntStream.range(graph.first(state), graph.first(state + 1)).anyMatch(reads));
    BitSet supplied = new BitSet();
    for (int state = 0; state < edges.length; state++) {
      supplied.set(state, edges[state] >= 0);
    }
    budget.release(4L * edges.length - edges.length / 8);
    return supplied;
  }

  private static Move move(int kind, CodePointSet letters) {
    return new Move(kind, letters, BigInteger.valueOf(letters.size()));
  }

  private int decode(long tuple) {
    long rest = tuple / distance.length;
    for (int i = values.length - 1; i >= 0; i--) {
      values[i] = rest % counters[i].size;
      rest /= counters[i].size;
    }
    return (int) (tuple % distance.length);
  }

  boolean accepts(long tuple) {
    boolean accepts = dfa.accepts(decode(tuple));
    for (int i = 0; i < values.length; i++) {
      accepts &= counters[i].missing(values[i]) == 0;
    }
    return accepts;
  }

  /** Visits the moves after which {@code left} more letters may finish a word. */
  void moves(long tuple, long left, Visitor visitor) {
    Graph graph = dfa.graph();
    int state = decode(tuple);
    for (int edge = graph.first(state); edge < graph.first(state + 1); edge++) {
      int target = graph.target(edge);
      if (target == Graph.ACCEPT || distance[target] > left) {
        continue;
      }
      for (Move move : moves.get(graph.label(edge))) {
        budget.work(STEPS_FOR_A_MOVE + counters.length);
        long next = follow(move.kind, target, left);
        if (next != DEAD) {
          visitor.move(move, next);
        }
      }
    }
  }

  private long follow(int kind, int target, long left) {
    long tuple = 0;
    long counted = 0;
    for (int i = 0; i < values.length; i++) {
      Counter counter = counters[i];
      long value = counter.next(values[i], kind);
      long missing = counter.missing(value);
      counted += disjoint && counter.part == null ? missing : 0;
      if (value == DEAD
          || Math.max(missing, counted) > left
          || (missing > 0 && !counter.supplied.get(target))) {
        return DEAD;
      }
      tuple = tuple * counter.size + value;
    }
    return tuple * distance.length + target;
  }

  /** Returns the whole product, trimmed. It need not be minimal, and may have parallel edges. */
  Dfa whole() {
    Graph.Builder graph = new Graph.Builder(Dfa.INITIAL + 1, budget);
    graph.edge(Graph.START, Graph.EPSILON, Dfa.INITIAL);
    Map<CodePointSet, Integer> labels = new LinkedHashMap<>();
    LongIndex tuples = new LongIndex(budget);
    tuples.add(Dfa.INITIAL);
    for (int number = 0; number < tuples.size(); number++) {
      int state = Dfa.INITIAL + number;
      if (accepts(tuples.key(number))) {
        graph.edge(state, Graph.EPSILON, Graph.ACCEPT);
      }
      moves(
          tuples.key(number),
          Long.MAX_VALUE,
          (move, target) -> {
            int known = tuples.size();
            int next = tuples.add(target);
            labels.putIfAbsent(move.letters, labels.size());
            graph.edge(
                state,
                Objects.requireNonNull(labels.get(move.letters)),
                next == known ? graph.state() : Dfa.INITIAL + next);
          });
    }
    return Dfa.trimmed(graph.build(), List.copyOf(labels.keySet()), budget);
  }
}
