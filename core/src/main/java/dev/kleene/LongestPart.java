package dev.kleene;

import dev.kleene.fold.TextWalk;
import dev.kleene.limit.Budget;
import dev.kleene.term.Postfix;
import dev.kleene.text.Text;
import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;

/**
 * The question for the longest part of a word, and the choice of its method.
 *
 * @param partial whether the part need only be such a part of some word of the language
 */
record LongestPart(Language language, Part part, boolean partial) {
  LongestPart {
    Objects.requireNonNull(part);
  }

  Optional<Span> of(Word word) {
    Text text = word.written();
    return text != null
        ? of(text)
        : word.longest(language.scanner(), part, partial, language.limits());
  }

  Optional<BigInteger> lengthIn(Word word) {
    Text text = word.written();
    return text != null
        ? of(text).map(Span::length)
        : word.longestLength(language.scanner(), part, partial, language.limits());
  }

  /** Syntaxes other than postfix are scanned at once, since a scanner serves the next text too. */
  Optional<Span> of(Text text) {
    TextWalk walk =
        language.expression() instanceof Postfix packed
            ? TextWalk.through(packed, part, partial, text, new Budget(language.limits()))
            : null;
    return walk != null
        ? walk.longest()
        : Optional.ofNullable(language.scanner().longest(part, partial, text));
  }
}
