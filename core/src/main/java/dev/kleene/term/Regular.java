package dev.kleene.term;

/** A language: the words over {@code alphabet} that {@code term} matches from end to end. */
public record Regular(Term term, CodePointSet alphabet) {}
