package dev.kleene;

import dev.kleene.search.RunFinder;
import dev.kleene.word.Promise;
import java.util.Optional;

/** The longest run of a letter that the words of a language have. */
public final class MaxRun {
  private final Amount length;
  private final Optional<Word> witness;

  MaxRun(RunFinder.Longest run, Limits limits) {
    Promise word = run.witness();
    this.length = word == null ? Amount.INFINITE : Amount.of(run.length());
    this.witness = word == null ? Optional.empty() : Optional.of(new Word(word, limits));
  }

  /** Returns the number of letters in the run; infinite if runs have no bound. */
  public Amount length() {
    return length;
  }

  /** Returns a word with that run, unless it is infinite. */
  public Optional<Word> witness() {
    return witness;
  }

  @Override
  public String toString() {
    return length + witness.map(word -> " in " + word).orElse("");
  }
}
