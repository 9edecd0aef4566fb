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

/**
 * The one place that chooses how a written-out text is scanned. In order of preference:
 *
 * <ol>
 *   <li>{@link TableScan}, a whole DFA over bytes, for a text long enough to pay for it;
 *   <li>a lazy DFA with a bounded cache: {@link PrefixScan} or {@link SubstringScan};
 *   <li>{@link BitScan}, if that cache thrashes;
 *   <li>derivatives, where an automaton would be large and the text needs little of it.
 * </ol>
 */
public final class Scanner {
  /** For a text up to this size, taking derivatives beats building a large automaton. */
  private static final int SHORT_TEXT = 4096;

  private Scanner() {}

  /** Returns the longest such part of the text, or null if not even the empty one qualifies. */
  public static @Nullable Span longest(
      Regular language, Part part, boolean partial, Text text, Budget budget) {
    if (part == Part.SUBSTRING) {
      Match match = substring(Nfa.ofParts(language, part, partial, budget), text, budget);
      return match.exists() ? span(match.start(), match.length()) : null;
    }
    boolean backward = part == Part.SUFFIX;
    Nfa nfa =
        partial ? Nfa.ofParts(language, part, true, budget) : ifItPays(language, text, budget);
    long length =
        nfa != null
            ? prefix(nfa, text, backward, budget)
            : PrefixScan.longest(
                new DerivativeDfa(backward ? language.reverse(budget) : language, budget),
                text,
                backward,
                budget);
    // This also checks the bytes that the scan did not need to read.
    long total = text.length(budget);
    return length == PrefixScan.NONE ? null : span(backward ? total - length : 0, length);
  }

  private static long prefix(Nfa forward, Text text, boolean backward, Budget budget) {
    TableScan table =
        text.size() < Kernel.CHUNK ? null : TableScan.of(forward, text, backward, budget);
    if (table != null) {
      return table.longest(text);
    }
    Nfa nfa = backward ? forward.reverse(budget) : forward;
    long length = PrefixScan.lazily(nfa, text, backward, Positions.fits(nfa), budget);
    return length != PrefixScan.THRASHED
        ? length
        : BitScan.longestPrefix(new Positions(nfa, budget), text, backward, budget);
  }

  private static Match substring(Nfa nfa, Text text, Budget budget) {
    Match match = SubstringScan.longest(nfa, text, Positions.fits(nfa), budget);
    return match != null
        ? match
        : BitScan.longestSubstring(new Positions(nfa, budget), text, budget);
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
