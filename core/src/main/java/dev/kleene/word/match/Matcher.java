package dev.kleene.word.match;

import dev.kleene.KleeneException;
import dev.kleene.Limits;
import dev.kleene.Part;
import dev.kleene.Span;
import dev.kleene.automaton.DerivativeDfa;
import dev.kleene.automaton.LazyDfa;
import dev.kleene.automaton.Nfa;
import dev.kleene.automaton.SubsetDfa;
import dev.kleene.derivative.Expr;
import dev.kleene.derivative.LongestMatch;
import dev.kleene.limit.Budget;
import dev.kleene.number.Numbers;
import dev.kleene.term.Regular;
import dev.kleene.term.Term;
import dev.kleene.text.Text;
import dev.kleene.word.Node;
import dev.kleene.word.family.Slices;
import dev.kleene.word.family.WordLength;
import dev.kleene.word.match.LongestSubstring.Best;
import dev.kleene.word.match.Trace.Passage;
import dev.kleene.word.syntax.Spelling;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Where the two halves meet: a regular language put to a word that is never written out. This class
 * chooses whether far members are built or followed by a {@link FarRun}.
 */
public final class Matcher {
  /** A word of this many nodes is built sooner than its period is found. */
  private static final int FEW_NODES = 2000;

  /** From this level on, words that grow quickly are longer than any regex can remember. */
  private static final int WARM_UP = 64;

  /** A DFA up to this size is sure to repeat, so it may take all the work that is allowed. */
  private static final int FEW_STATES = 5000;

  /** A word this short is stepped through, whatever the counters are. */
  private static final int FEW_LETTERS = 5000;

  /** A word this short is written out to find a substring under large counters. */
  private static final int WRITTEN_OUT = 1 << 17;

  /** A part of what stepping costs, and the most that a way round it may take. */
  private static final int STEPS_PER_LETTER = 25;

  /** The longest prefix of a far word is first looked for within these many letters. */
  private static final long[] REACHES = {1 << 8, 1 << 14, 1L << 62};

  /** A method that may fail gets this fraction of the work, so that a refusal comes soon. */
  private static final int SHARES = 20;

  /** A part of a word. Its start may be {@link Numbers#TOO_LARGE}. */
  public record Stretch(BigInteger length, BigInteger start) {}

  private final Node word;
  private final boolean shortcuts;
  private final Budget budget;

  /** Without {@code shortcuts}, every member goes the way of the farthest; that is for tests. */
  public Matcher(Node word, boolean shortcuts, Budget budget) {
    this.word = word;
    this.shortcuts = shortcuts;
    this.budget = budget;
  }

  public Matcher(Node word, Budget budget) {
    this(word, true, budget);
  }

  public boolean matches(Regular language) {
    Boolean answer = byPositions(language, Reach::matches);
    answer = answer != null ? answer : byPositions(language, reach -> reach.mirror().matches());
    return answer != null ? answer : byStates(language, matcher -> matcher.accepts(language));
  }

  private boolean accepts(Regular language) {
    LazyDfa dfa = new DerivativeDfa(language, budget);
    return dfa.accepts(exit(dfa));
  }

  /** Where memory could not hold a state for each count, the word gets a short try and no more. */
  private <T> T byStates(Regular language, Function<Matcher, T> question) {
    double states =
        Math.min(
            language.term().expandedSize(),
            word.isOpen() ? Double.MAX_VALUE : (double) word.size());
    if (!language.term().repeatsMuch() || states * Expr.BYTES < budget.freeBytes()) {
      return question.apply(this);
    }
    T answer = budget.attempted(share() / 4, share -> question.apply(new Matcher(word, share)));
    if (answer == null) {
      throw KleeneException.outOf(
          Limits.Resource.WORK,
          "this word takes the counters of the regex too far to step through, and arithmetic does not settle this question");
    }
    return answer;
  }

  private <T> @Nullable T byPositions(Regular language, Function<Reach, T> question) {
    double stepping = word.isOpen() ? Double.MAX_VALUE : (double) STEPS_PER_LETTER * word.size();
    return !language.term().repeatsMuch()
            || (!word.isOpen() && word.size() <= FEW_LETTERS)
            || Slices.nodesToBuild(word, budget) > FEW_NODES
        ? null
        : budget.attempted(
            (long) Math.min(share() / 8.0, stepping),
            share ->
                question.apply(
                    new Reach(language, Slices.build(word, share), Term::repeatsMuch, share)));
  }

  private long share() {
    return budget.limits().maxWork() / SHARES;
  }

  /** Returns the state after the word. */
  int exit(LazyDfa dfa) {
    int start = dfa.start();
    Measures built = Measures.of(dfa, false, Numbers.exact(budget));
    boolean small = word.isOpen() && dfa.explore(FEW_STATES, Long.MAX_VALUE, 0);
    if (small && shortcuts) {
      return FarQuestions.exit(
          word, new FarRun(dfa, false, new FarRun.Effort(0, Long.MAX_VALUE), budget));
    }
    return dyingPrefix(built) != null
        ? LazyDfa.DEAD
        : answer(
            dfa, false, closed -> built.exit(closed, start), run -> FarQuestions.exit(word, run));
  }

  /** Returns the longest such part of the word, or null if not even the empty one qualifies. */
  public @Nullable Stretch longest(Regular language, Part part, boolean partial) {
    boolean backward = part == Part.SUFFIX;
    if (!partial && part != Part.SUBSTRING && !language.term().looks()) {
      List<BigInteger> lengths =
          byPositions(
              language,
              reach -> (backward ? reach.mirror() : reach).longestPrefix().stream().toList());
      if (lengths != null) {
        BigInteger end = backward ? WordLength.of(word, Numbers.exact(budget)) : null;
        return lengths.isEmpty()
            ? null
            : new Stretch(
                lengths.get(0), end == null ? BigInteger.ZERO : end.subtract(lengths.get(0)));
      }
    }
    boolean writable =
        language.term().repeatsMuch() && !word.isOpen() && word.size() <= WRITTEN_OUT;
    LongestMatch.Outcome early =
        writable && !partial && part == Part.SUBSTRING
            ? LongestMatch.attempt(language, Text.of(Spelling.text(word, budget)), budget)
            : null;
    if (early != null) {
      Span span = early.span();
      return span == null ? null : new Stretch(span.length(), span.start());
    }
    return byStates(
            language, matcher -> Optional.ofNullable(matcher.longestByDfa(language, part, partial)))
        .orElse(null);
  }

  private @Nullable Stretch longestByDfa(Regular language, Part part, boolean partial) {
    boolean backward = part == Part.SUFFIX;
    LazyDfa dfa;
    if (partial) {
      Nfa nfa = Nfa.ofParts(language, part, true, budget);
      dfa = new SubsetDfa(backward ? nfa.reverse(budget) : nfa, budget);
    } else {
      dfa = new DerivativeDfa(backward ? language.reverse(budget) : language, budget);
    }
    Numbers numbers = Numbers.exact(budget).saturating();
    Measures built = Measures.of(dfa, backward, numbers);
    Passage dying = part == Part.PREFIX ? dyingPrefix(built) : null;
    Stretch found;
    if (dying != null) {
      found = end(dying.node(), built, false);
    } else if (part == Part.SUBSTRING) {
      Best best =
          answer(
              dfa,
              false,
              closed -> new LongestSubstring(built).over(closed),
              run -> FarQuestions.longest(word, run, numbers));
      found = new Stretch(best.length(), best.start());
    } else {
      found =
          answer(
              dfa,
              backward,
              closed -> end(closed, built, backward),
              run -> end(word, FarQuestions.ends(word, run, numbers), backward));
    }
    return Numbers.exact(budget).checked(found.length).signum() > 0 || dfa.accepts(dfa.start())
        ? found
        : null;
  }

  private static Stretch end(Node word, Measures measures, boolean backward) {
    BigInteger length = measures.lastHit(word, measures.dfa().start());
    BigInteger end = backward ? measures.lengths().of(word) : length;
    return new Stretch(length, end.signum() < 0 ? end : end.subtract(length));
  }

  /** Returns a run through a prefix that ends in the dead state, if a modest prefix does. */
  private @Nullable Passage dyingPrefix(Measures measures) {
    for (int i = 0; i < REACHES.length && word.isOpen() && shortcuts; i++) {
      BigInteger reach = BigInteger.valueOf(REACHES[i]);
      Node prefix =
          budget.attempted(
              Long.MAX_VALUE, share -> Slices.slice(word, BigInteger.ZERO, reach, share));
      if (prefix == null || prefix.isOpen()) {
        return null;
      }
      Passage run = measures.trace().run(prefix, measures.dfa().start());
      if (run.exit() == LazyDfa.DEAD) {
        return run;
      }
    }
    return null;
  }

  /** Counts the substrings, by position, that are in the language and not empty. */
  public BigInteger occurrences(Regular language, Numbers wanted) {
    return wanted.checked(
        byStates(
            language, matcher -> matcher.count(language, wanted.saturating().on(matcher.budget))));
  }

  private BigInteger count(Regular language, Numbers numbers) {
    LazyDfa dfa = new DerivativeDfa(language, budget);
    return answer(
        dfa,
        false,
        closed -> new CountingFold(Measures.of(dfa, false, numbers)).over(closed),
        run -> FarQuestions.count(word, run, numbers));
  }

  private <T> T answer(
      LazyDfa dfa, boolean backward, Function<Node, T> built, Function<FarRun, T> far) {
    double nodes = Slices.nodesToBuild(word, budget);
    if (!word.isOpen() || (shortcuts && nodes <= FEW_NODES)) {
      return built.apply(Slices.build(word, budget));
    }
    long mark = budget.mark();
    try {
      return far.apply(
          new FarRun(
              dfa,
              backward,
              shortcuts ? effort(nodes, budget) : new FarRun.Effort(0, Long.MAX_VALUE),
              budget));
    } catch (KleeneException refusal) {
      budget.releaseTo(mark);
      if (!shortcuts || nodes * Node.BYTES > budget.freeBytes()) {
        throw refusal;
      }
      return built.apply(Slices.build(word, budget));
    }
  }

  /** Following a word may cost a few times as much as building it, and a share of the limit. */
  static FarRun.Effort effort(double nodes, Budget budget) {
    return new FarRun.Effort(
        WARM_UP, (long) Math.min(budget.limits().maxWork() / (double) SHARES, 1000 * nodes));
  }
}
