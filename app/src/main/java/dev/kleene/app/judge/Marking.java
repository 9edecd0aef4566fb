package dev.kleene.app.judge;

import org.jspecify.annotations.Nullable;

/**
 * Tells right runs from failures. A program may have its own word for "none", as long as it always
 * uses that one.
 */
final class Marking {
  /**
   * A run, with what it is taken to have said.
   *
   * @param solved the right answer, as {@link Solver#solve} gives it
   */
  record Attempt(Input input, Program.Result result, String said, String solved) {
    boolean says(String answer) {
      return result.end() == Program.End.FINISHED
          && Vocabulary.normal(said).equals(Vocabulary.normal(answer));
    }
  }

  private final Solver solver;
  private final Vocabulary vocabulary;
  private final Reading reading;

  /** The first attempt at an input on which nothing qualifies. */
  private @Nullable Attempt convention;

  Marking(Solver solver, Reading reading) {
    this.solver = solver;
    this.vocabulary = new Vocabulary(solver);
    this.reading = reading;
  }

  Attempt read(Input input, Program.Result result) {
    String output = result.output();
    String said = result.wasStopped() ? output : reading.answer(output, input, vocabulary);
    return new Attempt(input, result, said, solver.solve(input));
  }

  /** Tells whether the attempt is right by what is known so far, and learns nothing from it. */
  boolean isPlainlyRight(Attempt attempt) {
    if (!solver.isNone(attempt.solved)) {
      return attempt.says(attempt.solved);
    }
    return convention != null && attempt.says(convention.said);
  }

  /** Returns the failure that this attempt shows, which may be an earlier attempt. */
  @Nullable Attempt failure(Attempt attempt) {
    if (isPlainlyRight(attempt)) {
      return null;
    } else if (!solver.isNone(attempt.solved) || attempt.result.end() != Program.End.FINISHED) {
      return attempt;
    } else if (convention == null && vocabulary.meansNone(attempt.said)) {
      convention = attempt;
      return null;
    } else if (convention == null || !attempt.says(solver.none())) {
      return attempt;
    }
    // It has two words for none, so the one that is not ours is a plain mistake.
    Attempt mistake = convention;
    convention = attempt;
    return mistake;
  }

  /** Returns an attempt that shows the program's word for none, if that is not ours. */
  @Nullable Attempt otherConvention() {
    return convention == null || convention.says(solver.none()) ? null : convention;
  }
}
