package dev.kleene;

import dev.kleene.convert.Rewriting;
import java.util.List;

/** The result of a {@link Conversion} or a repair, with what is proved of it. */
public final class Converted {
  private final String regex;
  private final Sameness sameness;
  private final List<Warning> warnings;

  Converted(Rewriting rewriting) {
    this(rewriting.text(), rewriting.level(), rewriting.warnings());
  }

  Converted(String regex, Sameness sameness, List<List<Fix>> warnings) {
    this.regex = regex;
    this.sameness = sameness;
    this.warnings = warnings.stream().map(fixes -> new Warning(fixes, 0, 0)).toList();
  }

  /** Returns the pattern, to be read with no options but the search that it may be for. */
  public String regex() {
    return regex;
  }

  /** Returns the highest level at which it is proved the same as its source. */
  public Sameness sameness() {
    return sameness;
  }

  /** Returns what would change unnoticed, or fail, if it were pasted in place of its source. */
  public List<Warning> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    return regex;
  }
}
