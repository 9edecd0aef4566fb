package dev.kleene;

import dev.kleene.arithmetic.Demands;
import dev.kleene.construction.Constructions;
import dev.kleene.convert.Rewriting;
import dev.kleene.enumeration.AllLengths;
import dev.kleene.enumeration.ByLength;
import dev.kleene.enumeration.Lister;
import dev.kleene.enumeration.Pages;
import dev.kleene.enumeration.Ranker;
import dev.kleene.enumeration.Sampler;
import dev.kleene.enumeration.WordCount;
import dev.kleene.example.ExampleSearch;
import dev.kleene.limit.Budget;
import dev.kleene.number.Numbers;
import dev.kleene.order.Agreement;
import dev.kleene.reading.Reading;
import dev.kleene.scan.Scanner;
import dev.kleene.search.Effort;
import dev.kleene.search.Finder;
import dev.kleene.search.Found;
import dev.kleene.search.RunFinder;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Expression;
import dev.kleene.term.Postfix;
import dev.kleene.term.Regular;
import dev.kleene.term.Term;
import dev.kleene.text.Text;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The set of words that a regular expression describes. Each question runs under the language's
 * {@link Limits}, and the same question always gets the same answer and witness. Languages compare
 * by identity; {@link #isEquivalentTo} compares their words.
 *
 * <pre>{@code
 * Language.parse("ab+c.aba.*.bac.+.+*", Syntax.POSTFIX).longestSuffix("babc"); // 2..4
 * Language.parse("\\d{5}").wordNotIn(Language.parse("[1-9]\\d*"));            // "00000"
 * }</pre>
 */
public final class Language {
  private static final long QUICK_LOOK = 300_000;

  private final Expression expression;
  private final Universe universe;
  private final Limits limits;
  private final List<Warning> warnings;

  /** What this, or its first operand, was parsed from. */
  private final @Nullable Origin origin;

  /** Made for the first text. Its fields are final or volatile, so a race only makes two. */
  private @Nullable Scanner scanner;

  Language(Term term, Universe universe, Limits limits) {
    this(term, universe, limits, List.of(), null);
  }

  private Language(
      Expression expression,
      Universe universe,
      Limits limits,
      List<Warning> warnings,
      @Nullable Origin origin) {
    this.origin = origin;
    this.warnings = warnings;
    this.expression = expression;
    this.universe = universe;
    this.limits = limits;
  }

  /** Reads a regular expression in {@link Syntax#JAVA}. */
  public static Language parse(String regex) {
    return parse(regex, Syntax.JAVA);
  }

  /** Reads a regular expression. */
  public static Language parse(String regex, Syntax syntax) {
    return parse(regex, Dialect.of(syntax));
  }

  /** Reads a regular expression with the options of a dialect. */
  public static Language parse(String regex, Dialect dialect) {
    return parse(regex, dialect, Limits.defaults());
  }

  /** Reads a regular expression under limits, which then hold for each question about it. */
  public static Language parse(String regex, Dialect dialect, Limits limits) {
    Reading reading = dialect.read(regex, new Budget(limits));
    List<Warning> warnings = dialect.warnings();
    if (!reading.slips().isEmpty()) {
      warnings = Stream.concat(warnings.stream(), Warning.of(reading.slips(), 0).stream()).toList();
    }
    return new Language(
        reading.expression(),
        dialect.universe(reading),
        limits,
        warnings,
        new Origin(regex, dialect, false));
  }

  /** Returns the likely slips in the regex and the alphabet that this was parsed from. */
  public List<Warning> warnings() {
    return warnings;
  }

  /**
   * Returns those and, if a quick look shows that there is no word, that too: such a language is a
   * subset of every other, and gives no test data.
   */
  public List<Warning> warningsAsOperand() {
    try {
      Limits quick = limits.withMaxWork(QUICK_LOOK);
      if (!expression.isWrittenAsNothing()
          && !Warning.asksForSearch(warnings)
          && withLimits(quick).isEmpty()) {
        List<Warning> all = new ArrayList<>(warnings);
        all.add(
            Warning.noWords(
                origin != null
                    && !origin.combined()
                    && origin.dialect().needsSearch(origin.text(), quick)));
        return List.copyOf(all);
      }
    } catch (KleeneException undecided) {
      new Budget(limits).poll();
    }
    return warnings;
  }

  /** Returns the same language, whose questions run under these limits. */
  public Language withLimits(Limits limits) {
    return new Language(expression, universe, Objects.requireNonNull(limits), warnings, origin);
  }

  /** Returns the words that are in both. No work is done until a question is asked. */
  public Language intersect(Language other) {
    return combine(other, Term::intersection);
  }

  /** Returns the words that are in either. */
  public Language union(Language other) {
    return combine(other, Term::union);
  }

  /** Returns the words of this language that are not in the other. */
  public Language minus(Language other) {
    return combine(other, Language::difference);
  }

  private static Term difference(Term left, Term right) {
    return Term.intersection(left, Term.wrap(Term.Kind.COMPLEMENT, right));
  }

  private Language combine(Language other, BinaryOperator<Term> operator) {
    Term term = expression.term();
    Term theirs = other.expression.term();
    Universe shared = universe.shared(other.universe);
    Origin first = origin == null ? null : origin.asOperand();
    if (shared != null) {
      return new Language(operator.apply(term, theirs), shared, limits, List.of(), first);
    }
    Budget budget = new Budget(limits);
    Term both =
        operator.apply(
            universe.enclose(term, theirs, budget), other.universe.enclose(theirs, term, budget));
    return new Language(both, Universe.UNICODE, limits, List.of(), first);
  }

  /** Tells whether the two have the same words. */
  public boolean isEquivalentTo(Language other) {
    return findDifference(other, true, Effort.ANY).isEmpty();
  }

  /** Tells whether every word of this language is in the other. */
  public boolean isSubsetOf(Language other) {
    return findDifference(other, false, Effort.ANY).isEmpty();
  }

  /** Tells whether there is no word. */
  public boolean isEmpty() {
    return findAny(Constraints.none()).isEmpty();
  }

  /** Returns a word that is in just one of the two, unless they are equivalent. */
  public Optional<Witness> wordInOnlyOne(Language other) {
    return findDifference(other, true, Effort.SHORT)
        .map(
            found -> {
              Word word = new Word(found.promise(), limits);
              return new Witness(word, found.shortest(), minus(other).matches(word));
            });
  }

  /**
   * Returns a text in which the two patterns do not find the same match, each by the rules of its
   * own engine. Unless they were parsed for a search, a span or a group must be the same both in a
   * search and in a whole match. Both are of programming dialects, and have one alphabet.
   */
  public Optional<Difference> differenceFrom(Language other, Sameness level) {
    Budget budget = new Budget(limits);
    return Matching.difference(origin, other.origin, Objects.requireNonNull(level), budget);
  }

  /** Returns a word of this language that the other lacks, unless this is a subset of it. */
  public Optional<Witness> wordNotIn(Language other) {
    return witness(findDifference(other, false, Effort.SHORT));
  }

  /** Returns a word that is in both, if they overlap. */
  public Optional<Witness> wordInBoth(Language other) {
    return witness(intersect(other).find(Constraints.none(), Effort.SHORT));
  }

  private Optional<Found> findDifference(Language other, boolean eitherWay, Effort effort) {
    IgnoreFiles files = IgnoreFiles.of(origin, other.origin);
    if (files != null) {
      return files.difference(eitherWay, effort, limits);
    }
    BinaryOperator<Term> inOnlyOne = (a, b) -> Term.union(difference(a, b), difference(b, a));
    return (eitherWay ? combine(other, inOnlyOne) : minus(other)).find(Constraints.none(), effort);
  }

  private Optional<Witness> witness(Optional<Found> word) {
    return word.map(
        found -> new Witness(new Word(found.promise(), limits), found.shortest(), true));
  }

  /**
   * Returns a shortest word that meets the constraints, if there is one. Its letters may be sought
   * only when they are first needed, under the limits of this language.
   */
  public Optional<Word> findShortest(Constraints constraints) {
    return word(find(constraints, Effort.SHORTEST));
  }

  /** Returns some word that meets the constraints, which can be much quicker to find. */
  public Optional<Word> findAny(Constraints constraints) {
    return word(find(constraints, Effort.ANY));
  }

  private Optional<Word> word(Optional<Found> found) {
    return found.isEmpty()
        ? Optional.empty()
        : Optional.of(new Word(found.get().promise(), limits));
  }

  private Optional<Found> find(Constraints constraints, Effort effort) {
    Budget budget = new Budget(limits);
    Demands demands = constraints.demands(budget);
    return Optional.ofNullable(
        expression instanceof Postfix packed
            ? Finder.find(packed, demands, effort, budget)
            : Finder.find(regular(budget, demands.letters()), demands, effort, budget));
  }

  /** Returns the longest run of the letter in that part of a word; none if there is no word. */
  public Optional<MaxRun> maxRun(Part part, int letter) {
    Budget budget = new Budget(limits);
    int valid = Constraints.letter(letter);
    RunFinder.Longest run =
        expression instanceof Postfix packed
            ? RunFinder.find(packed, part, valid, budget)
            : RunFinder.find(regular(budget, List.of(CodePointSet.of(valid))), part, valid, budget);
    return run == null ? Optional.empty() : Optional.of(new MaxRun(run, limits));
  }

  /** Returns how many distinct words meet the constraints. */
  public Amount count(Constraints constraints) {
    return count(constraints, Numbers.exact(new Budget(limits)));
  }

  /** Returns that count modulo any number from 1 up; it is still infinite if the count is. */
  public Amount countMod(Constraints constraints, long modulus) {
    return countMod(constraints, BigInteger.valueOf(modulus));
  }

  /** Returns that count modulo any number from 1 up; it is still infinite if the count is. */
  public Amount countMod(Constraints constraints, BigInteger modulus) {
    return count(constraints, Numbers.modulo(modulus, new Budget(limits)));
  }

  private Amount count(Constraints constraints, Numbers numbers) {
    Demands demands = constraints.demands(numbers.budget());
    BigInteger count =
        WordCount.count(regular(numbers.budget(), demands.letters()), demands, numbers);
    return count == null ? Amount.INFINITE : Amount.of(count);
  }

  /**
   * Returns how many words of each length meet the constraints. The sequence starts at length 0, or
   * at the least length that a lower bound allows.
   */
  public Sequence sequence(Constraints constraints) {
    Budget budget = new Budget(limits);
    Demands demands = constraints.demands(budget);
    Regular regular = regular(budget, demands.letters());
    return Sequence.of(new ByLength(regular, demands, constraints.leastLength()), budget);
  }

  /**
   * Returns the first words that meet the constraints, by length and then by code point. Unless the
   * dialect has an alphabet, words keep to printable ASCII and what the pattern names itself.
   */
  public List<String> list(Constraints constraints, int limit) {
    return list(constraints, BigInteger.ZERO, limit);
  }

  /** Returns the words after the first {@code skip}, which are counted and not made. */
  public List<String> list(Constraints constraints, BigInteger skip, int limit) {
    Budget budget = new Budget(limits);
    Constraints.natural(skip.min(BigInteger.valueOf(limit)));
    Demands demands = constraints.demands(budget);
    return List.copyOf(
        Lister.list(
            universe.printable(expression.term(), demands, budget), demands, skip, limit, budget));
  }

  /** Returns all that {@link #list} would give, made a page at a time as they are asked for. */
  public Stream<String> words(Constraints constraints) {
    return Pages.of((skip, limit) -> list(constraints, skip, limit));
  }

  /** Returns how many words {@link #list} gives before the text, if it ever gives that. */
  public Optional<BigInteger> rank(Constraints constraints, CharSequence text) {
    Budget budget = new Budget(limits);
    Demands demands = constraints.demands(budget);
    int[] word = Text.of(text.toString()).toArray(budget);
    return Optional.ofNullable(
        Ranker.rank(universe.printable(expression.term(), demands, budget), demands, word, budget));
  }

  /**
   * Draws from the words that {@link #list} would give, each with exactly the same chance; if they
   * are infinitely many, from those of the 16 least lengths. Returns none if no word qualifies.
   */
  public Optional<Sample> sample(Constraints constraints, int count, long seed) {
    return sample(constraints, count, sampler -> sampler.draw(count, seed, false));
  }

  /** Draws like {@link #sample}, but first a length that has a word, and then one of its words. */
  public Optional<Sample> sampleByLength(Constraints constraints, int count, long seed) {
    return sample(constraints, count, sampler -> sampler.draw(count, seed, true));
  }

  /** Draws like {@link #sample}, but no word twice; so all of them, if there are fewer. */
  public Optional<Sample> sampleDistinct(Constraints constraints, int count, long seed) {
    return sample(constraints, count, sampler -> sampler.drawDistinct(count, seed, false));
  }

  /** Draws like {@link #sampleByLength}, each time from the lengths and the words that are left. */
  public Optional<Sample> sampleDistinctByLength(Constraints constraints, int count, long seed) {
    return sample(constraints, count, sampler -> sampler.drawDistinct(count, seed, true));
  }

  private Optional<Sample> sample(
      Constraints constraints, int count, Function<Sampler, List<String>> draw) {
    Budget budget = new Budget(limits);
    Demands demands = constraints.demands(budget);
    Constraints.natural(BigInteger.valueOf(count));
    Sampler sampler =
        new Sampler(universe.printable(expression.term(), demands, budget), demands, budget);
    return sampler.shortest() < 0
        ? Optional.empty()
        : Optional.of(new Sample(draw.apply(sampler), sampler.shortest(), sampler.longest()));
  }

  /** Returns the lengths of all words as progressions, sorted by their first length. */
  public List<Lengths> lengths() {
    Budget budget = new Budget(limits);
    return AllLengths.of(regular(budget), budget).stream().map(Lengths::of).toList();
  }

  /** Returns the minimal DFA. It has no dead state, unless that is its only one. */
  public Automaton minimalDfa() {
    Budget budget = new Budget(limits);
    return new Automaton(Constructions.minimal(regular(budget), budget), limits);
  }

  /** Returns the minimal DFA with a move on every letter, so with a dead state if it needs one. */
  public Automaton completeDfa() {
    Budget budget = new Budget(limits);
    Regular regular = withItsLetters(budget);
    return new Automaton(Constructions.complete(regular, budget), limits);
  }

  /** Returns an NFA that follows the expression, and stays small where the DFA explodes. */
  public Automaton nfa() {
    Budget budget = new Budget(limits);
    return new Automaton(Constructions.derivatives(regular(budget), budget), limits);
  }

  /**
   * Returns the automaton that this was read from, with its names and empty moves. For a regex it
   * is Thompson's, or {@link #nfa} where that has no rule.
   */
  public Automaton automatonAsWritten() {
    return new Automaton(constructions(Steps.Options.defaults()).asWritten(), limits);
  }

  /** Returns a construction step by step, without a dead state. */
  public Steps steps(Construction construction) {
    return steps(construction, Steps.Options.defaults());
  }

  /** Returns a construction step by step, as one course or another shows it. */
  public Steps steps(Construction construction, Steps.Options options) {
    return Steps.of(construction, constructions(options), limits);
  }

  /** Returns a construction step by step, in which each DFA has a move on every letter. */
  public Steps stepsWithDeadState(Construction construction) {
    return steps(construction, Steps.Options.defaults().withDeadState());
  }

  private Constructions constructions(Steps.Options options) {
    Budget budget = new Budget(limits);
    boolean ofCourses =
        (origin == null || origin.combined())
            ? universe.lettersUsed()
            : origin.dialect().ignoresSpace();
    return new Constructions(withItsLetters(budget), ofCourses, options.variant, budget);
  }

  /** A dead state makes the alphabet matter even where the words do not depend on it. */
  private Regular withItsLetters(Budget budget) {
    return universe.opened().of(expression.term(), List.of(), budget);
  }

  /** Returns the expression as it was read. */
  public SyntaxTree syntaxTree() {
    return new SyntaxTree(expression.term(), part -> new Language(part, universe, limits));
  }

  /** Returns the pattern as it was typed; none for an automaton or a combination of languages. */
  public Optional<PatternTree> patternTree() {
    return PatternTreeBuilder.of(origin, new Budget(limits));
  }

  /**
   * Returns an expression for the same words in a syntax, to be read with no options. Where that
   * syntax lacks an operator, the expression is made from an automaton.
   */
  public String toRegex(Syntax syntax) {
    return toRegex(Conversion.to(syntax));
  }

  /** Returns the pattern alone of what {@link #convert} gives. */
  public String toRegex(Conversion conversion) {
    return rewriting(conversion).text();
  }

  /**
   * Returns an expression for the same words that keeps, as far as its syntax allows, the groups,
   * order and anchors that were written; and how far that is proved.
   */
  public Converted convert(Conversion conversion) {
    return new Converted(rewriting(conversion));
  }

  private Rewriting rewriting(Conversion conversion) {
    Budget budget = new Budget(limits);
    return conversion.of(regular(budget), origin, budget);
  }

  /** Returns test data: at most that many words and near misses together, the same each time. */
  public Examples examples(int limit) {
    Budget budget = new Budget(limits);
    Constraints.natural(BigInteger.valueOf(limit));
    ExampleSearch search = new ExampleSearch(regular(budget), limit, budget);
    return new Examples(search.accepted(), search.rejected(), search.isComplete());
  }

  /** Says where and why a word is not in the language, unless it is. */
  public Optional<Mismatch> mismatch(Word word) {
    return matches(word)
        ? Optional.empty()
        : Optional.of(new Mismatch(scanner().language(), origin, word, limits));
  }

  /** Returns the match that the engine of a programming dialect finds first, with its groups. */
  public Optional<Match> firstMatch(CharSequence text) {
    Budget budget = new Budget(limits);
    Agreement.Use use = Origin.use(origin, budget);
    return matches(text) ? Matching.match(use, text.toString(), true, budget) : Optional.empty();
  }

  /** Tells how the steps of a backtracking matcher grow with the text, for this one pattern. */
  public Backtracking backtracking() {
    return new Backtracking(origin, limits);
  }

  /**
   * Tells whether the text is in the language. Once the automaton is made, a short text makes no
   * object.
   */
  public boolean matches(CharSequence text) {
    return scanner().matches(text);
  }

  /** Tells whether the word is in the language. */
  public boolean matches(Word word) {
    return word.isIn(scanner(), limits);
  }

  /** Returns the longest prefix of the text that is in the language, if any is. */
  public Optional<Span> longestPrefix(CharSequence text) {
    return longest(Part.PREFIX, text);
  }

  /** Returns the longest suffix of the text that is in the language, if any is. */
  public Optional<Span> longestSuffix(CharSequence text) {
    return longest(Part.SUFFIX, text);
  }

  /** Returns the leftmost longest substring of the text that is in the language, if any is. */
  public Optional<Span> longestSubstring(CharSequence text) {
    return longest(Part.SUBSTRING, text);
  }

  /**
   * Returns the longest such part of the word that is in the language, the leftmost on a tie. The
   * part is judged as a word of its own: anchors and lookarounds do not see past its ends.
   */
  public Optional<Span> longest(Part part, Word word) {
    return new LongestPart(this, part, false).of(word);
  }

  /** Returns the longest such part of the word that is also such a part of a word of this. */
  public Optional<Span> longestPartial(Part part, Word word) {
    return new LongestPart(this, part, true).of(word);
  }

  /**
   * Returns the length of what {@link #longest} finds. It is known even where the place has too
   * many digits, as that of a suffix of a far word has.
   */
  public Optional<BigInteger> longestLength(Part part, Word word) {
    return new LongestPart(this, part, false).lengthIn(word);
  }

  /**
   * Returns the length of what {@link #longestPartial} finds, even if its place has too many
   * digits.
   */
  public Optional<BigInteger> longestPartialLength(Part part, Word word) {
    return new LongestPart(this, part, true).lengthIn(word);
  }

  private Regular regular(Budget budget) {
    return regular(budget, List.of());
  }

  private Regular regular(Budget budget, List<CodePointSet> named) {
    return universe.of(expression.term(), named, budget);
  }

  private Optional<Span> longest(Part part, CharSequence text) {
    return new LongestPart(this, part, false).of(Text.unchecked(text.toString()));
  }

  Expression expression() {
    return expression;
  }

  Limits limits() {
    return limits;
  }

  Scanner scanner() {
    Scanner known = scanner;
    if (known == null) {
      known = new Scanner(universe.withText(expression.term()), limits);
      scanner = known;
    }
    return known;
  }

  /** Returns a Java regex for the language if a short one is at hand, for people to read. */
  @Override
  public String toString() {
    try {
      return withLimits(Limits.GLANCE).toRegex(Syntax.JAVA);
    } catch (KleeneException tooLong) {
      return "(a language with no short regex)";
    }
  }
}
