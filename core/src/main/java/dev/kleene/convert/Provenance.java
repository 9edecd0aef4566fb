package dev.kleene.convert;

import dev.kleene.reading.Readers;

/**
 * The text that a language was read from.
 *
 * @param combined whether the language is that text joined with others, and so has no match of its
 *     own
 */
public record Provenance(String text, Readers readers, boolean combined) {
  /** Tells whether the text means the language in the syntax of a result, with no options. */
  boolean canStand(OutputForm form) {
    boolean operators = readers.extended() && (text.contains("&") || text.contains("~"));
    boolean letters =
        Readers.isOfCourses(form.syntax())
            ? !text.contains("Σ") && !text.contains("∑")
            : readers.alphabet() == null;
    return !combined
        && readers.syntax() == form.syntax()
        && readers.search() == form.has(OutputForm.Option.FOR_SEARCH)
        && letters
        && !operators;
  }
}
