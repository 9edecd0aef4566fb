package dev.kleene.scan;

import dev.kleene.Part;
import dev.kleene.Span;
import dev.kleene.automaton.DerivativeDfa;
import dev.kleene.automaton.Nfa;
import dev.kleene.limit.Budget;
import dev.kleene.term.Regular;
import dev.kleene.term.Term;
import dev.kleene.text.Text;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Picks the automaton and the scan for a question about a text that is written out. */
public final class Scanner {
  /** For a text up to this size, taking derivatives beats building a large automaton. */
  private static final int SHORT_TEXT = 4096;

  private Scanner() {}

  /** Returns the longest such part of the text, or null if not even the empty one qualifies. */
  public static @Nullable Span longest(
      Regular language, Part part, boolean partial, Text text, Budget budget) {
    if (part == Part.SUBSTRING) {
      Match match =
          SubstringScan.longest(Nfa.ofParts(language, part, partial, budget), text, budget);
      return match.exists() ? span(match.start(), match.length()) : null;
    }
    boolean backward = part == Part.SUFFIX;
    Nfa nfa =
        partial ? Nfa.ofParts(language, part, true, budget) : ifItPays(language, text, budget);
    long length =
        nfa != null
            ? PrefixScan.longest(nfa, text, backward, budget)
            : PrefixScan.longest(
                new DerivativeDfa(backward ? language.reverse(budget) : language, budget),
                text,
                backward,
                budget);
    // This also checks the bytes that the scan did not need to read.
    long total = text.length(budget);
    return length == PrefixScan.NONE ? null : span(backward ? total - length : 0, length);
  }

  /** Derivatives keep large counted repeats as counters, where an automaton spells them out. */
  private static @Nullable Nfa ifItPays(Regular language, Text text, Budget budget) {
    Term term = language.term();
    boolean pays = !term.repeatsMuch() && (term.isPlain() || text.size() > SHORT_TEXT);
    return pays ? Nfa.ifSmall(language, budget) : null;
  }

  private static Span span(long start, long length) {
    return new Span(BigInteger.valueOf(start), BigInteger.valueOf(start + length));
  }
}
