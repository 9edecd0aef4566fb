package dev.kleene.word.match;

import dev.kleene.automaton.LazyDfa;

/** A DFA as a machine, with a hit after each letter at which it accepts. */
record Acceptor(LazyDfa dfa) implements Machine {
  @Override
  public int slots() {
    return 1;
  }

  @Override
  public int read(int[] letters, int from, Hits hits) {
    int row = dfa.row(from);
    for (int at = 0; at < letters.length && row != LazyDfa.DEAD_ROW; at++) {
      row = dfa.step(row, dfa.partition().classOf(letters[at]));
      if (dfa.acceptsAt(row)) {
        hits.add(0, at + 1);
      }
    }
    return dfa.state(row);
  }
}
