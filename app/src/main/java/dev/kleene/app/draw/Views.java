package dev.kleene.app.draw;

import dev.kleene.Automaton;
import dev.kleene.Automaton.Transition;
import dev.kleene.KleeneException;
import dev.kleene.SyntaxTree;
import dev.kleene.app.draw.Diagram.Arrow;
import dev.kleene.app.draw.Diagram.Node;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a picture shows, and the sizes past which nobody could read it. */
final class Views {
  private static final int MOST_STATES = 64;
  private static final int MOST_TRANSITIONS = 256;
  private static final int MOST_TREE_NODES = 256;
  private static final int LONGEST_LABEL = 32;

  private Views() {}

  static void requireReadable(String whole, int count, String things, int most) {
    if (count > most) {
      throw new KleeneException(
          KleeneException.Kind.LIMIT,
          "the %s has %d %s, too many to read in a picture; the most is %d"
              .formatted(whole, count, things, most));
    }
  }

  static Diagram automaton(String title, Automaton automaton, @Nullable String text) {
    requireReadable(title, automaton.states(), "states", MOST_STATES);
    List<Transition> transitions = automaton.transitions();
    requireReadable(title, transitions.size(), "transitions", MOST_TRANSITIONS);
    BitSet litStates = new BitSet();
    BitSet litArrows = new BitSet();
    if (text != null) {
      light(automaton, transitions, text.codePoints().toArray(), litStates, litArrows);
    }
    List<Node> nodes = new ArrayList<>();
    for (int state = 0; state < automaton.states(); state++) {
      nodes.add(
          new Node(
              "q" + state,
              automaton.isInitial(state),
              automaton.isAccepting(state),
              litStates.get(state)));
    }
    List<Arrow> arrows = new ArrayList<>();
    for (Transition move : transitions) {
      arrows.add(
          new Arrow(move.from(), move.to(), shortened(move.label()), litArrows.get(arrows.size())));
    }
    return new Diagram(title, false, nodes, arrows);
  }

  /** Lights one path that reads as much of the text as any can, and accepts if one can. */
  private static void light(
      Automaton automaton, List<Transition> moves, int[] text, BitSet states, BitSet arrows) {
    long[] reached = new long[text.length + 1];
    long accepting = 0;
    for (int state = 0; state < automaton.states(); state++) {
      reached[0] |= automaton.isInitial(state) ? 1L << state : 0;
      accepting |= automaton.isAccepting(state) ? 1L << state : 0;
    }
    int read = 0;
    for (; read < text.length; read++) {
      for (Transition move : moves) {
        if ((reached[read] >>> move.from() & 1) != 0 && move.reads(text[read])) {
          reached[read + 1] |= 1L << move.to();
        }
      }
      if (reached[read + 1] == 0) {
        break;
      }
    }
    long ends = (reached[read] & accepting) != 0 ? reached[read] & accepting : reached[read];
    int state = Long.numberOfTrailingZeros(ends);
    states.set(state);
    for (read--; read >= 0; read--) {
      int index = 0;
      while (moves.get(index).to() != state
          || (reached[read] >>> moves.get(index).from() & 1) == 0
          || !moves.get(index).reads(text[read])) {
        index++;
      }
      arrows.set(index);
      state = moves.get(index).from();
      states.set(state);
    }
  }

  static Diagram tree(SyntaxTree root) {
    List<SyntaxTree> all = new ArrayList<>(List.of(root));
    List<Arrow> arrows = new ArrayList<>();
    for (int parent = 0; parent < all.size(); parent++) {
      for (SyntaxTree child : all.get(parent).children()) {
        arrows.add(new Arrow(parent, all.size(), "", false));
        all.add(child);
      }
      // Shared parts can make the tree far larger than its text, so it is not counted to the end.
      if (all.size() > MOST_TREE_NODES) {
        throw new KleeneException(
            KleeneException.Kind.LIMIT,
            "the tree has more than " + MOST_TREE_NODES + " nodes, too many to read in a picture");
      }
    }
    List<Node> nodes = new ArrayList<>();
    for (SyntaxTree node : all) {
      nodes.add(new Node(shortened(node.label()), false, false, false));
    }
    return new Diagram("expression tree", true, nodes, arrows);
  }

  static String shortened(String label) {
    String shown = label.replace(' ', '␣');
    return shown.codePointCount(0, shown.length()) <= LONGEST_LABEL
        ? shown
        : shown.substring(0, shown.offsetByCodePoints(0, LONGEST_LABEL - 2)) + "…]";
  }
}
