package dev.kleene.construction;

import dev.kleene.convert.Elimination;
import dev.kleene.convert.Elimination.Edge;
import dev.kleene.graph.Graph;
import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/**
 * State elimination between a new start and a new end, in a given order and then of the state that
 * adds least.
 */
final class EliminateSteps {
  private final List<String> names = new ArrayList<>();
  private final List<Integer> left = new ArrayList<>();
  private final Elimination automaton;
  private final Function<Term, String> printer;

  private EliminateSteps(NamedAutomaton given, Function<Term, String> printer, Budget budget) {
    this.printer = printer;
    names.addAll(List.of(given.unusedName("S"), given.unusedName("F")));
    int ends = names.size();
    List<Edge> edges = new ArrayList<>();
    for (NamedAutomaton.State state : given.states()) {
      if (state.initial()) {
        edges.add(new Edge(Graph.START, Term.EMPTY_WORD, names.size()));
      }
      if (state.accepting()) {
        edges.add(new Edge(names.size(), Term.EMPTY_WORD, Graph.ACCEPT));
      }
      left.add(names.size());
      names.add(state.name());
    }
    for (NamedAutomaton.Arrow arrow : given.arrows()) {
      CodePointSet letters = arrow.letters();
      edges.add(
          new Edge(
              arrow.from() + ends,
              letters == null ? Term.EMPTY_WORD : Term.letters(letters),
              arrow.to() + ends));
    }
    this.automaton = Elimination.of(names.size(), edges, budget);
  }

  static Protocol of(
      NamedAutomaton given, List<String> order, Function<Term, String> printer, Budget budget) {
    EliminateSteps steps = new EliminateSteps(given, printer, budget);
    List<Protocol.Entry> entries = new ArrayList<>();
    String text =
        "A new start "
            + steps.names.get(Graph.START)
            + " and a new end "
            + steps.names.get(Graph.ACCEPT)
            + " are joined to the automaton by empty moves.";
    List<List<String>> rows = List.of();
    while (!steps.left.isEmpty() || entries.size() < order.size()) {
      int state =
          entries.size() < order.size()
              ? steps.chosen(order.get(entries.size()))
              : Collections.min(steps.left, Comparator.comparingDouble(steps.automaton::growth));
      entries.add(
          Protocol.entry(
              text + " Next is " + steps.names.get(state) + ".",
              rows,
              steps.snapshot(state),
              budget));
      rows = steps.remove(state);
      text =
          steps.names.get(state)
              + " is removed"
              + (rows.isEmpty()
                  ? "; no way leads through it."
                  : ", and each way through it (in · loop* · out) is added to the direct arrow.");
    }
    String regex = steps.label(Graph.START, Graph.ACCEPT, printer.apply(Term.NOTHING));
    entries.add(
        Protocol.entry(text + " What is left is the regex.", rows, steps.snapshot(-1), budget));
    return new Protocol(
        given,
        List.of("removed", "from", "to", "direct", "in", "loop", "out", "new label"),
        entries,
        regex);
  }

  private int chosen(String name) {
    int state = names.lastIndexOf(name);
    if (!left.contains(state)) {
      List<String> all = names.subList(Graph.ACCEPT + 1, names.size());
      throw Refusals.argument(
          "order",
          all.contains(name)
              ? "the order names " + name + " twice"
              : "there is no state "
                  + name
                  + " to eliminate; the states are "
                  + String.join(", ", all));
    }
    return state;
  }

  private List<List<String>> remove(int state) {
    List<Integer> sources =
        automaton.edges().stream()
            .filter(edge -> edge.target() == state && edge.source() != state)
            .map(Edge::source)
            .toList();
    List<Integer> targets =
        automaton.edges().stream()
            .filter(edge -> edge.source() == state && edge.target() != state)
            .map(Edge::target)
            .toList();
    List<List<String>> rows = new ArrayList<>();
    for (int from : sources) {
      for (int to : targets) {
        rows.add(
            new ArrayList<>(
                List.of(
                    names.get(state),
                    names.get(from),
                    names.get(to),
                    label(from, to, "-"),
                    label(from, state, "-"),
                    label(state, state, "-"),
                    label(state, to, "-"))));
      }
    }
    automaton.remove(state);
    left.remove((Integer) state);
    for (int row = 0; row < rows.size(); row++) {
      rows.get(row)
          .add(label(sources.get(row / targets.size()), targets.get(row % targets.size()), "-"));
    }
    return rows.stream().map(List::copyOf).toList();
  }

  private String label(int from, int to, String none) {
    Term term = automaton.between(from, to);
    return term == null ? none : printer.apply(term);
  }

  private NamedAutomaton snapshot(int next) {
    List<Integer> shown = new ArrayList<>(left);
    shown.add(0, Graph.START);
    shown.add(Graph.ACCEPT);
    return new NamedAutomaton(
        shown.stream()
            .map(
                state ->
                    new NamedAutomaton.State(
                        names.get(state),
                        state == Graph.START,
                        state == Graph.ACCEPT,
                        state == next ? 1 : 0))
            .toList(),
        automaton.edges().stream()
            .map(
                edge ->
                    new NamedAutomaton.Arrow(
                        shown.indexOf(edge.source()),
                        shown.indexOf(edge.target()),
                        null,
                        printer.apply(edge.term())))
            .toList());
  }
}
