package dev.kleene.automaton;

import dev.kleene.graph.Graph;
import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Partition;
import dev.kleene.term.StateGraph;
import dev.kleene.term.Term;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Builds the automaton of a plain term in time linear in its expansion. A term is laid between two
 * states and adds no edge into the first or out of the second, so neighbours can share them.
 */
final class Thompson {
  private final Partition partition;
  private final Budget budget;
  private final Graph.Builder graph;
  private final List<BitSet> labels = new ArrayList<>();
  private final Map<CodePointSet, Integer> labelOf = new HashMap<>();
  private final List<Term> pending = new ArrayList<>();
  private final IntList ends;
  private boolean hasDeadEnds;

  private Thompson(Partition partition, Budget budget) {
    this.partition = partition;
    this.budget = budget;
    this.graph = new Graph.Builder(2, budget);
    this.ends = new IntList(budget);
  }

  static Nfa build(Term term, Partition partition, Budget budget) {
    budget.expectWork(term.expandedSize());
    budget.expectMemory(8 * term.expandedSize());
    Thompson builder = new Thompson(partition, budget);
    builder.lay(term, Graph.START, Graph.ACCEPT);
    while (!builder.pending.isEmpty()) {
      int to = builder.ends.pop();
      builder.expand(builder.pending.remove(builder.pending.size() - 1), builder.ends.pop(), to);
    }
    builder.ends.free();
    Graph graph = builder.graph.build();
    return new Nfa(builder.hasDeadEnds ? graph.trim(budget) : graph, partition, builder.labels);
  }

  private void lay(Term term, int from, int to) {
    budget.work(2);
    if (term.kind() == Term.Kind.LETTERS) {
      letters(term.letters(), from, to);
    } else {
      pending.add(term);
      ends.add(from);
      ends.add(to);
    }
  }

  private void letters(CodePointSet set, int from, int to) {
    Integer label = labelOf.get(set);
    if (label == null) {
      BitSet classes = partition.classesOf(set, budget);
      label = classes.isEmpty() ? -1 : labels.size();
      labelOf.put(set, label);
      if (label >= 0) {
        labels.add(classes);
      }
    }
    if (label >= 0) {
      graph.edge(from, label, to);
    } else {
      hasDeadEnds = true;
    }
  }

  private void expand(Term term, int from, int to) {
    switch (term.kind()) {
      case UNION -> {
        for (Term option : term.children()) {
          lay(option, from, to);
        }
      }
      case CONCAT -> concat(term.children(), from, to);
      case REPEAT -> repeat(term.body(), term.min(), term.max(), from, to);
      case AUTOMATON -> copy(term.automaton(), from, to);
      default -> throw new IllegalArgumentException("not a plain term: " + term.kind());
    }
  }

  private void copy(StateGraph automaton, int from, int to) {
    Graph given = automaton.graph();
    int[] copies = budget.ints(given.states());
    for (int state = 0; state < copies.length; state++) {
      copies[state] = state == Graph.START ? from : state == Graph.ACCEPT ? to : graph.state();
    }
    for (int state = 0; state < copies.length; state++) {
      for (int edge = given.first(state); edge < given.first(state + 1); edge++) {
        if (given.label(edge) < 0) {
          graph.edge(copies[state], Graph.EPSILON, copies[given.target(edge)]);
        } else {
          letters(
              automaton.letters().get(given.label(edge)),
              copies[state],
              copies[given.target(edge)]);
        }
      }
    }
    hasDeadEnds = true;
  }

  private void concat(List<Term> parts, int from, int to) {
    if (parts.isEmpty()) {
      graph.edge(from, Graph.EPSILON, to);
    }
    int at = from;
    for (int i = 0; i < parts.size(); i++) {
      int next = i == parts.size() - 1 ? to : graph.state();
      lay(parts.get(i), at, next);
      at = next;
    }
  }

  private void repeat(Term body, long min, long max, int from, int to) {
    boolean endless = max == Term.UNBOUNDED;
    int at = from;
    for (long copy = 0; copy < (endless ? min - 1 : max); copy++) {
      if (copy >= min) {
        graph.edge(at, Graph.EPSILON, to);
      }
      int next = !endless && copy == max - 1 ? to : graph.state();
      lay(body, at, next);
      at = next;
    }
    if (endless) {
      int enter = graph.state();
      int leave = min == 0 ? enter : graph.state();
      graph.edge(at, Graph.EPSILON, enter);
      lay(body, enter, leave);
      graph.edge(leave, Graph.EPSILON, to);
      if (min > 0) {
        graph.edge(leave, Graph.EPSILON, enter);
      }
    } else if (max == 0) {
      graph.edge(from, Graph.EPSILON, to);
    }
  }
}
