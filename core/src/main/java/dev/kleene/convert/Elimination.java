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

/** Turns an automaton into a plain term by removing states, each time the one that adds least. */
final class Elimination {
  private record Candidate(double growth, int state) {}

  /** A sequence up to this long is kept flat, so that a repeat at its end can grow. */
  private static final int FLAT = 64;

  private final Budget budget;
  private final List<Map<Integer, Term>> out = new ArrayList<>();
  private final List<Set<Integer>> in = new ArrayList<>();

  private Elimination(Budget budget) {
    this.budget = budget;
  }

  static Term of(Graph graph, List<CodePointSet> letters, Budget budget) {
    Elimination terms = new Elimination(budget);
    budget.allocate(200L * graph.states());
    for (int state = 0; state < graph.states(); state++) {
      terms.out.add(new TreeMap<>());
      terms.in.add(new TreeSet<>());
    }
    for (int edge = 0; edge < graph.edges(); edge++) {
      int label = graph.label(edge);
      Term term = label < 0 ? Term.EMPTY_WORD : Term.letters(letters.get(label));
      terms.link(graph.source(edge), term, graph.target(edge));
    }
    PriorityQueue<Candidate> queue =
        new PriorityQueue<>(
            Comparator.comparingDouble(Candidate::growth).thenComparingInt(Candidate::state));
    for (int state = Graph.ACCEPT + 1; state < graph.states(); state++) {
      queue.add(new Candidate(terms.growth(state), state));
    }
    while (!queue.isEmpty()) {
      Candidate next = queue.remove();
      double growth = terms.growth(next.state);
      if (growth > next.growth) {
        queue.add(new Candidate(growth, next.state));
      } else {
        terms.remove(next.state);
      }
    }
    return terms.out.get(Graph.START).getOrDefault(Graph.ACCEPT, Term.NOTHING);
  }

  /** Estimates by how much the terms grow: each is copied once for every partner it gets. */
  private double growth(int state) {
    Map<Integer, Term> leaving = out.get(state);
    int loops = leaving.containsKey(state) ? 1 : 0;
    double entries = in.get(state).size() - loops;
    double exits = leaving.size() - loops;
    budget.work(20L * (in.get(state).size() + leaving.size()));
    double growth = 0;
    for (int source : in.get(state)) {
      double size = out.get(source).getOrDefault(state, Term.NOTHING).size();
      growth += size * (source == state ? entries * exits - 1 : exits - 1);
    }
    for (var edge : leaving.entrySet()) {
      growth += edge.getKey() == state ? 0 : edge.getValue().size() * (entries - 1);
    }
    return growth;
  }

  private void remove(int state) {
    Term loop = out.get(state).remove(state);
    in.get(state).remove(state);
    Term middle = loop == null ? Term.EMPTY_WORD : Term.star(loop);
    for (int source : in.get(state)) {
      Term entry = concat(Objects.requireNonNull(out.get(source).remove(state)), middle);
      out.get(state).forEach((target, exit) -> link(source, concat(entry, exit), target));
    }
    for (int target : out.get(state).keySet()) {
      in.get(target).remove(state);
    }
  }

  private void link(int source, Term term, int target) {
    budget.work(100);
    budget.allocate(4L * Term.BYTES);
    Printer.requireShort(out.get(source).merge(target, term, Elimination::union).size());
    in.get(target).add(source);
  }

  private static Term union(Term left, Term right) {
    if (left == Term.EMPTY_WORD || right == Term.EMPTY_WORD) {
      Term other = left == Term.EMPTY_WORD ? right : left;
      boolean fromOne = other.kind() == Term.Kind.REPEAT && other.min() == 1;
      return other.mayBeEmpty()
          ? other
          : Term.repeat(fromOne ? other.body() : other, 0, fromOne ? other.max() : 1);
    }
    return left.kind() == Term.Kind.LETTERS && right.kind() == Term.Kind.LETTERS
        ? Term.letters(left.letters().union(right.letters()))
        : Term.union(left, right);
  }

  /** Joins two terms; repeats of one class that meet at the joint become one repeat. */
  private static Term concat(Term left, Term right) {
    List<Term> parts = new ArrayList<>(factors(left));
    for (Term part : factors(right)) {
      Term last = parts.isEmpty() ? Term.EMPTY_WORD : parts.get(parts.size() - 1);
      Term one = asRepeat(last);
      Term other = asRepeat(part);
      if (one.body().kind() == Term.Kind.LETTERS
          && other.body().kind() == Term.Kind.LETTERS
          && one.body().letters().equals(other.body().letters())) {
        boolean endless = Math.max(one.max(), other.max()) == Term.UNBOUNDED;
        long max = endless ? Term.UNBOUNDED : one.max() + other.max();
        parts.set(parts.size() - 1, Term.repeat(one.body(), one.min() + other.min(), max));
      } else {
        parts.add(part);
      }
    }
    return Term.concat(parts);
  }

  private static List<Term> factors(Term term) {
    return term.kind() == Term.Kind.CONCAT && term.children().size() <= FLAT
        ? term.children()
        : List.of(term);
  }

  private static Term asRepeat(Term term) {
    return term.kind() == Term.Kind.REPEAT ? term : Term.repeat(term, 1, 1);
  }
}
