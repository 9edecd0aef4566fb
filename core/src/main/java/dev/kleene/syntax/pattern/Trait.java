package dev.kleene.syntax.pattern;

/** Something that only some dialects have. */
enum Trait {
  /** {@code []} is a class; elsewhere a first {@code ]} is a letter. */
  EMPTY_CLASS,
  /** {@code \x}, {@code \c} and the like are letters where they are incomplete. */
  LOOSE_ESCAPES,
  /** A Latin letter with no meaning after a backslash is itself. */
  ANY_ESCAPE,
  /** Only operators may be escaped, and no bracket is a letter without a backslash. */
  STRICT,
  /** A dash with a set on either side is a letter. */
  LOOSE_RANGES,
  /** A dash after a set is a letter, and one before a set an error. */
  DASH_AFTER_SET,
  /** A letter beyond the basic plane is two letters. */
  CODE_UNITS,
  PROPERTIES,
  /** A property gains the other cases of its letters before it is negated. */
  CASE_BEFORE_NEGATION,
  /** Classes nest, with {@code --}, {@code &&} and strings. */
  SET_OPERATIONS,
  POSIX_CLASSES,
  /** The number of a letter may stand in braces after u, or after x. */
  BRACED_U,
  BRACED_X,
  /** {@code \Q..\E}. */
  QUOTES,
  /** {@code (?#..)}, and flag x. */
  COMMENTS,
  POSSESSIVE,
  /** {@code \K}. */
  KEEP,
  /** {@code {,n}} is a repeat. */
  OPEN_MINIMUM,
  /** {@code $} also holds before a final newline. */
  FINAL_NEWLINE,
  REPEATED_ANCHORS,
  REPEATED_LOOKAHEAD,
  REPEATED_LOOKBEHIND,
  REPEATED_NAMES
}
