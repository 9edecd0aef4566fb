package dev.kleene;

import java.util.List;

/** Test data for a regex: words of its language, and near misses that are not. */
public final class Examples {
  private final List<String> accepted;
  private final List<String> rejected;
  private final boolean complete;

  Examples(List<String> accepted, List<String> rejected, boolean complete) {
    this.accepted = List.copyOf(accepted);
    this.rejected = List.copyOf(rejected);
    this.complete = complete;
  }

  /**
   * Returns words that together take each branch, each repeat at its bounds and each class at its
   * edges.
   */
  public List<String> accepted() {
    return accepted;
  }

  /** Returns words just outside those. */
  public List<String> rejected() {
    return rejected;
  }

  /** Tells whether nothing was left out for the limit on their number, or on the work. */
  public boolean isComplete() {
    return complete;
  }

  @Override
  public String toString() {
    return accepted + ", not " + rejected;
  }
}
