package dev.kleene.word.family;

/**
 * Which of the numbers that belong to a word is meant. {@link Orbits} has a recurrence for each.
 */
public sealed interface Quantity {
  /** The numbers that a word has one of. */
  enum OfWord implements Quantity {
    LENGTH,
    /** How many of its substrings are accepted. */
    SUBSTRINGS,
    /** Where its longest accepted substring starts. */
    START_OF_LONGEST
  }

  /** The hits of a run that enters the word in a state. */
  record Hits(int entry) implements Quantity {}

  /** Where the last of those hits ends. */
  record LastHit(int entry) implements Quantity {}

  /** The weight of the suffixes that lead to one of the states which the word carries on. */
  record Weight(int carried) implements Quantity {}
}
