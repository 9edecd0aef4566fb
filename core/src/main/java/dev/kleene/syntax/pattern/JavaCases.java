package dev.kleene.syntax.pattern;

import dev.kleene.term.CodePointSet;

/**
 * What a letter or a set matches when case is ignored, under Java's flags i and u, which make no
 * classes of letters.
 */
final class JavaCases {

  private JavaCases() {}

  /** The JDK folds ß only when other letters stand beside it. */
  static CodePointSet letter(int letter, boolean alone) {
    int folded = Cases.fold(letter);
    if (alone && Character.toUpperCase(letter) == folded) {
      return CodePointSet.of(letter);
    }
    CodePointSet.Builder result = new CodePointSet.Builder();
    result.add(folded, folded);
    for (int other : Cases.casedLetters()) {
      if (Cases.fold(other) == folded) {
        result.add(other, other);
      }
    }
    return result.build();
  }

  static CodePointSet range(CodePointSet range) {
    CodePointSet.Builder result = new CodePointSet.Builder();
    result.add(range);
    for (int other : Cases.casedLetters()) {
      if (range.contains(Character.toUpperCase(other)) || range.contains(Cases.fold(other))) {
        result.add(other, other);
      }
    }
    return result.build();
  }
}
