package dev.kleene.syntax.pattern;

import dev.kleene.written.WrittenPattern;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * How the dialects other than Java differ, one row for each: the {@link Family} of its engine, and
 * what is its own.
 */
@SuppressWarnings("ImmutableEnumChecker") // No row is changed once it is made.
public enum Flavor {
  /** JavaScript under flag u; a form that only works without that flag has that meaning. */
  ECMA(
      Family.JAVASCRIPT,
      Cases.RECENT_FOLDING,
      "imsu",
      Trait.BLENDED,
      Trait.LOOSE_ESCAPES,
      Trait.LOOSE_RANGES,
      Trait.PROPERTIES,
      Trait.BRACED_U,
      Trait.REPEATED_LOOKAHEAD,
      Trait.REPEATED_NAMES),
  JS(
      Family.JAVASCRIPT,
      Cases.UPPER_UNIT,
      "",
      Trait.LOOSE_ESCAPES,
      Trait.LOOSE_RANGES,
      Trait.ANY_ESCAPE,
      Trait.CODE_UNITS,
      Trait.REPEATED_LOOKAHEAD),
  JS_UNICODE(
      Family.JAVASCRIPT, Cases.RECENT_FOLDING, "", Trait.STRICT, Trait.PROPERTIES, Trait.BRACED_U),
  JS_SETS(
      Family.JAVASCRIPT,
      Cases.RECENT_FOLDING,
      "",
      Trait.STRICT,
      Trait.PROPERTIES,
      Trait.BRACED_U,
      Trait.SET_OPERATIONS,
      Trait.CASE_BEFORE_NEGATION),
  PYTHON(Family.PYTHON, Cases.UPPER_OF_LOWER, "aimsux"),
  PCRE(Family.PCRE, Cases.FOLDING, "imnsxJU"),
  RE2(Family.RE2, Cases.FOLDING, "imsU"),
  RUST(Family.RUST, Cases.FOLDING, "imsuxRU"),
  ERE(Family.GREP, Cases.FOLDING, ""),
  BRE(Family.GREP, Cases.FOLDING, "", Trait.ESCAPED_OPERATORS);

  final Family family;
  final Cases cases;

  /** The flags that a group may change. */
  final String inlineFlags;

  private final Set<Trait> traits;

  Flavor(Family family, Cases cases, String inlineFlags, Trait... traits) {
    this.family = family;
    this.cases = cases;
    this.inlineFlags = inlineFlags;
    this.traits = EnumSet.copyOf(family.traits);
    this.traits.addAll(List.of(traits));
  }

  boolean has(Trait trait) {
    return traits.contains(trait);
  }

  WrittenPattern.Stepping stepping() {
    return has(Trait.CODE_UNITS)
        ? WrittenPattern.Stepping.UNITS
        : has(Trait.STRICT)
            ? WrittenPattern.Stepping.LETTERS_FROM_ANY_UNIT
            : WrittenPattern.Stepping.LETTERS;
  }

  /** Tells whether the like of {@code [:digit:]} is a class inside brackets. */
  public boolean hasPosixClasses() {
    return has(Trait.POSIX_CLASSES);
  }
}
