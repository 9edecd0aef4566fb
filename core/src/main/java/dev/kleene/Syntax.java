package dev.kleene;

/** A way to write regular expressions. It is never guessed: {@code ab+} is valid in most. */
public enum Syntax {
  /** That of {@link java.util.regex.Pattern}, with {@code \b} as in JDK 19 and later. */
  JAVA,
  /** That of JavaScript and JSON Schema, over code points. */
  ECMA,
  /** Infix, with {@code +} for union, {@code 1} for the empty word and {@code 0} for no word. */
  TEXTBOOK,
  /** Reverse Polish, over letters, {@code 1}, {@code 0}, {@code +}, {@code .} and {@code *}. */
  POSTFIX,
  /** The infix notation of Hopcroft and of Sipser, in which digits are letters. */
  CLASSROOM,
  /**
   * A JavaScript literal with its flags, or a bare source. Without flag u or v it reads UTF-16
   * units.
   */
  JS,
  /** That of the module {@code re} of Python 3.11, on strings. */
  PYTHON,
  /** That of PCRE2 10.42 in UTF mode. */
  PCRE,
  /** That of RE2 and of Go. */
  RE2,
  /** A path template, such as {@code /shop/:id}. */
  ROUTE,
  /** A finite automaton: a JFLAP document, or a table of moves. */
  AUTOMATON,
  /** That of Rust's crate {@code regex}, as in ripgrep 13. */
  RUST,
  /** POSIX extended patterns, as {@code grep -E} of GNU reads them in a UTF-8 locale. */
  ERE,
  /** POSIX basic patterns, as {@code grep} of GNU reads them in a UTF-8 locale. */
  BRE,
  /** A path pattern, as bash reads it with {@code globstar} and {@code dotglob}. */
  GLOB,
  /** One line of an ignore file, or all of it. Its words are the paths that git ignores. */
  GITIGNORE
}
