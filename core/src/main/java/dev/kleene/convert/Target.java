package dev.kleene.convert;

import dev.kleene.Syntax;
import dev.kleene.reading.Readers;

/** What a dialect can say, and how: one row for each that patterns are written in. */
enum Target {
  JAVA(
      Lookbehind.BOUNDED,
      Flagging.ANYWHERE,
      "u",
      true,
      Integer.MAX_VALUE,
      "(?<%s>",
      "[A-Za-z][A-Za-z0-9]*",
      "\\u%04X",
      "\\x{%X}",
      "\\p{Is%s}",
      "^ $ \\A \\z \\b \\B (?m:^) (?m:$) (?d:$) (?dm:$) (?:^|(?<=\\n))"),
  ECMA(
      Lookbehind.ANY,
      Flagging.NONE,
      "",
      false,
      Long.MAX_VALUE - 1,
      "(?<%s>",
      "[\\p{L}_$][\\p{L}\\d_$]*",
      "\\u%04X",
      "\\u{%X}",
      "\\p{sc=%s}",
      "^ $ \\b \\B (?=\\n?$) (?<=^|\\n) (?=\\n|$)"),
  JS(
      Lookbehind.ANY,
      Flagging.OUTSIDE,
      "u",
      false,
      Long.MAX_VALUE - 1,
      "(?<%s>",
      "[\\p{L}_$][\\p{L}\\d_$]*",
      "\\u%04X",
      "\\u{%X}",
      "\\p{sc=%s}",
      "^ $ \\b \\B (?=\\n?$) (?<=^|\\n) (?=\\n|$)"),
  PYTHON(
      Lookbehind.FIXED,
      Flagging.IN_GROUPS,
      "a",
      true,
      Integer.MAX_VALUE,
      "(?P<%s>",
      "[\\p{L}_][\\p{L}\\d_]*",
      "\\u%04X",
      "\\U%08X",
      "",
      "^ $ \\A \\Z \\b \\B (?a:\\b) (?m:^) (?m:$)"),
  PCRE(
      Lookbehind.FIXED,
      Flagging.ANYWHERE,
      "",
      true,
      65_535,
      "(?<%s>",
      "[A-Za-z_]\\w{0,31}",
      "\\x{%X}",
      "\\x{%X}",
      "\\p{sc:%s}",
      "^ $ \\A \\z \\Z \\b \\B (?m:^) (?m:$)"),
  RE2(
      Lookbehind.NONE,
      Flagging.ANYWHERE,
      "",
      false,
      1000,
      "(?P<%s>",
      "\\w+",
      "\\x{%X}",
      "\\x{%X}",
      "\\p{%s}",
      "^ $ \\A \\z \\b \\B (?m:^) (?m:$)"),
  /** Only what ripgrep 13 reads is written. */
  RUST(
      Lookbehind.NONE,
      Flagging.ANYWHERE,
      "",
      false,
      Integer.MAX_VALUE,
      "(?P<%s>",
      "[A-Za-z_]\\w*",
      "\\x{%X}",
      "\\x{%X}",
      "\\p{%s}",
      "^ $ \\A \\z \\b \\B (?-u:\\b) (?m:^) (?m:$)"),
  /** Both flavors of grep; {@link BasicSpelling} turns an extended pattern into a basic one. */
  GREP(
      Lookbehind.NONE,
      Flagging.NONE,
      "",
      false,
      32_767,
      "(",
      "",
      "",
      "",
      "",
      "^ $ \\b \\B \\< \\>");

  /**
   * The lookbehinds that the engine takes and reads right; with none, it has no lookaheads either.
   */
  enum Lookbehind {
    ANY,
    BOUNDED,
    FIXED,
    NONE
  }

  /** Where flags can stand; each place includes those before it. */
  enum Flagging {
    NONE,
    OUTSIDE,
    IN_GROUPS,
    ANYWHERE
  }

  final Lookbehind lookbehind;
  final Flagging flagging;

  /** The flag that changes which letters flag i takes for one another, if there is one. */
  final String foldingFlag;

  final boolean atomicGroups;
  final long mostCopies;

  /** How a named group opens, and a regex of the names that it can have. */
  final String namedGroup;

  final String groupNames;

  /**
   * The forms of a letter of the basic plane, of one beyond, and of a script if there are
   * properties.
   */
  final String narrowEscape;

  final String wideEscape;
  final String script;

  /** Its anchors, then the usual ways to write those of other dialects. */
  final String anchors;

  Target(
      Lookbehind lookbehind,
      Flagging flagging,
      String foldingFlag,
      boolean atomicGroups,
      long mostCopies,
      String namedGroup,
      String groupNames,
      String narrowEscape,
      String wideEscape,
      String script,
      String anchors) {
    this.lookbehind = lookbehind;
    this.flagging = flagging;
    this.foldingFlag = foldingFlag;
    this.atomicGroups = atomicGroups;
    this.mostCopies = mostCopies;
    this.namedGroup = namedGroup;
    this.groupNames = groupNames;
    this.narrowEscape = narrowEscape;
    this.wideEscape = wideEscape;
    this.script = script;
    this.anchors = anchors;
  }

  static Target of(Syntax syntax) {
    return Readers.isOfLines(syntax) ? GREP : valueOf(syntax.name());
  }

  /** Tells whether it has lazy repeats, groups that do not capture, and escapes for letters. */
  boolean isLikePerl() {
    return this != GREP;
  }

  String plainGroup() {
    return isLikePerl() ? "(?:" : "(";
  }

  /** Returns an atom that matches nothing, or "" if a class with no letters will do. */
  String nothing() {
    return switch (this) {
      case RUST -> "(?:.\\A)";
      case GREP -> "(.^)";
      default -> "";
    };
  }

  /**
   * Tells whether a class has a form that kleene reads here, and some version rejects or warns of.
   */
  boolean mayBalk(String typed) {
    String escapable =
        switch (this) {
          case RUST -> "[A-Za-z\\\\.+*?()|\\[\\]{}^$#&~-]";
          case GREP -> "[wWsS\\\\.+*?()|\\[{^$]";
          default -> "";
        };
    return !escapable.isEmpty() && typed.replaceAll("\\\\" + escapable, "").contains("\\");
  }
}
