package dev.kleene.scan;

import dev.kleene.automaton.LazyDfa;
import dev.kleene.automaton.LazyTable;
import dev.kleene.automaton.SubsetDfa;
import dev.kleene.text.Letters;
import dev.kleene.text.SymbolCode;
import org.jspecify.annotations.Nullable;

/**
 * The longest accepted prefix of a text, in one pass that stops at the dead state. Read backward
 * with the reversed automaton, that is the longest suffix.
 */
record PrefixScan(LazyDfa dfa, SymbolCode code) implements LazyScan {
  PrefixScan(LazyDfa dfa) {
    this(dfa, SymbolCode.ofLetters(dfa.partition()));
  }

  @Override
  public @Nullable Match longest(Letters letters, Allowance allowance, boolean mayGiveUp) {
    int row = dfa.row(dfa.start());
    long best = dfa.acceptsAt(row) ? 0 : Match.NO_LENGTH;
    long position = 0;
    while (row != LazyDfa.DEAD_ROW && letters.next()) {
      int[] cells = dfa.cells();
      for (int at = letters.from(); at < letters.to() && row != LazyDfa.DEAD_ROW; at++) {
        int target = cells[row + letters.classAt(at)];
        if (target == LazyTable.UNKNOWN) {
          if (allowance.isFull() && dfa instanceof SubsetDfa subsets) {
            if (!allowance.paidOff(dfa.states(), position) && mayGiveUp) {
              return null;
            }
            row = dfa.row(subsets.forgetAllBut(dfa.state(row))[0]);
            allowance.emptied();
          }
          target = dfa.learn(row, letters.classAt(at));
          cells = dfa.cells();
        }
        row = target;
        position++;
        best = LazyTable.payload(cells, row, 0) == LazyDfa.ACCEPTS ? position : best;
      }
    }
    return Match.ofLength(best);
  }
}
