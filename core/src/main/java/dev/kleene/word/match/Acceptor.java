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
    int state = from;
    for (int at = 0; at < letters.length && state != LazyDfa.DEAD; at++) {
      state = dfa.next(state, dfa.partition().classOf(letters[at]));
      if (dfa.accepts(state)) {
        hits.add(0, at + 1);
      }
    }
    return state;
  }
}
