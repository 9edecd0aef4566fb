package dev.kleene.order;

import dev.kleene.limit.ArrayIndex;
import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The backward automaton of Frisch and Cardelli ("Greedy regular expression matching", 2004). A
 * future is all that a program can tell about the rest of a text: the outcome of each state at
 * which a run can stand between two symbols. Knowing it, a forward run never has to go back.
 *
 * <p>Futures are found from the end of the text, the shortest rests first.
 */
final class Futures {
  /** In place of a symbol and of a future: the text ends. */
  static final int END = -1;

  /**
   * A step to the right.
   *
   * @param committed the states whose outcome is above 0 before the symbol
   */
  record Move(int symbol, BitSet committed, int target) {}

  /** A future, and the outcomes of all states from which it was taken. */
  private record Place(int future, BitSet committed) {}

  /** What a symbol does before a future: the debt, the half, and which live sets take it. */
  private record Effect(int debt, int half, BitSet taking) {}

  // A key is a debt, the first half that must come before or END, then pairs of state and outcome.
  private static final int DEBT = 0;
  private static final int HALF = 1;
  private static final int PAIRS = 2;

  private final Program program;
  private final int[] symbols;
  private final Budget budget;
  private final Lookbehinds lookbehinds;

  /** The states that read to the right, each after those that it reaches without a symbol. */
  private final int[] order;

  private final int[] letters;
  private final int[] resting;

  /** For each symbol, the numbers of the sets that hold it. */
  private final BitSet[] holding;

  private final ArrayIndex futures;

  /** Keys with the outcomes of the states that read, and the places that each can become. */
  private final ArrayIndex arrivals;

  private final List<List<Place>> places = new ArrayList<>();
  private final List<List<Move>> moves = new ArrayList<>();
  private final IntList depths;
  private final IntList key;
  private final int[] outcomes;
  private int expanded;

  Futures(Program program, int[] starts, int[] symbols, Budget budget) {
    this.program = program;
    this.symbols = symbols;
    this.budget = budget;
    this.lookbehinds = new Lookbehinds(program, symbols, budget);
    this.order = ForwardStates.inOrder(program, starts, budget);
    this.letters = Arrays.stream(order).filter(state -> program.op(state) == Op.LETTER).toArray();
    this.resting =
        IntStream.concat(Arrays.stream(starts), Arrays.stream(letters).map(program::next))
            .distinct()
            .toArray();
    this.futures = new ArrayIndex(budget);
    this.arrivals = new ArrayIndex(budget);
    this.depths = new IntList(budget);
    this.key = new IntList(budget);
    this.outcomes = budget.ints(program.size());
    List<Symbols> sets = program.sets();
    budget.work(10L * symbols.length * sets.size());
    budget.allocate(symbols.length * (50L + sets.size() / 8));
    this.holding = new BitSet[symbols.length];
    for (int i = 0; i < symbols.length; i++) {
      holding[i] = new BitSet();
      for (int set = 0; set < sets.size(); set++) {
        holding[i].set(set, sets.get(set).contains(symbols[i]));
      }
    }
    link(arrival(new int[] {Lookbehinds.NO_DEBT, END}, 0), END, END);
  }

  int size() {
    return futures.size();
  }

  boolean isComplete() {
    return expanded == size();
  }

  /**
   * Returns a number of symbols such that every text with no more is a path of the moves so far.
   */
  int depth() {
    return isComplete() ? Integer.MAX_VALUE : depths.get(expanded);
  }

  List<Move> moves(int future) {
    return moves.get(future);
  }

  /** Tells whether a whole text can have this future. */
  boolean canStart(int future) {
    int[] known = futures.get(future);
    return known[HALF] == END && lookbehinds.isPaid(known[DEBT]);
  }

  /** Goes on until that many futures have all the moves that lead to them. */
  void expandTo(int count) {
    while (expanded < Math.min(count, size())) {
      expand(expanded);
      expanded++;
    }
  }

  private void expand(int future) {
    int[] known = futures.get(future);
    load(known);
    // The states that can read now, and their outcomes, which finding a place would overwrite.
    key.clear();
    for (int state : letters) {
      if (outcomes[program.next(state)] > 0) {
        key.add(state);
        key.add(outcomes[program.next(state)]);
      }
    }
    int[] live = key.toArray();
    BitSet liveSets = new BitSet();
    for (int pair = 0; pair < live.length; pair += 2) {
      liveSets.set(program.argument(live[pair]));
    }
    Set<Effect> effects = new HashSet<>();
    for (int i = 0; i < symbols.length; i++) {
      int symbol = symbols[i];
      boolean fits =
          known[HALF] == END
              ? !Symbols.is(symbol, Symbols.Piece.FIRST_HALF)
              : symbol == known[HALF];
      int debt = fits ? lookbehinds.passing(known[DEBT], symbol) : Lookbehinds.BROKEN;
      int half =
          Symbols.is(symbol, Symbols.Piece.SECOND_HALF)
              ? Symbols.symbol(Symbols.letterOf(symbol), Symbols.Piece.FIRST_HALF)
              : END;
      BitSet taking = (BitSet) liveSets.clone();
      taking.and(holding[i]);
      budget.work(15L + liveSets.size() / 32);
      // Symbols with one effect are alike to every run, so the most readable stands for all.
      if (debt == Lookbehinds.BROKEN || !effects.add(new Effect(debt, half, taking))) {
        continue;
      }
      budget.work(30L + live.length);
      key.clear();
      key.add(debt);
      key.add(half);
      for (int pair = 0; pair < live.length; pair += 2) {
        if (taking.get(program.argument(live[pair]))) {
          key.add(live[pair]);
          key.add(live[pair + 1]);
        }
      }
      link(arrival(key.toArray(), depths.get(future) + 1), symbol, future);
    }
  }

  private void link(int arrival, int symbol, int target) {
    for (Place place : places.get(arrival)) {
      budget.allocate(32);
      moves.get(place.future).add(new Move(symbol, place.committed, target));
    }
  }

  private void load(int[] known) {
    budget.work(outcomes.length / 4 + known.length + 2L * letters.length);
    Arrays.fill(outcomes, 0);
    for (int pair = PAIRS; pair < known.length; pair += 2) {
      outcomes[known[pair]] = known[pair + 1];
    }
  }

  /** Returns the number of an arrival, whose places are found when it is first met. */
  private int arrival(int[] known, int depth) {
    int number = arrivals.add(known);
    if (number < places.size()) {
      return number;
    }
    List<Place> found = new ArrayList<>();
    places.add(found);
    for (BitSet guess : lookbehinds.guesses()) {
      load(known);
      BitSet committed = evaluate(guess);
      int debt = lookbehinds.settling(known[DEBT], guess, state -> holds(state, guess));
      if (debt != Lookbehinds.BROKEN) {
        budget.allocate(120 + program.size() / 8);
        found.add(new Place(future(debt, known[HALF], depth), committed));
      }
    }
    return number;
  }

  /** Fills in the outcomes of all states from those of the states that read. */
  private BitSet evaluate(BitSet guess) {
    budget.work(3L * order.length);
    BitSet committed = new BitSet(program.size());
    for (int state : order) {
      int next = outcomes[program.next(state)];
      int outcome =
          switch (program.op(state)) {
            case LETTER -> outcomes[state];
            case MATCH -> 1;
            case FAIL -> 0;
            case SPLIT -> next > 0 ? next : outcomes[program.other(state)];
            case AHEAD, NOT_AHEAD, BEHIND, NOT_BEHIND -> holds(state, guess) ? next : 0;
            default -> program.passed(state, next);
          };
      outcomes[state] = outcome;
      if (outcome > 0) {
        committed.set(state);
      }
    }
    return committed;
  }

  private boolean holds(int look, BitSet guess) {
    Op op = program.op(look);
    int body = program.other(look);
    return op.isNegative() != (op.looksBack() ? guess.get(body) : outcomes[body] > 0);
  }

  private int future(int debt, int half, int depth) {
    key.clear();
    key.add(debt);
    key.add(half);
    for (int state : resting) {
      if (outcomes[state] > 0) {
        key.add(state);
        key.add(outcomes[state]);
      }
    }
    budget.work(resting.length + key.size());
    int number = futures.add(key.toArray());
    if (number == moves.size()) {
      budget.allocate(80);
      moves.add(new ArrayList<>());
      depths.add(depth);
    }
    return number;
  }
}
