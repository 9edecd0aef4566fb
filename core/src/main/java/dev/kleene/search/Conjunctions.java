package dev.kleene.search;

import dev.kleene.derivative.Conjuncts;
import dev.kleene.derivative.Derivatives;
import dev.kleene.derivative.Expr;
import dev.kleene.derivative.Required;
import dev.kleene.derivative.StateLengths;
import dev.kleene.limit.Budget;
import dev.kleene.number.Progression;
import dev.kleene.word.Node;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds a word by reasoning about the conjuncts of a language, where their product is too large to
 * search blindly. It can be paused.
 *
 * <p>The language is split into cases by {@link Conjuncts}. Each case first meets {@link
 * StateLengths}, which may refute it or give a power of one letter. Then {@link Conflicts} and two
 * searches with a {@link Guide} take turns on it. A case is closed when it can have no word shorter
 * than the best so far. The k-th most promising case gets a k-th of the steps of the first.
 *
 * <p>Example: {@code (?=.*a)(?=.*b)(?=.*c).{2}} needs three letters and has room for two.
 */
final class Conjunctions {
  private static final long SLICE = 30_000;
  private static final int LETTERS_TRIED = 4;

  private final Derivatives derivatives;
  private final Conjuncts formulas;
  private final Budget budget;
  private final List<Case> open = new ArrayList<>();
  private @Nullable Node best;
  private @Nullable BigInteger bestLength;

  Conjunctions(Derivatives derivatives, Budget budget) {
    this.derivatives = derivatives;
    this.formulas = new Conjuncts(derivatives, budget);
    this.budget = budget;
    for (Expr state : formulas.cases(derivatives.start())) {
      open.add(new Case(state));
    }
    open.sort(Comparator.comparing(each -> each.least));
  }

  /**
   * Runs for about that many steps, or a small part of them if no case is promising, or to the next
   * word; tells whether all cases are closed.
   */
  boolean run(long steps) {
    long started = budget.steps();
    Node before = best;
    while (!open.isEmpty()
        && best == before
        && budget.steps() - started <= (isPromising() ? steps : steps / 32)) {
      budget.work(open.size());
      int next = 0;
      for (int i = 1; i < open.size(); i++) {
        next = open.get(i).spent * (i + 1) < open.get(next).spent * (next + 1) ? i : next;
      }
      Case chosen = open.get(next);
      long stepsBefore = budget.steps();
      if (chosen.advance()) {
        open.remove(next);
      }
      chosen.spent += budget.steps() - stepsBefore;
      open.removeIf(each -> !improves(each.least));
    }
    return open.isEmpty();
  }

  /** Tells whether there is more to go on here than a blind search has. */
  private boolean isPromising() {
    for (Case each : open) {
      if (each.guide == null || each.promising) {
        return true;
      }
    }
    return false;
  }

  /** Returns the shortest word so far. Once all cases are closed, none is shorter. */
  @Nullable Node word() {
    return best;
  }

  private boolean improves(BigInteger length) {
    return bestLength == null || length.compareTo(bestLength) < 0;
  }

  private void offer(Node word, BigInteger length) {
    if (improves(length)) {
      best = word;
      bestLength = length;
    }
  }

  private final class Case {
    private final Expr state;

    /** No word of this case is shorter. */
    private BigInteger least;

    private boolean promising;
    private long spent = SLICE;
    private @Nullable Guide guide;
    private @Nullable Exploration thorough;
    private @Nullable Exploration greedy;
    private @Nullable Conflicts conflicts;

    Case(Expr state) {
      this.state = state;
      this.least = BigInteger.valueOf(state.shortest());
    }

    /** Takes one turn; tells whether the case is settled. */
    boolean advance() {
      if (guide == null) {
        return isRefutedByCounts();
      }
      if (thorough == null || conflicts == null) {
        thorough = new Exploration(derivatives, state, true, guide, budget);
        greedy = new Exploration(derivatives, state, false, guide, budget);
        conflicts = new Conflicts(derivatives, formulas, state, budget);
      }
      if (thorough.run(2 * SLICE)) {
        take(thorough.word());
        return true;
      }
      least = least.max(BigInteger.valueOf(thorough.lowerBound()));
      if (greedy == null) {
        return false;
      } else if (!greedy.run(SLICE)) {
        return conflicts.run(2 * SLICE);
      }
      int[] word = greedy.word();
      greedy = null;
      take(word);
      return word == null;
    }

    private void take(int @Nullable [] word) {
      if (word != null) {
        offer(Node.of(word), BigInteger.valueOf(word.length));
      }
    }

    private boolean isRefutedByCounts() {
      StateLengths lengths = new StateLengths(state, derivatives.partition().size(), budget);
      Required required = new Required(state, budget);
      BigInteger letters = BigInteger.valueOf(required.letters(state, new BitSet()));
      if (!atLeast(letters, lengths.possibleCounts(required.counted()))
          || !atLeast(least, lengths.possible())) {
        return true;
      }
      int[] usable = lengths.usable().stream().limit(LETTERS_TRIED).toArray();
      for (int i = 0; i < usable.length && improves(least); i++) {
        BigInteger copies = lengths.power(usable[i]);
        if (copies != null) {
          budget.allocate((long) Node.BYTES * copies.bitLength());
          offer(Node.power(Node.of(derivatives.partition().letter(usable[i])), copies), copies);
        }
      }
      promising =
          formulas.of(state).size() > 2
              || least.compareTo(BigInteger.valueOf(state.shortest())) > 0;
      guide = new Guide(required, least.min(BigInteger.valueOf(Node.HUGE)).longValue(), budget);
      return false;
    }

    /** Raises the bound to the first count from the floor up; tells whether there is one. */
    private boolean atLeast(BigInteger floor, List<Progression> counts) {
      BigInteger first = null;
      for (Progression piece : counts) {
        Progression rest = piece.intersect(Progression.range(floor, null));
        if (!rest.isEmpty()) {
          first = first == null ? rest.first() : first.min(rest.first());
        }
      }
      least = first == null ? least : least.max(first);
      return first != null;
    }
  }
}
