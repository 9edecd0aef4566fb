package dev.kleene.derivative;

import dev.kleene.Span;
import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import dev.kleene.term.Partition;
import dev.kleene.term.Regular;
import dev.kleene.term.Term;
import dev.kleene.text.Text;
import java.math.BigInteger;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the leftmost longest substring for a term with large counters, by trying one start after
 * another. A scan that follows all starts at once has one under way for each count. Here two passes
 * first tell where matches start and where the last one ends, and a start is tried only if it can
 * beat the best so far. That is few where the matches are nearly as long as the text lets them be.
 */
public final class LongestMatch {
  /** The longest substring, or null if not even the empty one qualifies. */
  public record Outcome(@Nullable Span span) {}

  private static final int LONGEST_TEXT = 1 << 20;
  private static final long MOST_STEPS = 100_000_000;

  /** A pass that takes more than this for a letter has states that do not stay small. */
  private static final long STEPS_PER_LETTER = 3000;

  private static final long HEAD_START = 1_000_000;

  private final Regular language;
  private final Partition partition;
  private final int[] classes;
  private final Budget budget;

  private LongestMatch(Regular language, Text text, Budget budget) {
    this.language = language;
    this.partition = language.partition(budget);
    this.budget = budget;
    // Asking for the length also checks the text.
    budget.pass(text.length(budget));
    this.classes = text.toArray(budget);
    for (int i = 0; i < classes.length; i++) {
      classes[i] = partition.classOf(classes[i]);
    }
  }

  /** Returns null if the method does not suit the term or the text, or has run out of steps. */
  public static @Nullable Outcome attempt(Regular language, Text text, Budget budget) {
    if (!language.term().repeatsMuch() || text.size() > LONGEST_TEXT) {
      return null;
    }
    // Following all starts costs at least a step for each letter and each 64 counts.
    double rival = text.size() * language.term().expandedSize() / 16;
    return budget.attempted(
        (long) Math.min(MOST_STEPS, HEAD_START + rival), share -> of(language, text, share));
  }

  static Outcome of(Regular language, Text text, Budget budget) {
    return new Outcome(new LongestMatch(language, text, budget).find());
  }

  private @Nullable Span find() {
    Derivatives derivatives = new Derivatives(language, partition, true, budget);
    Expr start = derivatives.start();
    int bestStart = 0;
    int best = longestFrom(0, derivatives);
    int end = classes.length;
    BitSet starts = new BitSet();
    starts.set(0, end);
    // A lookaround sees only the substring, so it would be misread inside a longer text.
    if (!language.term().looks() && mayBeat(best, end - 1, start)) {
      starts = ends(language.reverse(budget), true);
      end = starts.isEmpty() ? 0 : ends(language, false).length() - 1;
    }
    for (int from = starts.nextSetBit(1);
        from >= 0 && mayBeat(best, end - from, start);
        from = starts.nextSetBit(from + 1)) {
      int length = longestFrom(from, derivatives);
      if (length > best) {
        bestStart = from;
        best = length;
      }
    }
    return best < 0
        ? null
        : new Span(BigInteger.valueOf(bestStart), BigInteger.valueOf(bestStart + best));
  }

  private static boolean mayBeat(int best, int room, Expr start) {
    return best < Math.min(room, start.longest) && room >= start.shortest;
  }

  /** Returns the length of the longest match that starts there, or -1. */
  private int longestFrom(int from, Derivatives derivatives) {
    Expr state = derivatives.start();
    int longest = state.accepts() ? 0 : -1;
    long started = budget.steps();
    for (int at = from; at < classes.length && state.shortest <= classes.length - at; at++) {
      state = step(derivatives, state, classes[at], started + STEPS_PER_LETTER * (at - from));
      if (state.isNothing()) {
        break;
      }
      longest = state.accepts() ? at + 1 - from : longest;
    }
    return longest;
  }

  /** Returns the places at which a match ends, as the text is read from one side. */
  private BitSet ends(Regular words, boolean backward) {
    Regular anywhere = words.with(Term.concat(Term.ANY_TEXT, words.term()));
    Derivatives derivatives = new Derivatives(anywhere, partition, true, budget);
    BitSet places = new BitSet();
    Expr state = derivatives.start();
    long started = budget.steps();
    for (int read = 0; read < classes.length; read++) {
      int at = backward ? classes.length - 1 - read : read;
      state = step(derivatives, state, classes[at], started + STEPS_PER_LETTER * read);
      // No match holds a letter from outside the alphabet.
      state = state.isNothing() ? derivatives.start() : state;
      places.set(backward ? at : at + 1, state.accepts());
    }
    return places;
  }

  private Expr step(Derivatives derivatives, Expr state, int letterClass, long due) {
    budget.work(3);
    if (budget.steps() > due + HEAD_START) {
      throw Refusals.limit("these counters leave too many options");
    }
    return letterClass < partition.size()
        ? derivatives.step(state, letterClass)
        : derivatives.algebra().nothing;
  }
}
