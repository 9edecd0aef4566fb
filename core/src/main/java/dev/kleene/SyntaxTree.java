package dev.kleene;

import dev.kleene.convert.Converter;
import dev.kleene.term.Term;
import java.util.List;
import java.util.function.Function;

/** An expression as it was read: an operator over subexpressions, or a leaf. */
public final class SyntaxTree {
  private final Term term;
  private final Function<Term, Language> languageOf;

  SyntaxTree(Term term, Function<Term, Language> languageOf) {
    this.term = term;
    this.languageOf = languageOf;
  }

  /** Returns a short text for people, such as {@code ∪}, {@code *} or {@code [a-f]}. */
  public String label() {
    return Converter.operator(term);
  }

  /** Returns the operands, from left to right. */
  public List<SyntaxTree> children() {
    if (term.kind() == Term.Kind.UNITS) {
      return List.of(
          new SyntaxTree(term.body(), part -> languageOf.apply(term.with(List.of(part)))));
    }
    return term.kind() == Term.Kind.ANCHOR
        ? List.of()
        : term.children().stream().map(child -> new SyntaxTree(child, languageOf)).toList();
  }

  /** Returns the language of this subexpression on its own. */
  public Language language() {
    return languageOf.apply(term);
  }
}
