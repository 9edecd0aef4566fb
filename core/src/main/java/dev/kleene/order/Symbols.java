package dev.kleene.order;

import dev.kleene.limit.IntList;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.CodeUnits;

/**
 * A set of symbols. A symbol is a letter or, where some engine can stop inside a surrogate pair, a
 * letter's first or second half.
 */
@SuppressWarnings("EnumOrdinal") // A piece is packed beside its letter, and never stored.
record Symbols(CodePointSet set, Piece piece) {
  /** Which piece of a letter a symbol is. */
  enum Piece {
    WHOLE,
    FIRST_HALF,
    SECOND_HALF,
    /** In a set only: it holds UTF-16 units, as {@link CodeUnits} has them, and not letters. */
    UNIT
  }

  /** Returns a symbol as one number. */
  static int symbol(int letter, Piece piece) {
    return letter << 2 | piece.ordinal();
  }

  static int letterOf(int symbol) {
    return symbol >> 2;
  }

  static boolean is(int symbol, Piece piece) {
    return (symbol & 3) == piece.ordinal();
  }

  /** Adds the symbols of a letter, in order. */
  static void spell(int letter, boolean inHalves, IntList symbols) {
    if (inHalves && Character.isSupplementaryCodePoint(letter)) {
      symbols.add(symbol(letter, Piece.FIRST_HALF));
      symbols.add(symbol(letter, Piece.SECOND_HALF));
    } else {
      symbols.add(symbol(letter, Piece.WHOLE));
    }
  }

  boolean contains(int symbol) {
    int letter = letterOf(symbol);
    return piece == Piece.UNIT
        ? set.contains(CodeUnits.of(letter)[is(symbol, Piece.SECOND_HALF) ? 1 : 0])
        : is(symbol, piece) && set.contains(letter);
  }
}
