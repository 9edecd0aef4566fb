package dev.kleene.fold;

import dev.kleene.Part;
import dev.kleene.arithmetic.Run;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The longest runs of one letter in the words of a language. A table is four numbers for any k. */
final class LongestRuns implements Tables<LongestRuns.Runs> {
  /** A run with a bound passes each letter of the expression twice at most, so it is shorter. */
  static final int ENDLESS = Integer.MAX_VALUE;

  static final int NONE = -1;

  /**
   * Each number is {@link #NONE} if there is no such word.
   *
   * @param whole the longest word that is all run
   * @param start the longest run at the start of a word
   */
  record Runs(int whole, int start, int end, int inside) {
    // The generated methods cost a short process more than its whole fold.
    @Override
    public boolean equals(Object other) {
      return other instanceof Runs runs
          && whole == runs.whole
          && start == runs.start
          && end == runs.end
          && inside == runs.inside;
    }

    @Override
    public int hashCode() {
      return ((whole * 1021 + start) * 1021 + end) * 1021 + inside;
    }
  }

  private static final Runs NO_WORD = new Runs(NONE, NONE, NONE, NONE);
  private static final Runs EMPTY_WORD = new Runs(0, 0, 0, 0);
  private static final Runs OTHER_LETTER = new Runs(NONE, 0, 0, 0);

  private final int letter;
  private final Part part;
  private final int enough;

  /** Tables that are equal more often are found more often, so they tell only what is asked. */
  LongestRuns(Run wanted) {
    this.letter = wanted.letter();
    this.part = wanted.part();
    this.enough = wanted.length().bitLength() < Integer.SIZE ? wanted.length().intValue() : ENDLESS;
  }

  /** Returns the longest run in the part, but no more than is enough. */
  int longest(Runs runs) {
    return part == Part.PREFIX ? runs.start : part == Part.SUFFIX ? runs.end : runs.inside;
  }

  @Override
  public Runs nothing() {
    return NO_WORD;
  }

  @Override
  public Runs emptyWord() {
    return EMPTY_WORD;
  }

  @Override
  public Runs letter(int given) {
    return given == letter ? asked(1, 1, 1, 1) : OTHER_LETTER;
  }

  @Override
  public Runs union(Runs left, Runs right) {
    return new Runs(
        Math.max(left.whole, right.whole),
        Math.max(left.start, right.start),
        Math.max(left.end, right.end),
        Math.max(left.inside, right.inside));
  }

  @Override
  public Runs concat(Runs left, Runs right) {
    if (left.start == NONE || right.start == NONE) {
      return NO_WORD;
    }
    return asked(
        join(left.whole, right.whole),
        Math.max(left.start, join(left.whole, right.start)),
        Math.max(right.end, join(left.end, right.whole)),
        Math.max(Math.max(left.inside, right.inside), join(left.end, right.start)));
  }

  @Override
  public Runs star(Runs body) {
    if (body.start == NONE) {
      return EMPTY_WORD;
    }
    return body.whole > 0
        ? asked(enough, enough, enough, enough)
        : asked(0, body.start, body.end, Math.max(body.inside, join(body.end, body.start)));
  }

  private Runs asked(int whole, int start, int end, int inside) {
    return new Runs(
        whole,
        part == Part.SUFFIX ? 0 : start,
        part == Part.PREFIX ? 0 : end,
        part == Part.SUBSTRING ? inside : 0);
  }

  @Override
  public @Nullable BigInteger leastLength(Runs table) {
    return longest(table) == enough ? BigInteger.ZERO : null;
  }

  @Override
  public long bytes(Runs table) {
    return 32;
  }

  private int join(int left, int right) {
    return (int) Math.min(enough, (long) left + right) | ((left | right) >> 31);
  }
}
