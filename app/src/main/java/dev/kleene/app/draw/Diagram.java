package dev.kleene.app.draw;

import java.util.List;

/** Nodes and arrows, before any layout. An automaton runs to the right and a tree downward. */
record Diagram(String title, boolean isTree, List<Node> nodes, List<Arrow> arrows) {
  /** A state or an operator; {@code lit} if it is on the path of the text. */
  record Node(String label, boolean initial, boolean accepting, boolean lit) {}

  /** An arrow between two nodes, by their indexes. */
  record Arrow(int from, int to, String label, boolean lit) {}
}
