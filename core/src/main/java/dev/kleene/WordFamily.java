package dev.kleene;

import dev.kleene.limit.Budget;
import dev.kleene.number.Recurrence;
import dev.kleene.word.family.Indexed;
import dev.kleene.word.family.Symbol;
import dev.kleene.word.match.ByIndex;
import dev.kleene.word.syntax.DefinitionReader;
import dev.kleene.word.syntax.Shorthands;
import java.util.function.BiFunction;

/**
 * A word for each index: what a {@link Word} is given by, without the index. Its questions give one
 * count for each index, as a {@link Sequence}.
 *
 * <pre>{@code
 * WordFamily.recurrence("eowm", "eowmeowasm", "XYX").occurrences("meow").terms(4); // 0, 1, 3, 7
 * }</pre>
 */
public final class WordFamily {
  private final Symbol symbol;
  private final Limits limits;

  private WordFamily(Symbol symbol, Limits limits) {
    this.symbol = symbol;
    this.limits = limits;
  }

  /** Returns the terms of a {@linkplain Word#recurrence recurrence}, from index 1. */
  public static WordFamily recurrence(String first, String second, String rule) {
    return recurrence(first, second, rule, Limits.defaults());
  }

  /** Returns the terms of a recurrence under limits, which then hold for each question. */
  public static WordFamily recurrence(String first, String second, String rule, Limits limits) {
    return new WordFamily(Shorthands.recurrence(first, second, rule, new Budget(limits)), limits);
  }

  /** Returns the start after 0, 1, 2, ... rounds of rules such as {@code a->ab,b->a}. */
  public static WordFamily morphism(String rules, String start) {
    return morphism(rules, start, Limits.defaults());
  }

  /** Returns the same under limits, which then hold for each question. */
  public static WordFamily morphism(String rules, String start, Limits limits) {
    return new WordFamily(Shorthands.morphism(rules, start, new Budget(limits)), limits);
  }

  /**
   * Reads an expression that uses n, such as {@code F(n) F(n-1)}, from the least n that has a word.
   */
  public static WordFamily parse(String expression, String definitions) {
    return parse(expression, definitions, Limits.defaults());
  }

  /** Reads such an expression under limits, which then hold for each question. */
  public static WordFamily parse(String expression, String definitions, Limits limits) {
    return new WordFamily(
        DefinitionReader.family(expression, definitions, new Budget(limits)), limits);
  }

  /** Returns the number of letters at each index. */
  public Sequence lengths() {
    return sequence(ByIndex::lengths);
  }

  /** Returns how often the pattern occurs at each index. Occurrences may overlap. */
  public Sequence occurrences(String pattern) {
    return sequence((family, budget) -> ByIndex.occurrences(family, pattern, budget));
  }

  /** Returns how many substrings, by position and not empty, are in the language at each index. */
  public Sequence occurrences(Language language) {
    return sequence(
        (family, budget) -> ByIndex.occurrences(family, language.scanner().language(), budget));
  }

  private Sequence sequence(BiFunction<Indexed, Budget, Recurrence> question) {
    Budget budget = new Budget(limits);
    Indexed family = new Indexed(symbol, budget);
    return new Sequence(family.first(), question.apply(family, budget), limits);
  }
}
