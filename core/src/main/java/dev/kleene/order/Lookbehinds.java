package dev.kleene.order;

import dev.kleene.limit.ArrayIndex;
import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import dev.kleene.limit.LongIndex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The lookbehinds of a program, for a reader that goes from right to left. It guesses at each place
 * which of them hold, and carries what the text on the left then owes: some runs that must match,
 * and the states of those that must not. Exactly one sequence of guesses survives on each text.
 */
final class Lookbehinds {
  /** The debt of a text that has not been read. */
  static final int NO_DEBT = 0;

  /** What a text owes if it can never pay. */
  static final int BROKEN = -1;

  private final Program program;
  private final Budget budget;

  /** The first state of each lookbehind. */
  private final int[] bodies;

  private final List<BitSet> guesses = new ArrayList<>();
  private final ArrayIndex stateSets;

  /** A debt is the set of states that must not match, then the sets that must. */
  private final ArrayIndex debts;

  private final LongIndex passed;
  private final IntList debtsAfter;
  private final int[] seenIn;
  private int closures;
  private final IntList pending;
  private final IntList reached;

  /**
   * Guesses for each lookbehind that is not left open, and for the further states that read to the
   * left.
   */
  Lookbehinds(Program program, int[] symbols, Doubts doubts, BitSet further, Budget budget) {
    this.program = program;
    this.budget = budget;
    this.bodies =
        IntStream.concat(
                IntStream.range(0, program.size())
                    .filter(state -> program.op(state).looksBack() && !doubts.isOpen(state))
                    .map(program::other),
                further.stream())
            .distinct()
            .toArray();
    this.stateSets = new ArrayIndex(budget);
    this.debts = new ArrayIndex(budget);
    this.passed = new LongIndex(budget);
    this.debtsAfter = new IntList(budget);
    this.seenIn = budget.ints(program.size());
    this.pending = new IntList(budget);
    this.reached = new IntList(budget);
    debts.add(new int[] {stateSets.add(new int[0])});
    Set<BitSet> distinct = new LinkedHashSet<>();
    addGuesses(-1, distinct);
    for (int symbol : symbols) {
      addGuesses(symbol, distinct);
    }
    guesses.addAll(distinct);
    IntStream.range(0, program.size())
        .filter(state -> program.op(state) == Op.ALLOWED)
        .map(this::bitOfAllowed)
        .distinct()
        .forEach(this::guessFreely);
  }

  /** Returns the place in a guess of a condition that no text decides. */
  int bitOfAllowed(int state) {
    return program.size() + program.argument(state);
  }

  private void guessFreely(int bit) {
    for (BitSet guess : List.copyOf(guesses)) {
      budget.allocate(100 + program.size() / 8);
      BitSet other = (BitSet) guess.clone();
      other.set(bit);
      guesses.add(other);
    }
  }

  /** Returns the sets of lookbehinds, by their first states, that may hold together. */
  List<BitSet> guesses() {
    return guesses;
  }

  /** The symbol before a place, or -1 at the start, settles most lookbehinds. */
  private void addGuesses(int symbol, Set<BitSet> distinct) {
    BitSet certain = new BitSet();
    List<Integer> open = new ArrayList<>();
    for (int body : bodies) {
      int[] first = {body};
      int[] sure = closure(first, state -> false);
      int[] hoped = closure(first, state -> true);
      if (sure == null || closure(after(sure, symbol), state -> false) == null) {
        certain.set(body);
      } else if (hoped == null || after(hoped, symbol).length > 0) {
        open.add(body);
      }
    }
    budget.expectMemory(Math.scalb(100.0 + program.size() / 8.0, open.size()));
    for (long chosen = 0; chosen < 1L << open.size(); chosen++) {
      budget.work(20 + program.size() / 64);
      BitSet guess = (BitSet) certain.clone();
      for (int i = 0; i < open.size(); i++) {
        guess.set(open.get(i), (chosen >> i & 1) != 0);
      }
      budget.allocate(distinct.add(guess) ? 100 + program.size() / 8 : 0);
    }
  }

  /** Tells whether the text may start here. */
  boolean isPaid(int debt) {
    return debts.get(debt).length == 1;
  }

  /**
   * Returns what is owed after one more symbol to the left, before anything is known of that place.
   */
  int passing(int debt, int symbol) {
    if (debt == NO_DEBT) {
      return debt;
    }
    long move = LongIndex.pair(debt, symbol);
    int known = passed.find(move);
    if (known < 0) {
      known = passed.add(move);
      debtsAfter.add(moved(debt, symbol));
    }
    return debtsAfter.get(known);
  }

  private int moved(int debt, int symbol) {
    int[] owed = debts.get(debt).clone();
    for (int i = 0; i < owed.length; i++) {
      int[] moved = after(stateSets.get(owed[i]), symbol);
      if (i > 0 && moved.length == 0) {
        return BROKEN;
      }
      owed[i] = stateSets.add(moved);
    }
    return debts.add(owed);
  }

  /** Returns what is owed at a place with that guess, where those lookarounds hold. */
  int settling(int debt, BitSet guess, IntPredicate holds) {
    if (bodies.length == 0) {
      return NO_DEBT;
    }
    budget.work(100);
    int[] owed = debts.get(debt);
    IntStream.Builder forbidden = IntStream.builder();
    Arrays.stream(stateSets.get(owed[0])).forEach(forbidden);
    List<int[]> required = new ArrayList<>();
    for (int i = 1; i < owed.length; i++) {
      required.add(stateSets.get(owed[i]));
    }
    for (int body : bodies) {
      if (guess.get(body)) {
        required.add(new int[] {body});
      } else {
        forbidden.add(body);
      }
    }
    int[] failing = closure(forbidden.build().toArray(), holds);
    if (failing == null) {
      return BROKEN;
    }
    Set<Integer> left = new TreeSet<>();
    for (int[] run : required) {
      int[] states = closure(run, holds);
      if (states != null && states.length == 0) {
        return BROKEN;
      } else if (states != null) {
        left.add(stateSets.add(states));
      }
    }
    return debts.add(
        IntStream.concat(IntStream.of(stateSets.add(failing)), left.stream().mapToInt(set -> set))
            .toArray());
  }

  private int[] after(int[] letters, int symbol) {
    budget.work(10 + 5L * letters.length);
    reached.clear();
    for (int state : letters) {
      if (symbol >= 0 && program.takes(state, symbol)) {
        reached.add(program.next(state));
      }
    }
    return reached.toArray();
  }

  /** Returns the states that read next, in ascending order; null if a match needs no letter. */
  private int @Nullable [] closure(int[] states, IntPredicate holds) {
    closures++;
    reached.clear();
    pending.clear();
    Arrays.stream(states).forEach(pending::add);
    while (!pending.isEmpty()) {
      budget.work(5);
      int state = pending.pop();
      Op op = program.op(state);
      if (op == Op.MATCH) {
        return null;
      } else if (seenIn[state] == closures
          || op == Op.FAIL
          || (op.isLook() && !holds.test(state))) {
        continue;
      }
      seenIn[state] = closures;
      if (op == Op.LETTER) {
        reached.add(state);
        continue;
      }
      pending.add(program.next(state));
      if (op == Op.SPLIT) {
        pending.add(program.other(state));
      }
    }
    int[] letters = reached.toArray();
    Arrays.sort(letters);
    return letters;
  }
}
