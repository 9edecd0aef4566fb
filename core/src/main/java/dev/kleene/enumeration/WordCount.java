package dev.kleene.enumeration;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.kleene.arithmetic.Demands;
import dev.kleene.automaton.Dfa;
import dev.kleene.graph.Components;
import dev.kleene.graph.Graph;
import dev.kleene.limit.Budget;
import dev.kleene.number.Linear;
import dev.kleene.number.Matrices;
import dev.kleene.number.Numbers;
import dev.kleene.number.Progression;
import dev.kleene.number.Recurrence;
import dev.kleene.search.Extent;
import dev.kleene.term.Regular;
import dev.kleene.term.Term;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Counts distinct words, and chooses how: by the structure of a term with huge counters, length by
 * length where that is cheap, as a {@link WideTally} under a large letter count, and else by the
 * recurrence of the counts. None of that is needed where the {@link Extent} shows no words, or no
 * end to them.
 */
public final class WordCount {
  /** So few lengths are each given a term of their own. */
  private static final BigInteger FEW_LENGTHS = BigInteger.valueOf(100);

  /** The recurrence of an automaton with more states than this is out of reach. */
  private static final double MOST_BUILT_IN = 100_000;

  /** A sweep through more tuples than this first asks whether the equations are few. */
  private static final double WIDE_SWEEP = 1e6;

  private static final double MOST_FOR_RUNS = 2e6;

  private static final long STEPS_FOR_A_DFA = 30_000_000;

  private static final long LONGEST_STRIDE = 100_000;

  /** A count that takes more steps than this first asks whether it is zero or infinite. */
  private static final long QUICK_STEPS = 300_000;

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
    if (demands.isContradictory()) {
      return ZERO;
    } else if (!demands.interval().isAll()) {
      return inInterval(language, demands, numbers);
    } else if (!Extent.suits(demands)) {
      return byAnyMeans(language, demands, numbers);
    }
    Budget budget = numbers.budget();
    StructuralCount.Result quick =
        budget.attempted(
            QUICK_STEPS,
            share -> new StructuralCount.Result(byAnyMeans(language, demands, numbers.on(share))));
    if (quick != null) {
      return quick.words();
    }
    // A search walks through a long repeat more slowly than its automaton is built.
    boolean needsSearch =
        demands.length().bound() == null
            || demands.length().last().doubleValue() > MOST_FOR_RUNS
            || !demands.letters().isEmpty()
            || Dfa.ifJoiningHelps(language, budget) == null;
    return switch (needsSearch ? Extent.of(language, demands, budget) : Extent.UNKNOWN) {
      case NONE -> ZERO;
      case ENDLESS -> null;
      case UNKNOWN -> byAnyMeans(language, demands, numbers);
    };
  }

  private static @Nullable BigInteger inInterval(
      Regular language, Demands demands, Numbers numbers) {
    // The longest words come first: only they can be infinitely many, which settles it.
    List<Demands.Case> cases = demands.cases(language);
    BigInteger total = ZERO;
    for (int i = cases.size() - 1; i >= 0; i--) {
      long mark = numbers.budget().mark();
      BigInteger words = count(language, cases.get(i), numbers);
      if (words == null) {
        return null;
      }
      numbers.budget().releaseTo(mark);
      total = numbers.add(total, words);
    }
    return total;
  }

  /** A bound is followed through the DFA if there is one, which is far quicker than by its term. */
  private static @Nullable BigInteger count(Regular language, Demands.Case part, Numbers numbers) {
    Budget budget = numbers.budget();
    Dfa plain =
        part.piece().isFree() || part.demands().isContradictory()
            ? null
            : budget.attempted(STEPS_FOR_A_DFA, share -> Dfa.of(language, share));
    Dfa cut = plain == null ? null : TightPaths.through(plain, part.piece(), budget);
    return cut != null && Product.tuples(cut, part.demands()) < 0x1p62
        ? Sweep.count(cut, part.demands(), numbers)
        : count(part.language(), part.demands(), numbers);
  }

  private static @Nullable BigInteger byAnyMeans(
      Regular language, Demands demands, Numbers numbers) {
    if (!language.term().repeatsMuch()) {
      return byAutomaton(language, demands, numbers);
    }
    Budget budget = numbers.budget();
    Relaxed relaxed = Relaxed.of(language, Term::repeatsMuch, budget);
    Demands all = demands.with(demands.length().intersect(relaxed.lengths()));
    if (!relaxed.language().term().repeatsMuch()) {
      return byAutomaton(relaxed.language(), all, numbers);
    }
    StructuralCount.Result result =
        StructuralCount.of(language, demands, Term::repeatsMuch, numbers);
    return result != null ? result.words() : byAutomaton(language, demands, numbers);
  }

  static @Nullable BigInteger byAutomaton(Regular language, Demands demands, Numbers numbers) {
    if (demands.isContradictory()) {
      return ZERO;
    }
    Budget budget = numbers.budget();
    Dfa plain = Population.factor(language, demands, budget);
    if (plain != null) {
      BigInteger words = WideTally.count(plain, demands, numbers);
      if (words == null && !hasFewEquations(language.term(), plain, demands, budget)) {
        words = sweep(plain, demands, numbers);
      }
      if (words != null) {
        return words;
      }
    }
    Population population = Population.forCounting(language, plain, demands, budget);
    if (population.isInfinite() || population.lengths().isEmpty()) {
      return population.isInfinite() ? null : ZERO;
    }
    return new WordCount(population, numbers).count(demands.length().isAll());
  }

  /** Returns null where the counters are better built into the automaton. */
  private static @Nullable BigInteger sweep(Dfa dfa, Demands demands, Numbers numbers) {
    Budget budget = numbers.budget();
    double tuples = Product.tuples(dfa, demands);
    Progression lengths = demands.length();
    if ((lengths.bound() == null || lengths.last().doubleValue() > tuples)
        && !Product.runsOut(dfa, demands, budget)) {
      return null;
    }
    return tuples > MOST_BUILT_IN
        ? Sweep.count(dfa, demands, numbers)
        : budget.attempted(Long.MAX_VALUE, share -> Sweep.count(dfa, demands, numbers.on(share)));
  }

  /**
   * Tells whether a sweep would meet many lengths of a run or a repeat at each of many places,
   * where the equations slide over them.
   */
  private static boolean hasFewEquations(Term term, Dfa dfa, Demands demands, Budget budget) {
    double last = demands.length().bound() == null ? 0 : demands.length().last().doubleValue();
    DoubleStream rows =
        DoubleStream.concat(
            DoubleStream.of(Math.min(term.expandedSize() - term.size(), dfa.states() / 2.0)),
            demands.runs().stream().mapToDouble(run -> run.length().doubleValue()));
    double tuples = Product.tuples(dfa, demands);
    return last <= tuples
        && tuples < MOST_FOR_RUNS
        && rows.anyMatch(row -> Math.min(row, last - row) * last > WIDE_SWEEP)
        && budget.attempted(
                Long.MAX_VALUE,
                share -> CountSystem.ifCompact(new Product(dfa, demands, share).whole(), share))
            != null;
  }

  private BigInteger count(boolean ofAllLengths) {
    Dfa dfa = population.dfa();
    Progression lengths = population.lengths();
    int[] order = Population.topologicalOrder(dfa, label -> true, budget);
    if (order.length > 0 && ofAllLengths) {
      return allPaths(order);
    }
    double last = lengths.last().doubleValue();
    if (order.length > 0 || last <= dfa.states()) {
      CountSystem compact = last * last > WIDE_SWEEP ? CountSystem.ifCompact(dfa, budget) : null;
      return compact != null
          ? stepByStep(compact.sequence(), compact.stepCost())
          : Sweep.count(dfa, Demands.ofLength(lengths), numbers);
    }
    CountSystem system = new CountSystem(dfa, budget);
    Linear counts = system.sequence();
    double toFindRecurrence = (double) counts.order() * (counts.order() + system.stepCost());
    if (last * system.stepCost() <= Math.max(2 * toFindRecurrence, 2000)) {
      return stepByStep(counts, system.stepCost());
    }
    budget.expectWork(2.0 * counts.order() * system.stepCost());
    return byRecurrence(Recurrence.of(counts, numbers));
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

  private BigInteger stepByStep(Linear counts, long stepCost) {
    Progression lengths = population.lengths();
    budget.expectWork(lengths.last().doubleValue() * stepCost);
    Supplier<BigInteger> terms = counts.terms().apply(numbers.saturating());
    BigInteger total = ZERO;
    BigInteger last = lengths.last();
    for (BigInteger length = ZERO; length.compareTo(last) <= 0; length = length.add(ONE)) {
      budget.work(20);
      BigInteger words = terms.get();
      total = lengths.contains(length) ? numbers.add(total, numbers.checked(words)) : total;
    }
    return total;
  }

  private BigInteger byRecurrence(Recurrence counts) {
    Progression lengths = population.lengths();
    long period =
        Math.max(
            1,
            Components.find(graph, label -> true, budget)
                .period(graph, label -> 1, LONGEST_STRIDE, budget));
    BigInteger gaps = lengths.last().subtract(lengths.first()).divide(lengths.step());
    if (gaps.signum() == 0 || (!lengths.step().equals(ONE) && gaps.compareTo(FEW_LENGTHS) < 0)) {
      BigInteger total = ZERO;
      for (BigInteger n = lengths.first(); lengths.contains(n); n = n.add(lengths.step())) {
        total = numbers.add(total, counts.term(n, period, numbers));
      }
      return total;
    }
    budget.expectWork(1000 * lengths.step().doubleValue());
    budget.expectMemory(100 * lengths.step().doubleValue());
    int step = lengths.step().intValueExact();
    Recurrence sums = counts.sums(step, budget);
    long stride = Numbers.lcm(period, step);
    BigInteger below = lengths.first().subtract(lengths.step());
    return numbers.subtract(
        sums.term(lengths.last(), stride, numbers),
        below.signum() < 0 ? ZERO : sums.term(below, stride, numbers));
  }
}
