package dev.kleene.term;

/** A regular expression as a reader gives it: a tree, or packed symbols that can become one. */
public sealed interface Expression permits Term, Postfix {
  /** Returns the tree. */
  Term term();
}
