package dev.kleene;

import dev.kleene.syntax.AlphabetReader;
import dev.kleene.term.CodePointSet;
import org.jspecify.annotations.Nullable;

/** How a regular expression is to be read: a syntax and its options. */
public final class Dialect {
  final Syntax syntax;
  final @Nullable CodePointSet alphabet;

  private Dialect(Syntax syntax, @Nullable CodePointSet alphabet) {
    this.syntax = syntax;
    this.alphabet = alphabet;
  }

  /** Returns the syntax with no options. */
  public static Dialect of(Syntax syntax) {
    return new Dialect(syntax, null);
  }

  /** Returns this dialect with words kept to the inside of a character class, such as a-z0-9. */
  public Dialect withAlphabet(String characterClass) {
    return new Dialect(syntax, AlphabetReader.read(characterClass));
  }

  /** Tells whether the alphabet, if one was given, has the letter. */
  public boolean allows(int letter) {
    return (alphabet == null ? CodePointSet.ALL : alphabet).contains(letter);
  }
}
