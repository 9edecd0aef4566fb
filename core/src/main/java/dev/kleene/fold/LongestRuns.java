package dev.kleene.fold;

import dev.kleene.Part;

/** The longest runs of one letter in the words of a language. No number in it depends on k. */
final class LongestRuns implements Tables<LongestRuns.Runs> {
  /** More than any expression has symbols. */
  static final int ENDLESS = Integer.MAX_VALUE;

  static final int NONE = -1;

  /**
   * Each number is {@link #NONE} if there is no such word.
   *
   * @param whole the longest word that is all run
   * @param start the longest run at the start of a word
   */
  record Runs(int whole, int start, int end, int inside) {
    int in(Part part) {
      return part == Part.PREFIX ? start : part == Part.SUFFIX ? end : inside;
    }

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
  private static final Runs THE_LETTER = new Runs(1, 1, 1, 1);
  private static final Runs OTHER_LETTER = new Runs(NONE, 0, 0, 0);
  private static final Runs ANY_RUN = new Runs(ENDLESS, ENDLESS, ENDLESS, ENDLESS);

  private final int letter;

  LongestRuns(int letter) {
    this.letter = letter;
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
    return given == letter ? THE_LETTER : OTHER_LETTER;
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
    return new Runs(
        join(left.whole, right.whole),
        Math.max(left.start, join(left.whole, right.start)),
        Math.max(right.end, join(left.end, right.whole)),
        Math.max(Math.max(left.inside, right.inside), join(left.end, right.start)));
  }

  @Override
  public Runs star(Runs body) {
    if (body.start == NONE || body.whole > 0) {
      return body.start == NONE ? EMPTY_WORD : ANY_RUN;
    }
    return new Runs(0, body.start, body.end, Math.max(body.inside, join(body.end, body.start)));
  }

  @Override
  public long bytes(Runs table) {
    return 32;
  }

  /** A run that is not endless passes each place of the expression twice at most. */
  private static int join(int left, int right) {
    return (left | right) < 0 ? NONE : (int) Math.min(ENDLESS, (long) left + right);
  }
}
