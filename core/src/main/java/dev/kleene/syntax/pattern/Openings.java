package dev.kleene.syntax.pattern;

import dev.kleene.syntax.Numerals;
import dev.kleene.syntax.Source;
import dev.kleene.syntax.pattern.PatternReader.Opened;
import dev.kleene.syntax.pattern.PatternReader.Opening;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads what follows a parenthesis in a {@link Flavor}: the kind of group, its name or its flags.
 */
final class Openings {

  private final Flavor flavor;
  private final Source source;
  private final Flags flags;
  private final Escapes escapes;
  private final Set<String> names = new HashSet<>();
  private boolean resetsNumbers;
  private @Nullable Matcher nameFinder;

  Openings(Flavor flavor, Source source, Flags flags, Escapes escapes) {
    this.flavor = flavor;
    this.source = source;
    this.flags = flags;
    this.escapes = escapes;
  }

  Opened read(int place, boolean atStart) {
    if (flavor.family.lookbehind == Family.Lookbehind.NONE
        && (source.sees("?=") || source.sees("?!") || source.sees("?<=") || source.sees("?<!"))) {
      throw source.error(place, flavor.family.name + " has no lookarounds");
    }
    refuseUnread(place);
    for (String mark : flavor.family.groups) {
      if (source.take(mark)) {
        return opening(mark, place);
      }
    }
    if (flavor.has(Trait.VERBS) && source.peek() == '*' && source.peek(1) != ')') {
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

    int kind = source.peek() == '?' ? source.peek(1) : Source.END;
    boolean numbered =
        Numerals.isDigit(kind)
            || ((kind == '+' || kind == '-') && Numerals.isDigit(source.peek(2)));
    if (flavor.has(Trait.CONDITIONALS) && (source.sees("?P=") || kind == '(')) {
      throw source.unsupported(place, "a reference to what a group matched is not read");
    } else if (flavor.has(Trait.RECURSION)
        && (numbered || "R&C*".indexOf(kind) >= 0 || source.sees("?P>") || source.sees("?<*"))) {
      throw source.unsupported(
          place, "recursion, callouts and non-atomic lookarounds are not read");
    } else if (flavor.has(Trait.BLENDED) && kind == '>') {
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
    nameFinder =
        nameFinder == null
            ? Pattern.compile(flavor.family.groupName).matcher(source.text())
            : nameFinder;
    Matcher longest = nameFinder.region(start, source.text().length());
    source.moveTo(longest.lookingAt() ? longest.end() : start);
    String name = source.since(start);
    if (source.peek() == '\\' && flavor.has(Trait.ESCAPES_IN_NAMES)) {
      throw source.unsupported(source.place(), "an escape in the name of a group is not read");
    } else if (name.isEmpty()
        || !source.take(closing)
        || name.length() > flavor.family.longestName) {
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

  /** Tells whether the flags open a group, as against holding from here on. */
  private boolean changeFlags(int place, boolean atStart) {
    int start = source.place();
    boolean reset = flavor.has(Trait.FLAG_RESET) && source.take('^');
    flags.setAll(reset ? "imnsx" + Brackets.SPACED_CLASSES : "", false);
    boolean opens = flags.readChange(flavor.inlineFlags);
    String change = source.since(start);
    String on = change.substring(0, change.length() - 1).split("-", -1)[0];
    if (!change.matches(flavor.family.flagChange)) {
      throw source.error(place, "these flags cannot be changed in this way");
    } else if (flavor.has(Trait.LEADING_FLAGS) && !opens && !atStart) {
      throw source.error(
          place,
          "in "
              + flavor.family.name
              + " such flags stand at the start; for a part, write (?"
              + on
              + ":...)");
    } else if (flavor.has(Trait.REPEATS_PAST_FLAGS)
        && !opens
        && "*+?{".indexOf(source.peek()) >= 0) {
      throw source.unsupported(
          source.place(),
          flavor.family.name
              + " takes this for a repeat of what stands before the flags; put it there");
    }
    if (flavor.has(Trait.UNICODE_SETS) && change.contains("u")) {
      flags.set('a', !on.contains("u"));
    } else if (flavor.has(Trait.DOUBLE_X) && change.contains("x")) {
      flags.set(Brackets.SPACED_CLASSES, on.contains("xx") && flags.has('x'));
    }
    return opens;
  }
}
