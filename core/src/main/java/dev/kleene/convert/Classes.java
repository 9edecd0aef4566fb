package dev.kleene.convert;

import static dev.kleene.syntax.pattern.Properties.DIGITS;
import static dev.kleene.syntax.pattern.Properties.WORD;

import dev.kleene.syntax.Source;
import dev.kleene.syntax.pattern.Anchors;
import dev.kleene.term.CodePointSet;

/** Writes a set of letters as one atom of a Java or JavaScript pattern. */
public final class Classes {
  private Classes() {}

  /** The atom also means the same with the extended operators, and under JavaScript's flag u. */
  public static String write(CodePointSet set, boolean java) {
    CodePointSet others = set.complement();
    if (set.isEmpty() || others.isEmpty()) {
      return set.isEmpty() ? "[^\\s\\S]" : "[\\s\\S]";
    } else if (others.equals(java ? Anchors.JAVA_LINE_ENDS : Anchors.ECMA_LINE_ENDS)) {
      return ".";
    } else if (set.equals(DIGITS) || others.equals(DIGITS)) {
      return set.equals(DIGITS) ? "\\d" : "\\D";
    } else if (set.equals(WORD) || others.equals(WORD)) {
      return set.equals(WORD) ? "\\w" : "\\W";
    } else if (set.size() == 1 && set.first(0) != '&' && set.first(0) != '~') {
      return letter(set.first(0), "\\^$.|?*+()[]{}", java);
    }
    boolean negated = set.contains(Character.MAX_CODE_POINT) && set.contains(0xD7FF);
    CodePointSet listed = negated ? others : set;
    StringBuilder out = new StringBuilder(negated ? "[^" : "[");
    String special = java ? "\\^-[]&" : "\\^-[]";
    for (int range = 0; range < listed.rangeCount(); range++) {
      int span = listed.last(range) - listed.first(range);
      out.append(letter(listed.first(range), special, java));
      out.append(span > 1 ? "-" : "")
          .append(span > 0 ? letter(listed.last(range), special, java) : "");
    }
    return out.append(']').toString();
  }

  private static String letter(int letter, String special, boolean java) {
    int named = "\t\n\f\r".indexOf(letter);
    if (named >= 0 || special.indexOf(letter) >= 0) {
      return "\\" + (named >= 0 ? "tnfr".charAt(named) : (char) letter);
    }
    boolean isMark = Character.getType(letter) == Character.NON_SPACING_MARK;
    if (letter == ' ' || !(Source.isHidden(letter) || isMark)) {
      return Character.toString(letter);
    }
    String form =
        letter <= 0xFF ? "\\x%02X" : letter <= 0xFFFF ? "\\u%04X" : java ? "\\x{%X}" : "\\u{%X}";
    return String.format(form, letter);
  }
}
