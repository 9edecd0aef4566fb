package dev.kleene.syntax.pattern;

/** Something that only some dialects have. A reader asks for these, and never for a dialect. */
enum Trait {
  // Letters and escapes

  /** A letter beyond the basic plane is two letters. */
  CODE_UNITS,
  /** {@code \x}, {@code \c} and the like are letters where they are incomplete. */
  LOOSE_ESCAPES,
  /** A Latin letter with no meaning after a backslash is itself. */
  ANY_ESCAPE,
  /** Only operators may be escaped, and no bracket is a letter without a backslash. */
  STRICT,
  /** No letter beyond ASCII may be escaped. */
  ASCII_ESCAPES,
  /** It stands for several modes of an engine, and refuses a form on which they would differ. */
  BLENDED,
  /** The number of a letter may stand in braces after u, or after x. */
  BRACED_U,
  BRACED_X,
  /** An escape with u gives a UTF-16 unit; where braces are known, two in a row make a pair. */
  UNIT_ESCAPES,
  /** {@code \x} takes fewer than two digits too. */
  SHORT_HEX,
  /** {@code \c} takes any printable letter of ASCII. */
  ANY_CONTROL,
  /** The number of a surrogate is an error. */
  NO_SURROGATES,
  /** {@code \R} is a line break, and {@code \N} any letter but a newline. */
  LINE_ESCAPES,
  /** {@code \Q..\E}. */
  QUOTES,
  /** Quotes work in a class too, and an empty one or a lone {@code \E} is passed over. */
  QUOTES_ANYWHERE,

  // Named sets and case

  PROPERTIES,
  /** {@code \pL}, without braces. */
  SHORT_PROPERTIES,
  /** {@code \p{^L}}. */
  CARET_PROPERTIES,
  POSIX_CLASSES,
  /** {@code \d}, {@code \s} and {@code \w} are of all Unicode, unless flag a is set. */
  UNICODE_SETS,
  /** Marks, connectors and joiners are word letters, as in Unicode's standard for regexes. */
  MARKS_IN_WORDS,
  /** POSIX classes, {@code \s} and {@code \w} are those of a UTF-8 locale. */
  LOCALE_SETS,
  /** A named set gains the other cases of its letters before it is negated, or after. */
  CASE_BEFORE_NEGATION,
  CASE_AFTER_NEGATION,
  /** Under flag i, {@code [:lower:]} and {@code [:upper:]} are {@code [:alpha:]}. */
  CASELESS_POSIX,
  /** Under flag i the text is lowered, and the pattern's capitals beyond the basic plane not. */
  LOWERED_TEXT,

  // Classes

  /** {@code []} is a class; elsewhere a first {@code ]} is a letter. */
  EMPTY_CLASS,
  /** In a class {@code \b} is the backspace. */
  BACKSPACE,
  /** A dash with a set on either side is a letter. */
  LOOSE_RANGES,
  /** A dash after a set is a letter, and a range that ends in a bracket ends there. */
  DASH_AFTER_SET,
  /** {@code [.x.]} and {@code [=x=]} are errors, and so is a POSIX class outside a class. */
  NO_COLLATION,
  /** Classes nest, with {@code --}, {@code &&} and strings, one operator to a bracket. */
  SET_OPERATIONS,
  /** Classes nest, with {@code --}, {@code &&} and {@code ~~} from left to right. */
  CHAINED_OPERATIONS,

  // Anchors

  /** {@code $} also holds before a final newline. */
  FINAL_NEWLINE,
  /** Under flag m, {@code ^} does not hold after a newline that ends the text. */
  NO_EMPTY_LAST_LINE,
  /** {@code \K}. */
  KEEP,

  // Repeats

  POSSESSIVE,
  /** A possessive repeat gives back no part of any round, even to reach the least count. */
  RIGID_ROUNDS,
  /** {@code {,n}} is a repeat. */
  OPEN_MINIMUM,
  /** A brace always starts a count, in which there may be white space. */
  SPACED_COUNTS,
  /** A count with a leading zero is plain text. */
  UNPADDED_COUNTS,
  /** The greatest count holds for the product of nested counts. */
  MULTIPLIED_COUNTS,
  /** The engine has no greatest count, so one that is too large meets a limit of kleene. */
  ENDLESS_COUNTS,
  /** What is ignored may stand before the {@code ?} or {@code +} that follows a repeat. */
  DETACHED_MARKS,
  /** A repeat may follow a repeat. */
  STACKED_REPEATS,
  REPEATED_ANCHORS,
  REPEATED_LOOKAHEAD,
  REPEATED_LOOKBEHIND,
  /** A repeat after a change of flags repeats what stands before them. */
  REPEATS_PAST_FLAGS,

  // Groups and flags

  /** Parentheses, braces, {@code |}, {@code +} and {@code ?} are operators after a backslash. */
  ESCAPED_OPERATORS,
  /** {@code (?#..)}. */
  COMMENTS,
  /** A backslash in a comment takes the next letter with it. */
  ESCAPES_IN_COMMENTS,
  /** Under flag x, white space may follow a parenthesis. */
  SPACED_OPENINGS,
  /** Flag xx, under which a class ignores spaces too. */
  DOUBLE_X,
  /** {@code (*UTF)}, {@code (*FAIL)} and the like; most are refused. */
  VERBS,
  /** {@code (?P=name)} and conditionals, which are refused. */
  CONDITIONALS,
  /** Recursion and callouts, which are refused. */
  RECURSION,
  REPEATED_NAMES,
  /** A group's name may hold an escape, which is refused. */
  ESCAPES_IN_NAMES,
  /** Flags that open no group stand only at the start. */
  LEADING_FLAGS,
  /** {@code (?^)} clears the flags. */
  FLAG_RESET,
  /** Without flag u the engine reads bytes, so only ASCII is read there. */
  BYTE_MODE
}
