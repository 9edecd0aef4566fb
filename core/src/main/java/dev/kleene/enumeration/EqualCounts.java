package dev.kleene.enumeration;

import dev.kleene.automaton.Dfa;
import dev.kleene.graph.Graph;
import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Groups the states of a DFA that have as many words as each other at every length, because they
 * have as many letters into each group. This is Markov-chain lumping, with Hopcroft's rule that the
 * largest part of a split need not split others (Valmari and Franceschinis, 2010).
 *
 * <p>Example: the 26 states that remember the last letter in "no letter twice in a row" become one.
 */
final class EqualCounts {
  private final Graph incoming;
  private final Dfa dfa;
  private final Budget budget;

  /** The states, group after group. */
  private final int[] states;

  private final int[] place;
  private final int[] group;
  private final IntList begin;
  private final IntList end;
  private final IntList splitters;

  /** For each state, its letters into the splitter at hand. */
  private final int[] letters;

  private EqualCounts(Dfa dfa, Budget budget) {
    int size = dfa.graph().states();
    this.dfa = dfa;
    this.budget = budget;
    Graph.Builder reversed = new Graph.Builder(size, budget);
    for (int state = Dfa.INITIAL; state < size; state++) {
      for (int edge = dfa.graph().first(state); edge < dfa.graph().first(state + 1); edge++) {
        reversed.edge(dfa.graph().target(edge), dfa.graph().label(edge), state);
      }
    }
    this.incoming = reversed.build();
    this.states = budget.ints(size);
    this.place = budget.ints(size);
    this.group = budget.ints(size);
    this.letters = budget.ints(size);
    this.begin = new IntList(budget);
    this.end = new IntList(budget);
    this.splitters = new IntList(budget);
    Arrays.setAll(states, state -> state);
    Arrays.setAll(place, state -> state);
    addGroup(Graph.START, Graph.ACCEPT);
    addGroup(Graph.ACCEPT, Dfa.INITIAL);
    addGroup(Dfa.INITIAL, size);
  }

  /** Returns for each state the one that stands for its group. */
  static int[] representatives(Dfa dfa, Budget budget) {
    int[] representatives = budget.ints(dfa.graph().states());
    long mark = budget.mark();
    EqualCounts groups = new EqualCounts(dfa, budget);
    while (!groups.splitters.isEmpty()) {
      groups.splitBy(groups.splitters.pop());
    }
    Arrays.setAll(representatives, state -> groups.states[groups.begin.get(groups.group[state])]);
    budget.releaseTo(mark);
    return representatives;
  }

  private void addGroup(int from, int to) {
    for (int at = from; at < to; at++) {
      group[states[at]] = begin.size();
    }
    splitters.add(begin.size());
    begin.add(from);
    end.add(to);
  }

  private void splitBy(int splitter) {
    List<Integer> touched = new ArrayList<>();
    for (int at = begin.get(splitter); at < end.get(splitter); at++) {
      for (int edge = incoming.first(states[at]); edge < incoming.first(states[at] + 1); edge++) {
        budget.work(40);
        int source = incoming.target(edge);
        if (letters[source] == 0) {
          touched.add(source);
        }
        letters[source] +=
            incoming.label(edge) < 0 ? 1 : dfa.letters().get(incoming.label(edge)).size();
      }
    }
    touched.sort(
        (one, other) ->
            group[one] != group[other] ? group[one] - group[other] : letters[one] - letters[other]);
    for (int from = 0, to = 0; from < touched.size(); from = to) {
      while (to < touched.size() && group[touched.get(to)] == group[touched.get(from)]) {
        to++;
      }
      split(touched.subList(from, to));
    }
    touched.forEach(state -> letters[state] = 0);
  }

  /** Takes the states of one group that have letters into the splitter, sorted by how many. */
  private void split(List<Integer> touched) {
    int old = group[touched.get(0)];
    List<Integer> cuts = new ArrayList<>();
    int front = begin.get(old);
    for (int state : touched) {
      if (cuts.isEmpty() || letters[state] != letters[states[front - 1]]) {
        cuts.add(front);
      }
      states[place[state]] = states[front];
      place[states[front]] = place[state];
      states[front] = state;
      place[state] = front++;
    }
    cuts.add(front);
    cuts.add(end.get(old));
    int largest = 0;
    for (int i = 1; i + 1 < cuts.size(); i++) {
      largest =
          cuts.get(i + 1) - cuts.get(i) > cuts.get(largest + 1) - cuts.get(largest) ? i : largest;
    }
    for (int i = 0; i + 1 < cuts.size(); i++) {
      if (i != largest && cuts.get(i) < cuts.get(i + 1)) {
        addGroup(cuts.get(i), cuts.get(i + 1));
      }
    }
    begin.set(old, cuts.get(largest));
    end.set(old, cuts.get(largest + 1));
  }
}
