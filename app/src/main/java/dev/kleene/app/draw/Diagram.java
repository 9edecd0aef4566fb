package dev.kleene.app.draw;

import java.util.List;

/** Nodes and arrows, before any layout. An automaton runs to the right and a tree downward. */
record Diagram(String title, boolean isTree, List<Node> nodes, List<Arrow> arrows) {
  /** How a node or an arrow is drawn. */
  enum Look {
    PLAIN,
    /** On the path of the text, or what a step is about. */
    LIT,
    /**
     * Made by a later step, so not shown; it has its place, so that nothing moves from step to
     * step.
     */
    HIDDEN
  }

  /** A state or an operator. Those of one {@code group} other than 0 share a colour. */
  record Node(String label, boolean initial, boolean accepting, Look look, int group) {
    boolean lit() {
      return look == Look.LIT;
    }
  }

  /**
   * An arrow between two nodes, by their indexes.
   *
   * @param brief stands for the label where the whole can be shown on hover
   */
  record Arrow(int from, int to, String label, String brief, Look look) {
    boolean lit() {
      return look == Look.LIT;
    }
  }
}
