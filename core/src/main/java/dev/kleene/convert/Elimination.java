package dev.kleene.convert;

import dev.kleene.graph.Graph;
import dev.kleene.limit.Budget;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Turns an automaton into a plain term by removing states (Brzozowski and McCluskey, 1963). The
 * order decides the length. A large automaton loses each time the state that adds least; for a
 * small one, a beam search keeps the best few ways to have removed each set of states.
 */
public final class Elimination {
  private static final int MOST_SEARCHED = 12;
  private static final int BEAM = 40;

  /** A move that reads the words of a term. */
  public record Edge(int source, Term term, int target) {}

  private record Candidate(double growth, int state) {}

  private final Combiner terms;
  private final Budget budget;
  private final List<Map<Integer, Term>> out = new ArrayList<>();
  private final List<Set<Integer>> in = new ArrayList<>();

  Elimination(int states, List<Edge> edges, Combiner terms, Budget budget) {
    this.terms = terms;
    this.budget = budget;
    budget.allocate(200L * states);
    for (int state = 0; state < states; state++) {
      out.add(new TreeMap<>());
      in.add(new TreeSet<>());
    }
    for (Edge edge : edges) {
      link(edge.source, edge.term, edge.target);
    }
  }

  static Elimination of(Graph graph, List<CodePointSet> letters, Simplifier terms, Budget budget) {
    List<Edge> edges = new ArrayList<>();
    for (int edge = 0; edge < graph.edges(); edge++) {
      int label = graph.label(edge);
      edges.add(
          new Edge(
              graph.source(edge),
              label < 0 ? Term.EMPTY_WORD : terms.letters(letters.get(label)),
              graph.target(edge)));
    }
    return new Elimination(graph.states(), edges, terms, budget);
  }

  /**
   * Starts an elimination that its caller takes one state at a time, and that simplifies nothing.
   */
  public static Elimination of(int states, List<Edge> edges, Budget budget) {
    return new Elimination(states, edges, new Combiner() {}, budget);
  }

  public @Nullable Term between(int source, int target) {
    return out.get(source).get(target);
  }

  public List<Edge> edges() {
    List<Edge> edges = new ArrayList<>();
    for (int state = 0; state < out.size(); state++) {
      for (var edge : out.get(state).entrySet()) {
        edges.add(new Edge(state, edge.getValue(), edge.getKey()));
      }
    }
    return edges;
  }

  boolean isSmall() {
    return out.size() <= MOST_SEARCHED + 2;
  }

  /** Uses this automaton up. */
  Term greedily() {
    PriorityQueue<Candidate> queue =
        new PriorityQueue<>(
            Comparator.comparingDouble(Candidate::growth)
                .thenComparingInt(candidate -> -candidate.state));
    for (int state = Graph.ACCEPT + 1; state < out.size(); state++) {
      queue.add(new Candidate(growth(state), state));
    }
    boolean[] removed = budget.booleans(out.size());
    while (!queue.isEmpty()) {
      Candidate next = queue.remove();
      double growth = removed[next.state] ? 0 : growth(next.state);
      if (removed[next.state]) {
        continue;
      } else if (growth > next.growth) {
        queue.add(new Candidate(growth, next.state));
        continue;
      }
      List<Integer> sources = List.copyOf(in.get(next.state));
      removed[next.state] = true;
      remove(next.state);
      // A state with one way in may have become the cheapest, as along a chain.
      for (int source : sources) {
        if (source > Graph.ACCEPT
            && !removed[source]
            && in.get(source).size() + out.get(source).size() < 16) {
          queue.add(new Candidate(growth(source), source));
        }
      }
    }
    return result();
  }

  Term bySearch() {
    Map<Integer, Elimination> beam = Map.of(0, this);
    for (int round = Graph.ACCEPT + 1; round < out.size(); round++) {
      Map<Integer, Elimination> next = new TreeMap<>();
      beam.forEach(
          (removed, automaton) -> {
            for (int state = Graph.ACCEPT + 1; state < out.size(); state++) {
              if ((removed >> state & 1) == 0) {
                Elimination without = automaton.copy();
                without.remove(state);
                next.merge(
                    removed | 1 << state,
                    without,
                    (one, other) -> other.length() < one.length() ? other : one);
              }
            }
          });
      beam =
          next.entrySet().stream()
              .sorted(Comparator.comparingDouble(entry -> entry.getValue().length()))
              .limit(BEAM)
              .collect(
                  Collectors.toMap(
                      Map.Entry::getKey, Map.Entry::getValue, (one, other) -> one, TreeMap::new));
    }
    return beam.values().iterator().next().result();
  }

  private Term result() {
    return out.get(Graph.START).getOrDefault(Graph.ACCEPT, Term.NOTHING);
  }

  private Elimination copy() {
    long mark = budget.mark();
    Elimination copy = new Elimination(out.size(), edges(), terms, budget);
    budget.releaseTo(mark); // Only a beam of them is alive.
    return copy;
  }

  private double length() {
    return out.stream()
        .flatMap(edges -> edges.values().stream())
        .mapToDouble(term -> terms.length(term) + 1)
        .sum();
  }

  /** Estimates by how much the terms grow: each is copied once for every partner it gets. */
  public double growth(int state) {
    Map<Integer, Term> leaving = out.get(state);
    int loops = leaving.containsKey(state) ? 1 : 0;
    double entries = in.get(state).size() - loops;
    double exits = leaving.size() - loops;
    budget.work(20L * (in.get(state).size() + leaving.size()));
    double growth = 0;
    for (int source : in.get(state)) {
      double size = terms.length(out.get(source).getOrDefault(state, Term.NOTHING));
      growth += size * (source == state ? entries * exits - 1 : exits - 1);
    }
    for (var edge : leaving.entrySet()) {
      growth += edge.getKey() == state ? 0 : terms.length(edge.getValue()) * (entries - 1);
    }
    return growth;
  }

  public void remove(int state) {
    Term loop = out.get(state).remove(state);
    in.get(state).remove(state);
    Term middle = loop == null ? Term.EMPTY_WORD : terms.repeat(loop, 0, Term.UNBOUNDED);
    for (int source : in.get(state)) {
      Term entry = terms.concat(Objects.requireNonNull(out.get(source).remove(state)), middle);
      out.get(state).forEach((target, exit) -> link(source, terms.concat(entry, exit), target));
    }
    for (int target : out.get(state).keySet()) {
      in.get(target).remove(state);
    }
    out.get(state).clear();
    in.get(state).clear();
  }

  private void link(int source, Term term, int target) {
    budget.work(30);
    budget.allocate(100);
    Printer.requireShort(
        out.get(source)
            .merge(target, term, (one, other) -> terms.union(List.of(one, other)))
            .size());
    in.get(target).add(source);
  }
}
