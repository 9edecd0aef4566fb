package dev.kleene;

/** Where in a word something is looked for. */
public enum Part {
  /** At its start. */
  PREFIX,
  /** At its end. */
  SUFFIX,
  /** Anywhere. */
  SUBSTRING
}
