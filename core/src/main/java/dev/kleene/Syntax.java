package dev.kleene;

/** A way to write regular expressions. It is never guessed: {@code ab+} is valid in three. */
public enum Syntax {
  /** That of {@link java.util.regex.Pattern}, with {@code \b} as in JDK 19 and later. */
  JAVA,
  /** That of JavaScript and JSON Schema, over code points. */
  ECMA,
  /** Infix, with {@code +} for union, {@code 1} for the empty word and {@code 0} for no word. */
  TEXTBOOK,
  /** Reverse Polish, over letters, {@code 1}, {@code 0}, {@code +}, {@code .} and {@code *}. */
  POSTFIX
}
