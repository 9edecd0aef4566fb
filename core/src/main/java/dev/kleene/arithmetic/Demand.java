package dev.kleene.arithmetic;

/** One condition on a word that is not a regex. */
public sealed interface Demand permits Bound, Run, Tally {}
