package dev.kleene.order;

import dev.kleene.written.Written;

/** What a state of a {@link Program} does before it goes on to its next one. */
enum Op {
  /** Takes a symbol of the set that its argument numbers. Its {@code other} numbers a site. */
  LETTER,
  /** Tries the next state, and if that fails, the other. */
  SPLIT,
  /** Gives the tag in its argument this place, less as many symbols as {@code other} says. */
  TAG,
  /** Unsets the tag in its argument. */
  UNTAG,
  /** Starts an atomic group. */
  ENTER,
  /** Ends one: no choice inside it is tried again. */
  LEAVE,
  /**
   * Holds if the other state succeeds here. Its argument is 1 if that run sets tags, and 2 if it is
   * an anchor, which is one step.
   */
  AHEAD,
  NOT_AHEAD,
  /** Holds if the other state succeeds from here, reading to the left. */
  BEHIND,
  NOT_BEHIND,
  /** May or may not hold; see {@link Doubts}. */
  MAYBE,
  /** Holds at any places whatever, which are guessed; its argument is 0 or 1, for two such sets. */
  ALLOWED,
  MATCH,
  FAIL,

  // The rest occur only in a draft; EmptyRounds takes them out.
  JUMP,
  /** Starts a round of a repeat that might match nothing. */
  ROUND,
  /** Ends that round, and goes to the other state if it did match nothing. */
  END_ROUND,
  /** Fails if it was passed since the last letter. */
  ONCE,
  /** Stands after the last state from which a path can come back to one of those. */
  FORGET;

  static Op of(Written look) {
    return valueOf(look.term().kind().name());
  }

  /** Tells whether {@code other} is a state. */
  boolean forks() {
    return this == SPLIT || isLook();
  }

  boolean isLook() {
    return this == AHEAD || this == NOT_AHEAD || looksBack();
  }

  boolean looksBack() {
    return this == BEHIND || this == NOT_BEHIND;
  }

  boolean isNegative() {
    return this == NOT_AHEAD || this == NOT_BEHIND;
  }

  boolean isFinal() {
    return this == MATCH || this == FAIL;
  }
}
