package dev.kleene.reading;

import dev.kleene.syntax.Slip;
import dev.kleene.term.Expression;
import dev.kleene.term.Term;
import java.util.List;

/**
 * What a text was read as.
 *
 * @param namesAnyLetter whether its words depend on which letters there are, in a syntax whose
 *     alphabet is the letters used
 */
public record Reading(Expression expression, boolean namesAnyLetter, List<Slip> slips) {
  public Term term() {
    return expression.term();
  }
}
