package dev.kleene.search;

import dev.kleene.arithmetic.Demands;
import dev.kleene.derivative.Cases;
import dev.kleene.derivative.Conjuncts;
import dev.kleene.derivative.Derivatives;
import dev.kleene.derivative.Expr;
import dev.kleene.derivative.Required;
import dev.kleene.derivative.Residuals;
import dev.kleene.derivative.StateLengths;
import dev.kleene.limit.Budget;
import dev.kleene.number.Numbers;
import dev.kleene.number.Progression;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Partition;
import dev.kleene.term.Regular;
import dev.kleene.term.Term;
import dev.kleene.word.Node;
import dev.kleene.word.Nodes;
import dev.kleene.word.family.WordLength;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds a word by reasoning about the conjuncts of a language, where their product is too large to
 * search blindly. It can be paused.
 *
 * <p>The language is split into {@link Cases}. Each first meets arithmetic: {@link StateLengths}
 * and {@link Required} may refute it or give a power of one letter, and {@link Transfer} settles
 * one huge conjunct among small ones. Then {@link Conflicts}, {@link Leaps} and two searches with a
 * {@link Guide} take turns on it. A case is closed when it can have no word shorter than the best
 * so far. The k-th most promising case gets a k-th of the steps of the first.
 *
 * <p>Example: {@code (?=.*a)(?=.*b)(?=.*c).{2}} needs three letters and has room for two.
 */
final class Conjunctions {
  private static final long SLICE = 30_000;
  private static final int LETTERS_TRIED = 4;
  private static final int SETS_COUNTED = 8;
  private static final int FLOOR_DEPTH = 32;
  private static final int LAST_FLOOR = 32;

  private final Derivatives derivatives;
  private final boolean backward;
  private final Conjuncts formulas;
  private final Residuals residuals;
  private final Budget budget;
  private final List<Case> open = new ArrayList<>();
  private @Nullable Node best;
  private @Nullable BigInteger bestLength;

  /** With {@code backward}, the derivatives are those of the reversed language. */
  Conjunctions(Derivatives derivatives, boolean backward, Budget budget) {
    this.derivatives = derivatives;
    this.backward = backward;
    this.formulas = new Conjuncts(derivatives);
    this.residuals = new Residuals(derivatives, budget);
    this.budget = budget;
    for (Cases.Case each : Cases.of(derivatives, budget)) {
      open.add(new Case(shortestWord(each.before()), each.state(), shortestWord(each.after())));
    }
    open.sort(Comparator.comparing(Case::leastInAll));
  }

  /**
   * Reads the language from the end that lays more conjuncts open, and over the letters that its
   * words can have: without line ends, say, a dot is any letter and {@code $} is the end.
   */
  static Conjunctions of(
      Regular language, Derivatives forward, Derivatives reverse, Budget budget) {
    boolean backward =
        Conjuncts.inSight(reverse.start(), budget) > Conjuncts.inSight(forward.start(), budget)
            && language.term().looks();
    Derivatives derivatives = backward ? reverse : forward;
    Partition partition = derivatives.partition();
    BitSet usable = new StateLengths(derivatives.start(), partition.size(), budget).usable();
    if (!usable.isEmpty() && usable.cardinality() < partition.size()) {
      Regular narrow = new Regular(language.term(), partition.members(usable));
      derivatives =
          new Derivatives(
              backward ? narrow.reverse(budget) : narrow, narrow.partition(budget), budget);
    }
    return new Conjunctions(derivatives, backward, budget);
  }

  private Node shortestWord(Expr plain) {
    if (plain.accepts()) {
      return Node.EMPTY;
    }
    Regular language = new Regular(Objects.requireNonNull(residuals.of(plain)), CodePointSet.ALL);
    return Objects.requireNonNull(Finder.find(language, Demands.NONE, Effort.SHORTEST, budget))
        .word();
  }

  private BigInteger length(Node word) {
    return word.size() < Node.HUGE
        ? BigInteger.valueOf(word.size())
        : WordLength.of(word, Numbers.exact(budget));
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
      open.removeIf(each -> !improves(each.leastInAll()));
    }
    return open.isEmpty();
  }

  /** Tells whether there is more to go on here than a blind search has. */
  private boolean isPromising() {
    for (Case each : open) {
      if (each.guide == null || each.promising || each.leaps.isUnderWay()) {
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

  private final class Case {
    private final Node before;
    private final Expr state;
    private final Node after;
    private final BigInteger around;

    /** No word of the state is shorter. */
    private BigInteger least;

    private boolean promising;
    private int turns;
    private long spent = SLICE;
    private @Nullable Guide guide;
    private @Nullable Exploration thorough;
    private @Nullable Exploration greedy;
    private @Nullable Conflicts conflicts;
    private final Leaps leaps;

    Case(Node before, Expr state, Node after) {
      this.before = before;
      this.state = state;
      this.after = after;
      this.around = length(before).add(length(after));
      this.least = BigInteger.valueOf(state.shortest());
      this.leaps = new Leaps(derivatives, formulas, state, budget);
    }

    BigInteger leastInAll() {
      return least.add(around);
    }

    /** Takes one turn; tells whether the case is settled. */
    boolean advance() {
      if (guide == null) {
        return isRefutedByCounts() || (improves(leastInAll()) && isSettledByTransfer());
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
      // Each try looks twice as far as the last, and so comes twice as late.
      if (++turns <= LAST_FLOOR && Integer.bitCount(turns) == 1) {
        BigInteger floor = leaps.floor(FLOOR_DEPTH * turns);
        if (floor == null) {
          return true;
        }
        least = least.max(floor);
      }
      if (greedy == null) {
        return false;
      } else if (!greedy.run(SLICE)) {
        offer(leaps.next());
        return conflicts.run(2 * SLICE);
      }
      int[] word = greedy.word();
      greedy = null;
      take(word);
      return word == null;
    }

    private void take(int @Nullable [] word) {
      offer(word == null ? null : Node.of(word));
    }

    private void offer(@Nullable Node word) {
      if (word != null && improves(length(word).add(around))) {
        Node whole = Node.concat(before, word, after);
        best = backward ? Nodes.reverse(whole, budget) : whole;
        bestLength = length(whole);
      }
    }

    private boolean isSettledByTransfer() {
      List<Expr> others = formulas.of(state);
      Term largest = Term.EMPTY_WORD;
      int place = -1;
      for (int i = 0; i < others.size(); i++) {
        Term term = residuals.of(others.get(i));
        if (term != null && term.repeatsMuch() && term.expandedSize() > largest.expandedSize()) {
          largest = term;
          place = i;
        }
      }
      if (place < 0) {
        return false;
      }
      others.remove(place);
      Transfer.Outcome outcome =
          Transfer.shortest(largest, formulas.join(others), derivatives, budget);
      offer(outcome == null ? null : outcome.word());
      return outcome != null;
    }

    private boolean isRefutedByCounts() {
      StateLengths lengths = new StateLengths(state, derivatives.partition().size(), budget);
      Required required = new Required(derivatives, state, budget);
      long letters = required.letters(state, new BitSet());
      BitSet counted = required.counted();
      if (!atLeast(BigInteger.valueOf(letters), lengths.possibleCounts(counted))
          || !required.hasRoomFor(letters, counted)
          || !atLeast(least.max(lettersInCycles(required.sets(), lengths)), lengths.possible())) {
        return true;
      }
      int[] usable = lengths.usable().stream().limit(LETTERS_TRIED).toArray();
      for (int i = 0; i < usable.length && improves(leastInAll()); i++) {
        BigInteger copies = lengths.power(usable[i]);
        if (copies != null) {
          budget.allocate((long) Node.BYTES * copies.bitLength());
          offer(Node.power(Node.of(derivatives.partition().letter(usable[i])), copies));
        }
      }
      promising =
          formulas.of(state).size() > 2
              || least.compareTo(BigInteger.valueOf(state.shortest())) > 0;
      guide = new Guide(required, least.min(BigInteger.valueOf(Node.HUGE)).longValue(), budget);
      return false;
    }

    /** Adds up the least counts that all conjuncts agree on, if there are few sets to count. */
    private BigInteger lettersInCycles(List<BitSet> sets, StateLengths lengths) {
      BigInteger total = BigInteger.ZERO;
      BitSet taken = new BitSet();
      for (BitSet set : sets.size() <= SETS_COUNTED ? sets : List.<BitSet>of()) {
        List<Progression> counts = set.intersects(taken) ? List.of() : lengths.possibleCounts(set);
        if (!counts.isEmpty() && counts.get(0).first().signum() > 0) {
          total = total.add(counts.get(0).first());
          taken.or(set);
        }
      }
      return total;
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
