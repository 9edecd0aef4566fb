package dev.kleene.syntax;

import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The letters and operators that the textbook and postfix syntaxes share. */
public final class Symbols {
  static final String EMPTY_WORDS = "1ελϵ";
  static final String EMPTY_LANGUAGES = "0∅";

  private final Source source;
  private final @Nullable CodePointSet alphabet;
  private final Map<Integer, Term> letters = new HashMap<>();

  Symbols(Source source, @Nullable CodePointSet alphabet) {
    this.source = source;
    this.alphabet = alphabet;
  }

  /** Returns {@code +}, {@code .} or {@code *} for any spelling of that operator, else 0. */
  static char operator(int symbol) {
    return switch (symbol) {
      case '+' -> '+';
      case '.', '·', '⋅' -> '.';
      case '*', '∗' -> '*';
      default -> 0;
    };
  }

  /** Returns a letter as it must be written to be read as that letter. */
  public static String spell(int letter) {
    boolean plain =
        Character.isLetterOrDigit(letter) && (EMPTY_WORDS + EMPTY_LANGUAGES).indexOf(letter) < 0;
    return (plain ? "" : "\\") + Character.toString(letter);
  }

  /** Reads a letter, the empty word or the empty language. */
  Term operand() {
    int place = source.place();
    int symbol = source.next();
    if (EMPTY_WORDS.indexOf(symbol) >= 0) {
      return Term.EMPTY_WORD;
    }
    if (EMPTY_LANGUAGES.indexOf(symbol) >= 0) {
      return Term.NOTHING;
    }
    boolean escaped = symbol == '\\';
    int letter = escaped ? source.next() : symbol;
    if (letter == Source.END) {
      throw source.error(place, "a backslash needs a letter after it");
    }
    if (escaped && letter < 0x80 && Character.isLetter(letter)) {
      throw source.error(place, "there are no escapes such as \\d in this syntax; try syntax java");
    }
    if (alphabet != null && !alphabet.contains(letter)) {
      throw source.error(
          place,
          "foreign symbol "
              + Source.describe(letter)
              + ": it is no operator and not in the alphabet");
    }
    if (alphabet == null && !escaped && !Character.isLetterOrDigit(letter)) {
      throw source.error(
          place,
          "foreign symbol "
              + Source.describe(letter)
              + ": put a backslash before it to make it a letter"
              + ("?[]{}^$".indexOf(letter) >= 0 ? ", or try syntax java" : "")
              + ("()|".indexOf(letter) >= 0 ? ", or try syntax textbook" : ""));
    }
    Term known = letters.get(letter);
    if (known == null) {
      known = Term.letter(letter);
      letters.put(letter, known);
    }
    return known;
  }
}
