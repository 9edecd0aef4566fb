package dev.kleene.word.match;

/** A deterministic automaton that reports what ends at each letter it reads. */
interface Machine {
  /** Returns how many kinds of hit there are. */
  int slots();

  /** Reads the letters from a state and returns the state after them. */
  int read(int[] letters, int state, Hits hits);
}
