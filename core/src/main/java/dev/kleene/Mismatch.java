package dev.kleene;

import dev.kleene.convert.Classes;
import dev.kleene.term.CodePointSet;
import dev.kleene.word.match.Departure;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Where a word leaves a language, and what could have stood there. */
public final class Mismatch {
  private final BigInteger position;
  private final CodePointSet expected;
  private final boolean mayEnd;
  private final Supplier<List<Span>> blame;

  Mismatch(Departure departure, Supplier<List<Span>> blame) {
    this.position = departure.position();
    this.expected = departure.expected();
    this.mayEnd = departure.mayEnd();
    this.blame = blame;
  }

  /**
   * Returns the length of the longest prefix that begins some word of the language; 0 if none does.
   */
  public BigInteger position() {
    return position;
  }

  /**
   * Returns the letters that could follow that prefix, as a Java regex of one class, if any could.
   */
  public Optional<String> expected() {
    return expected.isEmpty() ? Optional.empty() : Optional.of(Classes.write(expected));
  }

  /** Tells whether that prefix is itself in the language. */
  public boolean mayEnd() {
    return mayEnd;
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
    return "at "
        + position
        + ", expected "
        + expected()
            .map(letters -> letters + (mayEnd ? " or the end" : ""))
            .orElse(mayEnd ? "the end" : "nothing");
  }
}
