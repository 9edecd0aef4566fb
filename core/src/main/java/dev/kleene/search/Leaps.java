package dev.kleene.search;

import dev.kleene.derivative.Conjuncts;
import dev.kleene.derivative.Derivatives;
import dev.kleene.derivative.Expr;
import dev.kleene.limit.Budget;
import dev.kleene.number.Progression;
import dev.kleene.word.Node;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds words that are too long to walk to, where the conjuncts count in cycles. When a greedy
 * search reads one unit over and over, each conjunct is followed alone round its {@link Lasso}. The
 * Chinese remainder theorem gives a place at which all can end, or all can go on with some other
 * letter, and the search starts again from there. The least such place is also a bound on the
 * length, where every way through the automaton is stuck like that.
 *
 * <p>Example: {@code x((ab){2})+y&x((ab){3})+y} is stuck in {@code xabab…}. One conjunct takes
 * {@code y} every 4 letters and the other every 6, so it leaps 12.
 */
final class Leaps {
  private static final long FIRST_WALK = 60_000;
  private static final long LONGEST_WALK = 1_000_000;
  private static final int MOST_STARTS = 40;
  private static final int LONGEST_UNIT = 500;
  private static final int MOST_WAYS = 24;

  /** The exit at which a word ends. Every other is the class of a letter. */
  private static final int END = -1;

  /** Of the residues that suit the conjuncts so far, so many of the least are kept. */
  private static final int MOST_RESIDUES = 256;

  /** A state, the word that leads to it, and the steps that a walk from there gets. */
  private record Start(Node word, Expr state, long steps) {}

  /**
   * A number of letters after which every conjunct can take an exit.
   *
   * @param letters null if the residues that were kept hold none
   * @param floor no word that takes the exit is shorter
   */
  private record Landing(int exit, @Nullable BigInteger letters, BigInteger floor) {}

  /** A state, and the classes that lead to it. */
  private record Way(Expr state, int[] classes) {}

  private final Expr origin;
  private final Derivatives derivatives;
  private final Conjuncts formulas;
  private final Budget budget;
  private final Deque<Start> starts = new ArrayDeque<>();
  private int made;

  Leaps(Derivatives derivatives, Conjuncts formulas, Expr state, Budget budget) {
    this.derivatives = derivatives;
    this.formulas = formulas;
    this.origin = state;
    this.budget = budget;
    starts.add(new Start(Node.EMPTY, state, FIRST_WALK));
  }

  /** Tells whether there has been a leap, and there is still a place to go on from. */
  boolean isUnderWay() {
    return made > 0 && !starts.isEmpty();
  }

  /** Takes one walk, if any is left, and returns a word if that ends in one. */
  @Nullable Node next() {
    Start start = starts.poll();
    if (start == null || formulas.of(start.state).size() < (made == 0 ? 2 : 0)) {
      return null;
    }
    Exploration walk = new Exploration(derivatives, start.state, false, null, budget);
    if (walk.run(start.steps)) {
      int[] word = walk.word();
      return word == null ? null : Node.concat(start.word, Node.of(word));
    }
    int[] trail = walk.trail();
    int period = period(trail);
    if (period > 0) {
      leap(start, trail, period);
    } else if (start.steps < LONGEST_WALK / 4) {
      starts.add(new Start(start.word, start.state, 4 * start.steps));
    }
    return null;
  }

  /** Returns the least period of the second half, if it is there three times; else 0. */
  private int period(int[] trail) {
    int half = trail.length / 2;
    for (int period = 1; period <= Math.min(half / 3, LONGEST_UNIT); period++) {
      int from = periodicFrom(trail, period);
      budget.work(trail.length - from);
      if (from <= half) {
        return period;
      }
    }
    return 0;
  }

  private static int periodicFrom(int[] trail, int period) {
    int from = trail.length - period;
    while (from > 0 && trail[from - 1] == trail[from - 1 + period]) {
      from--;
    }
    return from;
  }

  private void leap(Start start, int[] trail, int period) {
    int from = periodicFrom(trail, period);
    int[] unit = Arrays.copyOfRange(trail, from, from + period);
    Expr state = start.state;
    for (int i = 0; i < from; i++) {
      state = derivatives.step(state, trail[i]);
    }
    List<Lasso> lassos = Lasso.ofEach(formulas.of(state), unit, derivatives, budget);
    if (lassos == null) {
      return;
    }
    Node before = Node.concat(start.word, spelled(trail, from));
    for (Landing landing : landings(lassos, unit)) {
      if (landing.letters != null && made < MOST_STARTS) {
        land(before, unit, landing.letters, landing.exit, lassos);
      }
    }
  }

  /**
   * Returns a length that no word is below, or null if there is no word. It tells something if all
   * words of that many letters which lead on have fallen into periods.
   */
  @Nullable BigInteger floor(int depth) {
    List<Way> ways = ways(depth);
    if (ways == null) {
      return BigInteger.ZERO;
    }
    BigInteger floor = null;
    for (Way way : ways) {
      int[] unit = Arrays.copyOfRange(way.classes(), depth - period(way.classes()), depth);
      List<Lasso> lassos =
          unit.length == 0
              ? null
              : Lasso.ofEach(formulas.of(way.state()), unit, derivatives, budget);
      if (lassos == null || lassos.stream().anyMatch(lasso -> lasso.tail() > 0)) {
        return BigInteger.ZERO;
      }
      for (Landing landing : landings(lassos, unit)) {
        BigInteger length = landing.floor.add(BigInteger.valueOf(depth));
        floor = floor == null ? length : floor.min(length);
      }
    }
    return floor;
  }

  /**
   * Returns the states first reached at that depth; null if they are many, or a word is shorter.
   */
  private @Nullable List<Way> ways(int depth) {
    List<Way> ways = List.of(new Way(origin, new int[0]));
    Set<Expr> seen = new HashSet<>(List.of(origin));
    long stopAt = budget.steps() + LONGEST_WALK;
    for (int level = 0; level < depth; level++) {
      List<Way> longer = new ArrayList<>();
      for (Way way : ways) {
        if (way.state.accepts() || longer.size() > MOST_WAYS || budget.steps() > stopAt) {
          return null;
        }
        budget.work(2L * derivatives.partition().size() + level / 8);
        for (int c = 0; c < derivatives.partition().size(); c++) {
          Expr next = derivatives.step(way.state, c);
          if (!next.isNothing() && seen.add(next)) {
            int[] classes = Arrays.copyOf(way.classes, level + 1);
            classes[level] = c;
            longer.add(new Way(next, classes));
          }
        }
      }
      ways = longer;
    }
    return ways;
  }

  /** Returns one for each exit and phase of the unit, but for those that can never be taken. */
  private List<Landing> landings(List<Lasso> lassos, int[] unit) {
    long stopAt = budget.steps() + LONGEST_WALK;
    List<Landing> landings = new ArrayList<>();
    for (int exit = END; exit < derivatives.partition().size(); exit++) {
      for (int phase = 0; phase < unit.length; phase++) {
        if (budget.steps() > stopAt) {
          landings.add(new Landing(exit, null, BigInteger.ZERO));
          return landings;
        }
        Landing landing = unit[phase] == exit ? null : landing(lassos, exit, phase, unit.length);
        if (landing != null) {
          landings.add(landing);
        }
      }
    }
    return landings;
  }

  private @Nullable Landing landing(List<Lasso> lassos, int exit, int phase, int period) {
    List<List<Progression>> demands = new ArrayList<>();
    int tail = 0;
    long rest = 0;
    for (Lasso lasso : lassos) {
      List<Progression> places = new ArrayList<>();
      long shortest = Long.MAX_VALUE;
      for (int at = lasso.tail() + phase; at < lasso.states().size(); at += period) {
        budget.work(4);
        Expr state = lasso.states().get(at);
        Expr next = exit == END ? state : derivatives.step(state, exit);
        if (exit == END ? state.accepts() : !next.isNothing()) {
          places.add(Progression.of(at, lasso.period()));
          shortest = Math.min(shortest, next.shortest());
        }
      }
      if (places.isEmpty()) {
        return null;
      } else if (places.size() < lasso.period() / period) {
        demands.add(places);
      }
      tail = Math.max(tail, lasso.tail());
      rest = Math.max(rest, shortest);
    }
    demands.sort(Comparator.comparingInt(List::size));
    List<Progression> common = List.of(Progression.of(tail + phase, period));
    BigInteger least = common.get(0).first();
    boolean complete = true;
    for (List<Progression> places : demands) {
      complete &= (long) common.size() * places.size() <= MOST_RESIDUES;
      common = leastInBoth(common, places);
      if (complete && common.isEmpty()) {
        return null;
      }
      least = complete ? common.get(0).first() : least;
    }
    return new Landing(
        exit,
        common.isEmpty() ? null : common.get(0).first(),
        least.add(BigInteger.valueOf(rest)).add(BigInteger.valueOf(exit == END ? 0 : 1)));
  }

  private List<Progression> leastInBoth(List<Progression> some, List<Progression> others) {
    List<Progression> both = new ArrayList<>();
    for (Progression one : some) {
      for (int i = 0; i < others.size() && both.size() < 4 * MOST_RESIDUES; i++) {
        budget.work(60 + one.intersectionSteps(others.get(i)));
        Progression common = one.intersect(others.get(i));
        if (!common.isEmpty()) {
          both.add(common);
        }
      }
    }
    both.sort(Comparator.comparing(Progression::first));
    return both.subList(0, Math.min(both.size(), MOST_RESIDUES));
  }

  private void land(Node before, int[] unit, BigInteger letters, int exit, List<Lasso> lassos) {
    BigInteger[] rounds = letters.divideAndRemainder(BigInteger.valueOf(unit.length));
    budget.allocate((long) Node.BYTES * (4 + letters.bitLength()));
    Node word =
        Node.concat(
            before,
            Node.power(spelled(unit, unit.length), rounds[0]),
            spelled(unit, rounds[1].intValue()));
    Expr state = formulas.join(lassos.stream().map(lasso -> lasso.after(letters)).toList());
    made++;
    starts.add(
        exit == END
            ? new Start(word, state, FIRST_WALK)
            : new Start(
                Node.concat(word, spelled(new int[] {exit}, 1)),
                derivatives.step(state, exit),
                FIRST_WALK));
  }

  private Node spelled(int[] classes, int length) {
    int[] letters = budget.ints(length);
    Arrays.setAll(letters, i -> derivatives.partition().letter(classes[i]));
    return Node.of(letters);
  }
}
