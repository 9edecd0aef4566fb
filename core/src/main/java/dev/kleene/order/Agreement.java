package dev.kleene.order;

import dev.kleene.KleeneException;
import dev.kleene.Sameness;
import dev.kleene.limit.Budget;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.CodeUnits;
import dev.kleene.term.Terms;
import dev.kleene.written.WrittenPattern;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells whether two patterns find the same match in every text over an alphabet. */
public final class Agreement {
  /** A text on which two patterns differ, and whether it is proved that none is shorter. */
  public record Counterexample(String text, boolean shortest) {}

  /** A pattern, and whether it is searched for or matched whole. */
  public record Use(WrittenPattern pattern, boolean search) {
    public Use as(boolean searched) {
      return new Use(pattern, searched);
    }
  }

  private static final int FIRST_ROUND = 2000;
  private static final int FIRST_QUICK_ROUND = 60;
  private static final long STEPS_FOR_A_SHORTER_TEXT = 100_000_000;

  private final Program program;
  private final int[] starts;
  private final int tags;
  private final CodePointSet alphabet;
  private final boolean inHalves;

  /** Prepares the comparison at a level. */
  public Agreement(Use first, Use second, Sameness level, CodePointSet alphabet, Budget budget) {
    this(first, second, false, level, alphabet, budget);
  }

  /**
   * Prepares the comparison of two parts of patterns, wherever they start and whichever of their
   * ends let the rest succeed.
   */
  public static Agreement inAnyContext(
      WrittenPattern first,
      WrittenPattern second,
      Sameness level,
      CodePointSet alphabet,
      Budget budget) {
    // What does not look back does the same at every start.
    boolean anywhere =
        Stream.of(first, second)
            .anyMatch(
                part ->
                    part.stepping() == WrittenPattern.Stepping.UNITS
                        || Terms.looksBehind(part.term(), budget));
    return new Agreement(
        new Use(first, anywhere), new Use(second, anywhere), true, level, alphabet, budget);
  }

  /** Tells whether the groups of a pattern are the same whatever shortcuts its engine takes. */
  public static boolean hasKnownGroups(WrittenPattern pattern, Budget budget) {
    try {
      StaleGroups.refuse(pattern, budget);
      return true;
    } catch (KleeneException refusal) {
      if (refusal.kind() == KleeneException.Kind.LIMIT) {
        throw refusal;
      }
      return false;
    }
  }

  private Agreement(
      Use first,
      Use second,
      boolean asParts,
      Sameness level,
      CodePointSet alphabet,
      Budget budget) {
    boolean withGroups = level == Sameness.GROUPS;
    if (withGroups) {
      StaleGroups.refuse(first.pattern, budget);
      StaleGroups.refuse(second.pattern, budget);
    }
    this.alphabet = alphabet;
    this.inHalves =
        !alphabet.intersect(CodeUnits.PAIRS).isEmpty()
            && (Compiler.seesHalves(first.pattern, budget)
                || Compiler.seesHalves(second.pattern, budget));
    Compiler compiler = new Compiler(alphabet, inHalves, budget);
    this.starts =
        Stream.of(first, second)
            .mapToInt(use -> compiler.add(use.pattern, use.search, withGroups, asParts))
            .toArray();
    this.program = compiler.finish(starts).merged(starts);
    int groups = withGroups ? Math.max(first.pattern.groups(), second.pattern.groups()) : 0;
    this.tags = level == Sameness.WORDS ? 0 : 2 * groups + 2;
  }

  /** Tells whether the two agree, and seeks no short text if they do not. */
  public boolean agrees(Budget budget) {
    return starts[0] == starts[1] || rounds(FIRST_QUICK_ROUND, false, budget) == null;
  }

  /** Returns null if the two agree. */
  public @Nullable Counterexample counterexample(Budget budget) {
    // A pattern and its port are often the same state for state.
    return starts[0] == starts[1] ? null : search(FIRST_ROUND, budget);
  }

  /**
   * The futures may be too many though a short text tells the two apart, so the first of them are
   * tried first, then four times as many, and so on.
   */
  @Nullable Counterexample search(int firstRound, Budget budget) {
    Counterexample found = rounds(firstRound, false, budget);
    if (found == null || found.shortest) {
      return found;
    }
    return Objects.requireNonNullElse(
        budget.attempted(STEPS_FOR_A_SHORTER_TEXT, share -> rounds(firstRound, true, share)),
        found);
  }

  private @Nullable Counterexample rounds(int firstRound, boolean untilShortest, Budget budget) {
    long before = budget.mark();
    int[] symbols = new Spelling(program.sets(), alphabet, inHalves, budget).symbols();
    Futures futures = new Futures(program, starts, symbols, new Doubts(program), null, budget);
    for (long count = firstRound; ; count *= 4) {
      futures.expandTo((int) Math.min(Integer.MAX_VALUE, count));
      long mark = budget.mark();
      String text = new Rivalry(program, futures, budget).text(starts, tags);
      budget.releaseTo(mark);
      boolean shortest =
          text != null
              && (text.codePointCount(0, text.length()) - 1L) * (inHalves ? 2 : 1)
                  <= futures.depth();
      if (text == null ? futures.isComplete() : shortest || !untilShortest) {
        budget.releaseTo(before);
        return text == null ? null : new Counterexample(text, shortest);
      }
    }
  }
}
