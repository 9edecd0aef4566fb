package dev.kleene.syntax.course;

import dev.kleene.Fix;
import dev.kleene.syntax.Numerals;
import dev.kleene.syntax.Source;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The operands of a {@link Notation}, and the slips that are made with them. */
final class Symbols {
  /** Letters that look like the empty word or the empty language, and which. */
  private static final Map<Character, String> LOOK_ALIKES =
      Map.of('ɛ', "ε", 'є', "ε", 'Ɛ', "ε", 'Φ', "∅", 'ø', "∅");

  private final Notation notation;

  private final Source source;
  private final @Nullable CodePointSet alphabet;
  private final Map<Integer, Term> letters = new HashMap<>();

  /** The first place of a 0, of a 1 and of a Σ that was not read as a letter, or -1. */
  private int zero = -1;

  private int one = -1;
  private int anyLetter = -1;
  private int constants;
  private boolean digitsInRow;

  Symbols(Notation notation, Source source, @Nullable CodePointSet alphabet) {
    this.notation = notation;
    this.source = source;
    this.alphabet = alphabet;
  }

  /** Reads a letter, the empty word or the empty language. */
  Term operand() {
    int place = source.place();
    int symbol = source.next();
    if (notation.anyLetters.indexOf(symbol) >= 0) {
      anyLetter = anyLetter < 0 ? place : anyLetter;
      return Term.ANY_LETTER;
    } else if (notation.emptyWords.indexOf(symbol) >= 0
        || notation.emptyLanguages.indexOf(symbol) >= 0) {
      noteConstant(symbol, place);
      return notation.emptyWords.indexOf(symbol) >= 0 ? Term.EMPTY_WORD : Term.NOTHING;
    }
    boolean escaped = symbol == '\\';
    int letter = escaped ? source.next() : symbol;
    if (letter == Source.END) {
      throw source.error(place, "a backslash needs a letter after it");
    }
    if (escaped && letter < 0x80 && Character.isLetter(letter)) {
      throw source.error(place, "there are no escapes such as \\d in this syntax");
    }
    if (symbol == '!' && (alphabet == null || !alphabet.contains(symbol))) {
      String message = "foreign symbol '!': for JFLAP's empty word write ε, and for the letter \\!";
      throw source
          .error(place, message)
          .withFixes(
              List.of(
                  Fix.of("jflap-empty-word", message)
                      .setting(Source.REGEX, source.text().replaceAll("(?<!\\\\)!", "ε"))));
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
              + (letter == '{' || letter == ','
                  ? ", or write a set as a union, such as (a+b)"
                  : ""));
    }
    Term known = letters.get(letter);
    if (known == null) {
      if (!escaped && alphabet == null) {
        noteLookAlike(letter, place);
      }
      known = Term.letter(letter);
      letters.put(letter, known);
    }
    return known;
  }

  private void noteConstant(int symbol, int place) {
    if (symbol == '0' || symbol == '1') {
      constants++;
      zero = zero < 0 && symbol == '0' ? place : zero;
      one = one < 0 && symbol == '1' ? place : one;
      digitsInRow |= Numerals.isDigit(source.peek()) || source.peek() == '*';
    }
  }

  private void noteLookAlike(int letter, int place) {
    if (Character.isBmpCodePoint(letter) && LOOK_ALIKES.containsKey((char) letter)) {
      source.warnOfEvery(
          place,
          Fix.of(
              "look-alike",
              Source.describe(letter)
                  + " is read as a letter; the empty word is ε and the empty language ∅"),
          LOOK_ALIKES);
    } else if (notation == Notation.PRACTICUM && "ΣΛØφϕ".indexOf(letter) >= 0) {
      source.warn(
          place,
          Fix.of(
                  "classroom-symbol",
                  Source.describe(letter) + " is read as a letter, and not in its usual meaning")
              .setting("syntax", "classroom"));
    }
  }

  /** Notes the slips that show only in the whole of an infix expression. */
  void review() {
    boolean letterDigits =
        letters.keySet().stream().anyMatch(Numerals::isDigit)
            && !source.text().matches("(?s).*\\\\[01].*");
    boolean declared =
        alphabet != null
            && ((zero >= 0 && alphabet.contains('0')) || (one >= 0 && alphabet.contains('1')));
    if (constants > 0
        && (declared
            || digitsInRow
            || letterDigits
            || (zero >= 0 && one >= 0)
            || (letters.isEmpty() && constants > 1))) {
      int place = zero < 0 ? one : one < 0 ? zero : Math.min(zero, one);
      Fix fix =
          Fix.of(
              "digits-as-constants",
              "here 0 and 1 are no letters, but the empty language and the empty word, better written ∅ and ε");
      source.warn(place, fix.setting("syntax", "classroom"));
      source.warnOfEvery(place, fix, Map.of('0', "∅", '1', "ε"));
    }
    boolean otherCapitals =
        letters.keySet().stream()
            .anyMatch(letter -> letter != 'U' && Character.isUpperCase(letter));
    int union = source.text().indexOf('U');
    if (alphabet == null
        && !otherCapitals
        && letters.containsKey((int) 'U')
        && union > 0
        && union < source.text().length() - 1) {
      source.warnOfEvery(
          union,
          Fix.of("u-as-union", "U is read as a letter; for a union write +"),
          Map.of('U', "+"));
    }
    if (anyLetter >= 0 && alphabet == null && letters.size() < 2) {
      source.warn(
          anyLetter,
          Fix.of(
                  "needs-alphabet",
                  "without an alphabet, Σ stands only for the letters that are named")
              .setting("alphabet", likelyAlphabet()));
    }
  }

  /** Returns the usual two letters, or those with the one letter that is named. */
  private String likelyAlphabet() {
    int named = letters.isEmpty() ? '0' : letters.keySet().iterator().next();
    String usual = Numerals.isDigit(named) ? "01" : "ab";
    boolean plain = named >= 0x80 || Character.isLetterOrDigit(named);
    return usual.indexOf(named) >= 0
        ? usual
        : usual + (plain ? "" : "\\") + Character.toString(named);
  }
}
