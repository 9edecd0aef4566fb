package dev.kleene.automaton;

import dev.kleene.limit.Budget;
import dev.kleene.term.Partition;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The minimal DFA as a full table, with a column for the letters outside the alphabet. State 0 is
 * dead.
 */
public record Table(Partition partition, int[][] next, boolean[] accepts, int start) {
  /** Returns null if exploring takes more steps, or the table more entries, than allowed. */
  public static @Nullable Table of(Nfa nfa, long steps, int entries, Budget budget) {
    long mark = budget.mark();
    int width = nfa.partition().size() + 1;
    LazyDfa lazy = new SubsetDfa(nfa, budget);
    int start = lazy.start();
    if (!lazy.explore(entries / width, budget.steps() + steps, budget.freeBytes() / 2)) {
      budget.releaseTo(mark);
      return null;
    }
    int[] block = Hopcroft.blocks(lazy, budget);
    int[] number = new int[block.length];
    Arrays.fill(number, -1);
    int count = 0;
    for (int own : block) {
      number[own] = number[own] < 0 ? count++ : number[own];
    }
    int[][] next = new int[count][width];
    boolean[] accepts = new boolean[count];
    for (int state = 0; state < block.length; state++) {
      accepts[number[block[state]]] = lazy.accepts(state);
      for (int c = 0; c < width; c++) {
        next[number[block[state]]][c] = number[block[lazy.next(state, c)]];
      }
    }
    budget.releaseTo(mark + count * (16 + 4L * width));
    return new Table(nfa.partition(), next, accepts, number[block[start]]);
  }
}
