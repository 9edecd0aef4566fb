package dev.kleene.automaton;

import dev.kleene.graph.Graph;
import dev.kleene.limit.Budget;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Regular;
import dev.kleene.term.Terms;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

/**
 * A trimmed automaton with empty moves: every state lies on the path of some word.
 *
 * @param labels for each label of the graph, the classes that it reads; never empty
 */
public record Nfa(Graph graph, Partition partition, List<BitSet> labels) {

  /** Builds the automaton, with a class of its own for each of the {@code singled} letters. */
  public static Nfa of(Regular language, Budget budget, int... singled) {
    Set<CodePointSet> sets = Terms.letterSets(language.term(), budget);
    for (int letter : singled) {
      sets.add(CodePointSet.of(letter));
    }
    Partition partition = new Partition(language.alphabet(), sets, budget);
    return Thompson.build(language.term(), partition, budget);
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
  public Nfa cut(boolean fromStart, boolean fromEnd, Budget budget) {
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
   * Returns the graph with letters for labels: an edge for each of the {@code singled} letters that
   * a label reads, and one with a readable letter for all its others.
   */
  public Graph spell(Budget budget, int... singled) {
    BitSet special = new BitSet();
    for (int letter : singled) {
      special.set(partition.classOf(letter));
    }
    int[][] spellings = new int[labels.size()][];
    for (int label = 0; label < spellings.length; label++) {
      BitSet chosen = (BitSet) labels.get(label).clone();
      chosen.andNot(special);
      int other = chosen.nextSetBit(0);
      chosen.or(labels.get(label));
      chosen.and(special);
      if (other >= 0) {
        chosen.set(other);
      }
      spellings[label] = new int[chosen.cardinality()];
      for (int i = 0, c = chosen.nextSetBit(0); c >= 0; c = chosen.nextSetBit(c + 1)) {
        spellings[label][i++] = partition.letter(c);
      }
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
}
