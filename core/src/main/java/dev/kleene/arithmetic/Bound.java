package dev.kleene.arithmetic;

/** A demand that a word is this text or comes after it; or, if {@code upper}, before it. */
public record Bound(String text, boolean upper) implements Demand {}
