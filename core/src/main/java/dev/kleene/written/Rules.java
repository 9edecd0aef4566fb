package dev.kleene.written;

/** Whose rules decide what follows a round of a repeat that matched nothing. */
public enum Rules {
  /** The repeat is left, even below its least count. */
  JAVA,
  /** Past the least count such a round fails. Every round also unsets the groups in it. */
  JAVASCRIPT,
  /** Past the least count the repeat is left. */
  PYTHON,
  /** From the least count on the repeat is left, unless it has a greatest count. */
  PCRE,
  /** No choice is passed twice without a letter in between. */
  RE2,
  /** As in RE2, but the versions of the crate differ on an endless repeat with such rounds. */
  RUST,
  /** None: the longest match wins, whatever the order of choices. */
  LONGEST
}
