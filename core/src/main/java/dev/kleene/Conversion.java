package dev.kleene;

import dev.kleene.arithmetic.Demands;
import dev.kleene.convert.OutputForm;
import dev.kleene.convert.Rewriting;
import dev.kleene.enumeration.IntervalTerm;
import dev.kleene.limit.Budget;
import dev.kleene.syntax.pattern.JavaReader;
import dev.kleene.term.Regular;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How {@link Language#convert} is to write a language. */
public final class Conversion {
  private final OutputForm form;
  private final Constraints constraints;

  private Conversion(OutputForm form, Constraints constraints) {
    this.form = form;
    this.constraints = constraints;
  }

  /**
   * Returns a conversion to a syntax other than a notation for paths, whose result is to be matched
   * whole.
   */
  public static Conversion to(Syntax syntax) {
    return new Conversion(OutputForm.of(Objects.requireNonNull(syntax)), Constraints.none());
  }

  /**
   * Returns this conversion, trying several routes to a shorter result. It need not be the shortest
   * there is, and it may lose groups unless they are {@linkplain #keeping kept}.
   */
  public Conversion simplified() {
    return with(OutputForm.Option.SIMPLIFY);
  }

  /** Returns this conversion, with no lookahead or lookbehind in its result. Anchors may stay. */
  public Conversion withoutLookarounds() {
    return with(OutputForm.Option.NO_LOOKAROUNDS);
  }

  /** Returns this conversion, with ranges in place of {@code \d}, {@code \p{L}} and the like. */
  public Conversion withoutShorthands() {
    return with(OutputForm.Option.NO_SHORTHANDS);
  }

  /** Returns this conversion, for a result that is searched for, as in a JSON Schema. */
  public Conversion forSearch() {
    return with(OutputForm.Option.FOR_SEARCH);
  }

  /** Returns this conversion, refused unless its result is proved the same at that level. */
  public Conversion keeping(Sameness level) {
    return new Conversion(form.keeping(Objects.requireNonNull(level)), constraints);
  }

  /**
   * Returns this conversion, for texts that have no other letters than those of the inside of a
   * Java class, such as {@code \x00-\x7f}. On any other text the result may do anything.
   */
  public Conversion assuming(String characterClass) {
    try {
      return new Conversion(
          form.assuming(JavaReader.alphabet(characterClass, new Budget(Limits.defaults()))),
          constraints);
    } catch (KleeneException refusal) {
      throw refusal.in("assume");
    }
  }

  /** Returns this conversion, of only the words that meet {@link Constraints#min}. */
  public Conversion min(CharSequence text) {
    return new Conversion(form, constraints.min(text));
  }

  /**
   * Returns this conversion, of only the words that meet {@link Constraints#max}. On numerals, the
   * result is a regex for a range of numbers.
   */
  public Conversion max(CharSequence text) {
    return new Conversion(form, constraints.max(text));
  }

  private Conversion with(OutputForm.Option option) {
    return new Conversion(form.with(option, true), constraints);
  }

  Rewriting of(Regular language, @Nullable Origin origin, Budget budget) {
    Demands demands = constraints.demands(budget);
    if (demands.isNone()) {
      return new Rewriting(language, origin == null ? null : origin.provenance(), form, budget);
    }
    Regular assumed = new Regular(language.term(), language.alphabet().intersect(form.assumed()));
    return new Rewriting(
        language.with(IntervalTerm.of(assumed, demands, budget)),
        origin == null ? null : origin.asOperand().provenance(),
        form,
        budget);
  }
}
