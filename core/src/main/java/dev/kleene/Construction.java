package dev.kleene;

/** The constructions that {@link Language#steps} shows. */
public enum Construction {
  /** From a regex to an NFA with empty moves. */
  THOMPSON,
  /** From the given automaton, or Thompson's, to a DFA. */
  SUBSETS,
  /** From the given DFA, or that of the subsets, to the minimal one. */
  MINIMIZE,
  /** From the given automaton, or the minimal DFA, to a regex. */
  ELIMINATE,
  /** As {@link #MINIMIZE}, by the triangle in which pairs of states are marked. */
  PAIRS
}
