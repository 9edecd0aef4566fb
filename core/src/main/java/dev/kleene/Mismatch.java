package dev.kleene;

import dev.kleene.convert.Classes;
import dev.kleene.limit.Budget;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Regular;
import dev.kleene.word.match.Departure;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Where a word leaves a language, and what could have stood there. If that place is past a limit,
 * as the end of a far word is, the methods that need it refuse.
 */
public final class Mismatch {
  private final InReach<Departure> departure;
  private final Supplier<List<Span>> blame;

  Mismatch(Regular language, @Nullable Origin origin, Word word, Limits limits) {
    Budget budget = new Budget(limits);
    this.departure = InReach.of(() -> Departure.of(language, word.node(budget), budget), budget);
    this.blame = () -> Matching.blame(origin, word, limits);
  }

  /**
   * Returns the length of the longest prefix that begins some word of the language; 0 if none does.
   */
  public BigInteger position() {
    return departure.get().position();
  }

  /**
   * Returns the letters that could follow that prefix, as a Java regex of one class, if any could.
   */
  public Optional<String> expected() {
    CodePointSet expected = departure.get().expected();
    return expected.isEmpty() ? Optional.empty() : Optional.of(Classes.write(expected));
  }

  /** Tells whether that prefix is itself in the language. */
  public boolean mayEnd() {
    return departure.get().mayEnd();
  }

  /**
   * Returns the place in the regex of each lookaround that alone rules the word out. They are
   * sought now, under the limits of the language.
   */
  public List<Span> blame() {
    return blame.get();
  }

  @Override
  public String toString() {
    if (departure.value() == null) {
      return "at a place that is past a limit";
    }
    boolean mayEnd = mayEnd();
    return "at "
        + position()
        + ", expected "
        + expected()
            .map(letters -> letters + (mayEnd ? " or the end" : ""))
            .orElse(mayEnd ? "the end" : "nothing");
  }
}
