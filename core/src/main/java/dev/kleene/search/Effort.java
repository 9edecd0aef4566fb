package dev.kleene.search;

/** How hard a search tries for a shortest word. */
public enum Effort {
  /** The first word found will do. */
  ANY,
  /** Once a word is found, a bounded effort goes into finding a shortest. */
  SHORT,
  /** Nothing but a shortest word will do. */
  SHORTEST
}
