package dev.kleene.order;

import dev.kleene.limit.ArrayIndex;
import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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
   * @param number its own among all moves; those of a future ascend
   * @param symbol the most readable of its symbols
   * @param symbols their numbers
   * @param committed the states whose outcome is above 0 before the symbol
   */
  record Move(int number, int symbol, BitSet symbols, BitSet committed, int target) {}

  /** Some symbols, by their numbers, and the arrival that they make of a future. */
  private record Entrance(BitSet symbols, int arrival) {}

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
  private final Doubts doubts;
  private final Lookbehinds lookbehinds;

  /** Whether moves also tell the outcomes that were guessed, of states that read to the left. */
  private final boolean tellsGuesses;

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
  private final Map<Integer, List<Entrance>> entrances = new HashMap<>();
  private final BitSet done = new BitSet();

  /** The futures below this number have all been expanded. */
  private int expanded;

  private int moveCount;

  /**
   * Starts with the end of a text.
   *
   * @param behind null, or else moves tell the outcome of each lookbehind's first state and of
   *     these, none of which may also read to the right
   */
  Futures(
      Program program,
      int[] starts,
      int[] symbols,
      Doubts doubts,
      @Nullable BitSet behind,
      Budget budget) {
    this.doubts = doubts;
    this.tellsGuesses = behind != null;
    this.program = program;
    this.symbols = symbols;
    this.budget = budget;
    this.lookbehinds =
        new Lookbehinds(program, symbols, doubts, behind == null ? new BitSet() : behind, budget);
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
    link(arrival(new int[] {Lookbehinds.NO_DEBT, END}, 0), END, new BitSet(), END);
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

  /** Adds the futures from which the symbol of that number leads to the target. */
  void addSources(int symbol, int target, BitSet sources) {
    expand(target);
    for (Entrance entrance : entrances.getOrDefault(target, List.of())) {
      budget.work(5);
      if (entrance.symbols.get(symbol)) {
        places.get(entrance.arrival).forEach(place -> sources.set(place.future));
      }
    }
  }

  private void expand(int future) {
    if (done.get(future)) {
      return;
    }
    done.set(future);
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
    Map<Effect, BitSet> effects = new HashMap<>();
    List<Entrance> found = new ArrayList<>();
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
      if (debt == Lookbehinds.BROKEN) {
        continue;
      }
      // Symbols with one effect are alike to every run that succeeds, so they share a move.
      BitSet alike =
          effects.computeIfAbsent(new Effect(debt, half, taking), unseen -> new BitSet());
      boolean isFirst = alike.isEmpty();
      alike.set(i);
      if (!isFirst) {
        continue;
      }
      budget.allocate(60L + symbols.length / 8);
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
      int arrival = arrival(key.toArray(), depths.get(future) + 1);
      link(arrival, symbol, alike, future);
      found.add(new Entrance(alike, arrival));
    }
    if (tellsGuesses) {
      budget.allocate(100 + 30L * found.size());
      entrances.put(future, found);
    }
  }

  private void link(int arrival, int symbol, BitSet alike, int target) {
    for (Place place : places.get(arrival)) {
      budget.allocate(40);
      moves.get(place.future).add(new Move(moveCount++, symbol, alike, place.committed, target));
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
            case AHEAD, NOT_AHEAD, BEHIND, NOT_BEHIND, MAYBE -> holds(state, guess) ? next : 0;
            case ALLOWED -> guess.get(lookbehinds.bitOfAllowed(state)) ? next : 0;
            default -> doubts.passed(state, next);
          };
      outcomes[state] = outcome;
      if (outcome > 0) {
        committed.set(state);
      }
    }
    if (tellsGuesses) {
      committed.or(guess);
    }
    return committed;
  }

  private boolean holds(int look, BitSet guess) {
    Op op = program.op(look);
    int body = program.other(look);
    return doubts.letsSucceed(look, op.looksBack() ? guess.get(body) : outcomes[body] > 0);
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
