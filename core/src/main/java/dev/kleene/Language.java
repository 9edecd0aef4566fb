package dev.kleene;

import dev.kleene.arithmetic.LongestRun;
import dev.kleene.automaton.Nfa;
import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import dev.kleene.scan.Match;
import dev.kleene.scan.PrefixScan;
import dev.kleene.scan.SubstringScan;
import dev.kleene.search.Finder;
import dev.kleene.syntax.PostfixReader;
import dev.kleene.syntax.TextbookReader;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Regular;
import dev.kleene.term.Term;
import dev.kleene.text.Text;
import dev.kleene.word.Node;
import java.math.BigInteger;
import java.util.Optional;

/** The set of words that a regular expression describes. */
public final class Language {
  private final Regular regular;
  private final Limits limits;

  private Language(Regular regular, Limits limits) {
    this.regular = regular;
    this.limits = limits;
  }

  /** Reads a regular expression. */
  public static Language parse(String regex, Syntax syntax) {
    return parse(regex, Dialect.of(syntax), Limits.defaults());
  }

  /** Reads a regular expression under limits, which then hold for each question about it. */
  public static Language parse(String regex, Dialect dialect, Limits limits) {
    Budget budget = new Budget(limits);
    Term term =
        switch (dialect.syntax) {
          case TEXTBOOK -> TextbookReader.read(regex, dialect.alphabet, budget);
          case POSTFIX -> PostfixReader.read(regex, dialect.alphabet, budget);
        };
    return new Language(new Regular(term, CodePointSet.ALL), limits);
  }

  /** Returns a shortest word that meets the constraints, if there is one. */
  public Optional<Word> findShortest(Constraints constraints) {
    return find(constraints, true);
  }

  /** Returns some word that meets the constraints, which can be much quicker to find. */
  public Optional<Word> findAny(Constraints constraints) {
    return find(constraints, false);
  }

  private Optional<Word> find(Constraints constraints, boolean shortest) {
    Node word = Finder.find(regular, constraints.demands, shortest, new Budget(limits));
    return word == null ? Optional.empty() : Optional.of(new Word(word, limits));
  }

  /** Returns the longest run of the letter in that part of a word; none if there is no word. */
  public Optional<MaxRun> maxRun(Part part, int letter) {
    Budget budget = new Budget(limits);
    Nfa nfa = Nfa.of(regular, budget, Constraints.letter(letter));
    if (nfa.isEmpty()) {
      return Optional.empty();
    }
    LongestRun run = new LongestRun(nfa.spell(budget, letter), part, letter, budget);
    if (run.isEndless()) {
      return Optional.of(new MaxRun(Amount.INFINITE, Optional.empty()));
    }
    Word witness = new Word(run.witness(BigInteger.ZERO), limits);
    return Optional.of(new MaxRun(Amount.of(run.length()), Optional.of(witness)));
  }

  /** Tells whether the word is in the language. */
  public boolean matches(Word word) {
    return longest(Part.PREFIX, word).filter(span -> span.end().equals(word.length())).isPresent();
  }

  /** Returns the longest suffix of the text that is in the language, if any is. */
  public Optional<Span> longestSuffix(CharSequence text) {
    return longest(Part.SUFFIX, Word.of(text));
  }

  /** Returns the longest such part of the word that is in the language; the leftmost on a tie. */
  public Optional<Span> longest(Part part, Word word) {
    return longest(part, word, false);
  }

  /** Returns the longest such part of the word that is also such a part of a word of this. */
  public Optional<Span> longestPartial(Part part, Word word) {
    return longest(part, word, true);
  }

  private Optional<Span> longest(Part part, Word word, boolean partial) {
    Budget budget = new Budget(limits);
    Text text = word.writtenOut();
    if (text == null) {
      throw Refusals.unsupported("only a text can be matched");
    }
    Nfa nfa = Nfa.of(regular, budget);
    nfa = partial ? nfa.cut(part != Part.PREFIX, part != Part.SUFFIX, budget) : nfa;
    long start = 0;
    long length;
    if (part == Part.SUBSTRING) {
      Match match = SubstringScan.longest(nfa, text, budget);
      start = match.start();
      length = match.length();
    } else {
      boolean backward = part == Part.SUFFIX;
      length = PrefixScan.longest(backward ? nfa.reverse(budget) : nfa, text, backward, budget);
      long total = text.length(budget);
      start = backward ? total - length : 0;
    }
    return length < 0
        ? Optional.empty()
        : Optional.of(new Span(BigInteger.valueOf(start), BigInteger.valueOf(start + length)));
  }
}
