package dev.kleene.app.grade;

import dev.kleene.Word;
import java.math.BigInteger;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What one file gets.
 *
 * @param missed a shortest word of the reference that it rejects
 * @param extra a shortest word that it accepts and should not
 * @param message empty if there is nothing to say
 */
record Mark(
    String file, Verdict verdict, @Nullable Shown missed, @Nullable Shown extra, String message) {
  enum Verdict {
    RIGHT,
    WRONG,
    NOT_DFA,
    UNREADABLE,
    UNDECIDED;

    String key() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /**
   * A word, written out while its limits are at hand.
   *
   * @param text its expression too, if it is very long
   * @param quoted always an expression, so that the empty word and spaces can be seen
   */
  record Shown(String text, String quoted) {
    private static final int LONGEST = 10_000;

    static Shown of(Word word) {
      boolean isShort = word.length().compareTo(BigInteger.valueOf(LONGEST)) <= 0;
      String text = isShort ? word.text() : word.expression();
      return new Shown(
          text, !isShort ? text : text.isEmpty() ? "\"\"" : Word.of(text).expression());
    }
  }
}
