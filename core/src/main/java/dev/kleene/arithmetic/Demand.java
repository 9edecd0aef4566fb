package dev.kleene.arithmetic;

/** One numeric condition on a word. */
public sealed interface Demand permits Run, Tally {}
