package dev.kleene.word.match;

import dev.kleene.limit.Budget;
import dev.kleene.number.Numbers;
import dev.kleene.word.Blocks;
import dev.kleene.word.Ends;
import dev.kleene.word.Node;
import dev.kleene.word.NodeLengths;
import dev.kleene.word.family.Descent;
import dev.kleene.word.family.Gauge;
import dev.kleene.word.family.Orbits;
import dev.kleene.word.family.Quantity;
import dev.kleene.word.family.Slices;
import dev.kleene.word.match.Trace.Passage;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Finds where the nth occurrence of a pattern starts. */
public final class Locator {
  private static final BigInteger FIRST_REACH = BigInteger.valueOf(256);

  private final BigInteger nth;
  private final Budget budget;
  private final int length;
  private final Kmp machine;
  private final Trace trace;

  /** Counts no further than matters. */
  private final Numbers numbers;

  private final Totals totals;

  Locator(String pattern, BigInteger nth, Budget budget) {
    int[] letters = Occurrences.letters(pattern, budget);
    this.nth = nth;
    this.budget = budget;
    this.length = letters.length;
    this.machine = new Kmp(letters, budget);
    this.trace = Occurrences.trace(machine, length, budget);
    this.numbers = Numbers.upTo(nth.bitLength(), budget);
    this.totals = new Totals(trace, numbers, null);
  }

  /**
   * Returns null if there are fewer occurrences. A far word is first searched in growing prefixes.
   */
  public static @Nullable BigInteger locate(
      Node word, String pattern, BigInteger nth, Budget budget) {
    Locator locator = new Locator(pattern, nth, budget);
    if (!word.isOpen()) {
      return locator.in(word, 0, nth);
    }
    for (BigInteger reach = FIRST_REACH;
        reach.bitLength() < 128 + 2L * nth.bitLength();
        reach = reach.shiftLeft(reach.bitLength() / 2)) {
      Node prefix = Slices.settledPrefix(word, reach, budget);
      if (prefix == null) {
        break;
      }
      BigInteger found = locator.in(prefix, 0, nth);
      if (found != null) {
        return found;
      }
    }
    return locator.byDescent(word);
  }

  @Nullable BigInteger byDescent(Node word) {
    Gauge hits = new HitGauge();
    BigInteger before = nth.subtract(BigInteger.ONE);
    if (!Numbers.exceeds(hits.weight(word, 0), before)) {
      return null;
    }
    Descent way = Descent.toUnit(word, before, hits, budget);
    BigInteger inside = in(way.part(), way.state(), nth.subtract(way.unitsPassed()));
    return Numbers.exact(budget)
        .checked(inside == null ? Numbers.TOO_LARGE : inside.add(way.lettersPassed()));
  }

  /** Occurrences, each counted where it ends. */
  private final class HitGauge implements Gauge {
    private final Orbits orbits =
        new Orbits(new Ends(BigInteger.valueOf(length), budget)::sameStartAndEnd, budget);
    private final Totals exact = new Totals(trace, Numbers.unlimited(budget), null);
    private final Trace open = trace.above(orbits::standIn);
    private final Totals far = new Totals(open, numbers, this::inMember);

    /** Besides the counts inside words, only constants for their joints go into it. */
    private BigInteger inMember(Passage run) {
      return orbits.value(
          run.node(),
          new Quantity.Hits(run.entry()),
          Orbits.window(run.node()) + 1,
          low -> exact.of(trace.run(low, run.entry())),
          numbers);
    }

    @Override
    public Orbits orbits() {
      return orbits;
    }

    @Override
    public BigInteger weight(Node word, int state) {
      return far.of(open.run(word, state));
    }

    @Override
    public int exit(Node word, int state) {
      return open.run(word, state).exit();
    }
  }

  /** Returns the start of that occurrence, which is negative if it began before the word. */
  private @Nullable BigInteger in(Node word, int entry, BigInteger which) {
    Passage passage = trace.run(word, entry);
    if (Numbers.exceeds(which, totals.of(passage))) {
      return null;
    }
    NodeLengths lengths = new NodeLengths(budget);
    BigInteger left = which;
    BigInteger position = BigInteger.valueOf(-length);
    while (passage.parts() > 0) {
      int inside = 0;
      for (; Numbers.exceeds(left, totals.of(passage.part(inside))); inside++) {
        left = left.subtract(totals.of(passage.part(inside)));
        position = position.add(lengths.of(passage.part(inside).node()));
      }
      passage = passage.part(inside);
    }
    int[] letters = new Blocks(0, budget).letters(passage.node());
    Hits hits = new Hits(1, budget);
    int state = passage.entry();
    int read = 0;
    for (int missing = left.intValueExact(); missing > 0; read++) {
      state = machine.read(new int[] {letters[read]}, state, hits);
      missing -= hits.drain().length / 2;
    }
    return position.add(BigInteger.valueOf(read));
  }
}
