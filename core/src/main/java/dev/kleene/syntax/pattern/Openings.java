package dev.kleene.syntax.pattern;

import dev.kleene.syntax.Numerals;
import dev.kleene.syntax.Source;
import dev.kleene.syntax.pattern.PatternReader.Opened;
import dev.kleene.syntax.pattern.PatternReader.Opening;
import java.util.HashSet;
import java.util.Set;

/**
 * Reads what follows a parenthesis in a {@link Flavor}: the kind of group, its name or its flags.
 */
final class Openings {
  private static final int LONGEST_PCRE_NAME = 32;

  private final Flavor flavor;
  private final Source source;
  private final Flags flags;
  private final Escapes escapes;
  private final Set<String> names = new HashSet<>();
  private boolean resetsNumbers;

  Openings(Flavor flavor, Source source, Flags flags, Escapes escapes) {
    this.flavor = flavor;
    this.source = source;
    this.flags = flags;
    this.escapes = escapes;
  }

  Opened read(int place, boolean atStart) {
    if (flavor == Flavor.RE2
        && (source.sees("?=") || source.sees("?!") || source.sees("?<=") || source.sees("?<!"))) {
      throw source.error(place, "RE2 has no lookarounds");
    }
    refuseUnread(place);
    for (String mark : flavor.family.groups) {
      if (source.take(mark)) {
        return opening(mark, place);
      }
    }
    if (flavor == Flavor.PCRE && source.peek() == '*' && source.peek(1) != ')') {
      throw source.unsupported(place, "the verbs of PCRE steer its matching, and are not read");
    } else if (!source.take('?')) {
      if (flags.has('n')) {
        return new Opened(Opening.GROUP);
      }
      escapes.noteGroup();
      return new Opened(Opening.CAPTURE);
    } else if (flavor.inlineFlags.isEmpty()) {
      throw source.error(
          place, "JavaScript has no such group; its flags follow the literal, as in /a/i");
    }
    return new Opened(changeFlags(place, atStart) ? Opening.FLAGGED : Opening.FLAGS);
  }

  private void refuseUnread(int place) {
    boolean refers = flavor == Flavor.PYTHON || flavor == Flavor.PCRE;
    int kind = source.peek() == '?' ? source.peek(1) : Source.END;
    boolean numbered =
        Numerals.isDigit(kind)
            || ((kind == '+' || kind == '-') && Numerals.isDigit(source.peek(2)));
    if (refers && (source.sees("?P=") || kind == '(')) {
      throw source.unsupported(place, "a reference to what a group matched is not read");
    } else if (flavor == Flavor.PCRE
        && (numbered || "R&C*".indexOf(kind) >= 0 || source.sees("?P>") || source.sees("?<*"))) {
      throw source.unsupported(
          place, "recursion, callouts and non-atomic lookarounds are not read");
    } else if (flavor == Flavor.ECMA && kind == '>') {
      throw source.unsupported(place, "JavaScript has no atomic groups");
    }
  }

  private Opened opening(String mark, int place) {
    resetsNumbers |= mark.equals("?|");
    Opening opening =
        switch (mark) {
          case "?:" -> Opening.GROUP;
          case "?|" -> Opening.BRANCH_RESET;
          case "?=", "*pla:" -> Opening.AHEAD;
          case "?!", "*nla:" -> Opening.NOT_AHEAD;
          case "?<=", "*plb:" -> Opening.BEHIND;
          case "?<!", "*nlb:" -> Opening.NOT_BEHIND;
          case "?>", "*atomic:" -> Opening.ATOMIC;
          default -> Opening.CAPTURE;
        };
    return new Opened(
        opening, opening == Opening.CAPTURE ? name(mark.endsWith("<") ? '>' : '\'', place) : "");
  }

  private String name(char closing, int place) {
    int start = source.place();
    while (isNameLetter(source.peek(), source.place() == start)) {
      source.next();
    }
    String name = source.since(start);
    if (source.peek() == '\\' && flavor.family == Family.JAVASCRIPT) {
      throw source.unsupported(source.place(), "an escape in the name of a group is not read");
    } else if (name.isEmpty()
        || !source.take(closing)
        || (flavor == Flavor.PCRE && name.length() > LONGEST_PCRE_NAME)) {
      throw source.error(
          source.place(), "a group's name is an identifier, then " + Source.describe(closing));
    } else if (!names.add(name)
        && !flavor.has(Trait.REPEATED_NAMES)
        && !flags.has('J')
        && !resetsNumbers) {
      throw source.error(place, "there is already a group named '" + name + "'");
    }
    escapes.noteGroup();
    return name;
  }

  private boolean isNameLetter(int letter, boolean first) {
    return switch (flavor.family) {
      case JAVASCRIPT ->
          first ? Character.isJavaIdentifierStart(letter) : Character.isJavaIdentifierPart(letter);
      case RE2 -> Properties.WORD.contains(letter);
      default ->
          letter == '_' || (first ? Character.isLetter(letter) : Character.isLetterOrDigit(letter));
    };
  }

  /** Tells whether the flags open a group, as against holding from here on. */
  private boolean changeFlags(int place, boolean atStart) {
    boolean reset = flavor == Flavor.PCRE && source.take('^');
    flags.setAll(reset ? "imnsx" + Brackets.SPACED_CLASSES : "", false);
    int start = source.place();
    boolean opens = flags.readChange(flavor.inlineFlags);
    String[] sides = source.text().substring(start, source.place() - 1).split("-", -1);
    String on = sides[0];
    String off = sides.length > 1 ? sides[1] : "";
    boolean wellFormed =
        switch (flavor) {
          case PYTHON ->
              (sides.length == 1 ? !on.isEmpty() : opens && off.matches("[imsx]+"))
                  && !(on.contains("a") && on.contains("u"))
                  && off.chars().noneMatch(flag -> on.indexOf(flag) >= 0);
          case PCRE -> !reset || sides.length == 1;
          case RE2 -> sides.length == 1 || !off.isEmpty();
          default -> true;
        };
    if (!wellFormed) {
      throw source.error(place, "these flags cannot be changed in this way");
    } else if (flavor == Flavor.PYTHON && !opens && !atStart) {
      throw source.error(
          place, "in Python such flags stand at the start; for a part, write (?" + on + ":...)");
    } else if (flavor == Flavor.RE2 && !opens && "*+?{".indexOf(source.peek()) >= 0) {
      throw source.unsupported(
          source.place(),
          "RE2 takes this for a repeat of what stands before the flags; put it there");
    }
    if (flavor == Flavor.PYTHON && on.contains("u")) {
      flags.set('a', false);
    } else if (flavor == Flavor.PCRE && (on + off).contains("x")) {
      flags.set(Brackets.SPACED_CLASSES, on.contains("xx") && flags.has('x'));
    }
    return opens;
  }
}
