package dev.kleene;

/** How alike two patterns are in every text. Each level includes those before it. */
public enum Sameness {
  /** Both match, or neither does. */
  WORDS,
  /** The first match has the same start and end. */
  SPAN,
  /** So has each group, by its number. A group that one pattern lacks counts as unset. */
  GROUPS
}
