package dev.kleene.syntax;

import dev.kleene.term.CodePointSet;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;

/** What a letter or a set matches when case is ignored, under each dialect's own rule. */
final class Cases {
  /** Every letter with another case; loaded only by patterns that ignore case beyond ASCII. */
  private static final class Cased {
    static final int[] LETTERS =
        IntStream.range(0, 0x20000)
            .filter(letter -> Character.toUpperCase(letter) != letter || fold(letter) != letter)
            .toArray();
  }

  private Cases() {}

  private static int fold(int letter) {
    return Character.toLowerCase(Character.toUpperCase(letter));
  }

  /** Java's flag i alone: the other case of ASCII letters. */
  static CodePointSet ascii(CodePointSet set) {
    CodePointSet.Builder result = new CodePointSet.Builder();
    result.add(set);
    for (int letter = set.ceiling('A'); letter >= 0 && letter <= 'z'; ) {
      if (Character.isLetter(letter)) {
        result.add(letter ^ 0x20, letter ^ 0x20);
      }
      letter = set.ceiling(letter + 1);
    }
    return result.build();
  }

  /** Java's flags i and u on a letter. The JDK folds ß only when other letters stand beside it. */
  static CodePointSet javaLetter(int letter, boolean alone) {
    int folded = fold(letter);
    if (alone && Character.toUpperCase(letter) == folded) {
      return CodePointSet.of(letter);
    }
    CodePointSet.Builder result = new CodePointSet.Builder();
    result.add(folded, folded);
    for (int other : Cased.LETTERS) {
      if (fold(other) == folded) {
        result.add(other, other);
      }
    }
    return result.build();
  }

  /** Java's flags i and u on a range. */
  static CodePointSet javaRange(CodePointSet range) {
    CodePointSet.Builder result = new CodePointSet.Builder();
    result.add(range);
    for (int other : Cased.LETTERS) {
      if (range.contains(Character.toUpperCase(other)) || range.contains(fold(other))) {
        result.add(other, other);
      }
    }
    return result.build();
  }

  /** Unicode's simple case folding, which keeps the dotted and dotless i apart from all others. */
  static CodePointSet ecma(CodePointSet set) {
    Set<Integer> folds = new HashSet<>();
    for (int letter : Cased.LETTERS) {
      if (!isTurkishI(letter) && (set.contains(letter) || set.contains(fold(letter)))) {
        folds.add(fold(letter));
      }
    }
    CodePointSet.Builder result = new CodePointSet.Builder();
    result.add(set);
    for (int letter : Cased.LETTERS) {
      if (!isTurkishI(letter) && folds.contains(fold(letter))) {
        result.add(letter, letter);
        result.add(fold(letter), fold(letter));
      }
    }
    return result.build();
  }

  private static boolean isTurkishI(int letter) {
    return letter == 0x130 || letter == 0x131;
  }
}
