package dev.kleene.word.match;

import dev.kleene.automaton.LazyDfa;
import dev.kleene.limit.Budget;
import dev.kleene.number.Numbers;
import dev.kleene.word.Blocks;
import dev.kleene.word.Node;
import dev.kleene.word.NodeLengths;
import java.math.BigInteger;

/**
 * A DFA run through words, and what can be measured on the way. Each is worked out when asked for.
 */
record Measures(
    LazyDfa dfa,
    Trace trace,
    NodeLengths lengths,
    Totals totals,
    LastHits lastHits,
    Numbers numbers) {
  /** Returns the measures of words that are not open. */
  static Measures of(LazyDfa dfa, boolean backward, Numbers numbers) {
    Budget budget = numbers.budget();
    Trace trace = new Trace(new Acceptor(dfa), backward, new Blocks(0, budget), budget);
    NodeLengths lengths = new NodeLengths(numbers);
    return new Measures(
        dfa,
        trace,
        lengths,
        new Totals(trace, numbers, null),
        new LastHits(lengths, numbers, null),
        numbers);
  }

  int exit(Node word, int state) {
    return trace.run(word, state).exit();
  }

  BigInteger hits(Node word, int state) {
    return totals.of(trace.run(word, state));
  }

  BigInteger lastHit(Node word, int state) {
    return lastHits.end(trace.run(word, state));
  }
}
