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
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * The number of words of each length, as equations between the states of a DFA. States with equal
 * counts are merged, and a row of states with one way on becomes a delay, so that a step costs one
 * product for each real choice.
 *
 * <p>Example: {@code (1|0{5000})*} is the one equation a(n) = a(n-1) + a(n-5000).
 */
final class CountSystem {
  /** The letters of a path of {@code delay} steps to the state of an equation. */
  private record Way(BigInteger words, int equation, int delay) {}

  private final List<Way[]> equations = new ArrayList<>();
  private final BitSet accepting = new BitSet();
  private final int[] longestDelay;
  private final int order;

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
    this.longestDelay = budget.ints(merged);
    Numbers numbers = Numbers.unlimited(budget);
    LongIndex solved = new LongIndex(budget);
    solved.add(same[Dfa.INITIAL]);
    for (int equation = 0; equation < solved.size(); equation++) {
      int state = (int) solved.key(equation);
      accepting.set(equation, dfa.accepts(state));
      List<Way> ways = new ArrayList<>();
      for (var move : moves.get(state).entrySet()) {
        BigInteger words = BigInteger.valueOf(move.getValue());
        int target = move.getKey();
        int delay = 1;
        for (;
            entries[target] == 1
                && moves.get(target).size() == 1
                && !dfa.accepts(target)
                && solved.find(target) < 0;
            delay++) {
          var only = moves.get(target).entrySet().iterator().next();
          words = numbers.multiply(words, BigInteger.valueOf(only.getValue()));
          target = only.getKey();
        }
        int next = solved.add(target);
        longestDelay[next] = Math.max(longestDelay[next], delay);
        ways.add(new Way(words, next, delay));
      }
      equations.add(ways.toArray(new Way[0]));
    }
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
          sum =
              numbers.add(
                  sum,
                  way.words.equals(BigInteger.ONE)
                      ? earlier
                      : numbers.multiply(way.words, earlier));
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
