package dev.kleene.app.question;

import dev.kleene.Constraints;
import dev.kleene.Fix;
import dev.kleene.KleeneException;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.Request;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Warns of a sample from a class such as {@code \p{L}}. Most of its letters are of scripts that the
 * user did not think of, and a uniform draw gives those.
 */
final class RareLetters {
  private static final long QUICK_LOOK = 3_000_000;

  /** A letter past ASCII, or an escape that may name one. */
  private static final Pattern NAMED = Pattern.compile("[^\\x00-\\x7f]|\\\\[uUN]|\\\\x[{89a-fA-F]");

  /** Printable ASCII, and then with the white space that a pattern may need. */
  private static final List<String> ALPHABETS = List.of(" -~", "\\t\\n\\r -~");

  private RareLetters() {}

  static void warn(List<String> words, Constraints constraints, Request request) {
    if (request.has(Field.ALPHABET)
        || words.stream().allMatch(word -> word.chars().allMatch(letter -> letter < 0x80))
        || namesThem(request)) {
      return;
    }
    for (String alphabet : ALPHABETS) {
      if (hasWord(alphabet, constraints, request)) {
        request.warn(
            Fix.of(
                    "rare-letters",
                    "a class of the regex has letters of all Unicode, and each is as likely as one of ASCII")
                .in(Field.REGEX.key())
                .setting(Field.ALPHABET.key(), alphabet));
        return;
      }
    }
  }

  private static boolean namesThem(Request request) {
    return NAMED.matcher(Regexes.text(Field.REGEX, request)).find()
        || request.given(Field.AND).stream().anyMatch(NAMED.asPredicate());
  }

  private static boolean hasWord(String alphabet, Constraints constraints, Request request) {
    try {
      return Regexes.readAs(Regexes.dialect(request).withAlphabet(alphabet), request)
          .withLimits(request.limitsWithWork(QUICK_LOOK))
          .findAny(constraints)
          .isPresent();
    } catch (KleeneException undecided) {
      request.requireTime();
      return false;
    }
  }
}
