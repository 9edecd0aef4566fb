package dev.kleene.word;

import dev.kleene.graph.Components;
import dev.kleene.graph.Graph;
import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import dev.kleene.word.Step.Reference;
import dev.kleene.word.Step.Slot;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Family 0 and those it draws on, above all their base cases, where every index has the same rules.
 * A level is the words of all the families at one index.
 *
 * @param rules of operations and slots
 * @param order the families, each after those it uses at the same index
 * @param seed as many levels as the rules look back; the last is at {@code seedIndex}
 */
record Families(List<List<Step>> rules, int[] order, List<Node[]> seed, BigInteger seedIndex) {
  private static final int FURTHEST_BACK = 100_000;

  /** A slot of a rule, and how many copies of its word the rule makes. */
  record Use(Slot slot, BigInteger times) {}

  static Families of(Symbol main, Resolver resolver, Budget budget) {
    List<Symbol> symbols = new ArrayList<>(List.of(main));
    Map<Symbol, Integer> numbers = new HashMap<>(Map.of(main, 0));
    List<List<Step>> rules = new ArrayList<>();
    BigInteger lastBase = BigInteger.ZERO;
    int depth = 1;
    for (int family = 0; family < symbols.size(); family++) {
      Symbol symbol = symbols.get(family);
      lastBase = lastBase.max(symbol.lastBase());
      List<Step> general = symbol.generalRule();
      List<Step> rule = new ArrayList<>();
      if (general == null) {
        general = List.of(Reference.at(symbol, symbol.lastBase().add(BigInteger.ONE)));
      }
      for (Step step : general) {
        budget.allocate(40);
        if (!(step instanceof Reference reference)) {
          rule.add(step);
        } else if (reference.relative()) {
          if (numbers.putIfAbsent(reference.symbol(), symbols.size()) == null) {
            symbols.add(reference.symbol());
          }
          int back = back(reference);
          depth = Math.max(depth, back);
          rule.add(new Slot(Objects.requireNonNull(numbers.get(reference.symbol())), back));
        } else {
          rule.add(new Step.Constant(resolver.evaluate(List.of(step))));
        }
      }
      rules.add(rule);
    }
    List<Node[]> seed = new ArrayList<>();
    for (int offset = 0; offset < depth; offset++) {
      Node[] level = new Node[symbols.size()];
      BigInteger index = lastBase.add(BigInteger.valueOf(offset));
      for (int family = 0; family < level.length; family++) {
        level[family] = resolver.evaluate(List.of(Reference.at(symbols.get(family), index)));
      }
      seed.add(level);
    }
    BigInteger seedIndex = lastBase.add(BigInteger.valueOf(depth - 1L));
    for (Symbol symbol : symbols) {
      // One level up only general rules apply, so this reports any cycle among them.
      resolver.evaluate(List.of(Reference.at(symbol, seedIndex.add(BigInteger.ONE))));
    }
    return new Families(rules, components(rules, true, budget).order(), seed, seedIndex);
  }

  private static int back(Reference reference) {
    BigInteger back = Objects.requireNonNull(reference.index());
    if (back.compareTo(BigInteger.valueOf(FURTHEST_BACK)) > 0) {
      throw Refusals.limit("a rule may look back at most " + FURTHEST_BACK + " indexes");
    }
    return back.intValue();
  }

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

  /** Returns family 0 at the index, or null if building it outright is cheaper than a matrix. */
  @Nullable Node member(BigInteger index, Budget budget) {
    Node powers = SlowGrowth.of(this, index, budget);
    if (powers != null
        || index.subtract(seedIndex).doubleValue() <= Math.pow(count(), 2) * Math.pow(depth(), 3)) {
      return powers;
    }
    long mark = budget.mark();
    Node standIn = new Ladder(this, (left, right) -> true, budget).standIn(index);
    budget.releaseTo(mark);
    return standIn.error() != null ? standIn : Node.member(this, index);
  }
}
