package dev.kleene.word.match;

import dev.kleene.Part;
import dev.kleene.automaton.LazyDfa;
import dev.kleene.automaton.Nfa;
import dev.kleene.automaton.SubsetDfa;
import dev.kleene.limit.Budget;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Regular;
import dev.kleene.word.Node;
import dev.kleene.word.family.Slices;
import java.math.BigInteger;
import java.util.BitSet;

/** The longest prefix of a word that begins some word of a language, and what may follow it. */
public record Departure(BigInteger position, CodePointSet expected, boolean mayEnd) {
  public static Departure of(Regular language, Node word, Budget budget) {
    Matcher.Stretch prefix = new Matcher(word, budget).longest(language, Part.PREFIX, true);
    BigInteger position = prefix == null ? BigInteger.ZERO : prefix.length();
    // In the subsets of a trimmed automaton every state but the dead one leads to a word.
    LazyDfa dfa = new SubsetDfa(Nfa.of(language, budget), budget);
    int state =
        new Matcher(Slices.slice(word, BigInteger.ZERO, position, budget), budget).exit(dfa);
    BitSet alive = new BitSet();
    for (int c = 0; c < dfa.partition().size(); c++) {
      alive.set(c, dfa.next(state, c) != LazyDfa.DEAD);
    }
    return new Departure(position, dfa.partition().members(alive), dfa.accepts(state));
  }
}
