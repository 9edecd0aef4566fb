package dev.kleene;

import dev.kleene.construction.NamedAutomaton;
import dev.kleene.limit.Budget;
import dev.kleene.term.CodePointSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A finite automaton to look at. States are numbered from 0. That of {@link Language#minimalDfa} or
 * {@link Language#nfa} has no empty moves and no dead state, and at most one transition from one
 * state to another; others may have a dead state, and an empty move beside such a transition.
 */
public final class Automaton {
  /** A move from one state to another on any of some letters, or on none. */
  public static final class Transition {
    private final NamedAutomaton.Arrow arrow;
    private final CodePointSet letters;
    private final Map<CodePointSet, String> labels;

    private Transition(NamedAutomaton.Arrow arrow, Map<CodePointSet, String> labels) {
      this.labels = labels;
      this.arrow = arrow;
      this.letters = Objects.requireNonNullElse(arrow.letters(), CodePointSet.NONE);
    }

    /** Returns the state that it leaves. */
    public int from() {
      return arrow.from();
    }

    /** Returns the state that it enters. */
    public int to() {
      return arrow.to();
    }

    /** Tells whether the code point is one of its letters. */
    public boolean reads(int letter) {
      return letters.contains(letter);
    }

    /** Returns the least of its letters that is at least this code point, or -1. */
    public int nextLetter(int from) {
      return letters.ceiling(from);
    }

    /** Tells whether it reads no letter and no expression. */
    public boolean isEmptyMove() {
      return arrow.letters() == null && arrow.expression() == null;
    }

    /**
     * Returns its letters as a Java regex, such as {@code [a-f]}; ε for an empty move, and while
     * states are eliminated, its expression.
     */
    public String label() {
      return letters.isEmpty()
          ? arrow.label()
          : labels.computeIfAbsent(letters, key -> arrow.label());
    }
  }

  private final NamedAutomaton named;
  private final Limits limits;

  /** Many transitions share a class, and a wide one takes long to write. */
  private final Map<CodePointSet, String> labels = new ConcurrentHashMap<>();

  Automaton(NamedAutomaton named, Limits limits) {
    this.named = named;
    this.limits = limits;
  }

  /** Returns the number of states. */
  public int states() {
    return named.states().size();
  }

  /** Returns the name that the state was given, or else one such as q0. */
  public String name(int state) {
    return named.states().get(state).name();
  }

  /** Tells whether words start in the state. A minimal DFA has one such state, number 0. */
  public boolean isInitial(int state) {
    return state >= 0 && state < states() && named.states().get(state).initial();
  }

  /** Tells whether words end in the state. */
  public boolean isAccepting(int state) {
    return named.states().get(state).accepting();
  }

  /**
   * Returns the transitions. Those of a minimal DFA or an NFA are sorted by the state that they
   * leave.
   */
  public List<Transition> transitions() {
    return named.arrows().stream().map(arrow -> new Transition(arrow, labels)).toList();
  }

  /**
   * Returns the transition table, for people to read: a row of headings, then a row for each state.
   * An arrow marks an initial state and a star an accepting one, and a dash is no move.
   */
  public List<List<String>> table() {
    return named.table(new Budget(limits));
  }
}
