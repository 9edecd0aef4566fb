package dev.kleene.app.question;

import dev.kleene.Fix;
import dev.kleene.KleeneException;
import dev.kleene.Word;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.Request;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Warns where an answer hangs on a letter that the JDK's Unicode data lacks. The question is asked
 * again with a known letter in its place, and with the unassigned one after that. A range takes
 * those two alike, so if the answers differ, a property has decided.
 */
final class NewLetters {
  private static final int LONGEST_TEXT = 100_000;

  /** What a new letter may turn out to be. */
  private static final List<Byte> KINDS =
      List.of(
          Character.OTHER_LETTER,
          Character.UPPERCASE_LETTER,
          Character.LOWERCASE_LETTER,
          Character.DECIMAL_DIGIT_NUMBER,
          Character.NON_SPACING_MARK,
          Character.OTHER_PUNCTUATION,
          Character.CURRENCY_SYMBOL,
          Character.OTHER_SYMBOL);

  private NewLetters() {}

  /** Reviews the text of a request, if it was typed there. */
  static void review(Function<Word, Object> question, Request request) {
    for (String text : request.given(Field.TEXT)) {
      review(text, Field.TEXT, question, request);
    }
  }

  static void review(String text, Field field, Function<Word, Object> question, Request request) {
    int letter = text.length() > LONGEST_TEXT ? -1 : firstNew(text);
    if (letter >= 0
        && standIns(letter).anyMatch(known -> decides(text, known, question, request))) {
      String message =
          "U+%04X is not in the Unicode data of Java %d, so it has no property here, and the answer depends on that; a later JDK may know it";
      request.warn(
          Fix.of("new-letter", message.formatted(letter, Runtime.version().feature()))
              .in(field.key()));
    }
  }

  private static int firstNew(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) >= 0x80 && isNew(text.codePointAt(at))) {
        return text.codePointAt(at);
      }
    }
    return -1;
  }

  /** A noncharacter will never be assigned. */
  private static boolean isNew(int letter) {
    return !Character.isDefined(letter)
        && (letter & 0xFFFE) != 0xFFFE
        && (letter < 0xFDD0 || letter > 0xFDEF);
  }

  /** The known letter before it is most likely of its script; then comes one of each kind. */
  private static IntStream standIns(int letter) {
    return IntStream.concat(
        IntStream.iterate(letter, before -> before - 1).filter(NewLetters::endsBlock).limit(1),
        KINDS.stream()
            .flatMapToInt(
                kind ->
                    IntStream.range(0x10000, 0x20000)
                        .filter(known -> Character.getType(known) == kind && endsBlock(known))
                        .limit(1)));
  }

  private static boolean endsBlock(int letter) {
    return Character.isDefined(letter) && !Character.isDefined(letter + 1);
  }

  private static boolean decides(
      String text, int known, Function<Word, Object> question, Request request) {
    try {
      return !question.apply(with(known, text)).equals(question.apply(with(known + 1, text)));
    } catch (KleeneException undecided) {
      request.requireTime();
      return false;
    }
  }

  private static Word with(int standIn, String text) {
    int[] letters = text.codePoints().map(letter -> isNew(letter) ? standIn : letter).toArray();
    return Word.of(new String(letters, 0, letters.length));
  }
}
