package dev.kleene.fold;

import dev.kleene.Part;

/**
 * Lifts tables about whole words to tables about their prefixes, suffixes or substrings. A word is
 * cut into the part and the rest, whose letters all count alike.
 */
final class Parts<T> implements Tables<Parts.Cuts<T>> {
  /**
   * The tables of the words that lie outside the part, are all inside, start inside, end inside,
   * and hold the whole part. Those that the question does not need stay at the table of no word.
   */
  record Cuts<T>(T outside, T whole, T start, T end, T inside) {
    T in(Part part) {
      return part == Part.PREFIX ? start : part == Part.SUFFIX ? end : inside;
    }

    // The generated methods cost a short process more than its whole fold.
    @Override
    public boolean equals(Object other) {
      return other instanceof Cuts<?> cuts
          && outside.equals(cuts.outside)
          && whole.equals(cuts.whole)
          && start.equals(cuts.start)
          && end.equals(cuts.end)
          && inside.equals(cuts.inside);
    }

    @Override
    public int hashCode() {
      int hash = (outside.hashCode() * 1021 + whole.hashCode()) * 1021 + start.hashCode();
      return (hash * 1021 + end.hashCode()) * 1021 + inside.hashCode();
    }
  }

  private final Tables<T> tables;
  private final T outsideLetter;
  private final T none;
  private final boolean starts;
  private final boolean ends;

  /** Takes the table of one letter that lies outside the part. */
  Parts(Tables<T> tables, T outsideLetter, Part part) {
    this.tables = tables;
    this.outsideLetter = outsideLetter;
    this.none = tables.nothing();
    this.starts = part != Part.SUFFIX;
    this.ends = part != Part.PREFIX;
  }

  @Override
  public Cuts<T> nothing() {
    return new Cuts<>(none, none, none, none, none);
  }

  @Override
  public Cuts<T> emptyWord() {
    return uncut(tables.emptyWord(), tables.emptyWord());
  }

  @Override
  public Cuts<T> letter(int letter) {
    return uncut(outsideLetter, tables.letter(letter));
  }

  /** Returns the tables of a word too short to be cut in its middle. */
  private Cuts<T> uncut(T outside, T whole) {
    T either = tables.union(outside, whole);
    return new Cuts<>(
        outside,
        whole,
        starts ? either : none,
        ends ? either : none,
        starts && ends ? either : none);
  }

  @Override
  public Cuts<T> union(Cuts<T> left, Cuts<T> right) {
    return new Cuts<>(
        tables.union(left.outside, right.outside),
        tables.union(left.whole, right.whole),
        tables.union(left.start, right.start),
        tables.union(left.end, right.end),
        tables.union(left.inside, right.inside));
  }

  @Override
  public Cuts<T> concat(Cuts<T> left, Cuts<T> right) {
    return new Cuts<>(
        tables.concat(left.outside, right.outside),
        tables.concat(left.whole, right.whole),
        either(left.start, right.outside, left.whole, right.start),
        either(left.outside, right.end, left.end, right.whole),
        tables.union(
            either(left.inside, right.outside, left.outside, right.inside),
            tables.concat(left.end, right.start)));
  }

  /** The rest is as short as can be, so it takes no further rounds. */
  @Override
  public Cuts<T> star(Cuts<T> body) {
    T empty = tables.emptyWord();
    T rounds = tables.star(body.whole);
    T lastRound = starts ? tables.union(empty, body.start) : none;
    T end = ends ? tables.concat(tables.union(empty, body.end), rounds) : none;
    return new Cuts<>(
        empty,
        rounds,
        tables.concat(rounds, lastRound),
        end,
        tables.union(body.inside, tables.concat(end, lastRound)));
  }

  private T either(T first, T second, T third, T fourth) {
    return tables.union(tables.concat(first, second), tables.concat(third, fourth));
  }

  @Override
  public long bytes(Cuts<T> cuts) {
    return 32
        + tables.bytes(cuts.outside)
        + tables.bytes(cuts.whole)
        + tables.bytes(cuts.start)
        + tables.bytes(cuts.end)
        + tables.bytes(cuts.inside);
  }
}
