package dev.kleene.construction;

import dev.kleene.construction.NamedAutomaton.Arrow;
import dev.kleene.convert.Classes;
import dev.kleene.limit.Budget;
import dev.kleene.term.CodePointSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Moore's minimisation: round k has the classes of states that no word of k letters tells apart. A
 * missing move leads to a dead state, which takes part even where it is not shown.
 */
final class MinimizeSteps {
  final NamedAutomaton given;
  private final NamedAutomaton dfa;

  /** The states from this number on are not shown. */
  private final int shown;

  final List<CodePointSet> columns;
  final int[][] next;
  final List<Integer> reachable = new ArrayList<>();
  private final Budget budget;
  final List<Protocol.Entry> entries = new ArrayList<>();

  MinimizeSteps(NamedAutomaton given, CodePointSet alphabet, boolean dead, Budget budget) {
    CodePointSet letters = dead ? alphabet : given.letters();
    this.dfa = given.completed(letters, budget);
    this.given = dead ? dfa : given;
    this.shown = this.given.states().size();
    this.columns = dfa.columns(letters, budget);
    this.budget = budget;
    this.next = new int[dfa.states().size()][];
    Arrays.setAll(next, state -> budget.ints(columns.size()));
    for (Arrow arrow : dfa.arrows()) {
      budget.work(10L * columns.size());
      for (int column = 0; column < columns.size(); column++) {
        next[arrow.from()][column] =
            NamedAutomaton.reads(arrow, columns.get(column))
                ? arrow.to()
                : next[arrow.from()][column];
      }
    }
  }

  /** Takes a deterministic automaton. */
  static Protocol of(NamedAutomaton dfa, CodePointSet alphabet, boolean dead, Budget budget) {
    return new MinimizeSteps(dfa, alphabet, dead, budget).run();
  }

  private Protocol run() {
    dropUnreachable();
    List<List<Integer>> classes = split(List.of(reachable), this::accepts);
    addRound(classes, 0, "the accepting states are set apart from the others");
    for (int round = 1; ; round++) {
      int[] classOf = classOf(classes);
      List<List<Integer>> finer =
          split(
              classes,
              state -> Arrays.stream(next[state]).map(target -> classOf[target]).boxed().toList());
      if (finer.size() == classes.size()) {
        addRound(classes, round, "nothing splits, so the states of each class are equivalent");
        break;
      }
      addRound(finer, round, reasons(classes, classOf));
      classes = finer;
    }
    entries.add(
        Protocol.entry("Each class becomes one state.", List.of(), quotient(classes), budget));
    return new Protocol(given, List.of("round", "classes", "why"), entries, null);
  }

  boolean isShown(int state) {
    return state < shown;
  }

  boolean accepts(int state) {
    return dfa.states().get(state).accepting();
  }

  String name(int state) {
    return dfa.states().get(state).name();
  }

  void dropUnreachable() {
    IntStream.range(0, shown)
        .filter(state -> dfa.states().get(state).initial())
        .forEach(reachable::add);
    BitSet seen = new BitSet();
    seen.set(reachable.get(0));
    for (int i = 0; i < reachable.size(); i++) {
      for (int target : next[reachable.get(i)]) {
        if (!seen.get(target)) {
          seen.set(target);
          reachable.add(target);
        }
      }
    }
    Collections.sort(reachable);
    if (seen.nextClearBit(0) < shown) {
      String lost = dfa.names(IntStream.range(0, shown).filter(state -> !seen.get(state)));
      String why = "no word leads to " + lost + ", which is dropped";
      entries.add(
          Protocol.entry(
              "First, " + why + ".",
              List.of(List.of("-", "-", why)),
              given.grouped(state -> seen.get(state) ? 1 : 0),
              budget));
    }
  }

  private List<List<Integer>> split(List<List<Integer>> classes, IntFunction<Object> signature) {
    List<List<Integer>> finer = new ArrayList<>();
    for (List<Integer> members : classes) {
      budget.work(members.size() * (50 + 20L * columns.size()));
      finer.addAll(
          members.stream()
              .collect(
                  Collectors.groupingBy(signature::apply, LinkedHashMap::new, Collectors.toList()))
              .values());
    }
    return finer;
  }

  private int[] classOf(List<List<Integer>> classes) {
    int[] classOf = new int[next.length];
    Arrays.fill(classOf, -1);
    for (int number = 0; number < classes.size(); number++) {
      for (int state : classes.get(number)) {
        classOf[state] = number;
      }
    }
    return classOf;
  }

  /** For each class that splits, names two of its states and a letter that takes them apart. */
  private String reasons(List<List<Integer>> classes, int[] classOf) {
    StringJoiner reasons = new StringJoiner("; ");
    for (List<Integer> members : classes) {
      int first = members.get(0);
      members.stream()
          .flatMap(
              other ->
                  IntStream.range(0, columns.size())
                      .filter(
                          column -> classOf[next[first][column]] != classOf[next[other][column]])
                      .mapToObj(
                          column ->
                              "on "
                                  + Classes.write(columns.get(column))
                                  + ", "
                                  + move(first, column)
                                  + " but "
                                  + move(other, column)))
          .findFirst()
          .ifPresent(reasons::add);
    }
    return reasons.toString();
  }

  String move(int state, int column) {
    int target = next[state][column];
    return (isShown(state) ? name(state) : "a missing move")
        + (isShown(target) ? " goes to " + name(target) : " goes nowhere");
  }

  private void addRound(List<List<Integer>> classes, int round, String why) {
    List<List<Integer>> visible = visible(classes);
    String all =
        visible.stream()
            .map(members -> dfa.names(members.stream().mapToInt(state -> state)))
            .collect(Collectors.joining(" "));
    int[] classOf = classOf(visible);
    entries.add(
        Protocol.entry(
            "Round " + round + ": " + why + ".",
            List.of(List.of("" + round, all, why)),
            given.grouped(state -> classOf[state] + 1),
            budget));
  }

  private List<List<Integer>> visible(List<List<Integer>> classes) {
    return classes.stream()
        .map(members -> members.stream().filter(state -> state < shown).toList())
        .filter(members -> !members.isEmpty())
        .sorted(Comparator.comparing(members -> members.get(0)))
        .toList();
  }

  NamedAutomaton quotient(List<List<Integer>> classes) {
    List<List<Integer>> visible = visible(classes);
    int[] classOf = classOf(visible);
    List<NamedAutomaton.State> states = new ArrayList<>();
    for (List<Integer> members : visible) {
      List<NamedAutomaton.State> merged = members.stream().map(dfa.states()::get).toList();
      states.add(
          new NamedAutomaton.State(
              merged.stream().map(NamedAutomaton.State::name).collect(Collectors.joining("/")),
              merged.stream().anyMatch(NamedAutomaton.State::initial),
              merged.get(0).accepting(),
              states.size() + 1));
    }
    List<Arrow> arrows =
        given.arrows().stream()
            .filter(arrow -> classOf[arrow.from()] >= 0)
            .map(arrow -> new Arrow(classOf[arrow.from()], classOf[arrow.to()], arrow.letters()))
            .sorted(Comparator.comparingInt(Arrow::from))
            .toList();
    return new NamedAutomaton(states, NamedAutomaton.merged(arrows, budget));
  }
}
