package dev.kleene;

/** A way to write regular expressions. It is never guessed: {@code ab+} is valid in three. */
public enum Syntax {
  /** Infix, with {@code +} for union, {@code 1} for the empty word and {@code 0} for no word. */
  TEXTBOOK,
  /** Reverse Polish, over letters, {@code 1}, {@code 0}, {@code +}, {@code .} and {@code *}. */
  POSTFIX
}
