package dev.kleene.search;

import dev.kleene.word.Node;

/** A word of a language, and whether it is proved that none is shorter. */
public record Found(Node word, boolean shortest) {}
