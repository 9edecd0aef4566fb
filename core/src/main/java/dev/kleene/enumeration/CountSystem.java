package dev.kleene.enumeration;

import dev.kleene.automaton.Dfa;
import dev.kleene.graph.Graph;
import dev.kleene.limit.Budget;
import dev.kleene.limit.LongIndex;
import dev.kleene.number.Linear;
import dev.kleene.number.Matrices;
import dev.kleene.number.Modulus;
import dev.kleene.number.Numbers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The number of words of each length, as equations between the states of a DFA. States with equal
 * counts are merged, a row of states with one way on becomes a delay, and a row with the same side
 * exits at each state becomes a sliding sum. So a step costs one product for each real choice.
 *
 * <p>Example: {@code (1|0{5000})*} is the one equation a(n) = a(n-1) + a(n-5000).
 */
final class CountSystem {
  /** A shorter row with side exits is left as it is. */
  private static final int SHORTEST_WINDOW = 16;

  private static final int MOST_EXITS = 16;

  /** The key of the equation that has the empty word and no other. */
  private static final int END = Graph.ACCEPT;

  /**
   * The letters of a path of {@code delay} steps to the state of an equation. If they are negative,
   * they take back what has left a sliding sum.
   */
  private record Way(BigInteger words, int equation, int delay) {}

  private final List<Way[]> equations = new ArrayList<>();
  private final BitSet accepting = new BitSet();
  private final int[] longestDelay;
  private final int order;

  /** Whether some equation is a sliding sum. A sweep is as quick through mere delays. */
  private boolean slides;

  CountSystem(Dfa dfa, Budget budget) {
    int[] same = EqualCounts.representatives(dfa, budget);
    Graph graph = dfa.graph();
    List<Map<Integer, Integer>> moves = new ArrayList<>(Collections.nCopies(same.length, Map.of()));
    int[] entries = budget.ints(same.length);
    int merged = 0;
    for (int state = Dfa.INITIAL; state < same.length; state++) {
      if (same[state] == state) {
        merged++;
        Map<Integer, Integer> letters = new TreeMap<>();
        for (int edge = graph.first(state) + (dfa.accepts(state) ? 1 : 0);
            edge < graph.first(state + 1);
            edge++) {
          budget.work(40);
          budget.allocate(150);
          letters.merge(
              same[graph.target(edge)], dfa.letters().get(graph.label(edge)).size(), Integer::sum);
        }
        letters.keySet().forEach(target -> entries[target]++);
        moves.set(state, letters);
      }
    }
    this.order = merged;
    this.longestDelay = budget.ints(merged + 1L);

    Rows rows = new Rows(dfa, moves, entries, budget);
    rows.solved.add(same[Dfa.INITIAL]);
    for (int equation = 0; equation < rows.solved.size(); equation++) {
      int state = (int) rows.solved.key(equation);
      accepting.set(equation, state == END || dfa.accepts(state));
      List<Way> ways = rows.window(state);
      slides |= !ways.isEmpty();
      ways = ways.isEmpty() ? rows.delays(state) : ways;
      ways.sort(Comparator.comparingInt(way -> -way.words.signum()));
      for (Way way : ways) {
        longestDelay[way.equation] = Math.max(longestDelay[way.equation], way.delay);
      }
      equations.add(ways.toArray(new Way[0]));
    }
  }

  /** Finds the ways of each merged state, and numbers the states that they lead to. */
  private static final class Rows {
    final LongIndex solved;
    private final Dfa dfa;
    private final List<Map<Integer, Integer>> moves;
    private final int[] entries;
    private final Numbers numbers;

    Rows(Dfa dfa, List<Map<Integer, Integer>> moves, int[] entries, Budget budget) {
      this.solved = new LongIndex(budget);
      this.dfa = dfa;
      this.moves = moves;
      this.entries = entries;
      this.numbers = Numbers.unlimited(budget);
    }

    private boolean isInner(int state) {
      return entries[state] == 1 && solved.find(state) < 0;
    }

    List<Way> delays(int state) {
      List<Way> ways = new ArrayList<>();
      for (var move : moves.get(state).entrySet()) {
        BigInteger words = BigInteger.valueOf(move.getValue());
        int target = move.getKey();
        int delay = 1;
        for (; moves.get(target).size() == 1 && !dfa.accepts(target) && isInner(target); delay++) {
          var only = moves.get(target).entrySet().iterator().next();
          words = numbers.multiply(words, BigInteger.valueOf(only.getValue()));
          target = only.getKey();
        }
        ways.add(new Way(words, solved.add(target), delay));
      }
      return ways;
    }

    /** Returns no ways unless a long row of like states starts here. */
    List<Way> window(int state) {
      Map<Integer, Integer> own = moves.get(state);
      for (int first : own.size() > MOST_EXITS ? Set.<Integer>of() : own.keySet()) {
        Map<Integer, Integer> exits = new TreeMap<>(own);
        int letters = Objects.requireNonNull(exits.remove(first));
        int end = first;
        int length = 1;
        while ((!exits.isEmpty() || dfa.accepts(state))
            && isInner(end)
            && dfa.accepts(end) == dfa.accepts(state)) {
          int next = onward(end, exits, letters);
          if (next < 0) {
            break;
          }
          end = next;
          length++;
        }
        if (length >= SHORTEST_WINDOW) {
          return window(state, exits, BigInteger.valueOf(letters), length, end);
        }
      }
      return List.of();
    }

    /** Returns where a state leads beside those exits, if it is one state by so many letters. */
    private int onward(int state, Map<Integer, Integer> exits, int letters) {
      numbers.budget().work(20L * (1 + exits.size()));
      Map<Integer, Integer> own = moves.get(state);
      if (own.size() == exits.size() + 1 && own.entrySet().containsAll(exits.entrySet())) {
        for (var move : own.entrySet()) {
          if (!exits.containsKey(move.getKey()) && move.getValue() == letters) {
            return move.getKey();
          }
        }
      }
      return -1;
    }

    /**
     * With c letters on, exits s and r states before the end e, x(n) is the sum of c^i·s(n-i) for i
     * below r, and c^r·e(n-r). Nearly all of that is c·x(n-1).
     */
    private List<Way> window(
        int state, Map<Integer, Integer> exits, BigInteger letters, int length, int end) {
      BigInteger across = numbers.power(letters, BigInteger.valueOf(length));
      List<Way> ways = new ArrayList<>();
      ways.add(new Way(letters, solved.add(state), 1));
      ways.add(new Way(across, solved.add(end), length));
      ways.add(new Way(across.multiply(letters).negate(), solved.add(end), length + 1));
      exits.forEach(
          (target, size) -> {
            BigInteger words = BigInteger.valueOf(size);
            ways.add(new Way(words, solved.add(target), 1));
            ways.add(new Way(across.multiply(words).negate(), solved.add(target), length + 1));
          });
      if (dfa.accepts(state)) {
        ways.add(new Way(across.negate(), solved.add(END), length));
      }
      return ways;
    }
  }

  /** Returns null unless a step costs far less than a look at each state would. */
  static @Nullable CountSystem ifCompact(Dfa dfa, Budget budget) {
    CountSystem system = budget.attempted(Long.MAX_VALUE, share -> new CountSystem(dfa, share));
    return system != null && system.slides && SHORTEST_WINDOW * system.stepCost() < dfa.states()
        ? system
        : null;
  }

  /** Returns the counts by length. */
  Linear sequence() {
    return new Linear(
        order,
        numbers -> numbers.smallModulus() != null ? new ModularPass(numbers) : new Large(numbers));
  }

  /** Returns the products that one length takes. */
  long stepCost() {
    long cost = 0;
    for (Way[] ways : equations) {
      cost += 1 + ways.length;
    }
    return cost;
  }

  /** A ring with a power of two of places holds the recent counts of an equation. */
  private int ringSize(int equation) {
    return Integer.highestOneBit(longestDelay[equation]) * 2
        | (longestDelay[equation] == 0 ? 1 : 0);
  }

  /** A pass in machine words, which is many times quicker. */
  private final class ModularPass implements Supplier<BigInteger> {
    private final Modulus modulus;
    private final Budget budget;
    private final long cost = stepCost();
    private final long[][] rings = new long[equations.size()][];
    private final long[] factors;
    private int length;

    ModularPass(Numbers numbers) {
      this.modulus = Objects.requireNonNull(numbers.smallModulus());
      this.budget = numbers.budget();
      this.factors =
          equations.stream()
              .flatMap(Arrays::stream)
              .mapToLong(way -> modulus.reduce(way.words))
              .toArray();
      Arrays.setAll(rings, equation -> new long[ringSize(equation)]);
    }

    @Override
    public BigInteger get() {
      budget.work(2 * cost);
      int next = 0;
      for (int equation = 0; equation < rings.length; equation++) {
        long sum = length == 0 && accepting.get(equation) ? 1 % modulus.value() : 0;
        for (Way way : equations.get(equation)) {
          long[] ring = rings[way.equation];
          long earlier = ring[(length - way.delay) & (ring.length - 1)];
          long factor = factors[next++];
          sum = modulus.add(sum, factor == 1 ? earlier : modulus.multiply(factor, earlier));
        }
        rings[equation][length & (rings[equation].length - 1)] = sum;
      }
      return BigInteger.valueOf(rings[0][length++ & (rings[0].length - 1)]);
    }
  }

  private final class Large implements Supplier<BigInteger> {
    private final Numbers numbers;
    private final BigInteger[][] rings = new BigInteger[equations.size()][];
    private int length;

    Large(Numbers numbers) {
      this.numbers = numbers;
      Arrays.setAll(rings, equation -> Matrices.zeros(1, ringSize(equation), numbers.budget())[0]);
    }

    @Override
    public BigInteger get() {
      for (int equation = 0; equation < rings.length; equation++) {
        BigInteger sum = length == 0 && accepting.get(equation) ? BigInteger.ONE : BigInteger.ZERO;
        for (Way way : equations.get(equation)) {
          BigInteger[] ring = rings[way.equation];
          BigInteger earlier = ring[(length - way.delay) & (ring.length - 1)];
          BigInteger letters = way.words.abs();
          BigInteger words =
              letters.equals(BigInteger.ONE) ? earlier : numbers.multiply(letters, earlier);
          // The ways that take back come last, so a sum is never negative.
          sum = way.words.signum() > 0 ? numbers.add(sum, words) : numbers.takeBack(sum, words);
        }
        int place = length & (rings[equation].length - 1);
        numbers
            .budget()
            .allocate((sum.bitLength() >> 3) - (rings[equation][place].bitLength() >> 3));
        rings[equation][place] = sum;
      }
      return rings[0][length++ & (rings[0].length - 1)];
    }
  }
}
