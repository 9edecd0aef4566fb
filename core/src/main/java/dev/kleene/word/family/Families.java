package dev.kleene.word.family;

import dev.kleene.graph.Components;
import dev.kleene.graph.Graph;
import dev.kleene.limit.Budget;
import dev.kleene.word.Node;
import dev.kleene.word.family.Step.Slot;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Family 0 and those it draws on, above all their base cases, where every index has the same rules.
 * A level is the words of all the families at one index.
 *
 * @param rules of operations and slots
 * @param order the families, each after those it uses at the same index
 * @param seed as many levels as the rules look back; the last is at {@code seedIndex}
 */
record Families(List<List<Step>> rules, int[] order, List<Node[]> seed, BigInteger seedIndex) {

  /** A slot of a rule, and how many copies of its word the rule makes. */
  record Use(Slot slot, BigInteger times) {}

  /** Returns the components of the graph of which family uses which. */
  static Components components(List<List<Step>> rules, boolean sameIndexOnly, Budget budget) {
    Graph.Builder graph = new Graph.Builder(rules.size(), budget);
    for (int family = 0; family < rules.size(); family++) {
      for (Step step : rules.get(family)) {
        if (step instanceof Slot slot) {
          graph.edge(family, slot.back(), slot.family());
        }
      }
    }
    return Components.find(graph.build(), back -> back == 0 || !sameIndexOnly, budget);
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
