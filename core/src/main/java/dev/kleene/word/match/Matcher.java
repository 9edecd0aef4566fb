package dev.kleene.word.match;

import dev.kleene.Part;
import dev.kleene.Span;
import dev.kleene.automaton.DerivativeDfa;
import dev.kleene.automaton.LazyDfa;
import dev.kleene.automaton.Nfa;
import dev.kleene.automaton.SubsetDfa;
import dev.kleene.limit.Budget;
import dev.kleene.number.Numbers;
import dev.kleene.term.Regular;
import dev.kleene.word.Blocks;
import dev.kleene.word.Node;
import dev.kleene.word.NodeLengths;
import dev.kleene.word.family.Orbits;
import dev.kleene.word.family.Slices;
import dev.kleene.word.match.Trace.Passage;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Where the two halves meet: a regular language put to a word that is never written out. */
public final class Matcher {
  /** A DFA up to this size is run from every state, to find where a far family repeats. */
  private static final int FEW_STATES = 5000;

  /** The longest prefix of a far word is first looked for within these many letters. */
  private static final long[] REACHES = {1 << 8, 1 << 14, 1L << 62};

  private Matcher() {}

  public static boolean matches(Regular language, Node word, Budget budget) {
    LazyDfa dfa = new DerivativeDfa(language, budget);
    Trace trace = trace(dfa, false, budget);
    int start = dfa.start();
    if (word.isOpen() && !dfa.explore(FEW_STATES, Long.MAX_VALUE, 0)) {
      return dyingPrefix(word, trace, start, budget) == null
          && dfa.accepts(trace.run(Slices.build(word, budget), start).exit);
    }
    Orbits orbits = new Orbits((left, right) -> actAlike(left, right, dfa, trace), budget);
    return dfa.accepts(trace.run(orbits.close(word), start).exit);
  }

  private static boolean actAlike(Node left, Node right, LazyDfa dfa, Trace trace) {
    for (int state = LazyDfa.DEAD + 1; state < dfa.states(); state++) {
      if (trace.run(left, state).exit != trace.run(right, state).exit) {
        return false;
      }
    }
    return true;
  }

  /** Returns the longest such part of the word, or null if not even the empty one qualifies. */
  public static @Nullable Span longest(
      Regular language, Part part, boolean partial, Node word, Budget budget) {
    boolean backward = part == Part.SUFFIX;
    LazyDfa dfa;
    if (partial) {
      Nfa nfa = Nfa.ofParts(language, part, true, budget);
      dfa = new SubsetDfa(backward ? nfa.reverse(budget) : nfa, budget);
    } else {
      dfa = new DerivativeDfa(backward ? language.reverse(budget) : language, budget);
    }
    Span span =
        part == Part.SUBSTRING
            ? new LongestSubstring(dfa, budget).over(Slices.build(word, budget))
            : longestEnd(dfa, backward, word, budget);
    return span.length().signum() > 0 || dfa.accepts(dfa.start()) ? span : null;
  }

  private static Span longestEnd(LazyDfa dfa, boolean backward, Node word, Budget budget) {
    Trace trace = trace(dfa, backward, budget);
    Passage run = word.isOpen() && !backward ? dyingPrefix(word, trace, dfa.start(), budget) : null;
    run = run != null ? run : trace.run(Slices.build(word, budget), dfa.start());
    NodeLengths lengths = new NodeLengths(budget);
    BigInteger length = new LastHits(lengths, budget).end(run);
    BigInteger end = backward ? lengths.of(run.node) : length;
    return new Span(end.subtract(length), end);
  }

  /** Returns a run through a prefix that ends in the dead state, if a modest prefix does. */
  private static @Nullable Passage dyingPrefix(Node word, Trace trace, int start, Budget budget) {
    for (long reach : REACHES) {
      Passage run = trace.run(Slices.take(word, BigInteger.valueOf(reach), budget), start);
      if (run.exit == LazyDfa.DEAD) {
        return run;
      }
    }
    return null;
  }

  /** Counts the substrings, by position, that are in the language and not empty. */
  public static BigInteger occurrences(Regular language, Node word, Numbers numbers) {
    Budget budget = numbers.budget();
    return new SubstringCount(new DerivativeDfa(language, budget), numbers)
        .over(Slices.build(word, budget));
  }

  static Trace trace(LazyDfa dfa, boolean backward, Budget budget) {
    return new Trace(new Acceptor(dfa), backward, new Blocks(0, budget), budget);
  }
}
