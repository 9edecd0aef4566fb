package dev.kleene.syntax.pattern;

import dev.kleene.limit.Budget;
import dev.kleene.syntax.Source;
import dev.kleene.term.CodePointSet;

/** Reads the classes of a {@link Flavor} whose classes do not nest. */
final class Brackets {
  /** The flag for PCRE's xx, which has no letter of its own. */
  static final char SPACED_CLASSES = 'X';

  private static final int SET = -1;

  private final Flavor flavor;
  private final Source source;
  private final Flags flags;
  private final Escapes escapes;
  private final NamedSets names;
  private final Budget budget;

  /** What was written as letters and ranges, and what by name; case applies to them differently. */
  private CodePointSet.Builder letters = new CodePointSet.Builder();

  private CodePointSet.Builder sets = new CodePointSet.Builder();
  private boolean quoted;

  Brackets(
      Flavor flavor, Source source, Flags flags, Escapes escapes, NamedSets names, Budget budget) {
    this.flavor = flavor;
    this.source = source;
    this.flags = flags;
    this.escapes = escapes;
    this.names = names;
    this.budget = budget;
  }

  /** At a bracket, reads to the end of its class. */
  CodePointSet read() {
    int place = source.place();
    if (flavor.has(Trait.NO_COLLATION) && posixEnd() >= 0) {
      throw source.error(place, "a POSIX class stands inside a class, as in [[:alpha:]]");
    }
    source.next();
    letters = new CodePointSet.Builder();
    sets = new CodePointSet.Builder();
    skipIgnored();
    boolean negated = !quoted && source.take('^');
    skipIgnored();
    for (boolean mayEnd = flavor.has(Trait.EMPTY_CLASS);
        quoted || !mayEnd || !source.take(']');
        mayEnd = true) {
      budget.work(20);
      item(place);
      skipIgnored();
    }
    CodePointSet set = names.cased(letters.build()).union(sets.build());
    return negated ? set.complement() : set;
  }

  private void item(int classPlace) {
    int place = source.place();
    int first = member(classPlace);
    boolean dashFollows = source.peek() == '-' && source.peek(1) != ']';
    skipIgnored();
    int dash = source.place();
    boolean leadsRange = first != SET || (dashFollows && !flavor.has(Trait.DASH_AFTER_SET));
    if (quoted || !leadsRange || !source.take('-')) {
      single(first, place);
      return;
    }
    skipIgnored();
    if (!quoted && source.peek() == ']' && first != SET) {
      single(first, place);
      source.moveTo(dash);
      return;
    }
    int last = flavor.has(Trait.DASH_AFTER_SET) && source.take('[') ? '[' : member(classPlace);
    if (first != SET && last != SET) {
      range(first, last, place);
    } else if (flavor.has(Trait.LOOSE_RANGES)) {
      escapes.noteLoose();
      single(first, place);
      single('-', place);
      single(last, place);
    } else {
      throw source.error(place, "a range needs a letter at each end; \\- is the dash");
    }
  }

  private void single(int letter, int place) {
    if (letter != SET) {
      requireSettledCase(letter, place);
      letters.add(escapes.range(letter, letter));
    }
  }

  /** Python lowers the text, but not such a capital in a class or among options. */
  void requireSettledCase(int letter, int place) {
    if (flavor.has(Trait.LOWERED_TEXT)
        && flags.has('i')
        && letter > 0xFFFF
        && Character.toLowerCase(letter) != letter) {
      throw source.unsupported(
          place, "Python versions differ on this capital under flag i; write its lower case");
    }
  }

  private void range(int first, int last, int place) {
    if (last < first) {
      throw source.error(place, "a range needs a last letter that is not below its first");
    }
    letters.add(escapes.range(first, last));
    if (flavor.has(Trait.LOWERED_TEXT) && flags.has('i') && last > 0xFFFF) {
      // For such a range Python also tries the first letter of the upper case.
      budget.work(200_000);
      for (int letter : Cases.casedLetters()) {
        int upper =
            Cases.upper(flags.has('a') ? letter : Character.toLowerCase(letter)).codePointAt(0);
        if (upper >= first && upper <= last) {
          sets.add(letter, letter);
        }
      }
    }
  }

  /** Reads one letter and returns it, or adds a set and returns {@link #SET}. */
  private int member(int classPlace) {
    budget.allocate(16);
    if (source.atEnd()) {
      throw source.error(classPlace, "this '[' is never closed");
    } else if (quoted) {
      return source.next();
    }
    int place = source.place();
    int end = flavor.has(Trait.POSIX_CLASSES) ? posixEnd() : -1;
    if (end >= 0 && source.peek(1) != ':') {
      throw source.error(place, flavor.family.name + " has no collating elements");
    }
    CodePointSet set =
        end < 0 ? names.escaped() : names.posix(source.text().substring(place + 2, end), place);
    if (set == null) {
      return escapes.letter(true);
    }
    source.moveTo(end < 0 ? source.place() : end + 2);
    budget.allocate(16L * set.rangeCount());
    sets.add(set);
    return SET;
  }

  /** At the like of {@code [:alpha:]}, returns the place of its second colon; else -1. */
  private int posixEnd() {
    int mark = source.peek(1);
    boolean wary = flavor.has(Trait.NO_COLLATION);
    if (source.peek() != '[' || !(mark == ':' || (wary && (mark == '.' || mark == '=')))) {
      return -1;
    }
    for (int at = 2; source.peek(at) != Source.END; at++) {
      budget.work(1);
      int symbol = source.peek(at);
      int next = source.peek(at + 1);
      if (symbol == mark && next == ']') {
        return source.place() + at;
      } else if (wary && (symbol == ']' || (symbol == '[' && next == mark))) {
        return -1;
      }
      at += wary && symbol == '\\' && (next == ']' || next == '\\') ? 1 : 0;
    }
    return -1;
  }

  /** Passes the marks of quotes and, under flag xx, white space. */
  private void skipIgnored() {
    while (flavor.has(Trait.QUOTES_ANYWHERE)) {
      if (source.take("\\E")) {
        quoted = false;
      } else if (!quoted && source.take("\\Q")) {
        quoted = true;
      } else if (quoted || !flags.has(SPACED_CLASSES) || !(source.take(' ') || source.take('\t'))) {
        return;
      }
    }
  }
}
