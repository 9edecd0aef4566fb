package dev.kleene.convert;

import dev.kleene.Syntax;
import dev.kleene.limit.Budget;
import dev.kleene.syntax.Source;
import dev.kleene.syntax.pattern.Flavor;
import dev.kleene.syntax.pattern.FlavorReader;
import dev.kleene.syntax.pattern.JavaReader;
import dev.kleene.term.Term;

/** What a dialect can say, and how: one row for each that patterns are written in. */
enum Target {
  JAVA(
      Syntax.JAVA,
      Lookbehind.BOUNDED,
      Integer.MAX_VALUE,
      "\\z",
      "\\u%04X",
      "\\x{%X}",
      "\\p{Is%s}",
      "^ $ \\z \\b \\B (?m:^) (?m:$) (?d:$) (?dm:$)"),
  ECMA(
      Syntax.ECMA,
      Lookbehind.ANY,
      Long.MAX_VALUE - 1,
      "$",
      "\\u%04X",
      "\\u{%X}",
      "\\p{sc=%s}",
      "^ $ \\b \\B"),
  JS(
      Syntax.ECMA,
      Lookbehind.ANY,
      Long.MAX_VALUE - 1,
      "$",
      "\\u%04X",
      "\\u{%X}",
      "\\p{sc=%s}",
      "^ $ \\b \\B"),
  PYTHON(
      Syntax.PYTHON,
      Lookbehind.FIXED,
      Integer.MAX_VALUE,
      "\\Z",
      "\\u%04X",
      "\\U%08X",
      "",
      "^ $ \\Z \\b \\B (?a:\\b) (?m:^) (?m:$)"),
  PCRE(
      Syntax.PCRE,
      Lookbehind.FIXED,
      65_535,
      "\\z",
      "\\x{%X}",
      "\\x{%X}",
      "\\p{sc:%s}",
      "^ $ \\z \\b \\B (?m:^) (?m:$)"),
  RE2(
      Syntax.RE2,
      Lookbehind.NONE,
      1000,
      "$",
      "\\x{%X}",
      "\\x{%X}",
      "\\p{%s}",
      "^ $ \\b \\B (?m:^) (?m:$)");

  /**
   * The lookbehinds that the engine takes and reads right; with none, it has no lookaheads either.
   */
  enum Lookbehind {
    ANY,
    BOUNDED,
    FIXED,
    NONE
  }

  private final Syntax readAs;
  final Lookbehind lookbehind;
  final long mostCopies;
  final String endOfText;

  /**
   * The forms of a letter of the basic plane, of one beyond, and of a script if there are
   * properties.
   */
  final String narrowEscape;

  final String wideEscape;
  final String script;
  final String anchors;

  Target(
      Syntax readAs,
      Lookbehind lookbehind,
      long mostCopies,
      String endOfText,
      String narrowEscape,
      String wideEscape,
      String script,
      String anchors) {
    this.readAs = readAs;
    this.lookbehind = lookbehind;
    this.mostCopies = mostCopies;
    this.endOfText = endOfText;
    this.narrowEscape = narrowEscape;
    this.wideEscape = wideEscape;
    this.script = script;
    this.anchors = anchors;
  }

  static Target of(Syntax syntax) {
    return valueOf(syntax.name());
  }

  /** Returns what a name means here, so that a name is never written on trust. */
  Term meaning(String name, Budget budget) {
    return switch (readAs) {
      case JAVA -> JavaReader.read(name, false, budget);
      default -> FlavorReader.read(Flavor.valueOf(readAs.name()), new Source(name), false, budget);
    };
  }
}
