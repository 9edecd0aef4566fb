package dev.kleene.word.family;

import dev.kleene.graph.Components;
import dev.kleene.graph.Graph;
import dev.kleene.limit.Budget;
import dev.kleene.limit.LongIndex;
import dev.kleene.word.Node;
import dev.kleene.word.family.Step.Slot;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Family 0 and those it draws on, above all their base cases, where every index has the same rules.
 * A level is the words of all the families at one index.
 *
 * @param rules of operations and slots
 * @param order the families, each after those it uses at the same index
 * @param seed as many levels as the rules look back; the last is at {@code seedIndex}
 */
record Families(List<List<Step>> rules, int[] order, List<Node[]> seed, BigInteger seedIndex) {

  private static final long LONGEST_PERIOD = 100_000;

  /** A slot of a rule, and how many copies of its word the rule makes. */
  record Use(Slot slot, BigInteger times) {}

  /** Returns the components of the graph of which family uses which. */
  static Components components(List<List<Step>> rules, boolean sameIndexOnly, Budget budget) {
    return Components.find(graph(rules, budget), back -> back == 0 || !sameIndexOnly, budget);
  }

  private static Graph graph(List<List<Step>> rules, Budget budget) {
    Graph.Builder graph = new Graph.Builder(rules.size(), budget);
    for (int family = 0; family < rules.size(); family++) {
      for (Step step : rules.get(family)) {
        if (step instanceof Slot slot) {
          graph.edge(family, slot.back(), slot.family());
        }
      }
    }
    return graph.build();
  }

  /**
   * Returns a number of levels after which the same families are drawn on again, far enough down; 0
   * if that is too many to follow.
   */
  long period(Budget budget) {
    Graph graph = graph(rules, budget);
    return Components.find(graph, back -> true, budget)
        .period(graph, back -> back, LONGEST_PERIOD, budget);
  }

  /** Returns the word of a family, given those of the slots in its rule. */
  Node apply(int family, Function<Slot, Node> wordOf, Budget budget) {
    List<Node> stack = new ArrayList<>();
    for (Step step : rules.get(family)) {
      budget.work(10);
      if (step instanceof Slot slot) {
        stack.add(wordOf.apply(slot));
      } else {
        ((Step.Operation) step).apply(stack, budget);
      }
    }
    return stack.get(0);
  }

  /** Returns the system of one family, as family 0, and those that it draws on. */
  Families from(int main, Budget budget) {
    LongIndex kept = new LongIndex(budget);
    kept.add(main);
    List<List<Step>> keptRules = new ArrayList<>();
    for (int i = 0; i < kept.size(); i++) {
      List<Step> rule = rules.get((int) kept.key(i));
      budget.work(10L * rule.size());
      budget.allocate(32L * rule.size() + 4L * depth());
      keptRules.add(
          rule.stream()
              .map(
                  step ->
                      step instanceof Slot slot
                          ? new Slot(kept.add(slot.family()), slot.back())
                          : step)
              .toList());
    }
    List<Node[]> keptSeed = new ArrayList<>();
    for (Node[] level : seed) {
      keptSeed.add(
          IntStream.range(0, kept.size())
              .mapToObj(i -> level[(int) kept.key(i)])
              .toArray(Node[]::new));
    }
    return new Families(
        keptRules, components(keptRules, true, budget).order(), keptSeed, seedIndex);
  }

  /** Returns how many words the levels that the rules look back on hold. */
  long window() {
    return (long) count() * depth();
  }

  List<Use> uses(int family) {
    // Read backward, a postfix rule hands each operand the product of the powers around it.
    List<Step> rule = rules.get(family);
    List<Use> uses = new ArrayList<>();
    Deque<BigInteger> factors = new ArrayDeque<>(List.of(BigInteger.ONE));
    for (int at = rule.size() - 1; at >= 0; at--) {
      BigInteger factor = factors.pop();
      if (rule.get(at) instanceof Slot slot) {
        uses.add(new Use(slot, factor));
      } else if (rule.get(at) instanceof Step.Raise raise) {
        factors.push(factor.multiply(raise.exponent()));
      } else if (rule.get(at) instanceof Step.Join join) {
        for (int part = 0; part < join.count(); part++) {
          factors.push(factor);
        }
      }
    }
    return uses;
  }

  int count() {
    return rules.size();
  }

  int depth() {
    return seed.size();
  }
}
