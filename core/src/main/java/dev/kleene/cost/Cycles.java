package dev.kleene.cost;

import dev.kleene.graph.Components;
import dev.kleene.graph.Graph;
import dev.kleene.graph.Paths;
import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import dev.kleene.limit.LongIndex;
import dev.kleene.order.Sites;
import dev.kleene.order.Tries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the cycles of the tries that read one word side by side, in products of their graph. */
final class Cycles {
  /** A word that loops at both nodes and leads from the one to the other, or loops twice at one. */
  record Link(int from, int to, Growth.Contest contest) {}

  /** Two edges that are taken together, and the symbols on which they are. */
  private record Stride(int one, int other, BitSet symbols) {}

  private interface EdgePairs {
    void accept(int one, int other);
  }

  /** A search in breadth that can tell how it came to each of its states. */
  private final class Search {
    final LongIndex states = new LongIndex(budget);
    private final IntList parents = new IntList(budget);
    private final List<@Nullable Stride> strides = new ArrayList<>();

    boolean isNew(int first, int second) {
      budget.work(10);
      return states.find(LongIndex.pair(first, second)) < 0;
    }

    int add(int first, int second, int parent, @Nullable Stride stride) {
      budget.allocate(80);
      parents.add(parent);
      strides.add(stride);
      return states.add(LongIndex.pair(first, second));
    }

    int first(int state) {
      return (int) (states.key(state) >>> 32);
    }

    int second(int state) {
      return (int) states.key(state);
    }

    List<Stride> pathTo(int state) {
      List<Stride> path = new ArrayList<>();
      for (int at = state; parents.get(at) >= 0; at = parents.get(at)) {
        path.add(Objects.requireNonNull(strides.get(at)));
      }
      Collections.reverse(path);
      return path;
    }
  }

  private static final int FIRST_PAIR = Graph.ACCEPT + 1;

  private final Tries tries;
  private final Graph graph;
  private final Budget budget;
  private final Components components;

  /** Where the nodes of each component start in their order. */
  private final int[] firsts;

  /** For each component whose cycles can be gone round without end, the symbols on them. */
  private final Map<Integer, BitSet> pumpable = new HashMap<>();

  Cycles(Tries tries, Budget budget) {
    this.tries = tries;
    this.graph = tries.graph();
    this.budget = budget;
    this.components = Components.find(graph, label -> true, budget);
    this.firsts = budget.ints(components.count() + 1L);
    for (int node = 0; node < graph.states(); node++) {
      firsts[componentOf(node) + 1]++;
    }
    Arrays.parallelPrefix(firsts, Integer::sum);
    boolean[] counts = budget.booleans(components.count());
    counts[componentOf(Graph.ACCEPT)] = true;
    for (int component = 0; component < components.count(); component++) {
      survey(component, counts);
    }
  }

  /** The loop that stands for the rest of a count ends, and a path that leads nowhere is no try. */
  private void survey(int component, boolean[] counts) {
    BitSet symbols = new BitSet(0);
    boolean endless = false;
    for (int node : nodes(component)) {
      for (int edge = graph.first(node); edge < graph.first(node + 1); edge++) {
        budget.work(5);
        int target = componentOf(graph.target(edge));
        counts[component] |= counts[target];
        if (target == component) {
          Sites.Site site = step(edge).site();
          endless |= site == null || site.endless();
          symbols.or(step(edge).symbols());
        }
      }
    }
    if (endless && counts[component]) {
      budget.allocate(120);
      pumpable.put(component, symbols);
    }
  }

  /** Returns their number. An edge never leads to a higher one. */
  int components() {
    return components.count();
  }

  int componentOf(int node) {
    return components.of()[node];
  }

  int[] nodes(int component) {
    int[] nodes = Arrays.copyOfRange(components.order(), firsts[component], firsts[component + 1]);
    Arrays.sort(nodes);
    return nodes;
  }

  boolean canPump(int component) {
    return pumpable.containsKey(component);
  }

  /** Tells whether many paths on one text may take an edge; the one that matches has no rival. */
  boolean mayRecur(int node, int edge) {
    return graph.label(edge) >= 0
        && (!step(edge).once() || componentOf(node) == componentOf(graph.target(edge)));
  }

  /** Returns a word on which some node of the component has two cycles, if there is one. */
  @Nullable Link twoCycles(int component) {
    long mark = budget.mark();
    Search search = new Search();
    for (int node : nodes(component)) {
      search.add(node, node, -1, null);
    }
    List<Stride> path = new ArrayList<>();
    for (int state = 0; state < search.states.size() && path.isEmpty(); state++) {
      int from = state;
      inStep(
          search.first(state),
          search.second(state),
          (one, other) -> {
            if ((one == other && step(one).ways() < 2) || !path.isEmpty()) {
              return;
            } else if (graph.target(one) == graph.target(other)) {
              path.addAll(search.pathTo(from));
              path.add(stride(one, other));
            } else if (search.isNew(graph.target(one), graph.target(other))) {
              search.add(graph.target(one), graph.target(other), from, stride(one, other));
            }
          });
    }
    budget.releaseTo(mark);
    if (path.isEmpty()) {
      return null;
    }
    int node = graph.source(path.get(0).one);
    int met = graph.target(path.get(path.size() - 1).one);
    for (int edge : shortest(graph, met, node)) {
      path.add(stride(edge, edge));
    }
    return new Link(node, node, contest(path));
  }

  /** Returns a link from one component to a later one, if there is any. */
  @Nullable Link link(int earlier, int later) {
    budget.work(20);
    if (!Objects.requireNonNull(pumpable.get(earlier)).intersects(pumpable.get(later))) {
      return null;
    }
    long mark = budget.mark();
    LongIndex pairs = new LongIndex(budget);
    Map<Integer, List<Integer>> byFuture =
        Arrays.stream(nodes(later)).boxed().collect(Collectors.groupingBy(tries::future));
    for (int node : nodes(earlier)) {
      for (int other : byFuture.getOrDefault(tries.future(node), List.of())) {
        budget.work(10);
        pairs.add(LongIndex.pair(node, other));
      }
    }
    List<Stride> strides = new ArrayList<>();
    Graph both = product(pairs, strides);
    Components loops = Components.find(both, label -> true, budget);
    // All pairs on one cycle are linked if one is, so the first stands for them.
    BitSet seen = new BitSet();
    Link link = null;
    for (int pair = FIRST_PAIR; pair < both.states() && link == null; pair++) {
      if (!seen.get(loops.of()[pair])) {
        seen.set(loops.of()[pair]);
        link = crossing(pair, pairs, both, strides, loops.of());
      }
    }
    budget.releaseTo(mark);
    return link;
  }

  /** Returns the graph of the pairs; its labels number the strides. */
  private Graph product(LongIndex pairs, List<Stride> strides) {
    Graph.Builder both = new Graph.Builder(FIRST_PAIR + pairs.size(), budget);
    for (int pair = 0; pair < pairs.size(); pair++) {
      int from = FIRST_PAIR + pair;
      inStep(
          (int) (pairs.key(pair) >>> 32),
          (int) pairs.key(pair),
          (one, other) -> {
            budget.allocate(80);
            int target = pairs.find(LongIndex.pair(graph.target(one), graph.target(other)));
            both.edge(from, strides.size(), FIRST_PAIR + target);
            strides.add(stride(one, other));
          });
    }
    return both.build();
  }

  /**
   * Seeks a path from the first node of a pair that catches up with the second as both go round.
   */
  private @Nullable Link crossing(
      int start, LongIndex pairs, Graph both, List<Stride> strides, int[] loopOf) {
    int from = (int) (pairs.key(start - FIRST_PAIR) >>> 32);
    int to = (int) pairs.key(start - FIRST_PAIR);
    long mark = budget.mark();
    Search search = new Search();
    search.add(start, from, -1, null);
    for (int state = 0; state < search.states.size(); state++) {
      int pair = search.first(state);
      int node = search.second(state);
      if (node == (int) pairs.key(pair - FIRST_PAIR)) {
        List<Stride> path = search.pathTo(state);
        for (int edge : shortest(both, pair, start)) {
          path.add(strides.get(both.label(edge)));
        }
        return new Link(from, to, contest(path));
      }
      for (int edge = both.first(pair); edge < both.first(pair + 1); edge++) {
        int next = both.target(edge);
        Stride stride = strides.get(both.label(edge));
        int parent = state;
        if (loopOf[next] == loopOf[start]) {
          along(
              node,
              step(stride.one).move(),
              stride.symbols,
              third -> {
                int target = graph.target(third);
                if (componentOf(target) >= componentOf(to)
                    && mayRecur(node, third)
                    && search.isNew(next, target)) {
                  search.add(next, target, parent, narrowed(stride, third));
                }
              });
        }
      }
    }
    budget.releaseTo(mark);
    return null;
  }

  /** Gives the pairs of edges that two nodes can take at once, each within its own component. */
  private void inStep(int one, int other, EdgePairs action) {
    for (int edge = graph.first(one); edge < graph.first(one + 1); edge++) {
      budget.work(2);
      int first = edge;
      if (componentOf(graph.target(edge)) == componentOf(one)) {
        along(
            other,
            step(edge).move(),
            step(edge).symbols(),
            second -> {
              if (componentOf(graph.target(second)) == componentOf(other)) {
                action.accept(first, second);
              }
            });
      }
    }
  }

  /** Gives the edges of a node that have the move and one of the symbols. */
  private void along(int node, int move, BitSet symbols, IntConsumer action) {
    int low = graph.first(node);
    int high = graph.first(node + 1);
    while (low < high) {
      budget.work(2);
      int middle = (low + high) >>> 1;
      if (graph.label(middle) < 0 || step(middle).move() < move) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    for (int edge = low; edge < graph.first(node + 1) && step(edge).move() == move; edge++) {
      budget.work(4);
      if (step(edge).symbols().intersects(symbols)) {
        action.accept(edge);
      }
    }
  }

  private Tries.Step step(int edge) {
    return tries.step(graph.label(edge));
  }

  private Stride stride(int one, int other) {
    return narrowed(new Stride(one, other, step(one).symbols()), other);
  }

  private Stride narrowed(Stride stride, int edge) {
    budget.work(15);
    BitSet symbols = (BitSet) stride.symbols.clone();
    symbols.and(step(edge).symbols());
    return new Stride(stride.one, stride.other, symbols);
  }

  private int[] shortest(Graph within, int from, int to) {
    return Objects.requireNonNull(Paths.shortest(within, from, to, label -> true, budget));
  }

  private Growth.Contest contest(List<Stride> path) {
    return new Growth.Contest(
        tries.spelled(path.stream().map(Stride::symbols).toList()),
        sites(path.stream().map(Stride::one).toList()),
        sites(path.stream().map(Stride::other).toList()));
  }

  private List<Sites.Site> sites(List<Integer> edges) {
    List<Sites.Site> sites = new ArrayList<>();
    for (int edge : edges) {
      Sites.Site site = step(edge).site();
      if (site != null) {
        sites.add(site);
      }
    }
    return sites;
  }
}
