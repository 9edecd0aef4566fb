package dev.kleene.term;

/** A regular expression as a reader gives it: a tree, or packed symbols that can become one. */
public sealed interface Expression permits Term, Postfix {
  /** Returns the tree. */
  Term term();

  /** Tells whether this is just the sign for the empty language. */
  default boolean isWrittenAsNothing() {
    return this instanceof Postfix packed
        ? packed.size() == 1 && packed.symbol(0) == Postfix.NOTHING
        : this == Term.NOTHING;
  }
}
