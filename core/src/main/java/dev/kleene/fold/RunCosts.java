package dev.kleene.fold;

import static dev.kleene.fold.Periodic.NONE;

import dev.kleene.Part;
import dev.kleene.arithmetic.Run;
import dev.kleene.arithmetic.Tally;
import dev.kleene.number.Progression;
import dev.kleene.term.CodePointSet;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * For each length of a run of one letter, the fewest letters that a word has outside such a run.
 * One table answers for every k.
 */
final class RunCosts implements Tables<RunCosts.Cuts> {
  /**
   * The costs of the words that lie outside the run, are all run, start with it, end with it, and
   * hold it anywhere. Those that the question does not need stay at {@link Periodic#NONE}.
   */
  record Cuts(Periodic outside, Periodic whole, Periodic start, Periodic end, Periodic inside) {
    // The generated methods cost a short process more than its whole fold.
    @Override
    public boolean equals(Object other) {
      return other instanceof Cuts cuts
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

  private static final Periodic OUTSIDE_LETTER = Periodic.single(0, 1);

  private final LetterCounts tables;
  private final boolean starts;
  private final boolean ends;

  RunCosts(Run run, Allowance allowance) {
    Tally enough = new Tally(CodePointSet.of(run.letter()), Progression.range(run.length(), null));
    this.tables = new LetterCounts(enough, false, allowance);
    this.starts = run.part() != Part.SUFFIX;
    this.ends = run.part() != Part.PREFIX;
  }

  @Override
  public Cuts nothing() {
    return new Cuts(NONE, NONE, NONE, NONE, NONE);
  }

  @Override
  public Cuts emptyWord() {
    return uncut(tables.emptyWord(), tables.emptyWord());
  }

  @Override
  public Cuts letter(int letter) {
    return uncut(OUTSIDE_LETTER, tables.letter(letter));
  }

  /** Returns the tables of a word too short to be cut in its middle. */
  private Cuts uncut(Periodic outside, Periodic whole) {
    Periodic either = tables.union(outside, whole);
    return new Cuts(
        outside,
        whole,
        starts ? either : NONE,
        ends ? either : NONE,
        starts && ends ? either : NONE);
  }

  @Override
  public Cuts union(Cuts left, Cuts right) {
    return new Cuts(
        tables.union(left.outside, right.outside),
        tables.union(left.whole, right.whole),
        tables.union(left.start, right.start),
        tables.union(left.end, right.end),
        tables.union(left.inside, right.inside));
  }

  @Override
  public Cuts concat(Cuts left, Cuts right) {
    return new Cuts(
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
  public Cuts star(Cuts body) {
    Periodic empty = tables.emptyWord();
    Periodic rounds = tables.star(body.whole);
    Periodic lastRound = starts ? tables.union(empty, body.start) : NONE;
    Periodic end = ends ? tables.concat(tables.union(empty, body.end), rounds) : NONE;
    return new Cuts(
        empty,
        rounds,
        tables.concat(rounds, lastRound),
        end,
        tables.union(body.inside, tables.concat(end, lastRound)));
  }

  private Periodic either(Periodic first, Periodic second, Periodic third, Periodic fourth) {
    return tables.union(tables.concat(first, second), tables.concat(third, fourth));
  }

  @Override
  public @Nullable BigInteger leastLength(Cuts table) {
    return tables.leastLength(starts && ends ? table.inside : starts ? table.start : table.end);
  }

  @Override
  public long bytes(Cuts cuts) {
    return 32
        + tables.bytes(cuts.outside)
        + tables.bytes(cuts.whole)
        + tables.bytes(cuts.start)
        + tables.bytes(cuts.end)
        + tables.bytes(cuts.inside);
  }
}
