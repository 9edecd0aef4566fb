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
  static final String BACKREFERENCE = "a backreference is beyond regular languages";
  static final String ONE_BYTE = "\\C matches a byte, which may be part of a letter";

  private static final String CONTROLS = "aefnrtvb";
  private static final String CONTROLLED = "\007\033\f\n\r\t\013\b";
  private static final String OPERATORS = "^$\\.*+?()[]{}|/";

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
    if (refersForward()) {
      countGroups(source.text());
    }
  }

  private boolean refersForward() {
    return flavor.family.digits == Family.Digits.REFER_TO_ANY_GROUP;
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
    groups += refersForward() ? 0 : 1;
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
        || (symbol == 'b' && inClass && flavor.has(Trait.BACKSPACE))) {
      return CONTROLLED.charAt(CONTROLS.indexOf(symbol));
    }
    int letter = flavor.family.codes.indexOf(symbol) < 0 ? -1 : coded(symbol, inClass, place);
    if (flavor.has(Trait.NO_SURROGATES)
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
    boolean braced = flavor.has(symbol == 'x' ? Trait.BRACED_X : Trait.BRACED_U);
    if ("xuU".indexOf(symbol) >= 0 && braced && source.take('{')) {
      return flags.bracedHex(place);
    }
    return switch (symbol) {
      case 'x' -> twoDigits(place);
      case 'u', 'U' ->
          flavor.has(Trait.UNIT_ESCAPES) ? unit(braced, place) : fourOrEightDigits(symbol, place);
      case 'c' -> control(inClass, place);
      case 'o' -> bracedOctal(place);
      default ->
          !flavor.has(Trait.LINE_ESCAPES)
              ? named(place)
              : source.take("{U+") ? flags.bracedHex(place) : -1;
    };
  }

  private int unit(boolean pairs, int place) {
    if (!pairs && source.peek() == '{') {
      needsFlagU(place, "\\u{..} is the letter u and not a code point");
    }
    return complete(pairs ? flags.utf16() : flags.hex(4), 'u', place);
  }

  private int fourOrEightDigits(int symbol, int place) {
    int high = symbol == 'U' ? flags.hex(4) : 0;
    int low = high < 0 || high > 0x10 ? -1 : flags.hex(4);
    return complete(low < 0 ? -1 : high << 16 | low, symbol, place);
  }

  private int twoDigits(int place) {
    int letter = flags.hex(2);
    if (letter < 0 && flavor.has(Trait.SHORT_HEX)) {
      return Math.max(0, flags.hex(1));
    } else if (letter < 0 && flavor.has(Trait.ANY_ESCAPE) && source.peek() == '{') {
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
    if (flavor.has(Trait.ANY_CONTROL) && symbol >= ' ' && symbol < 0x7F) {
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
            && switch (flavor.family.digits) {
              case REFER_TO_ANY_GROUP -> number <= groups;
              case REFER_UNLESS_THREE_OCTAL -> !threeOctal;
              case REFER_IF_SMALL_OR_SEEN -> number < 10 || first >= '8' || number <= groups;
              case ONLY_OCTAL -> false;
              case ONLY_REFER -> true;
            };
    if (refers) {
      throw source.unsupported(place, BACKREFERENCE);
    }
    boolean allowed =
        switch (flavor.family.digits) {
          case REFER_TO_ANY_GROUP -> isNul || !flavor.has(Trait.STRICT);
          case REFER_UNLESS_THREE_OCTAL -> isOctal(first) && !(threeOctal && first > '3');
          case REFER_IF_SMALL_OR_SEEN -> true;
          case ONLY_OCTAL -> first == '0' || twoOctal;
          case ONLY_REFER -> false;
        };
    if (!allowed) {
      throw source.error(
          place, "this is neither an octal number nor a backreference that the dialect has");
    } else if (refersForward() && !inClass && first != '0' && number < 10) {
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
    return !isOctal(first) ? source.next() : refersForward() ? flags.octal() : octal(3);
  }

  /** Returns the escaped symbol, if the dialect takes it for itself. */
  private int itself(int symbol, boolean inClass, int place) {
    String written = source.since(place);
    String unread = symbol < 0x80 ? flavor.family.unread.get((char) symbol) : null;
    boolean byName = flavor.has(Trait.BLENDED) ? source.peek() == '<' : hasNames;
    if (!inClass && (unread != null || (symbol == 'k' && byName))) {
      throw source.unsupported(place, unread == null ? BACKREFERENCE : unread);
    } else if (symbol == 'g' && unread != null) {
      return symbol; // In a class, where it cannot refer.
    } else if (flavor.family.anchors.stream().anyMatch(anchor -> anchor.text().equals(written))
        && !isLatin(symbol)) {
      throw source.error(place, written + " is an anchor, and cannot stand in a class");
    }
    boolean strictlyFine = OPERATORS.indexOf(symbol) >= 0 || (inClass && symbol == '-');
    loose |= !strictlyFine;
    if (flavor.has(Trait.STRICT)
        ? strictlyFine
        : !isLatin(symbol) && (!flavor.has(Trait.ASCII_ESCAPES) || symbol < 0x80)) {
      return symbol;
    } else if (flavor.has(Trait.BLENDED)) {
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
