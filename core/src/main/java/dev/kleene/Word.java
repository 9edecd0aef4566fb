package dev.kleene;

import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import dev.kleene.number.Numbers;
import dev.kleene.scan.Scanner;
import dev.kleene.term.Regular;
import dev.kleene.text.Text;
import dev.kleene.word.Counts;
import dev.kleene.word.Node;
import dev.kleene.word.Shorthands;
import dev.kleene.word.Spelling;
import java.math.BigInteger;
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

  private final @Nullable Node node;
  private final Limits limits;

  private Word(@Nullable Text text, @Nullable Node node, Limits limits) {
    this.text = text;
    this.node = node;
    this.limits = limits;
  }

  Word(Node node, Limits limits) {
    this(null, node, limits);
  }

  /** Returns the word with these letters. */
  public static Word of(CharSequence text) {
    return new Word(Text.of(text.toString()), null, Limits.defaults());
  }

  /** Returns the word with these bytes. They are read, and checked, when a question is asked. */
  public static Word ofUtf8(Utf8Source bytes) {
    return new Word(Text.of(bytes), null, Limits.defaults());
  }

  /**
   * Returns a term of a recurrence. Term 1 is {@code first} and term 2 {@code second}; term n is
   * the rule with term n-2 for each X and term n-1 for each Y.
   */
  public static Word recurrence(String first, String second, String rule, BigInteger index) {
    Limits limits = Limits.defaults();
    return new Word(Shorthands.recurrence(first, second, rule, index, new Budget(limits)), limits);
  }

  /**
   * Returns a term of a recurrence; see {@link #recurrence(String, String, String, BigInteger)}.
   */
  public static Word recurrence(String first, String second, String rule, long index) {
    return recurrence(first, second, rule, BigInteger.valueOf(index));
  }

  /** Returns the same word, whose questions run under these limits. */
  public Word withLimits(Limits limits) {
    return new Word(text, node, Objects.requireNonNull(limits));
  }

  /** Returns the number of letters. */
  public BigInteger length() {
    return length(Numbers.exact(new Budget(limits)));
  }

  /** Returns the number of letters modulo any number from 1 up. */
  public long lengthMod(long modulus) {
    return length(Numbers.modulo(modulus, new Budget(limits))).longValueExact();
  }

  private BigInteger length(Numbers numbers) {
    return Counts.length(node(numbers.budget()), numbers);
  }

  /** Returns how often the pattern occurs. Occurrences may overlap. */
  public BigInteger occurrences(String pattern) {
    return occurrences(pattern, Numbers.exact(new Budget(limits)));
  }

  /** Returns how often the pattern occurs, modulo any number from 1 up. */
  public long occurrencesMod(String pattern, long modulus) {
    return occurrences(pattern, Numbers.modulo(modulus, new Budget(limits))).longValueExact();
  }

  private BigInteger occurrences(String pattern, Numbers numbers) {
    return Counts.occurrences(node(numbers.budget()), pattern, numbers);
  }

  /** Returns the letters, if they fit in memory. */
  public String text() {
    Budget budget = new Budget(limits);
    return Spelling.text(node(budget), budget);
  }

  /**
   * Returns a word expression of literals and powers, such as {@code "ab"^1000 "c"}. For a witness
   * it is short, however long the word.
   */
  public String expression() {
    Budget budget = new Budget(limits);
    return Spelling.expression(node(budget), budget);
  }

  boolean isIn(Regular language, Budget budget) {
    Text whole = whole(budget);
    Span prefix = Scanner.longest(language, Part.PREFIX, false, whole, budget);
    return prefix != null && prefix.end().longValue() == whole.length(budget);
  }

  Optional<Span> longest(Regular language, Part part, boolean partial, Budget budget) {
    return Optional.ofNullable(Scanner.longest(language, part, partial, whole(budget), budget));
  }

  private Text whole(Budget budget) {
    Node word = node;
    if (word != null && word.isOpen()) {
      throw Refusals.unsupported("only a word that fits in memory can be matched");
    }
    return text != null ? text : Text.of(Spelling.text(node(budget), budget));
  }

  Node node(Budget budget) {
    return text != null ? Node.of(text, budget) : Objects.requireNonNull(node);
  }
}
