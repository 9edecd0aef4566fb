package dev.kleene;

import dev.kleene.convert.Classes;
import dev.kleene.term.CodePointSet;
import java.math.BigInteger;
import java.util.Optional;

/** Where a word leaves a language, and what could have stood there. */
public final class Mismatch {
  private final BigInteger position;
  private final CodePointSet expected;
  private final boolean mayEnd;

  Mismatch(BigInteger position, CodePointSet expected, boolean mayEnd) {
    this.position = position;
    this.expected = expected;
    this.mayEnd = mayEnd;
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
