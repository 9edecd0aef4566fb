package dev.kleene.syntax.pattern;

import dev.kleene.syntax.Source;
import dev.kleene.term.CodePointSet;
import dev.kleene.written.Rules;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the modes of one engine share. Each row sets the columns in which it differs from the
 * plainest dialect, and none is changed afterwards.
 */
final class Family {
  /** When digits after a backslash are a backreference, and when an octal number. */
  enum Digits {
    /** A reference if the pattern has that group anywhere. */
    REFER_TO_ANY_GROUP,
    REFER_UNLESS_THREE_OCTAL,
    /** A reference if the number is below 10, cannot be octal, or is that of an earlier group. */
    REFER_IF_SMALL_OR_SEEN,
    ONLY_OCTAL,
    ONLY_REFER
  }

  /** The names that {@code \p} takes. */
  enum PropertyNames {
    /** As Unicode writes them, with {@code Script=} before a script. */
    EXACT,
    /** One or two letters for a category, or the name of a script. There are no others. */
    CATEGORY_OR_SCRIPT,
    /** In any case and spacing; a script has the letters that it shares with others. */
    LOOSE_WITH_SHARED_LETTERS,
    /** In any case and spacing, and with or without "is". */
    LOOSE
  }

  /** What a lookbehind may hold. */
  enum Lookbehind {
    ANY,
    ONE_LENGTH,
    ONE_LENGTH_AN_OPTION,
    /** There is none, and no lookahead. */
    NONE
  }

  /** How an anchor is written; a longer spelling stands before its prefix. */
  record Spelled(String text, Anchor anchor) {}

  static final Family JAVASCRIPT = javaScript();
  static final Family PYTHON = python();
  static final Family PCRE = pcre();
  static final Family RE2 = re2();
  static final Family RUST = rust();
  static final Family GREP = grep();

  /** What messages call the engine. */
  final String name;

  final Rules rules;
  final Set<Trait> traits = EnumSet.noneOf(Trait.class);

  /** After a backslash: the letters for control characters, for sets, and before a number. */
  String controls = "afnrtv";

  String sets = "dsw";
  String codes = "x";

  /** After a backslash: the letters that are beyond regular languages, each with the reason. */
  Map<Character, String> unread = Map.of();

  Digits digits = Digits.ONLY_REFER;
  PropertyNames propertyNames = PropertyNames.EXACT;
  List<Spelled> anchors = List.of();

  /** What may follow a parenthesis; a longer one stands before its prefix. */
  List<String> groups = List.of();

  /** A regex for the name of a group. */
  String groupName = "[\\p{L}_][\\p{L}\\p{Nd}_]*+";

  int longestName = Integer.MAX_VALUE;
  Lookbehind lookbehind = Lookbehind.NONE;

  /**
   * A regex for the changes of flags that are well formed, from after {@code (?} up to the closing
   * mark.
   */
  String flagChange = ".*";

  long mostCopies;
  CodePointSet lineEnds = Anchors.NEWLINE;

  /** What {@code \s} matches, and what flag x ignores. */
  CodePointSet space = Properties.SPACE;

  CodePointSet ignoredSpace = Properties.SPACE;

  private Family(String name, Rules rules, long mostCopies, Trait... traits) {
    this.name = name;
    this.rules = rules;
    this.mostCopies = mostCopies;
    this.traits.addAll(List.of(traits));
  }

  private static Family javaScript() {
    Family row =
        new Family(
            "JavaScript",
            Rules.JAVASCRIPT,
            1_000_000_000_000_000_000L,
            Trait.UNIT_ESCAPES,
            Trait.CASE_AFTER_NEGATION,
            Trait.EMPTY_CLASS,
            Trait.BACKSPACE,
            Trait.ENDLESS_COUNTS,
            Trait.ESCAPES_IN_NAMES);
    row.controls = "fnrtv";
    row.codes = "xuc";
    row.digits = Digits.REFER_TO_ANY_GROUP;
    row.anchors = List.of(escape('b', Anchor.BOUNDARY), escape('B', Anchor.NO_BOUNDARY));
    row.groups = List.of("?:", "?=", "?!", "?<=", "?<!", "?<");
    row.groupName = "\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*+";
    row.lookbehind = Lookbehind.ANY;
    row.lineEnds = Anchors.ECMA_LINE_ENDS;
    row.space = Properties.WHITE_SPACE.minus(CodePointSet.of(0x85)).union(CodePointSet.of(0xFEFF));
    return row;
  }

  private static Family python() {
    Family row =
        new Family(
            "Python",
            Rules.PYTHON,
            4_294_967_294L,
            Trait.UNICODE_SETS,
            Trait.LOWERED_TEXT,
            Trait.BACKSPACE,
            Trait.FINAL_NEWLINE,
            Trait.POSSESSIVE,
            Trait.RIGID_ROUNDS,
            Trait.OPEN_MINIMUM,
            Trait.REPEATED_LOOKAHEAD,
            Trait.REPEATED_LOOKBEHIND,
            Trait.COMMENTS,
            Trait.ESCAPES_IN_COMMENTS,
            Trait.CONDITIONALS,
            Trait.LEADING_FLAGS);
    row.codes = "xuUN";
    row.digits = Digits.REFER_UNLESS_THREE_OCTAL;
    row.anchors =
        List.of(
            escape('b', Anchor.BOUNDARY),
            escape('B', Anchor.NO_BOUNDARY_IN_TEXT),
            escape('A', Anchor.START),
            escape('Z', Anchor.END));
    row.groups = List.of("?:", "?=", "?!", "?<=", "?<!", "?P<", "?>");
    row.lookbehind = Lookbehind.ONE_LENGTH;
    // Not both a and u; no flag both on and off; and only a group turns any off.
    row.flagChange =
        "(?!(?=.*a).*u)"
            + "(?!(?=[^-]*i)[^-]*+-.*i)(?!(?=[^-]*m)[^-]*+-.*m)"
            + "(?!(?=[^-]*s)[^-]*+-.*s)(?!(?=[^-]*x)[^-]*+-.*x)"
            + "(\\w++[:)]|\\w*+-[imsx]++:)";
    row.space = Properties.WHITE_SPACE.union(CodePointSet.range(0x1C, 0x1F));
    return row;
  }

  private static Family pcre() {
    Family row =
        new Family(
            "PCRE",
            Rules.PCRE,
            65_535,
            Trait.BRACED_X,
            Trait.SHORT_HEX,
            Trait.ANY_CONTROL,
            Trait.NO_SURROGATES,
            Trait.LINE_ESCAPES,
            Trait.QUOTES,
            Trait.QUOTES_ANYWHERE,
            Trait.PROPERTIES,
            Trait.SHORT_PROPERTIES,
            Trait.CARET_PROPERTIES,
            Trait.POSIX_CLASSES,
            Trait.CASELESS_POSIX,
            Trait.BACKSPACE,
            Trait.NO_COLLATION,
            Trait.FINAL_NEWLINE,
            Trait.NO_EMPTY_LAST_LINE,
            Trait.KEEP,
            Trait.POSSESSIVE,
            Trait.DETACHED_MARKS,
            Trait.REPEATED_LOOKAHEAD,
            Trait.REPEATED_LOOKBEHIND,
            Trait.COMMENTS,
            Trait.DOUBLE_X,
            Trait.VERBS,
            Trait.CONDITIONALS,
            Trait.RECURSION,
            Trait.FLAG_RESET);
    row.controls = "aefnrt";
    row.sets = "dswhv";
    row.codes = "xcNo";
    row.unread =
        Map.of(
            'k', Escapes.BACKREFERENCE,
            'g', Escapes.BACKREFERENCE,
            'X', "grapheme clusters are not read",
            'C', Escapes.ONE_BYTE);
    row.digits = Digits.REFER_IF_SMALL_OR_SEEN;
    row.propertyNames = PropertyNames.LOOSE_WITH_SHARED_LETTERS;
    row.anchors =
        List.of(
            escape('b', Anchor.BOUNDARY),
            escape('B', Anchor.NO_BOUNDARY),
            escape('A', Anchor.START),
            escape('G', Anchor.START),
            escape('Z', Anchor.END_BEFORE_NEWLINE),
            escape('z', Anchor.END),
            new Spelled("[[:<:]]", Anchor.WORD_START),
            new Spelled("[[:>:]]", Anchor.WORD_END));
    row.groups =
        List.of("?: ?| ?= ?! ?<= ?<! ?< ?P< ?' ?> *atomic: *pla: *nla: *plb: *nlb:".split(" "));
    row.longestName = 32;
    row.lookbehind = Lookbehind.ONE_LENGTH_AN_OPTION;
    row.flagChange = "(?!\\^.*-).*";
    row.ignoredSpace =
        Properties.SPACE.union(CodePointSet.ranges("\u0085\u0085\u200E\u200F\u2028\u2029"));
    return row;
  }

  private static Family re2() {
    Family row =
        new Family(
            "RE2",
            Rules.RE2,
            1000,
            Trait.ASCII_ESCAPES,
            Trait.BRACED_X,
            Trait.QUOTES,
            Trait.PROPERTIES,
            Trait.SHORT_PROPERTIES,
            Trait.CARET_PROPERTIES,
            Trait.POSIX_CLASSES,
            Trait.CASE_BEFORE_NEGATION,
            Trait.DASH_AFTER_SET,
            Trait.UNPADDED_COUNTS,
            Trait.MULTIPLIED_COUNTS,
            Trait.REPEATED_ANCHORS,
            Trait.REPEATS_PAST_FLAGS,
            Trait.REPEATED_NAMES);
    row.unread = Map.of('C', Escapes.ONE_BYTE);
    row.digits = Digits.ONLY_OCTAL;
    row.propertyNames = PropertyNames.CATEGORY_OR_SCRIPT;
    row.anchors =
        List.of(
            escape('b', Anchor.BOUNDARY),
            escape('B', Anchor.NO_BOUNDARY),
            escape('A', Anchor.START),
            escape('z', Anchor.END));
    row.groups = List.of("?:", "?P<", "?<");
    row.groupName = "\\w++";
    row.flagChange = ".*[^-].|.";
    row.space = CodePointSet.ranges("\t\n\f\r  ");
    return row;
  }

  /** The crate has only added forms since ripgrep 13, so those of later versions are read too. */
  private static Family rust() {
    Family row =
        new Family(
            "Rust",
            Rules.RUST,
            4_294_967_295L,
            Trait.ASCII_ESCAPES,
            Trait.BRACED_U,
            Trait.BRACED_X,
            Trait.NO_SURROGATES,
            Trait.PROPERTIES,
            Trait.SHORT_PROPERTIES,
            Trait.POSIX_CLASSES,
            Trait.UNICODE_SETS,
            Trait.MARKS_IN_WORDS,
            Trait.CASE_BEFORE_NEGATION,
            Trait.CHAINED_OPERATIONS,
            Trait.SPACED_COUNTS,
            Trait.STACKED_REPEATS,
            Trait.REPEATED_ANCHORS,
            Trait.SPACED_OPENINGS,
            Trait.BYTE_MODE);
    row.codes = "xuU";
    row.propertyNames = PropertyNames.LOOSE;
    row.anchors =
        List.of(
            new Spelled("\\b{start}", Anchor.WORD_START),
            new Spelled("\\b{end}", Anchor.WORD_END),
            new Spelled("\\b{start-half}", Anchor.NO_WORD_BEFORE),
            new Spelled("\\b{end-half}", Anchor.NO_WORD_AFTER),
            escape('b', Anchor.BOUNDARY),
            escape('B', Anchor.NO_BOUNDARY),
            escape('<', Anchor.WORD_START),
            escape('>', Anchor.WORD_END),
            escape('A', Anchor.START),
            escape('z', Anchor.END));
    row.groups = List.of("?:", "?P<", "?<");
    row.groupName = "[\\p{IsAlphabetic}_][\\p{IsAlphabetic}\\p{N}_.\\[\\]]*+";
    // Some flag, none twice, and one after a dash.
    row.flagChange = "(?=.{1,9}$)(?!.*(.).*\\1)(.*[^-].|:)";
    row.space = Properties.WHITE_SPACE;
    row.ignoredSpace = Properties.WHITE_SPACE;
    return row;
  }

  private static Family grep() {
    Family row = new Family("grep", Rules.LONGEST, 32_767, Trait.POSIX_CLASSES, Trait.LOCALE_SETS);
    row.sets = "sw";
    row.anchors =
        List.of(
            escape('b', Anchor.BOUNDARY),
            escape('B', Anchor.NO_BOUNDARY),
            escape('<', Anchor.WORD_START),
            escape('>', Anchor.WORD_END),
            escape('`', Anchor.START),
            escape('\'', Anchor.END));
    return row;
  }

  /** Reads an anchor other than {@code ^} and {@code $}; else reads nothing and returns null. */
  @Nullable Anchor takeAnchor(Source source) {
    if (source.peek() == '\\' || source.peek() == '[') {
      for (Spelled spelled : anchors) {
        if (source.take(spelled.text)) {
          return spelled.anchor;
        }
      }
    }
    return null;
  }

  private static Spelled escape(char symbol, Anchor anchor) {
    return new Spelled("\\" + symbol, anchor);
  }
}
