package dev.kleene.word.match;

import dev.kleene.KleeneException;
import dev.kleene.limit.Budget;
import dev.kleene.number.Numbers;
import dev.kleene.word.Blocks;
import dev.kleene.word.Node;
import dev.kleene.word.NodeLengths;
import dev.kleene.word.family.Slices;
import dev.kleene.word.match.Trace.Passage;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds where the nth occurrence of a pattern starts. */
public final class Locator {
  private static final BigInteger FIRST_REACH = BigInteger.valueOf(256);

  private final BigInteger nth;
  private final Budget budget;
  private final int length;
  private final Kmp machine;
  private final Trace trace;
  private final Totals totals;

  private Locator(String pattern, BigInteger nth, Budget budget) {
    int[] letters = Occurrences.letters(pattern, budget);
    this.nth = nth;
    this.budget = budget;
    this.length = letters.length;
    this.machine = new Kmp(letters, budget);
    this.trace = Occurrences.trace(machine, length, budget);
    this.totals = new Totals(trace, Numbers.exact(budget), nth);
  }

  /** Returns null if there are fewer occurrences. A far word is searched in growing prefixes. */
  public static @Nullable BigInteger locate(
      Node word, String pattern, BigInteger nth, Budget budget) {
    Locator locator = new Locator(pattern, nth, budget);
    if (!word.isOpen()) {
      return locator.in(word);
    }
    if (hasFewer(word, pattern, nth, budget)) {
      return null;
    }
    for (BigInteger reach = FIRST_REACH; ; reach = reach.shiftLeft(reach.bitLength() / 4)) {
      BigInteger found = locator.in(Slices.take(word, reach, budget));
      if (found != null) {
        return found;
      }
    }
  }

  private static boolean hasFewer(Node word, String pattern, BigInteger nth, Budget budget) {
    long mark = budget.mark();
    Numbers numbers = Numbers.exact(budget);
    try {
      return Occurrences.of(word, List.of(pattern), numbers)[0].compareTo(nth) < 0;
    } catch (KleeneException refusal) {
      if (!numbers.overflowed()) {
        throw refusal;
      }
      return false;
    } finally {
      budget.releaseTo(mark);
    }
  }

  private @Nullable BigInteger in(Node word) {
    Passage passage = trace.run(word, 0);
    if (totals.of(passage).compareTo(nth) < 0) {
      return null;
    }
    NodeLengths lengths = new NodeLengths(budget);
    BigInteger left = nth;
    BigInteger position = BigInteger.valueOf(-length);
    while (passage.parts.length > 0) {
      int inside = 0;
      for (; totals.of(passage.parts[inside]).compareTo(left) < 0; inside++) {
        left = left.subtract(totals.of(passage.parts[inside]));
        position = position.add(lengths.of(passage.parts[inside].node));
      }
      passage = passage.parts[inside];
    }
    int[] letters = new Blocks(0, budget).letters(passage.node);
    Hits hits = new Hits(1, budget);
    int state = passage.entry;
    int read = 0;
    for (int missing = left.intValueExact(); missing > 0; read++) {
      state = machine.read(new int[] {letters[read]}, state, hits);
      missing -= hits.drain().length / 2;
    }
    return position.add(BigInteger.valueOf(read));
  }
}
