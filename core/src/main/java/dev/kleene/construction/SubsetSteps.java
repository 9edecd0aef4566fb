package dev.kleene.construction;

import dev.kleene.construction.NamedAutomaton.Arrow;
import dev.kleene.convert.Classes;
import dev.kleene.limit.Budget;
import dev.kleene.term.CodePointSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The subset construction, one row of its table a step. The new states are called A, B, C, ... */
final class SubsetSteps {
  private final NamedAutomaton nfa;
  private final List<List<Arrow>> leaving;
  private final Budget budget;
  private final List<BitSet> subsets = new ArrayList<>();
  private final List<NamedAutomaton.State> states = new ArrayList<>();
  private int named;

  private SubsetSteps(NamedAutomaton nfa, Budget budget) {
    this.nfa = nfa;
    this.leaving = nfa.leaving();
    this.budget = budget;
  }

  /** With {@code dead}, the empty set is a state like the others, and every letter has a column. */
  static Protocol of(NamedAutomaton nfa, CodePointSet alphabet, boolean dead, Budget budget) {
    return new SubsetSteps(nfa, budget)
        .run(nfa.columns(dead ? alphabet : nfa.letters(), budget), dead);
  }

  private Protocol run(List<CodePointSet> columns, boolean dead) {
    List<String> headings = new ArrayList<>(List.of("state", "subset"));
    columns.forEach(letters -> headings.add(NamedAutomaton.heading(letters)));
    BitSet initial = new BitSet();
    IntStream.range(0, nfa.states().size())
        .filter(state -> nfa.states().get(state).initial())
        .forEach(initial::set);
    BitSet start = closure(initial);
    state(start);
    List<Protocol.Entry> entries = new ArrayList<>();
    List<Arrow> arrows = new ArrayList<>();
    String opening = "The start state " + name(0) + " is " + describe(initial, start) + ".";
    entries.add(Protocol.entry(opening, List.of(), snapshot(arrows, 0), budget));
    for (int state = 0; state < subsets.size(); state++) {
      List<String> row =
          new ArrayList<>(
              List.of(
                  snapshot(arrows, state).markedName(state),
                  nfa.names(subsets.get(state).stream())));
      List<Arrow> own = new ArrayList<>();
      StringBuilder text = new StringBuilder("From " + name(state) + ":");
      for (CodePointSet letters : columns) {
        BitSet moved = move(subsets.get(state), letters);
        text.append(row.size() == 2 ? " " : "; ").append(Classes.write(letters));
        if (moved.isEmpty() && !dead) {
          row.add("-");
          text.append(" leads nowhere");
          continue;
        }
        int known = subsets.size();
        int target = state(closure(moved));
        row.add(name(target));
        own.add(new Arrow(state, target, letters));
        text.append(" leads to ")
            .append(describe(moved, subsets.get(target)))
            .append(target == known ? ", the new state " : ", which is ")
            .append(name(target));
      }
      arrows.addAll(NamedAutomaton.merged(own, budget));
      entries.add(
          Protocol.entry(
              text + (columns.isEmpty() ? " there is no letter to read." : "."),
              List.of(List.copyOf(row)),
              snapshot(arrows, state),
              budget));
    }
    return new Protocol(nfa, headings, entries, null);
  }

  private String name(int state) {
    return states.get(state).name();
  }

  private String describe(BitSet reached, BitSet closure) {
    return nfa.names(reached.stream())
        + (reached.equals(closure) ? "" : ", by empty moves " + nfa.names(closure.stream()));
  }

  private NamedAutomaton snapshot(List<Arrow> arrows, int current) {
    return new NamedAutomaton(states, List.copyOf(arrows))
        .grouped(state -> state == current ? 1 : 0);
  }

  private int state(BitSet subset) {
    budget.work(10L * subsets.size());
    int known = subsets.indexOf(subset);
    if (known >= 0) {
      return known;
    }
    Protocol.requireFew(subsets.size() + 1, "the automaton of subsets");
    boolean accepting = subset.stream().anyMatch(state -> nfa.states().get(state).accepting());
    states.add(
        new NamedAutomaton.State(
            subset.isEmpty() ? "∅" : letters(named++), subsets.isEmpty(), accepting, 0));
    subsets.add(subset);
    return subsets.size() - 1;
  }

  /** Names states as a spreadsheet names its columns. */
  private static String letters(int number) {
    return (number < 26 ? "" : Character.toString('A' + number / 26 - 1))
        + (char) ('A' + number % 26);
  }

  private BitSet move(BitSet from, @Nullable CodePointSet letters) {
    BitSet reached = new BitSet();
    for (int state = from.nextSetBit(0); state >= 0; state = from.nextSetBit(state + 1)) {
      budget.work(10L + 10L * leaving.get(state).size());
      leaving.get(state).stream()
          .filter(arrow -> NamedAutomaton.reads(arrow, letters))
          .forEach(arrow -> reached.set(arrow.to()));
    }
    return reached;
  }

  private BitSet closure(BitSet states) {
    BitSet closure = new BitSet();
    for (BitSet fresh = (BitSet) states.clone(); !fresh.isEmpty(); fresh.andNot(closure)) {
      closure.or(fresh);
      fresh = move(fresh, null);
    }
    return closure;
  }
}
