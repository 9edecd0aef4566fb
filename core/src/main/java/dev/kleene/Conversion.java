package dev.kleene;

import dev.kleene.convert.OutputForm;
import java.util.Objects;

/** How {@link Language#toRegex(Conversion)} is to write a language. */
public final class Conversion {
  final OutputForm form;

  private Conversion(OutputForm form) {
    this.form = form;
  }

  /**
   * Returns a conversion to a syntax other than {@link Syntax#ROUTE}, whose result is to be matched
   * whole.
   */
  public static Conversion to(Syntax syntax) {
    return new Conversion(new OutputForm(Objects.requireNonNull(syntax), false, true, false));
  }

  /**
   * Returns this conversion, trying several routes to a shorter result. It need not be the shortest
   * there is.
   */
  public Conversion simplified() {
    return new Conversion(
        new OutputForm(form.syntax(), true, form.lookarounds(), form.forSearch()));
  }

  /** Returns this conversion, with no lookahead or lookbehind in its result. Anchors may stay. */
  public Conversion withoutLookarounds() {
    return new Conversion(new OutputForm(form.syntax(), form.simplify(), false, form.forSearch()));
  }

  /** Returns this conversion, for a result that is searched for, as in a JSON Schema. */
  public Conversion forSearch() {
    return new Conversion(new OutputForm(form.syntax(), form.simplify(), form.lookarounds(), true));
  }
}
