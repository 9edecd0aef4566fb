package dev.kleene;

import dev.kleene.limit.Budget;
import dev.kleene.number.Numbers;
import dev.kleene.number.Recurrence;
import dev.kleene.term.Regular;
import dev.kleene.word.Node;
import dev.kleene.word.family.Indexed;
import dev.kleene.word.family.Reference;
import dev.kleene.word.family.Resolver;
import dev.kleene.word.family.Symbol;
import dev.kleene.word.family.WordLength;
import dev.kleene.word.match.ByIndex;
import dev.kleene.word.match.Matcher;
import dev.kleene.word.match.Occurrences;
import dev.kleene.word.syntax.DefinitionReader;
import dev.kleene.word.syntax.Shorthands;
import java.math.BigInteger;
import java.util.List;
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
    return sequence(ByIndex::lengths, WordLength::of);
  }

  /** Returns how often the pattern occurs at each index. Occurrences may overlap. */
  public Sequence occurrences(String pattern) {
    return sequence(
        (family, budget) -> ByIndex.occurrences(family, pattern, budget),
        (word, numbers) -> Occurrences.from(BigInteger.ZERO, word, List.of(pattern), numbers)[0]);
  }

  /** Returns how many substrings, by position and not empty, are in the language at each index. */
  public Sequence occurrences(Language language) {
    Regular regular = language.scanner().language();
    return sequence(
        (family, budget) -> ByIndex.occurrences(family, regular, budget),
        (word, numbers) -> new Matcher(word, numbers.budget()).occurrences(regular, numbers));
  }

  private Sequence sequence(
      BiFunction<Indexed, Budget, Recurrence> ofAll, BiFunction<Node, Numbers, BigInteger> ofOne) {
    Budget budget = new Budget(limits);
    Indexed family = new Indexed(symbol, budget);
    BigInteger offset = family.first();
    Sequence.FirstTerms oneByOne =
        (count, numbers) -> {
          BigInteger[] next = {offset};
          return () -> {
            Reference member = Reference.at(symbol, next[0]);
            next[0] = next[0].add(BigInteger.ONE);
            return ofOne.apply(Resolver.resolve(List.of(member), numbers.budget()), numbers);
          };
        };
    return new Sequence(
        offset, InReach.of(() -> ofAll.apply(family, budget), budget), oneByOne, limits);
  }
}
