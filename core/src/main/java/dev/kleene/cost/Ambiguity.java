package dev.kleene.cost;

import dev.kleene.graph.Graph;
import dev.kleene.graph.Paths;
import dev.kleene.limit.Budget;
import dev.kleene.order.Tries;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How the number of paths on one text grows, by the criteria of Weber and Seidl ("On the degree of
 * ambiguity of finite automata", 1991). It is exponential just if a node has two cycles on one
 * word. Otherwise its degree is the longest chain of links, where a link is a word that loops at
 * one node, loops at a later one, and leads from the first to the second.
 */
final class Ambiguity {
  /** The last link of a chain, and the chain before it. */
  private record Chain(int links, Cycles.Link last, @Nullable Chain before) {}

  /**
   * What a component inherits from those that lead to it.
   *
   * @param chain a longest one, or null if there is no link
   * @param loops those components with loops, by rank, that have a chain as long
   */
  private record Legacy(@Nullable Chain chain, BitSet loops) {
    int links() {
      return chain == null ? 0 : chain.links;
    }
  }

  private final Tries tries;
  private final Graph graph;
  private final Cycles cycles;
  private final Budget budget;
  private final List<Integer> loops = new ArrayList<>();
  private final List<Legacy> ofLoops = new ArrayList<>();

  private Ambiguity(Tries tries, Budget budget) {
    this.tries = tries;
    this.graph = tries.graph();
    this.cycles = new Cycles(tries, budget);
    this.budget = budget;
  }

  static Growth of(Tries tries, Budget budget) {
    return new Ambiguity(tries, budget).growth();
  }

  private Growth growth() {
    for (int component = cycles.components() - 1; component >= 0; component--) {
      Cycles.Link twice = cycles.canPump(component) ? cycles.twoCycles(component) : null;
      if (twice != null) {
        return evidence(Growth.EXPONENTIAL, new Chain(1, twice, null));
      }
    }
    budget.allocate(8L * cycles.components());
    @Nullable Legacy[] legacies = new Legacy[cycles.components()];
    Legacy nothing = new Legacy(null, new BitSet());
    Chain longest = null;
    int degree = 1;
    for (int component = cycles.components() - 1; component >= 0; component--) {
      Legacy legacy = legacies[component] == null ? nothing : legacies[component];
      if (cycles.canPump(component)) {
        legacy = extended(legacy, component);
        // Every prefix of a plain path is a try, which is one more degree.
        int own = legacy.links() + (tries.isPlain(cycles.nodes(component)[0]) ? 1 : 0);
        longest = own > degree ? legacy.chain : longest;
        degree = Math.max(degree, own);
      }
      for (int node : cycles.nodes(component)) {
        for (int edge = graph.first(node); edge < graph.first(node + 1); edge++) {
          int heir = cycles.componentOf(graph.target(edge));
          if (heir != component && cycles.mayRecur(node, edge)) {
            legacies[heir] = joined(legacies[heir], legacy);
          }
        }
      }
      legacies[component] = null;
    }
    return longest == null ? Growth.LINEAR : evidence(degree, longest);
  }

  private Legacy extended(Legacy legacy, int component) {
    BitSet own = new BitSet();
    own.set(loops.size());
    Legacy extended = null;
    for (int rank = legacy.loops.length() - 1;
        rank >= 0 && extended == null;
        rank = legacy.loops.previousSetBit(rank - 1)) {
      Cycles.Link link = cycles.link(loops.get(rank), component);
      if (link != null) {
        extended = new Legacy(new Chain(legacy.links() + 1, link, ofLoops.get(rank).chain), own);
      }
    }
    if (extended == null) {
      own.or(legacy.loops);
      extended = new Legacy(legacy.chain, own);
    }
    budget.allocate(150 + loops.size() / 8);
    loops.add(component);
    ofLoops.add(extended);
    return extended;
  }

  private Legacy joined(@Nullable Legacy one, Legacy other) {
    budget.work(4);
    if (one == null || one == other || one.links() < other.links()) {
      return other;
    } else if (one.links() > other.links()) {
      return one;
    }
    budget.work(20 + loops.size() / 32);
    BitSet both = (BitSet) one.loops.clone();
    both.or(other.loops);
    return both.equals(one.loops)
        ? one
        : both.equals(other.loops) ? other : new Legacy(one.chain, both);
  }

  private Growth evidence(int degree, Chain chain) {
    Deque<Cycles.Link> links = new ArrayDeque<>();
    for (Chain rest = chain; rest != null; rest = rest.before) {
      links.push(rest.last);
    }
    List<String> parts = new ArrayList<>();
    int at = Graph.START;
    for (Cycles.Link link : links) {
      parts.addAll(List.of(spelled(path(at, link.from())), link.contest().word()));
      at = link.to();
    }
    int[] end = path(at, Graph.ACCEPT);
    int last = end[end.length - 1];
    parts.add(spelled(end) + (graph.label(last) < 0 ? tries.rest(graph.source(last)) : ""));
    return new Growth(degree, new Pump(parts), links.stream().map(Cycles.Link::contest).toList());
  }

  private int[] path(int from, int to) {
    return Objects.requireNonNull(Paths.shortest(graph, from, to, label -> true, budget));
  }

  private String spelled(int[] edges) {
    List<BitSet> word = new ArrayList<>();
    for (int label : Paths.labels(graph, edges)) {
      word.add(tries.step(label).symbols());
    }
    return tries.spelled(word);
  }
}
