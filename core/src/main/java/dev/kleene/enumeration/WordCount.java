package dev.kleene.enumeration;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.kleene.arithmetic.DemandTerms;
import dev.kleene.arithmetic.Demands;
import dev.kleene.automaton.Dfa;
import dev.kleene.graph.Graph;
import dev.kleene.limit.Budget;
import dev.kleene.number.Matrices;
import dev.kleene.number.Modulus;
import dev.kleene.number.Numbers;
import dev.kleene.number.Progression;
import dev.kleene.number.Recurrence;
import dev.kleene.term.Regular;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Counts distinct words: length by length where that is cheap, and by powers where it is not. */
public final class WordCount {
  /** So few lengths are each given a power of their own. */
  private static final BigInteger FEW_LENGTHS = BigInteger.valueOf(100);

  private final Population population;
  private final Graph graph;
  private final Numbers numbers;
  private final Budget budget;

  private WordCount(Population population, Numbers numbers) {
    this.population = population;
    this.graph = population.dfa().graph();
    this.numbers = numbers;
    this.budget = numbers.budget();
  }

  /** Returns null if infinitely many words qualify. */
  public static @Nullable BigInteger count(Regular language, Demands demands, Numbers numbers) {
    Population population = Population.of(language, demands, true, numbers.budget());
    Progression lengths = population.lengths();
    if (population.isInfinite() || lengths.isEmpty()) {
      return population.isInfinite() ? null : ZERO;
    }
    WordCount counter = new WordCount(population, numbers);
    int[] order = Population.topologicalOrder(population.dfa(), numbers.budget());
    if (order.length > 0 && demands.length().isAll()) {
      return counter.allPaths(order);
    } else if (order.length > 0 || counter.stepsAreCheaper(lengths.last())) {
      return counter.stepByStep(lengths);
    }
    BigInteger gaps = lengths.last().subtract(lengths.first()).divide(lengths.step());
    if (gaps.signum() == 0 || (!lengths.step().equals(ONE) && gaps.compareTo(FEW_LENGTHS) < 0)) {
      BigInteger total = ZERO;
      for (BigInteger n = lengths.first(); lengths.contains(n); n = n.add(lengths.step())) {
        total = numbers.add(total, counter.far(n, false));
      }
      return total;
    }
    if (!lengths.step().equals(ONE)) {
      // With the residue in the automaton, the lengths are a plain range.
      Progression residue =
          new Progression(lengths.first().mod(lengths.step()), lengths.step(), null);
      Demands cyclic = new Demands(residue, demands.counts(), demands.runs());
      Regular restricted = language.with(DemandTerms.restrict(language.term(), cyclic));
      Demands range = Demands.ofLength(Progression.range(lengths.first(), lengths.last()));
      counter = new WordCount(Population.of(restricted, range, true, numbers.budget()), numbers);
    }
    return numbers.subtract(
        counter.far(lengths.last().add(ONE), true), counter.far(lengths.first(), true));
  }

  private BigInteger allPaths(int[] targetsFirst) {
    BigInteger[] sizes = population.labelSizes();
    BigInteger[] ways = Matrices.zeros(1, graph.states(), budget)[0];
    int[] readers = budget.ints(graph.states());
    for (int edge = 0; edge < graph.edges(); edge++) {
      readers[graph.target(edge)]++;
    }
    for (int state : targetsFirst) {
      BigInteger sum = numbers.reduce(state == Graph.ACCEPT ? ONE : ZERO);
      for (int edge = graph.first(state); edge < graph.first(state + 1); edge++) {
        int target = graph.target(edge);
        BigInteger letters = graph.label(edge) < 0 ? ONE : sizes[graph.label(edge)];
        sum = numbers.add(sum, numbers.multiply(ways[target], letters));
        if (--readers[target] == 0) {
          budget.release(Numbers.bytes(ways[target]));
          ways[target] = ZERO;
        }
      }
      ways[state] = numbers.accumulate(null, sum);
    }
    return ways[Graph.START];
  }

  private boolean stepsAreCheaper(BigInteger length) {
    double states = graph.states();
    double jump = hasField() ? states * states : states * states * states / 8;
    return length.doubleValue() * graph.edges() * 10 <= jump * length.bitLength();
  }

  private boolean hasField() {
    Modulus modulus = numbers.modulus();
    // A composite taken for a prime could only make an inverse fail, never a count wrong.
    return modulus != null && BigInteger.valueOf(modulus.value()).isProbablePrime(100);
  }

  private BigInteger stepByStep(Progression lengths) {
    CountVector vector = new CountVector(population, true, numbers);
    BigInteger total = ZERO;
    BigInteger last = lengths.last();
    for (BigInteger length = ZERO; length.compareTo(last) <= 0; length = length.add(ONE)) {
      BigInteger accepted = vector.advance();
      total = lengths.contains(length) ? numbers.add(total, accepted) : total;
    }
    return total;
  }

  /** Counts the words of that length or, if {@code below}, of all smaller lengths. */
  private BigInteger far(BigInteger length, boolean below) {
    long mark = budget.mark();
    Modulus modulus = numbers.modulus();
    BigInteger count =
        modulus != null && hasField()
            ? byRecurrence(length, below, modulus)
            : byMatrix(length, below);
    budget.releaseTo(mark);
    return count;
  }

  private BigInteger byRecurrence(BigInteger length, boolean below, Modulus prime) {
    budget.expectWork(Recurrence.leastSteps(2L * graph.states()));
    CountVector vector = new CountVector(population, true, numbers);
    long[] terms = budget.longs(2L * graph.states());
    long sum = 0;
    for (int i = 0; i < terms.length; i++) {
      long accepted = vector.advance().longValue();
      terms[i] = below ? sum : accepted;
      sum = prime.add(sum, accepted);
    }
    return BigInteger.valueOf(new Recurrence(terms, prime, budget).term(length));
  }

  /** The accept state of the graph lags one step behind; with a loop on it, it sums. */
  private BigInteger byMatrix(BigInteger length, boolean below) {
    int size = graph.states();
    BigInteger[] sizes = population.labelSizes();
    BigInteger[][] step = Matrices.zeros(size, size, budget);
    for (int state = Dfa.INITIAL; state < size; state++) {
      for (int edge = graph.first(state); edge < graph.first(state + 1); edge++) {
        step[state][graph.target(edge)] = graph.label(edge) < 0 ? ONE : sizes[graph.label(edge)];
      }
    }
    step[Graph.ACCEPT][Graph.ACCEPT] = below ? ONE : ZERO;
    BigInteger[] start = Matrices.zeros(1, size, budget)[0];
    start[Dfa.INITIAL] = ONE;
    BigInteger[][] end = Matrices.zeros(size, 1, budget);
    end[Graph.ACCEPT][0] = ONE;
    return Matrices.power(start, step, below ? length : length.add(ONE), end, numbers)[0];
  }
}
