package dev.kleene.construction;

import dev.kleene.convert.Classes;
import dev.kleene.graph.Graph;
import dev.kleene.limit.Budget;
import dev.kleene.limit.LongIndex;
import dev.kleene.syntax.course.Notation;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Partition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An automaton as a course draws it: named states, empty moves, and perhaps expressions on its
 * arrows. Two states have at most one arrow with letters between them, and one without.
 */
public record NamedAutomaton(List<State> states, List<Arrow> arrows) {
  /** A state. Those of one group other than 0 belong together in the step that shows them. */
  public record State(String name, boolean initial, boolean accepting, int group) {}

  /**
   * An arrow.
   *
   * @param letters null for an empty move, and for an expression
   * @param expression what it reads, while states are eliminated
   */
  public record Arrow(
      int from, int to, @Nullable CodePointSet letters, @Nullable String expression) {
    Arrow(int from, int to, @Nullable CodePointSet letters) {
      this(from, to, letters, null);
    }

    public String label() {
      return expression != null ? expression : letters == null ? "ε" : Classes.write(letters);
    }
  }

  /** Returns a graph's states after its two ends, under these names. */
  public static NamedAutomaton of(
      Graph graph, List<CodePointSet> letters, IntFunction<String> name, Budget budget) {
    int ends = Graph.ACCEPT + 1;
    budget.allocate(100L * graph.states() + 32L * graph.edges());
    BitSet initial = new BitSet();
    for (int edge = graph.first(Graph.START); edge < graph.first(Graph.START + 1); edge++) {
      initial.set(graph.target(edge));
    }
    List<State> states = new ArrayList<>();
    List<Arrow> arrows = new ArrayList<>();
    for (int state = ends; state < graph.states(); state++) {
      boolean accepting = false;
      List<Arrow> own = new ArrayList<>();
      for (int edge = graph.first(state); edge < graph.first(state + 1); edge++) {
        accepting |= graph.target(edge) == Graph.ACCEPT;
        if (graph.target(edge) != Graph.ACCEPT) {
          own.add(
              new Arrow(
                  state - ends,
                  graph.target(edge) - ends,
                  graph.label(edge) < 0 ? null : letters.get(graph.label(edge))));
        }
      }
      states.add(new State(name.apply(state - ends), initial.get(state), accepting, 0));
      arrows.addAll(merged(own, budget));
    }
    return new NamedAutomaton(states, arrows);
  }

  /** Joins the arrows with letters that have the same ends, and drops a second empty move. */
  static List<Arrow> merged(List<Arrow> arrows, Budget budget) {
    Map<Long, Arrow> merged = new LinkedHashMap<>();
    for (Arrow arrow : arrows) {
      budget.surcharge(20);
      merged.merge(
          LongIndex.pair(arrow.from, arrow.letters == null ? ~arrow.to : arrow.to),
          arrow,
          (one, other) -> {
            if (one.letters == null || other.letters == null) {
              return one;
            }
            budget.surcharge(4L * one.letters.rangeCount());
            return new Arrow(one.from, one.to, one.letters.union(other.letters));
          });
    }
    return new ArrayList<>(merged.values());
  }

  /** Returns the same with each state in a group. */
  NamedAutomaton grouped(IntUnaryOperator groupOf) {
    List<State> grouped = new ArrayList<>();
    for (State state : states) {
      grouped.add(
          new State(
              state.name, state.initial, state.accepting, groupOf.applyAsInt(grouped.size())));
    }
    return new NamedAutomaton(grouped, arrows);
  }

  /** Returns the same without the letters outside an alphabet. */
  NamedAutomaton within(CodePointSet alphabet) {
    List<Arrow> kept = new ArrayList<>();
    for (Arrow arrow : arrows) {
      CodePointSet letters = arrow.letters == null ? null : arrow.letters.intersect(alphabet);
      if (letters == null || !letters.isEmpty()) {
        kept.add(new Arrow(arrow.from, arrow.to, letters));
      }
    }
    return new NamedAutomaton(states, kept);
  }

  /** Returns the arrows that leave each state. */
  List<List<Arrow>> leaving() {
    List<List<Arrow>> leaving = new ArrayList<>();
    states.forEach(state -> leaving.add(new ArrayList<>()));
    arrows.forEach(arrow -> leaving.get(arrow.from).add(arrow));
    return leaving;
  }

  /** Returns all letters on its arrows. */
  CodePointSet letters() {
    return CodePointSet.unionOf(letterSets());
  }

  private Set<CodePointSet> letterSets() {
    Set<CodePointSet> sets = new LinkedHashSet<>();
    for (Arrow arrow : arrows) {
      if (arrow.letters != null) {
        sets.add(arrow.letters);
      }
    }
    return sets;
  }

  /** Returns the classes of letters that no arrow tells apart, in the order of the alphabet. */
  List<CodePointSet> columns(CodePointSet alphabet, Budget budget) {
    Partition partition = new Partition(alphabet, letterSets(), budget);
    return IntStream.range(0, partition.size())
        .mapToObj(partition::members)
        .sorted(
            Comparator.comparing((CodePointSet set) -> set.contains(Character.MAX_CODE_POINT))
                .thenComparing(set -> set.first(0)))
        .toList();
  }

  boolean isDeterministic() {
    for (List<Arrow> own : leaving()) {
      List<CodePointSet> sets = new ArrayList<>();
      for (Arrow arrow : own) {
        if (arrow.letters == null) {
          return false;
        }
        sets.add(arrow.letters);
      }
      if (!CodePointSet.areDisjoint(sets)) {
        return false;
      }
    }
    return states.stream().filter(State::initial).count() == 1;
  }

  /** Returns a DFA with a dead state for the moves that it lacks, if it lacks any. */
  NamedAutomaton completed(CodePointSet alphabet, Budget budget) {
    List<Arrow> all = new ArrayList<>(arrows);
    List<List<Arrow>> leaving = leaving();
    for (int state = 0; state < states.size(); state++) {
      CodePointSet missing =
          alphabet.minus(new NamedAutomaton(states, leaving.get(state)).letters());
      budget.work(50L + 4L * missing.rangeCount());
      budget.allocate(100L + 8L * missing.rangeCount());
      if (!missing.isEmpty()) {
        all.add(new Arrow(state, states.size(), missing));
      }
    }
    if (all.size() == arrows.size()) {
      return this;
    }
    all.add(new Arrow(states.size(), states.size(), alphabet));
    all.sort(Comparator.comparingInt(Arrow::from));
    List<State> more = new ArrayList<>(states);
    more.add(new State(unusedName("∅"), false, false, 0));
    return new NamedAutomaton(more, all);
  }

  String unusedName(String wanted) {
    Set<String> taken = states.stream().map(State::name).collect(Collectors.toSet());
    StringBuilder name = new StringBuilder(wanted);
    while (taken.contains(name.toString())) {
      name.append('\'');
    }
    return name.toString();
  }

  /** Returns the names of some states, in braces. */
  String names(IntStream some) {
    return some.mapToObj(state -> states.get(state).name)
        .collect(Collectors.joining(", ", "{", "}"));
  }

  /** Returns the name of a state after an arrow if it is initial, and a star if it accepts. */
  String markedName(int state) {
    State own = states.get(state);
    return (own.initial ? "→" : "") + (own.accepting ? "*" : "") + own.name;
  }

  /** Returns a row of headings, and for each state its marked name and where each class leads. */
  public List<List<String>> table(Budget budget) {
    List<@Nullable CodePointSet> columns = new ArrayList<>(columns(letters(), budget));
    if (arrows.stream().anyMatch(arrow -> arrow.letters == null && arrow.expression == null)) {
      columns.add(null);
    }
    List<String> headings = new ArrayList<>(List.of("state"));
    columns.forEach(letters -> headings.add(heading(letters)));
    List<List<String>> table = new ArrayList<>(List.of(headings));
    budget.allocate(states.size() * (300 + 100L * columns.size()));
    boolean deterministic = isDeterministic();
    List<List<Arrow>> leaving = leaving();
    for (int state = 0; state < states.size(); state++) {
      List<String> row = new ArrayList<>(List.of(markedName(state)));
      for (CodePointSet column : columns) {
        budget.work(100L + 10L * leaving.get(state).size());
        int[] targets =
            leaving.get(state).stream()
                .filter(arrow -> reads(arrow, column))
                .mapToInt(Arrow::to)
                .sorted()
                .toArray();
        row.add(
            targets.length == 0
                ? "-"
                : deterministic ? states.get(targets[0]).name : names(Arrays.stream(targets)));
        budget.allocate(8L * row.get(row.size() - 1).length());
      }
      table.add(List.copyOf(row));
    }
    return List.copyOf(table);
  }

  /** Returns the heading of a column. A letter that would look like no letter is in brackets. */
  static String heading(@Nullable CodePointSet column) {
    String label = new Arrow(0, 0, column).label();
    return column != null && (label.isBlank() || Notation.CLASSROOM.isEmptyWord(label))
        ? "[" + label + "]"
        : label;
  }

  /** Tells whether an arrow reads the letters of a column or, for null, none. */
  static boolean reads(Arrow arrow, @Nullable CodePointSet column) {
    return column == null
        ? arrow.letters == null
        : arrow.letters != null && arrow.letters.contains(column.first(0));
  }
}
