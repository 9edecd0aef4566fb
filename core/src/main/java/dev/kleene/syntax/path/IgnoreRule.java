package dev.kleene.syntax.path;

import dev.kleene.term.Term;
import java.util.List;

/**
 * One pattern of an ignore file.
 *
 * @param pattern as it was typed, without the {@code !} before it and the slash after it
 * @param parts in a row they match a proper path if the pattern matches that very file or folder
 */
public record IgnoreRule(
    int line, boolean negated, boolean foldersOnly, String pattern, List<Term> parts) {
  public Term term() {
    return Term.concat(parts);
  }

  IgnoreRule with(List<Term> others) {
    return new IgnoreRule(line, negated, foldersOnly, pattern, others);
  }

  /** Returns the line without what git drops from it. */
  public String text() {
    return (negated ? "!" : "") + pattern + (foldersOnly ? "/" : "");
  }

  /** Tells whether the pattern is about the whole path, and not about its last name. */
  public boolean isAnchored() {
    return pattern.indexOf('/') >= 0;
  }
}
