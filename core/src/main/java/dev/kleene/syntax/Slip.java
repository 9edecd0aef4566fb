package dev.kleene.syntax;

/**
 * Something that was read as its syntax defines it, but that its writer hardly meant.
 *
 * @param message says what to type instead
 * @param position in code points from 0
 */
public record Slip(String message, int position) {}
