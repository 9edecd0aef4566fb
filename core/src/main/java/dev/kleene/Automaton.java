package dev.kleene;

import dev.kleene.convert.Classes;
import dev.kleene.graph.Graph;
import dev.kleene.term.CodePointSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/**
 * A finite automaton to look at. States are numbered from 0. It has no empty moves and no dead
 * state, and at most one transition from one state to another.
 */
public final class Automaton {
  /** The states of the graph before the automaton's own: its start and its accept. */
  private static final int ENDS = 2;

  /** A move from one state to another on any of some letters. */
  public static final class Transition {
    private final int from;
    private final int to;
    private final CodePointSet letters;

    private Transition(int from, int to, CodePointSet letters) {
      this.from = from;
      this.to = to;
      this.letters = letters;
    }

    /** Returns the state that it leaves. */
    public int from() {
      return from;
    }

    /** Returns the state that it enters. */
    public int to() {
      return to;
    }

    /** Tells whether the code point is one of its letters. */
    public boolean reads(int letter) {
      return letters.contains(letter);
    }

    /** Returns the least of its letters that is at least this code point, or -1. */
    public int nextLetter(int from) {
      return letters.ceiling(from);
    }

    /** Returns its letters as a Java regex, such as {@code [a-f]}. */
    public String label() {
      return Classes.write(letters);
    }
  }

  private final Graph graph;
  private final BitSet initial = new BitSet();
  private final List<CodePointSet> letters;

  Automaton(Graph graph, List<CodePointSet> letters) {
    this.graph = graph;
    for (int edge = graph.first(Graph.START); edge < graph.first(Graph.START + 1); edge++) {
      initial.set(graph.target(edge) - ENDS);
    }
    this.letters = letters;
  }

  /** Returns the number of states. */
  public int states() {
    return graph.states() - ENDS;
  }

  /** Tells whether words start in the state. A DFA has one such state, number 0. */
  public boolean isInitial(int state) {
    return state >= 0 && initial.get(state);
  }

  /** Tells whether words end in the state. */
  public boolean isAccepting(int state) {
    return leads(Objects.checkIndex(state, states()) + ENDS, Graph.ACCEPT);
  }

  /** Returns the transitions, by the state that they leave. */
  public List<Transition> transitions() {
    List<Transition> transitions = new ArrayList<>();
    for (int state = ENDS; state < graph.states(); state++) {
      for (int edge = graph.first(state); edge < graph.first(state + 1); edge++) {
        if (graph.label(edge) >= 0) {
          transitions.add(
              new Transition(
                  state - ENDS, graph.target(edge) - ENDS, letters.get(graph.label(edge))));
        }
      }
    }
    return List.copyOf(transitions);
  }

  private boolean leads(int from, int to) {
    for (int edge = graph.first(from); edge < graph.first(from + 1); edge++) {
      if (graph.target(edge) == to) {
        return true;
      }
    }
    return false;
  }
}
