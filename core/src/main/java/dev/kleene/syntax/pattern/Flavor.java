package dev.kleene.syntax.pattern;

import dev.kleene.term.CodePointSet;
import dev.kleene.written.WrittenPattern;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * How the dialects other than Java differ, one row for each. {@link FlavorReader} reads them all.
 */
@SuppressWarnings("ImmutableEnumChecker") // The sets are never changed.
public enum Flavor {
  /** JavaScript under flag u; a form that only works without that flag has that meaning. */
  ECMA(
      Family.JAVASCRIPT,
      Cases.RECENT_FOLDING,
      "imsu",
      Trait.EMPTY_CLASS,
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
      Trait.EMPTY_CLASS,
      Trait.LOOSE_ESCAPES,
      Trait.LOOSE_RANGES,
      Trait.ANY_ESCAPE,
      Trait.CODE_UNITS,
      Trait.REPEATED_LOOKAHEAD),
  JS_UNICODE(
      Family.JAVASCRIPT,
      Cases.RECENT_FOLDING,
      "",
      Trait.EMPTY_CLASS,
      Trait.STRICT,
      Trait.PROPERTIES,
      Trait.BRACED_U),
  JS_SETS(
      Family.JAVASCRIPT,
      Cases.RECENT_FOLDING,
      "",
      Trait.EMPTY_CLASS,
      Trait.STRICT,
      Trait.PROPERTIES,
      Trait.BRACED_U,
      Trait.SET_OPERATIONS,
      Trait.CASE_BEFORE_NEGATION),
  PYTHON(
      Family.PYTHON,
      Cases.UPPER_OF_LOWER,
      "aimsux",
      Trait.COMMENTS,
      Trait.POSSESSIVE,
      Trait.OPEN_MINIMUM,
      Trait.FINAL_NEWLINE,
      Trait.REPEATED_LOOKAHEAD,
      Trait.REPEATED_LOOKBEHIND),
  PCRE(
      Family.PCRE,
      Cases.FOLDING,
      "imnsxJU",
      Trait.COMMENTS,
      Trait.POSSESSIVE,
      Trait.KEEP,
      Trait.QUOTES,
      Trait.POSIX_CLASSES,
      Trait.PROPERTIES,
      Trait.BRACED_X,
      Trait.FINAL_NEWLINE,
      Trait.REPEATED_LOOKAHEAD,
      Trait.REPEATED_LOOKBEHIND),
  RE2(
      Family.RE2,
      Cases.FOLDING,
      "imsU",
      Trait.QUOTES,
      Trait.POSIX_CLASSES,
      Trait.PROPERTIES,
      Trait.BRACED_X,
      Trait.DASH_AFTER_SET,
      Trait.CASE_BEFORE_NEGATION,
      Trait.REPEATED_ANCHORS);

  final Family family;
  final Cases cases;

  /** The flags that a group may change. */
  final String inlineFlags;

  private final Set<Trait> traits;

  Flavor(Family family, Cases cases, String inlineFlags, Trait... traits) {
    this.family = family;
    this.cases = cases;
    this.inlineFlags = inlineFlags;
    this.traits = EnumSet.copyOf(List.of(traits));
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

  CodePointSet lineEnds() {
    return family == Family.JAVASCRIPT ? Anchors.ECMA_LINE_ENDS : Anchors.NEWLINE;
  }
}
