package dev.kleene.automaton;

import dev.kleene.Part;
import dev.kleene.graph.Graph;
import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Partition;
import dev.kleene.term.Regular;
import dev.kleene.term.Term;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A trimmed automaton with empty moves: every state lies on the path of some word.
 *
 * @param labels for each label of the graph, the classes that it reads; never empty
 */
public record Nfa(Graph graph, Partition partition, List<BitSet> labels) {
  private static final int SMALL_TERMS = 2_000_000;
  private static final int SMALL_STEPS = 20_000_000;

  /** Builds the automaton. */
  public static Nfa of(Regular language, Budget budget) {
    return of(language, List.of(), budget);
  }

  /** Builds the automaton, with classes that tell the {@code singled} sets from the rest. */
  public static Nfa of(Regular language, List<CodePointSet> singled, Budget budget) {
    return Objects.requireNonNull(build(language, Long.MAX_VALUE, budget, singled));
  }

  /** Builds the automaton of partial derivatives: small, and with empty moves only at its ends. */
  public static Nfa ofDerivatives(Regular language, Budget budget) {
    return Objects.requireNonNull(
        Unfolding.build(language, language.partition(budget), Long.MAX_VALUE, budget));
  }

  /** Builds the automaton of the words or, if {@code partial}, of all such parts of them. */
  public static Nfa ofParts(Regular language, Part part, boolean partial, Budget budget) {
    Nfa nfa = of(language, budget);
    return partial ? nfa.cut(part != Part.PREFIX, part != Part.SUFFIX, budget) : nfa;
  }

  /** Builds the automaton unless it is far larger than its term, in which case it returns null. */
  public static @Nullable Nfa ifSmall(Regular language, List<CodePointSet> singled, Budget budget) {
    Term term = language.term();
    return term.isPlain() && term.repeatsMuch() && term.expandedSize() > SMALL_TERMS
        ? null
        : build(language, budget.steps() + SMALL_STEPS, budget, singled);
  }

  private static @Nullable Nfa build(
      Regular language, long stopAt, Budget budget, List<CodePointSet> singled) {
    Partition partition = language.partition(singled, budget);
    return language.term().isPlain()
        ? Thompson.build(language.term(), partition, budget)
        : Unfolding.build(language, partition, stopAt, budget);
  }

  /** Returns the letters of each label. */
  public List<CodePointSet> letters() {
    List<CodePointSet> letters = new ArrayList<>();
    for (BitSet label : labels) {
      letters.add(partition.members(label));
    }
    return letters;
  }

  public boolean isEmpty() {
    return graph.edges() == 0;
  }

  public boolean reads(int edge, int letterClass) {
    int label = graph.label(edge);
    return label >= 0 && labels.get(label).get(letterClass);
  }

  public Nfa reverse(Budget budget) {
    return new Nfa(graph.reverse(budget), partition, labels);
  }

  /** Returns the automaton of the words with any part cut from their start, end or both. */
  private Nfa cut(boolean fromStart, boolean fromEnd, Budget budget) {
    if (isEmpty()) {
      return this;
    }
    Graph.Builder builder = new Graph.Builder(graph.states(), budget);
    builder.edge(Graph.START, Graph.EPSILON, Graph.ACCEPT);
    for (int state = 0; state < graph.states(); state++) {
      for (int edge = graph.first(state); edge < graph.first(state + 1); edge++) {
        builder.edge(state, graph.label(edge), graph.target(edge));
      }
      if (state > Graph.ACCEPT && fromStart) {
        builder.edge(Graph.START, Graph.EPSILON, state);
      }
      if (state > Graph.ACCEPT && fromEnd) {
        builder.edge(state, Graph.EPSILON, Graph.ACCEPT);
      }
    }
    return new Nfa(builder.build(), partition, labels);
  }

  /**
   * Returns the graph with letters for labels: of the letters that a label reads, a readable one
   * for each kind that the {@code singled} sets tell apart.
   */
  public Graph spell(List<CodePointSet> singled, Budget budget) {
    Partition kinds = new Partition(CodePointSet.ALL, singled, budget);
    int[] lastLabel = budget.ints(kinds.size() + 1L);
    IntList chosen = new IntList(budget);
    int[][] spellings = new int[labels.size()][];
    for (int label = 0; label < spellings.length; label++) {
      BitSet classes = labels.get(label);
      chosen.clear();
      for (int c = classes.nextSetBit(0);
          c >= 0 && chosen.size() < kinds.size();
          c = classes.nextSetBit(c + 1)) {
        budget.surcharge(4);
        int kind = kinds.classOf(partition.letter(c));
        if (lastLabel[kind] != label + 1) {
          lastLabel[kind] = label + 1;
          chosen.add(partition.letter(c));
        }
      }
      spellings[label] = chosen.toArray();
    }
    int[] epsilon = {Graph.EPSILON};
    Graph.Builder builder = new Graph.Builder(graph.states(), budget);
    for (int state = 0; state < graph.states(); state++) {
      for (int edge = graph.first(state); edge < graph.first(state + 1); edge++) {
        for (int letter : graph.label(edge) < 0 ? epsilon : spellings[graph.label(edge)]) {
          builder.edge(state, letter, graph.target(edge));
        }
      }
    }
    return builder.build();
  }

  /** Returns the subset construction as an automaton of this kind, unless that is much larger. */
  public Nfa determinisedIfSmall(Budget budget) {
    long mark = budget.mark();
    LazyDfa dfa = new SubsetDfa(this, budget);
    int start = dfa.start();
    if (isEmpty()
        || !dfa.explore(
            2 * graph.states(), budget.steps() + 5L * SMALL_STEPS, budget.freeBytes() / 2)) {
      budget.releaseTo(mark);
      return this;
    }
    Dfa minimal = Dfa.quotient(dfa, start, Hopcroft.blocks(dfa, budget), budget);
    budget.releaseTo(mark + minimal.graph().bytes());
    List<BitSet> classes = new ArrayList<>();
    for (CodePointSet letters : minimal.letters()) {
      classes.add(partition.classesOf(letters, budget));
    }
    return new Nfa(minimal.graph(), partition, classes);
  }
}
