package dev.kleene.written;

import dev.kleene.term.Term;

/**
 * A tree, and what else decides how it matches.
 *
 * @param groups the highest number of a group
 * @param flags those of i, m and s that hold at the start
 * @param sticky whether a search tries the start of the text only
 */
public record WrittenPattern(
    Written root, Rules rules, int groups, String flags, Stepping stepping, boolean sticky) {
  /** How an engine moves through a letter beyond the basic plane. */
  public enum Stepping {
    LETTERS,
    /** It takes whole letters, but a search also tries between the halves of one, as node does. */
    LETTERS_FROM_ANY_UNIT,
    /** It takes UTF-16 units; see {@link dev.kleene.term.CodeUnits}. */
    UNITS
  }

  public Term term() {
    return root.term();
  }

  /** Tells whether the order of its choices decides which match is found. */
  public boolean isOrdered() {
    return rules != Rules.LONGEST && root.isOrdered();
  }

  public WrittenPattern with(Written other) {
    return new WrittenPattern(other, rules, groups, flags, stepping, sticky);
  }
}
