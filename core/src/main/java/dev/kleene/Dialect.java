package dev.kleene;

import dev.kleene.limit.Budget;
import dev.kleene.syntax.EcmaReader;
import dev.kleene.syntax.JavaReader;
import dev.kleene.syntax.PostfixReader;
import dev.kleene.syntax.TextbookReader;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How a regular expression is to be read: a syntax and its options. */
public final class Dialect {
  private final Syntax syntax;
  private final boolean search;
  private final boolean extended;
  private final @Nullable CodePointSet alphabet;

  private Dialect(
      Syntax syntax, boolean search, boolean extended, @Nullable CodePointSet alphabet) {
    this.syntax = syntax;
    this.search = search;
    this.extended = extended;
    this.alphabet = alphabet;
  }

  /** Returns the syntax with no options: a word must match from end to end. */
  public static Dialect of(Syntax syntax) {
    return new Dialect(Objects.requireNonNull(syntax), false, false, null);
  }

  /** Returns this dialect with, as the language, every text in which the pattern is found. */
  public Dialect withSearch() {
    return new Dialect(syntax, true, extended, alphabet);
  }

  /**
   * Returns this dialect with {@code &} for intersection and {@code ~} for the complement of the
   * next atom. It affects {@link Syntax#JAVA} and {@link Syntax#ECMA}.
   */
  public Dialect withExtendedOperators() {
    return new Dialect(syntax, search, true, alphabet);
  }

  /**
   * Returns this dialect with words kept to some letters, given as the inside of a Java character
   * class, such as {@code a-z0-9}. In {@link Syntax#TEXTBOOK} and {@link Syntax#POSTFIX} any other
   * letter is then an error.
   */
  public Dialect withAlphabet(String characterClass) {
    CodePointSet letters = JavaReader.alphabet(characterClass, new Budget(Limits.defaults()));
    return new Dialect(syntax, search, extended, letters);
  }

  /** Tells whether the code point is a character and, if an alphabet was given, in it. */
  public boolean allows(int letter) {
    return (alphabet == null ? CodePointSet.ALL : alphabet).contains(letter);
  }

  Universe universe() {
    boolean fromTextbook = syntax == Syntax.TEXTBOOK || syntax == Syntax.POSTFIX;
    return new Universe(alphabet, alphabet == null && fromTextbook, search);
  }

  Term read(String regex, Budget budget) {
    Term term =
        switch (syntax) {
          case JAVA -> JavaReader.read(regex, extended, budget);
          case ECMA -> EcmaReader.read(regex, extended, budget);
          case TEXTBOOK -> TextbookReader.read(regex, alphabet, budget);
          case POSTFIX -> PostfixReader.read(regex, alphabet, budget);
        };
    return search ? Term.concat(Term.ANY_TEXT, term, Term.ANY_TEXT) : term;
  }
}
