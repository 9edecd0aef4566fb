package dev.kleene.word.match;

import dev.kleene.KleeneException;
import dev.kleene.Limits;
import dev.kleene.automaton.LazyDfa;
import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import dev.kleene.number.Numbers;
import dev.kleene.word.Node;
import dev.kleene.word.NodeLengths;
import dev.kleene.word.family.Orbits;
import dev.kleene.word.family.Quantity;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A DFA put to a word with far members. A word acts on the DFA as a function on its states, and
 * there are finitely many, so from some index on they repeat. From there on each number that
 * belongs to a word is a fixed sum of those of its parts, and the {@link Orbits} take it to any
 * index.
 *
 * <p>Only the states count that long words lead to, which can be few even if the DFA explodes.
 */
final class FarRun {
  /** What a question keeps for the words of low levels, besides the states that they lead to. */
  interface Question {
    /** Returns the states from which suffixes of the word go on. */
    int[] carried(Node word);

    /** Tells whether two words that lead to the same states are alike, the first the lower. */
    boolean alike(Node lower, Node upper);

    /** Returns the numbers that belong to the word. */
    List<BigInteger> coordinates(Node word);
  }

  /**
   * How far to go.
   *
   * @param warmUp the level from which on words count as long
   * @param steps the most work on low levels
   */
  record Effort(int warmUp, long steps) {}

  private static final int MOST_STATES = 20_000;

  /** The exact measures of the words of low levels. */
  final Measures low;

  final List<Integer> states = new ArrayList<>();
  private final Effort effort;
  private final Budget budget;
  private long spent;

  FarRun(LazyDfa dfa, boolean backward, Effort effort, Budget budget) {
    this.low = Measures.of(dfa, backward, Numbers.unlimited(budget));
    this.effort = effort;
    this.budget = budget;
  }

  /**
   * Finds the states that matter in the word, and returns its members as the question sees them.
   */
  Members members(Node word, Question question) {
    Orbits orbits =
        new Orbits(
            (lower, upper) ->
                metered(() -> leadAlike(lower, upper) && question.alike(lower, upper)),
            effort.warmUp,
            budget);
    Set<Node> pieces = orbits.pieces(word);
    BitSet seen = new BitSet();
    seen.set(LazyDfa.DEAD);
    reach(low.dfa().start(), seen);
    for (Node piece : pieces) {
      for (int state : metered(() -> question.carried(piece))) {
        reach(state, seen);
      }
    }
    for (int i = 0; i < states.size(); i++) {
      int state = states.get(i);
      for (Node piece : pieces) {
        reach(metered(() -> low.exit(piece, state)), seen);
      }
    }
    return new Members(orbits, question);
  }

  private void reach(int state, BitSet seen) {
    if (!seen.get(state)) {
      seen.set(state);
      states.add(state);
    }
    if (states.size() > MOST_STATES) {
      throw Refusals.limit(
          "the parts of this word lead the regex through more than "
              + MOST_STATES
              + " states, too many to follow to so far an index");
    }
  }

  private boolean leadAlike(Node lower, Node upper) {
    for (int state : states) {
      if (low.exit(lower, state) != low.exit(upper, state)) {
        return false;
      }
    }
    return true;
  }

  private <T> T metered(Supplier<T> work) {
    long before = budget.spent();
    T result = work.get();
    spent += budget.spent() - before;
    if (spent > effort.steps) {
      throw KleeneException.outOf(
          Limits.Resource.WORK,
          "what these words do to the regex's automaton does not repeat soon enough to follow to so far an index");
    }
    return result;
  }

  /** The numbers of far members. */
  final class Members {
    final Orbits orbits;
    private final Question question;

    private Members(Orbits orbits, Question question) {
      this.orbits = orbits;
      this.question = question;
    }

    /** Returns a bound on the order of the question's coordinates. */
    int rank(Node member) {
      return orbits.rank(member, word -> metered(() -> question.coordinates(word)));
    }

    BigInteger value(
        Node member,
        Quantity quantity,
        long order,
        Function<Node, BigInteger> measure,
        Numbers numbers) {
      return orbits.value(
          member, quantity, order, word -> metered(() -> measure.apply(word)), numbers);
    }

    /**
     * Returns the measures of open words; those that are coordinates of the question may be asked.
     */
    Measures measures(Numbers numbers) {
      Trace trace = low.trace().above(orbits::standIn);
      NodeLengths lengths =
          new NodeLengths(
              numbers,
              member ->
                  value(member, Quantity.OfWord.LENGTH, rank(member), low.lengths()::of, numbers));
      Totals totals =
          new Totals(
              trace,
              numbers,
              run ->
                  value(
                      run.node(),
                      new Quantity.Hits(run.entry()),
                      rank(run.node()),
                      word -> low.hits(word, run.entry()),
                      numbers));
      LastHits lastHits =
          new LastHits(
              lengths,
              numbers,
              run ->
                  value(
                      run.node(),
                      new Quantity.LastHit(run.entry()),
                      rank(run.node()),
                      word -> low.lastHit(word, run.entry()),
                      numbers));
      return new Measures(low.dfa(), trace, lengths, totals, lastHits, numbers);
    }

    /**
     * Returns the summary of a member with that result, in a fold whose weights are coordinates.
     */
    <R> Substrings.Summary<R> summary(Node member, R inside, Substrings<?> fold, Numbers numbers) {
      int[] carried = fold.summary(orbits.standIn(member)).states();
      BigInteger[] weights = new BigInteger[carried.length];
      Arrays.setAll(
          weights,
          i ->
              value(
                  member,
                  new Quantity.Weight(i),
                  rank(member),
                  word -> fold.summary(word).weights()[i],
                  numbers));
      return new Substrings.Summary<>(inside, carried, weights);
    }
  }
}
