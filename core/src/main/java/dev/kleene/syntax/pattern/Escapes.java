package dev.kleene.syntax.pattern;

import dev.kleene.Fix;
import dev.kleene.syntax.Edit;
import dev.kleene.syntax.Numerals;
import dev.kleene.syntax.Source;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.CodeUnits;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one letter of a {@link Flavor}, as itself or after a backslash. */
final class Escapes {
  private static final String CONTROLS = "aefnrtvb";
  private static final String CONTROLLED = "\007\033\f\n\r\t\013\b";
  private static final String OPERATORS = "^$\\.*+?()[]{}|/";
  private static final String BACKREFERENCE = "a backreference is beyond regular languages";

  private static final String BRACED_HEX = "\\{0*(\\p{XDigit}{1,4})}";

  private final Flavor flavor;
  private final Source source;
  private final Flags flags;

  /** The capturing groups that a backreference could mean: in JavaScript all, else those so far. */
  private long groups;

  private boolean hasNames;

  /** Whether a form was read that JavaScript takes only without flag u. */
  private boolean loose;

  /** Whether flag u was found to be missing; the text is rewritten for that once. */
  private boolean lackedFlagU;

  Escapes(Flavor flavor, Source source, Flags flags) {
    this.flavor = flavor;
    this.source = source;
    this.flags = flags;
    if (flavor.family == Family.JAVASCRIPT) {
      countGroups(source.text());
    }
  }

  private void countGroups(String text) {
    boolean inClass = false;
    for (int at = 0; at < text.length(); at++) {
      char symbol = text.charAt(at);
      at += symbol == '\\' ? 1 : 0;
      inClass = symbol == '[' || (inClass && symbol != ']');
      if (symbol == '(' && !inClass) {
        boolean named =
            text.startsWith("?<", at + 1)
                && !text.startsWith("=", at + 3)
                && !text.startsWith("!", at + 3);
        hasNames |= named;
        groups += named || !text.startsWith("?", at + 1) ? 1 : 0;
      }
    }
  }

  void noteGroup() {
    groups += flavor.family == Family.JAVASCRIPT ? 0 : 1;
  }

  void noteLoose() {
    loose = true;
  }

  boolean sawLoose() {
    return loose;
  }

  CodePointSet range(int first, int last) {
    return flavor.has(Trait.CODE_UNITS)
        ? CodeUnits.range(first, last)
        : CodePointSet.range(first, last);
  }

  /** Reads a letter as it stands. */
  int plain() {
    if (!flavor.has(Trait.CODE_UNITS)) {
      return source.next();
    }
    int unit = source.peek(0);
    source.moveTo(source.place() + 1);
    return unit;
  }

  int letter(boolean inClass) {
    int place = source.place();
    if (!source.take('\\')) {
      return plain();
    } else if (source.atEnd()) {
      throw source.error(place, "a backslash needs something after it");
    } else if (Numerals.isDigit(source.peek())) {
      return numbered(inClass, place);
    }
    int symbol = plain();
    if (flavor.family.controls.indexOf(symbol) >= 0
        || (symbol == 'b' && inClass && flavor != Flavor.RE2)) {
      return CONTROLLED.charAt(CONTROLS.indexOf(symbol));
    }
    int letter = coded(symbol, inClass, place);
    if (flavor == Flavor.PCRE
        && letter >= Character.MIN_SURROGATE
        && letter <= Character.MAX_SURROGATE) {
      throw source.error(place, "a surrogate is no character");
    }
    return letter >= 0 ? letter : itself(symbol, inClass, place);
  }

  /**
   * Returns the letter that an escape gives by its number or name, or -1 if it is not of that kind.
   */
  private int coded(int symbol, boolean inClass, int place) {
    boolean javascript = flavor.family == Family.JAVASCRIPT;
    if (symbol == 'x') {
      return flavor.has(Trait.BRACED_X) && source.take('{')
          ? flags.bracedHex(place)
          : twoDigits(place);
    } else if (symbol == 'u' && javascript) {
      boolean pairs = flavor.has(Trait.BRACED_U);
      if (!pairs && source.peek() == '{') {
        needsFlagU(place, "\\u{..} is the letter u and not a code point");
      }
      return pairs && source.take('{')
          ? flags.bracedHex(place)
          : complete(pairs ? flags.utf16() : flags.hex(4), symbol, place);
    } else if (symbol == 'c' && (javascript || flavor == Flavor.PCRE)) {
      return control(inClass, place);
    } else if (flavor == Flavor.PYTHON && (symbol == 'u' || symbol == 'U')) {
      int high = symbol == 'U' ? flags.hex(4) : 0;
      int low = high < 0 || high > 0x10 ? -1 : flags.hex(4);
      return complete(low < 0 ? -1 : high << 16 | low, symbol, place);
    } else if (flavor == Flavor.PYTHON && symbol == 'N') {
      return named(place);
    } else if (flavor == Flavor.PCRE && symbol == 'N' && source.take("{U+")) {
      return flags.bracedHex(place);
    }
    return flavor == Flavor.PCRE && symbol == 'o' ? bracedOctal(place) : -1;
  }

  private int twoDigits(int place) {
    int letter = flags.hex(2);
    if (letter < 0 && flavor == Flavor.PCRE) {
      return Math.max(0, flags.hex(1));
    } else if (letter < 0 && flavor == Flavor.JS && source.peek() == '{') {
      Fix fix =
          Fix.of(
              "braced-hex",
              "JavaScript has no \\x{..}, so this is the letter x; write \\u and four digits, or \\u{..} under flag u");
      Matcher digits =
          Pattern.compile(BRACED_HEX)
              .matcher(source.text())
              .region(source.place(), source.text().length());
      if (digits.lookingAt()) {
        String escape = "\\u" + "0".repeat(4 - digits.group(1).length()) + digits.group(1);
        source.warn(place, fix, new Edit(place, digits.end(), escape));
      } else {
        source.warn(place, fix);
      }
    }
    return complete(letter, 'x', place);
  }

  private int complete(int letter, int symbol, int place) {
    if (letter < 0 && !flavor.has(Trait.LOOSE_ESCAPES)) {
      throw source.error(place, "\\" + (char) symbol + " lacks the hexadecimal digits of a letter");
    }
    loose |= letter < 0;
    return letter < 0 ? symbol : letter;
  }

  private int control(boolean inClass, int place) {
    int symbol = source.peek();
    if (flavor == Flavor.PCRE && symbol >= ' ' && symbol < 0x7F) {
      return Character.toUpperCase(source.next()) ^ 0x40;
    }
    boolean lenient = flavor.has(Trait.LOOSE_ESCAPES);
    if (isLatin(symbol) || (lenient && inClass && (Numerals.isDigit(symbol) || symbol == '_'))) {
      return source.next() % 32;
    } else if (!lenient) {
      throw source.error(place, "\\c needs a letter");
    }
    loose = true;
    source.moveTo(place + 1);
    return '\\';
  }

  private int named(int place) {
    int end = source.text().indexOf('}', source.place());
    String name = source.take('{') && end >= 0 ? source.text().substring(source.place(), end) : "";
    if (name.isEmpty()) {
      throw source.error(place, "\\N needs the name of a character in braces");
    }
    source.moveTo(end + 1);
    try {
      return Character.codePointOf(name);
    } catch (IllegalArgumentException e) {
      throw source.unsupported(
          place, "the JDK knows no character named '" + name + "'; give its number");
    }
  }

  private int bracedOctal(int place) {
    int letter = source.take('{') ? octal(8) : -1;
    if (letter < 0 || letter > Character.MAX_CODE_POINT || !source.take('}')) {
      throw source.error(place, "\\o needs the octal digits of a letter in braces");
    }
    return letter;
  }

  /** Reads up to that many octal digits; -1 if there is none. */
  private int octal(int most) {
    int value = -1;
    for (int i = 0; i < most && isOctal(source.peek()); i++) {
      value = 8 * Math.max(0, value) + source.next() - '0';
    }
    return value;
  }

  /** After a backslash, digits are a backreference, an octal number or themselves. */
  private int numbered(boolean inClass, int place) {
    int first = source.peek();
    boolean twoOctal = isOctal(first) && isOctal(source.peek(1));
    boolean threeOctal = twoOctal && isOctal(source.peek(2));
    long number = flags.decimal();
    boolean isNul = source.place() == place + 2 && first == '0';
    source.moveTo(place + 1);
    boolean refers =
        !inClass
            && first != '0'
            && switch (flavor.family) {
              case JAVASCRIPT -> number <= groups;
              case PYTHON -> !threeOctal;
              case PCRE -> number < 10 || first >= '8' || number <= groups;
              case RE2 -> false;
            };
    if (refers) {
      throw source.unsupported(place, BACKREFERENCE);
    }
    boolean allowed =
        switch (flavor.family) {
          case JAVASCRIPT -> isNul || !flavor.has(Trait.STRICT);
          case PYTHON -> isOctal(first) && !(threeOctal && first > '3');
          case PCRE -> true;
          case RE2 -> first == '0' || twoOctal;
        };
    if (!allowed) {
      throw source.error(
          place, "this is neither an octal number nor a backreference that the dialect has");
    } else if (flavor.family == Family.JAVASCRIPT && !inClass && first != '0' && number < 10) {
      source.warn(
          place,
          Fix.of(
              "missing-group",
              "there is no group "
                  + number
                  + ", so this is a letter; write it as \\x and two digits"),
          new Edit(place, place + 1, isOctal(first) ? "\\x0" : "\\x3"));
    }
    loose |= !isNul;
    return !isOctal(first)
        ? source.next()
        : flavor.family == Family.JAVASCRIPT ? flags.octal() : octal(3);
  }

  /** Returns the escaped symbol, if the dialect takes it for itself. */
  private int itself(int symbol, boolean inClass, int place) {
    String written = source.since(place);
    boolean refers =
        flavor == Flavor.ECMA ? source.peek() == '<' : hasNames || flavor == Flavor.PCRE;
    if (!inClass && ((symbol == 'k' && refers) || (symbol == 'g' && flavor == Flavor.PCRE))) {
      throw source.unsupported(place, BACKREFERENCE);
    } else if (symbol == 'g' && flavor == Flavor.PCRE) {
      return symbol;
    } else if (!inClass
        && ((symbol == 'X' && flavor == Flavor.PCRE)
            || (symbol == 'C' && flavor.has(Trait.BRACED_X)))) {
      throw source.unsupported(
          place,
          symbol == 'X'
              ? "grapheme clusters are not read"
              : "\\C matches a byte, which may be part of a letter");
    }
    boolean strictlyFine = OPERATORS.indexOf(symbol) >= 0 || (inClass && symbol == '-');
    loose |= !strictlyFine;
    if (flavor.has(Trait.STRICT)
        ? strictlyFine
        : !isLatin(symbol) && (flavor != Flavor.RE2 || symbol < 0x80)) {
      return symbol;
    } else if (flavor == Flavor.ECMA) {
      // An escaped Latin letter nearly always comes from another dialect, where it means more.
      throw source.unsupported(
          place,
          written
              + " is an error in JavaScript under flag u and a plain letter without it; drop the backslash");
    } else if (!flavor.has(Trait.ANY_ESCAPE) || (symbol == 'k' && hasNames)) {
      throw source.error(place, written + " is not an escape here");
    }
    warnOfPlainLetter(symbol, inClass, place);
    return symbol;
  }

  private void warnOfPlainLetter(int symbol, boolean inClass, int place) {
    String written = source.since(place);
    String plain = "in JavaScript " + written + " is the plain letter; ";
    if ((symbol | 0x20) == 'p') {
      needsFlagU(place, written + " is a plain letter and not a property");
    } else if ("AZz".indexOf(symbol) >= 0 && !inClass) {
      // Under flag m the anchors would match at every line.
      String start = flags.has('m') ? "(?<![^])" : "^";
      String end = flags.has('m') ? "(?![^])" : "$";
      source.warn(
          place,
          Fix.of("foreign-anchor", plain + "write ^ and $ for the ends of the text"),
          new Edit(place, source.place(), symbol == 'A' ? start : end));
    } else {
      source.warn(
          place,
          Fix.of("plain-escape", plain + "drop the backslash if that is meant"),
          new Edit(place, place + 1, ""));
    }
  }

  private void needsFlagU(int place, String reading) {
    Fix fix = Fix.of("needs-flag-u", "without flag u, " + reading + "; write /.../u");
    if (lackedFlagU) {
      source.warn(place, fix);
    } else {
      source.warn(place, fix, Edit.whole(source, JsLiteral.withFlagU(source.text())));
    }
    lackedFlagU = true;
  }

  private static boolean isLatin(int symbol) {
    return symbol < 0x80 && Character.isLetter(symbol);
  }

  private static boolean isOctal(int symbol) {
    return symbol >= '0' && symbol <= '7';
  }
}
