package dev.kleene.enumeration;

import dev.kleene.automaton.Dfa;
import dev.kleene.graph.Graph;
import dev.kleene.limit.IntList;
import dev.kleene.number.Numbers;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How many words of one length lead to each state, advanced a letter at a time. */
final class CountVector {
  private final Dfa dfa;
  private final BigInteger[] sizes;
  private final Numbers numbers;
  private final IntList states;
  private @Nullable BigInteger[] ways;
  private @Nullable BigInteger[] spare;

  /** Starts at length 0, with the empty word or with no word at all. */
  CountVector(Population population, boolean withEmptyWord, Numbers numbers) {
    this.dfa = population.dfa();
    this.sizes = population.labelSizes();
    this.numbers = numbers;
    this.states = new IntList(numbers.budget());
    this.ways = new BigInteger[dfa.graph().states()];
    this.spare = new BigInteger[ways.length];
    add(Dfa.INITIAL, withEmptyWord ? 1 : 0);
  }

  /** Adds words of the current length that lead to a state. */
  void add(int state, int words) {
    if (words > 0) {
      if (ways[state] == null) {
        states.add(state);
      }
      ways[state] = numbers.accumulate(ways[state], numbers.reduce(BigInteger.valueOf(words)));
    }
  }

  /** Returns the number of accepted words of this length, and moves on to the next length. */
  BigInteger advance() {
    Graph graph = dfa.graph();
    BigInteger accepted = BigInteger.ZERO;
    int[] current = states.toArray();
    states.clear();
    for (int state : current) {
      BigInteger count = Objects.requireNonNull(ways[state]);
      for (int edge = graph.first(state); edge < graph.first(state + 1); edge++) {
        int target = graph.target(edge);
        if (target == Graph.ACCEPT) {
          accepted = numbers.add(accepted, count);
          continue;
        }
        if (spare[target] == null) {
          states.add(target);
        }
        spare[target] =
            numbers.accumulate(spare[target], numbers.multiply(count, sizes[graph.label(edge)]));
      }
      ways[state] = null;
      numbers.budget().release(Numbers.bytes(count));
    }
    @Nullable BigInteger[] emptied = ways;
    ways = spare;
    spare = emptied;
    return accepted;
  }
}
