package dev.kleene;

import dev.kleene.limit.Budget;
import dev.kleene.reading.AlphabetSlips;
import dev.kleene.reading.Readers;
import dev.kleene.reading.Reading;
import dev.kleene.syntax.pattern.JavaReader;
import dev.kleene.term.CodePointSet;
import java.util.List;
import java.util.Objects;

/** How a regular expression is to be read: a syntax and its options. */
public final class Dialect {
  private final Readers readers;
  private final List<Warning> warnings;

  private Dialect(Readers readers, List<Warning> warnings) {
    this.readers = readers;
    this.warnings = warnings;
  }

  /** Returns the syntax with no options: a word must match from end to end. */
  public static Dialect of(Syntax syntax) {
    return new Dialect(new Readers(Objects.requireNonNull(syntax), false, false, null), List.of());
  }

  /** Returns this dialect with, as the language, every text in which the pattern is found. */
  public Dialect withSearch() {
    return new Dialect(
        new Readers(readers.syntax(), true, readers.extended(), readers.alphabet()), warnings);
  }

  /**
   * Returns this dialect with {@code &} for intersection and {@code ~} for the complement of the
   * next atom. It affects the syntaxes of programming languages.
   */
  public Dialect withExtendedOperators() {
    return new Dialect(
        new Readers(readers.syntax(), readers.search(), true, readers.alphabet()), warnings);
  }

  /**
   * Returns this dialect with words kept to some letters, given as the inside of a Java character
   * class, such as {@code a-z0-9}. In the notations of courses and in an automaton any other letter
   * is then an error.
   */
  public Dialect withAlphabet(String characterClass) {
    CodePointSet letters;
    try {
      letters = JavaReader.alphabet(characterClass, new Budget(Limits.defaults()));
    } catch (KleeneException refusal) {
      throw refusal.in("alphabet");
    }
    return new Dialect(
        new Readers(readers.syntax(), readers.search(), readers.extended(), letters),
        Warning.of(AlphabetSlips.of(characterClass, letters), 0));
  }

  /** Tells whether the code point is a character and, if an alphabet was given, in it. */
  public boolean allows(int letter) {
    return Objects.requireNonNullElse(readers.alphabet(), CodePointSet.ALL).contains(letter);
  }

  Readers readers() {
    return readers;
  }

  /** Tells whether a regex with no words is shown, within the limits, to have some in a search. */
  boolean needsSearch(String regex, Limits limits) {
    try {
      return !readers.search() && !Language.parse(regex, withSearch(), limits).isEmpty();
    } catch (KleeneException undecided) {
      new Budget(limits).poll();
      return false;
    }
  }

  boolean ignoresSpace() {
    return Readers.isOfCourses(readers.syntax());
  }

  List<Warning> warnings() {
    return warnings;
  }

  Universe universe(Reading reading) {
    boolean lettersUsed = readers.alphabet() == null && Readers.isOfCourses(readers.syntax());
    return new Universe(
        readers.alphabet(), lettersUsed, reading.namesAnyLetter(), readers.search());
  }

  Reading read(String regex, Budget budget) {
    return readers.read(regex, budget);
  }
}
