package dev.kleene.word.match;

import dev.kleene.automaton.LazyDfa;
import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import dev.kleene.number.Numbers;
import dev.kleene.word.Blocks;
import dev.kleene.word.Node;
import dev.kleene.word.Nodes;
import dev.kleene.word.match.Trace.Passage;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * Folds over all the substrings of a word that a DFA accepts. For each node it keeps a result for
 * the substrings inside it, and a weight for the suffixes that lead to each state; a substring
 * across a joint is such a suffix followed by an accepted passage through the next part.
 *
 * @param <R> the result
 */
abstract class Substrings<R> {
  /**
   * What is kept for one node. Suffixes are not empty, and a state with a longer one comes first.
   */
  record Summary<R>(R inside, int[] states, BigInteger[] weights) {}

  final Measures measures;
  final Numbers numbers;
  private final LazyDfa dfa;
  private final Budget budget;
  private final Blocks blocks;
  private final Map<Node, Summary<R>> summaries = new IdentityHashMap<>();

  /** For each state, the weight of the suffixes of a literal that lead to it, or 0. */
  private int[] weightOf = new int[0];

  Substrings(Measures measures) {
    this.measures = measures;
    this.numbers = measures.numbers();
    this.dfa = measures.dfa();
    this.budget = numbers.budget();
    this.blocks = new Blocks(0, budget);
  }

  /** Takes in the substrings that end within one literal, where weights are small. */
  interface LiteralFold<R> {
    /** Returns a weight one letter later; 0 stands for the empty suffix. */
    int step(int weight);

    int merge(int weight, int other);

    void accept(int weight, int end);

    R result();
  }

  abstract LiteralFold<R> literalFold();

  abstract R none();

  /** Returns the offset after a part; a fold that needs no positions can skip the lengths. */
  abstract BigInteger after(BigInteger offset, Node part);

  abstract BigInteger merge(BigInteger weight, BigInteger other);

  abstract R withCrossing(R result, BigInteger weight, Passage passage, BigInteger offset);

  abstract R withInside(R result, R inside, BigInteger offset);

  /** Returns the result for a word, and forgets each part once it has served. */
  final R over(Node word, Function<Node, Summary<R>> ofDeferred) {
    List<Node> order = Nodes.partsFirst(word, node -> true, budget);
    Map<Node, Integer> readers = new IdentityHashMap<>();
    for (Node node : order) {
      for (Node part : node.parts()) {
        readers.merge(part, 1, Integer::sum);
      }
    }
    for (Node node : order) {
      keep(node, node.asDeferred() != null ? ofDeferred.apply(node) : summarise(node));
      for (Node part : node.parts()) {
        if (readers.merge(part, -1, Integer::sum) == 0) {
          budget.release(bytes(Objects.requireNonNull(summaries.remove(part))));
        }
      }
    }
    return Objects.requireNonNull(summaries.get(word)).inside;
  }

  /** Takes a word that is not open. */
  final R over(Node word) {
    return over(word, this::summary);
  }

  /** Returns the summary of a word that is not open, and remembers those of all its parts. */
  final Summary<R> summary(Node word) {
    if (!summaries.containsKey(word)) {
      for (Node node : Nodes.partsFirst(word, part -> !summaries.containsKey(part), budget)) {
        if (!summaries.containsKey(node)) {
          keep(node, summarise(node));
        }
      }
    }
    return Objects.requireNonNull(summaries.get(word));
  }

  private Summary<R> summarise(Node node) {
    return node.parts().length == 0 ? literal(node) : joined(node);
  }

  private void keep(Node node, Summary<R> summary) {
    budget.allocate(bytes(summary));
    summaries.put(node, summary);
  }

  private static long bytes(Summary<?> summary) {
    long bytes = 200;
    for (BigInteger weight : summary.weights) {
      bytes += Numbers.bytes(weight);
    }
    return bytes;
  }

  private Summary<R> joined(Node node) {
    R result = none();
    Map<Integer, BigInteger> suffixes = new LinkedHashMap<>();
    BigInteger offset = BigInteger.ZERO;
    for (Node part : node.parts()) {
      Summary<R> own = Objects.requireNonNull(summaries.get(part));
      Map<Integer, BigInteger> next = new LinkedHashMap<>();
      budget.work(20L * (1 + suffixes.size() + own.states.length));
      for (var suffix : suffixes.entrySet()) {
        Passage passage = measures.trace().run(part, suffix.getKey());
        result =
            passage.hasHit() ? withCrossing(result, suffix.getValue(), passage, offset) : result;
        if (passage.exit() != LazyDfa.DEAD) {
          next.merge(passage.exit(), after(suffix.getValue(), part), this::merge);
        }
      }
      for (int i = 0; i < own.states.length; i++) {
        next.merge(own.states[i], own.weights[i], this::merge);
      }
      result = withInside(result, own.inside, offset);
      offset = after(offset, part);
      suffixes = next;
    }
    return new Summary<>(
        result,
        suffixes.keySet().stream().mapToInt(Integer::intValue).toArray(),
        suffixes.values().toArray(new BigInteger[0]));
  }

  private Summary<R> literal(Node node) {
    LiteralFold<R> fold = literalFold();
    IntList states = new IntList(budget);
    IntList weights = new IntList(budget);
    int start = dfa.start();
    int end = 0;
    for (int letter : blocks.letters(node)) {
      int letterClass = dfa.partition().classOf(letter);
      end++;
      states.add(start);
      weights.add(0);
      budget.work(states.size() - 1L);
      int alive = 0;
      for (int i = 0; i < states.size(); i++) {
        int state = dfa.next(states.get(i), letterClass);
        if (state != LazyDfa.DEAD) {
          weightOf = budget.grow(weightOf, state + 1L);
          if (weightOf[state] == 0) {
            states.set(alive++, state);
          }
          weightOf[state] = fold.merge(weightOf[state], fold.step(weights.get(i)));
        }
      }
      states.truncate(alive);
      weights.clear();
      for (int i = 0; i < alive; i++) {
        weights.add(weightOf[states.get(i)]);
        weightOf[states.get(i)] = 0;
        if (dfa.accepts(states.get(i))) {
          fold.accept(weights.last(), end);
        }
      }
    }
    BigInteger[] large = new BigInteger[weights.size()];
    Arrays.setAll(large, i -> BigInteger.valueOf(weights.get(i)));
    Summary<R> summary = new Summary<>(fold.result(), states.toArray(), large);
    states.free();
    weights.free();
    return summary;
  }
}
