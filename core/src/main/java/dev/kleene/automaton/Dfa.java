package dev.kleene.automaton;

import dev.kleene.KleeneException;
import dev.kleene.Limits;
import dev.kleene.derivative.Expr;
import dev.kleene.graph.Graph;
import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Regular;
import dev.kleene.term.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The minimal DFA without its dead state, as a graph: one empty move leads from the start to {@link
 * #INITIAL}, and one from each accepting state to accept. Two states have at most one edge between
 * them. A language with no word has the initial state alone.
 *
 * @param letters the letters of each label
 */
public record Dfa(Graph graph, List<CodePointSet> letters) {
  public static final int INITIAL = 2;

  private static final long SMALL_STEPS = 30_000_000;
  private static final int SHARES_FOR_COUNTERS = 60;
  private static final int FEW_COUNTS = 200;
  private static final int MANY_COUNTS = 300_000;
  private static final int STEPS_FOR_A_COUNT = 3000;

  public static Dfa of(Regular language, Budget budget) {
    return Objects.requireNonNull(build(language, false, Long.MAX_VALUE, budget));
  }

  /** Builds it, but gives it only a short try if memory could not hold a state for each count. */
  public static Dfa unlessCountersAreHuge(Regular language, Budget budget) {
    Term term = language.term();
    if (!term.repeatsMuch() || term.expandedSize() * Expr.BYTES < budget.freeBytes()) {
      return of(language, budget);
    }
    Dfa dfa = within(budget.limits().maxWork() / SHARES_FOR_COUNTERS, language, budget);
    if (dfa == null) {
      throw KleeneException.outOf(
          Limits.Resource.WORK,
          "the counters are too large to give the automaton a state for each count");
    }
    return dfa;
  }

  /** Builds the automaton if that takes a fraction of a second; else returns null. */
  public static @Nullable Dfa ifSmall(Regular language, Budget budget) {
    return within(SMALL_STEPS, language, budget);
  }

  /** Builds the automaton if that takes about so many steps at most; else returns null. */
  public static @Nullable Dfa within(long steps, Regular language, Budget budget) {
    return build(language, false, budget.steps() + steps, budget);
  }

  /**
   * Builds it with the counts of a loop joined, which keeps each state of {@code .*a{5000}.*}
   * small; returns null if that does not help. The steps taken decide from which end a sample is
   * drawn, so the other methods leave counts unjoined.
   */
  public static @Nullable Dfa ifJoiningHelps(Regular language, Budget budget) {
    double counts = language.term().expandedSize() - language.term().size();
    Dfa dfa =
        counts < FEW_COUNTS || counts > MANY_COUNTS
            ? null
            : budget.attempted(
                (long) (STEPS_FOR_A_COUNT * counts),
                share -> build(language, true, Long.MAX_VALUE, share));
    budget.allocate(dfa == null ? 0 : dfa.graph.bytes());
    return dfa;
  }

  /**
   * Takes a graph of this form that need not be minimal, and drops the states that are of no use.
   */
  public static Dfa trimmed(Graph graph, List<CodePointSet> letters, Budget budget) {
    Graph trimmed = graph.trim(budget);
    return trimmed.edges() == 0
        ? of(new Regular(Term.NOTHING, CodePointSet.ALL), budget)
        : new Dfa(trimmed, letters);
  }

  /** Refuses at once a DFA that is known to have too many states; each is an expression. */
  public static void expectStates(double states, Budget budget) {
    budget.expectMemory(states * Expr.BYTES);
    budget.expectWork(states * 20);
  }

  private static @Nullable Dfa build(
      Regular language, boolean joinsCounts, long stopAt, Budget budget) {
    long mark = budget.mark();
    long spare = stopAt == Long.MAX_VALUE ? 0 : budget.freeBytes() / 2;
    DerivativeDfa lazy = new DerivativeDfa(language, joinsCounts, budget);
    long least = language.term().isPlain() ? lazy.leastStatesIfPlain() : 0;
    if (stopAt == Long.MAX_VALUE) {
      expectStates((double) least, budget);
    }
    int start = lazy.start();
    if (least > stopAt || !lazy.explore(Integer.MAX_VALUE, stopAt, spare)) {
      budget.releaseTo(mark);
      return null;
    }
    Dfa dfa = quotient(lazy, start, Hopcroft.blocks(lazy, budget), budget);
    budget.releaseTo(mark + dfa.graph.bytes());
    return dfa;
  }

  /** Numbers the blocks breadth first, readable letters first. */
  static Dfa quotient(LazyDfa lazy, int start, int[] block, Budget budget) {
    Graph.Builder graph = new Graph.Builder(INITIAL, budget);
    List<CodePointSet> letters = new ArrayList<>();
    Map<BitSet, Integer> labels = new HashMap<>();
    int[] number = budget.ints(block.length);
    Arrays.fill(number, -1);
    IntList queue = new IntList(budget);
    queue.add(start);
    number[block[start]] = graph.state();
    graph.edge(Graph.START, Graph.EPSILON, INITIAL);
    for (int i = 0; i < queue.size(); i++) {
      int state = queue.get(i);
      if (lazy.accepts(state)) {
        graph.edge(INITIAL + i, Graph.EPSILON, Graph.ACCEPT);
      }
      Map<Integer, BitSet> moves = new LinkedHashMap<>();
      for (int c = 0; c < lazy.partition().size(); c++) {
        int target = lazy.next(state, c);
        if (block[target] != block[LazyDfa.DEAD]) {
          if (number[block[target]] < 0) {
            number[block[target]] = graph.state();
            queue.add(target);
          }
          moves.computeIfAbsent(number[block[target]], key -> new BitSet()).set(c);
        }
      }
      for (var move : moves.entrySet()) {
        Integer label = labels.putIfAbsent(move.getValue(), letters.size());
        if (label == null) {
          label = letters.size();
          letters.add(lazy.partition().members(move.getValue()));
        }
        graph.edge(INITIAL + i, label, move.getKey());
      }
    }
    return new Dfa(graph.build(), letters);
  }

  public int states() {
    return graph.states() - INITIAL;
  }

  /** The edge to accept, if a state has one, is its first. */
  public boolean accepts(int state) {
    return graph.first(state) < graph.first(state + 1)
        && graph.target(graph.first(state)) == Graph.ACCEPT;
  }

  public boolean isEmpty() {
    return graph.edges() == 1;
  }
}
