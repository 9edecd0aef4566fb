package dev.kleene.fold;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * What a question needs to know of a language, and how that follows from the operands. Tables are
 * immutable and compare by value. The table of a language does not depend on how it is written, so
 * a part may be replaced by any other with the same table.
 */
interface Tables<T> {
  T nothing();

  T emptyWord();

  T letter(int letter);

  T union(T left, T right);

  T concat(T left, T right);

  T star(T body);

  /**
   * Returns the least length of a word that qualifies, or null if none does. Tables that do not
   * measure words give any number.
   */
  @Nullable BigInteger leastLength(T table);

  /** Tells whether the table says enough for {@link #leastLength}. */
  default boolean settles(T table) {
    return true;
  }

  /** Returns roughly the memory that a table takes. */
  long bytes(T table);
}
