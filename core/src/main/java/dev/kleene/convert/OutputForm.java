package dev.kleene.convert;

import dev.kleene.Sameness;
import dev.kleene.Syntax;
import dev.kleene.reading.Readers;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.CodeUnits;
import dev.kleene.term.Regular;
import java.util.EnumSet;
import java.util.Set;

/**
 * What a conversion is to give.
 *
 * @param least the level at which the result must be proved the same as its source
 * @param assumed the letters of the texts on which it must be right
 */
public record OutputForm(Syntax syntax, Set<Option> options, Sameness least, CodePointSet assumed) {
  /** What can be asked for or not. */
  public enum Option {
    SIMPLIFY,
    NO_LOOKAROUNDS,
    NO_SHORTHANDS,
    /** The result is to be searched for, and not matched whole. */
    FOR_SEARCH
  }

  /** grep sees one line at a time, so what is written for it need be right only on lines. */
  public OutputForm {
    assumed = Readers.isOfLines(syntax) ? assumed.minus(CodePointSet.of('\n')) : assumed;
  }

  public static OutputForm of(Syntax syntax) {
    return new OutputForm(syntax, Set.of(), Sameness.WORDS, CodePointSet.ALL);
  }

  public boolean has(Option option) {
    return options.contains(option);
  }

  public OutputForm with(Option option, boolean on) {
    Set<Option> changed = EnumSet.of(option);
    changed.addAll(options);
    changed.removeIf(each -> each == option && !on);
    return new OutputForm(syntax, Set.copyOf(changed), least, assumed);
  }

  /** Returns the words of a language that have only the assumed letters. */
  Regular within(Regular language) {
    return new Regular(language.term(), language.alphabet().intersect(assumed));
  }

  /** Tells whether fewer letters are assumed than the syntax itself assumes. */
  boolean hasPromise() {
    return !assumed.equals(of(syntax).assumed);
  }

  /** Tells whether a text may have a letter that takes two UTF-16 units. */
  boolean allowsPairs() {
    return !assumed.intersect(CodeUnits.PAIRS).isEmpty();
  }

  public OutputForm keeping(Sameness level) {
    return new OutputForm(syntax, options, level, assumed);
  }

  public OutputForm assuming(CodePointSet letters) {
    return new OutputForm(syntax, options, least, letters);
  }
}
