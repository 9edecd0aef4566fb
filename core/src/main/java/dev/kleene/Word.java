package dev.kleene;

import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import dev.kleene.number.Numbers;
import dev.kleene.scan.Counting;
import dev.kleene.scan.Scanner;
import dev.kleene.text.Text;
import dev.kleene.word.Node;
import dev.kleene.word.Promise;
import dev.kleene.word.family.Slices;
import dev.kleene.word.family.WordLength;
import dev.kleene.word.match.Locator;
import dev.kleene.word.match.Matcher;
import dev.kleene.word.match.Occurrences;
import dev.kleene.word.syntax.DefinitionReader;
import dev.kleene.word.syntax.Shorthands;
import dev.kleene.word.syntax.Spelling;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A word of any length, held as its short description. Lengths and positions count code points.
 * Words compare by identity.
 *
 * <pre>{@code
 * Word word = Word.recurrence("eowm", "eowmeowasm", "XYX", 3);
 * word.occurrences("meow"); // 3
 * }</pre>
 */
public final class Word {
  /** Exactly one of the two is set: a text that is written out is scanned, not folded. */
  private final @Nullable Text text;

  private final @Nullable Promise node;

  /** Where this word starts in its node, if it was sliced from an open one. */
  private final @Nullable BigInteger start;

  private final Limits limits;

  private Word(
      @Nullable Text text, @Nullable Promise node, @Nullable BigInteger start, Limits limits) {
    this.text = text;
    this.node = node;
    this.start = start;
    this.limits = limits;
  }

  Word(Node node, Limits limits) {
    this(Promise.kept(node), limits);
  }

  Word(Promise node, Limits limits) {
    this(null, node, null, limits);
  }

  private Word(Node node, @Nullable BigInteger start, Limits limits) {
    this(null, Promise.kept(node), start, limits);
  }

  /** Returns the word with these letters. */
  public static Word of(CharSequence text) {
    return new Word(Text.of(text.toString()), null, null, Limits.defaults());
  }

  /** Returns the word with these bytes. They are read, and checked, when a question is asked. */
  public static Word ofUtf8(Utf8Source bytes) {
    return new Word(Text.of(bytes), null, null, Limits.defaults());
  }

  /**
   * Returns a term of a recurrence. Term 1 is {@code first} and term 2 {@code second}; term n is
   * the rule with term n-2 for each X and term n-1 for each Y.
   */
  public static Word recurrence(
      String first, String second, String rule, BigInteger index, Limits limits) {
    return new Word(Shorthands.recurrence(first, second, rule, index, new Budget(limits)), limits);
  }

  /** Returns a term of a recurrence, under the default limits. */
  public static Word recurrence(String first, String second, String rule, long index) {
    return recurrence(first, second, rule, BigInteger.valueOf(index), Limits.defaults());
  }

  /** Returns the start after that many rounds of rules such as {@code a->ab,b->a}. */
  public static Word morphism(String rules, String start, BigInteger steps, Limits limits) {
    Budget budget = new Budget(limits);
    return new Word(Shorthands.morphism(rules, start, Constraints.natural(steps), budget), limits);
  }

  /** Returns the start after that many rounds; a letter without a rule stays as it is. */
  public static Word morphism(String rules, String start, long steps) {
    return morphism(rules, start, BigInteger.valueOf(steps), Limits.defaults());
  }

  /** Reads a word expression of literals and powers, such as {@code ("ab"^1e18 "c")^2}. */
  public static Word parse(String expression) {
    return parse(expression, "");
  }

  /** Reads a word expression under definitions such as {@code F(0) = "0"; F(n) = F(n-1) "1"}. */
  public static Word parse(String expression, String definitions) {
    return parse(expression, definitions, Limits.defaults());
  }

  /** Reads a word expression under limits, which then hold for each question about it. */
  public static Word parse(String expression, String definitions, Limits limits) {
    return new Word(DefinitionReader.read(expression, definitions, new Budget(limits)), limits);
  }

  /** Returns this word followed by the other. */
  public Word concat(Word other) {
    Budget budget = new Budget(limits);
    return new Word(Node.concat(node(budget), other.node(budget)), limits);
  }

  /** Returns that many copies of this word. */
  public Word power(BigInteger copies) {
    return new Word(Node.power(node(new Budget(limits)), Constraints.natural(copies)), limits);
  }

  /** Returns that many copies of this word. */
  public Word power(long copies) {
    return power(BigInteger.valueOf(copies));
  }

  /** Returns the letters from {@code from} up to {@code to}, as far as the word has them. */
  public Word slice(BigInteger from, BigInteger to) {
    if (Constraints.natural(from).compareTo(to) > 0) {
      throw Refusals.argument("from", "from must not be above to");
    }
    Budget budget = new Budget(limits);
    Node whole = whole(budget);
    BigInteger first = skipped().add(from);
    BigInteger end = skipped().add(to);
    try {
      Node slice = Slices.slice(whole, first, end, budget);
      return new Word(slice, slice.isOpen() ? BigInteger.ZERO : null, limits);
    } catch (KleeneException refusal) {
      if (!whole.isOpen() || refusal.exhausted().isPresent()) {
        throw refusal;
      }
      // The start cannot be cut off, but what it holds can still be subtracted from a count.
      return new Word(Slices.slice(whole, BigInteger.ZERO, end, budget), first, limits);
    }
  }

  /** Returns the letters from {@code from} up to {@code to}, as far as the word has them. */
  public Word slice(long from, long to) {
    return slice(BigInteger.valueOf(from), BigInteger.valueOf(to));
  }

  /** Returns the letters from a position on; none if the word is shorter. */
  public Word sliceFrom(BigInteger from) {
    Budget budget = new Budget(limits);
    BigInteger position = skipped().add(Constraints.natural(from));
    Node whole = whole(budget);
    return whole.isOpen()
        ? new Word(whole, position, limits)
        : new Word(Slices.drop(whole, position, budget), limits);
  }

  /** Returns the same word, whose questions run under these limits. */
  public Word withLimits(Limits limits) {
    return new Word(text, node, start, Objects.requireNonNull(limits));
  }

  /** Returns the number of letters. */
  public BigInteger length() {
    return length(Numbers.exact(new Budget(limits)));
  }

  /** Returns the number of letters modulo any number from 1 up. */
  public long lengthMod(long modulus) {
    return lengthMod(BigInteger.valueOf(modulus)).longValueExact();
  }

  /** Returns the number of letters modulo any number from 1 up. */
  public BigInteger lengthMod(BigInteger modulus) {
    return length(Numbers.modulo(modulus, new Budget(limits)));
  }

  private BigInteger length(Numbers numbers) {
    BigInteger promised = node == null ? null : node.length();
    if (promised != null) {
      return numbers.reduce(promised);
    }
    Node whole = whole(numbers.budget());
    BigInteger length = WordLength.of(whole, numbers);
    return start == null
        ? length
        : numbers.subtract(
            length,
            WordLength.of(Slices.slice(whole, BigInteger.ZERO, start, numbers.budget()), numbers));
  }

  /** Returns how often the pattern occurs. Occurrences may overlap. */
  public BigInteger occurrences(String pattern) {
    return occurrences(List.of(pattern)).get(0);
  }

  /** Returns how often each pattern occurs, found in one pass. */
  public List<BigInteger> occurrences(List<String> patterns) {
    return List.of(occurrences(patterns, Numbers.exact(new Budget(limits))));
  }

  /** Returns how many substrings, told apart by position and not empty, are in the language. */
  public BigInteger occurrences(Language language) {
    return occurrences(language, Numbers.exact(new Budget(limits)));
  }

  /** Returns how often the pattern occurs, modulo any number from 1 up. */
  public long occurrencesMod(String pattern, long modulus) {
    return occurrencesMod(List.of(pattern), modulus).get(0);
  }

  /** Returns how often each pattern occurs, modulo any number from 1 up. */
  public List<Long> occurrencesMod(List<String> patterns, long modulus) {
    List<Long> counts = new ArrayList<>();
    for (BigInteger count : occurrencesMod(patterns, BigInteger.valueOf(modulus))) {
      counts.add(count.longValueExact());
    }
    return List.copyOf(counts);
  }

  /** Returns how many substrings are in the language, modulo any number from 1 up. */
  public long occurrencesMod(Language language, long modulus) {
    return occurrencesMod(language, BigInteger.valueOf(modulus)).longValueExact();
  }

  /** Returns how often the pattern occurs, modulo any number from 1 up. */
  public BigInteger occurrencesMod(String pattern, BigInteger modulus) {
    return occurrencesMod(List.of(pattern), modulus).get(0);
  }

  /** Returns how often each pattern occurs, modulo any number from 1 up. */
  public List<BigInteger> occurrencesMod(List<String> patterns, BigInteger modulus) {
    return List.of(occurrences(patterns, Numbers.modulo(modulus, new Budget(limits))));
  }

  /** Returns how many substrings are in the language, modulo any number from 1 up. */
  public BigInteger occurrencesMod(Language language, BigInteger modulus) {
    return occurrences(language, Numbers.modulo(modulus, new Budget(limits)));
  }

  /** Returns where the nth occurrence of the pattern starts, counting them from 1. */
  public Optional<BigInteger> locate(String pattern, BigInteger nth) {
    if (nth.signum() <= 0) {
      throw Refusals.argument("nth", "nth must be at least 1, which is the first occurrence");
    }
    Budget budget = new Budget(limits);
    return Optional.ofNullable(Locator.locate(node(budget), pattern, nth, budget));
  }

  /** Returns where the nth occurrence of the pattern starts, counting them from 1. */
  public Optional<BigInteger> locate(String pattern, long nth) {
    return locate(pattern, BigInteger.valueOf(nth));
  }

  /**
   * Writes the letters a few thousand at a time, so the word need not fit in memory. The time that
   * {@code out} takes does not count toward the timeout.
   */
  public void writeTo(Appendable out) throws IOException {
    Budget budget = new Budget(limits);
    Spelling.write(Slices.build(node(budget), budget), out, budget);
  }

  /** Returns the letters, if they fit in memory. */
  public String text() {
    Budget budget = new Budget(limits);
    return Spelling.text(Slices.build(node(budget), budget), budget);
  }

  /**
   * Returns a word expression of literals and powers, such as {@code "ab"^1000 "c"}. For a witness
   * it is short, however long the word.
   */
  public String expression() {
    Budget budget = new Budget(limits);
    return Spelling.expression(
        start == null ? node(budget) : Slices.build(node(budget), budget), budget);
  }

  boolean isIn(Scanner language, Limits its) {
    if (text != null) {
      return language.matches(text);
    }
    Budget budget = new Budget(its);
    return new Matcher(node(budget), budget).matches(language.language());
  }

  Optional<Span> longest(Scanner language, Part part, boolean partial, Limits its) {
    Numbers numbers = Numbers.exact(new Budget(its));
    return stretch(language, part, partial, numbers.budget())
        .map(
            found ->
                new Span(
                    numbers.checked(found.start()), numbers.add(found.start(), found.length())));
  }

  Optional<BigInteger> longestLength(Scanner language, Part part, boolean partial, Limits its) {
    return stretch(language, part, partial, new Budget(its)).map(Matcher.Stretch::length);
  }

  private Optional<Matcher.Stretch> stretch(
      Scanner language, Part part, boolean partial, Budget budget) {
    return Optional.ofNullable(
        new Matcher(node(budget), budget).longest(language.language(), part, partial));
  }

  private BigInteger occurrences(Language language, Numbers numbers) {
    Scanner scanner = language.scanner();
    return text != null
        ? numbers.reduce(scanner.count(text, numbers.budget()))
        : new Matcher(node(numbers.budget()), numbers.budget())
            .occurrences(scanner.language(), numbers);
  }

  private BigInteger[] occurrences(List<String> patterns, Numbers numbers) {
    Budget budget = numbers.budget();
    if (text == null || patterns.isEmpty()) {
      return Occurrences.from(skipped(), whole(budget), patterns, numbers);
    }
    List<int[]> letters = new ArrayList<>();
    for (String pattern : patterns) {
      letters.add(Occurrences.letters(pattern, budget));
    }
    BigInteger[] counts = Counting.patterns(letters, text, budget);
    Arrays.setAll(counts, i -> numbers.reduce(counts[i]));
    return counts;
  }

  /** Returns the text, if the word is written out. */
  @Nullable Text written() {
    return text;
  }

  Node node(Budget budget) {
    Node whole = whole(budget);
    return start == null ? whole : Slices.drop(whole, start, budget);
  }

  private BigInteger skipped() {
    return Objects.requireNonNullElse(start, BigInteger.ZERO);
  }

  private Node whole(Budget budget) {
    return text != null ? Node.of(text, budget) : Objects.requireNonNull(node).node();
  }

  /** Returns the expression of the word if that is short, for people to read. */
  @Override
  public String toString() {
    try {
      return withLimits(Limits.GLANCE).expression();
    } catch (KleeneException tooLong) {
      return "(a word with no short expression)";
    }
  }
}
