package dev.kleene.search;

import dev.kleene.automaton.Nfa;
import dev.kleene.graph.Graph;
import dev.kleene.graph.Paths;
import dev.kleene.limit.Budget;
import dev.kleene.number.Numbers;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Readability;
import dev.kleene.term.Regular;
import dev.kleene.term.Term;
import dev.kleene.term.Terms;
import dev.kleene.word.Node;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A shortest word of a plain term in one fold; a counted repeat becomes a power. */
final class PlainShortest {
  private record Shortest(Node word, BigInteger length) {}

  private final CodePointSet alphabet;
  private final Numbers numbers;
  private final Map<CodePointSet, Optional<Shortest>> letters = new HashMap<>();

  private PlainShortest(CodePointSet alphabet, Budget budget) {
    this.alphabet = alphabet;
    this.numbers = Numbers.exact(budget);
  }

  static @Nullable Node of(Regular language, Budget budget) {
    PlainShortest fold = new PlainShortest(language.alphabet(), budget);
    Optional<Shortest> shortest = Terms.fold(language.term(), budget, Terms::operands, fold::apply);
    return shortest.isPresent() ? shortest.get().word : null;
  }

  private Optional<Shortest> apply(Term term, List<Optional<Shortest>> children) {
    return switch (term.kind()) {
      case LETTERS -> letters.computeIfAbsent(term.letters(), this::letter);
      case CONCAT -> concat(children);
      case UNION -> union(children);
      case AUTOMATON -> path(term);
      default -> term.min() == 0 ? concat(List.of()) : power(children.get(0), term.min());
    };
  }

  private Optional<Shortest> letter(CodePointSet set) {
    CodePointSet allowed = set.intersect(alphabet);
    return allowed.isEmpty()
        ? Optional.empty()
        : Optional.of(new Shortest(Node.of(Readability.letter(allowed)), BigInteger.ONE));
  }

  private Optional<Shortest> path(Term automaton) {
    Budget budget = numbers.budget();
    Graph graph = Nfa.of(new Regular(automaton, alphabet), budget).spell(List.of(), budget);
    int[] word = Paths.shortestLabels(graph, Graph.START, Graph.ACCEPT, budget);
    return word == null
        ? Optional.empty()
        : Optional.of(new Shortest(Node.of(word), BigInteger.valueOf(word.length)));
  }

  private Optional<Shortest> concat(List<Optional<Shortest>> parts) {
    List<Node> words = new ArrayList<>();
    BigInteger length = BigInteger.ZERO;
    for (Optional<Shortest> part : parts) {
      if (part.isEmpty()) {
        return part;
      }
      words.add(part.get().word);
      length = numbers.add(length, part.get().length);
    }
    return Optional.of(new Shortest(Node.concat(words), length));
  }

  private static Optional<Shortest> union(List<Optional<Shortest>> options) {
    Optional<Shortest> best = Optional.empty();
    for (Optional<Shortest> option : options) {
      if (best.isEmpty()
          || (option.isPresent() && option.get().length.compareTo(best.get().length) < 0)) {
        best = option;
      }
    }
    return best;
  }

  private Optional<Shortest> power(Optional<Shortest> base, long copies) {
    BigInteger exponent = BigInteger.valueOf(copies);
    numbers.budget().allocate(72L * exponent.bitLength());
    return base.map(
        one ->
            new Shortest(Node.power(one.word, exponent), numbers.multiply(one.length, exponent)));
  }
}
