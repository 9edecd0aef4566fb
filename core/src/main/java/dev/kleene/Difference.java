package dev.kleene;

import dev.kleene.order.Agreement;
import java.util.Optional;

/** A text in which two patterns do not find the same match. */
public final class Difference {
  private final String text;
  private final boolean shortest;
  private final boolean inSearch;
  private final Optional<Match> first;
  private final Optional<Match> second;

  Difference(
      Agreement.Counterexample found,
      boolean inSearch,
      Optional<Match> first,
      Optional<Match> second) {
    this.text = found.text();
    this.shortest = found.shortest();
    this.inSearch = inSearch;
    this.first = first;
    this.second = second;
  }

  /** Returns the text. */
  public String text() {
    return text;
  }

  /** Tells whether it is proved that no shorter text would do. */
  public boolean isShortest() {
    return shortest;
  }

  /** Tells whether the patterns are searched for in it, as against matched whole. */
  public boolean isInSearch() {
    return inSearch;
  }

  /** Returns the match of the language that was asked, if it has one. */
  public Optional<Match> firstMatch() {
    return first;
  }

  /** Returns the match of its argument, if that has one. */
  public Optional<Match> secondMatch() {
    return second;
  }

  @Override
  public String toString() {
    return (inSearch ? "a search in \"" : "a whole match of \"")
        + text
        + "\" gives "
        + first.map(Match::toString).orElse("none")
        + " against "
        + second.map(Match::toString).orElse("none");
  }
}
