package dev.kleene.order;

import dev.kleene.automaton.Hopcroft;
import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * An ordered automaton: the states of a backtracking matcher. Tags 2g and 2g + 1 are the start and
 * the end of group g. Except in a draft, every cycle takes a letter.
 *
 * <p>The <em>outcome</em> of a state at a place is how far the matcher gets from there: one for
 * each enclosing atomic group that it leaves, and one more if it then matches. Any outcome above 0
 * ends the trying of options.
 */
@SuppressWarnings("EnumOrdinal") // An operation is packed beside its operands, and never stored.
final class Program {
  /** The argument of a lookahead that stands for an anchor. */
  static final int ANCHOR = 2;

  private static final Op[] OPS = Op.values();

  private final Budget budget;
  private final IntList cells;
  private final List<Symbols> sets;
  private final Map<Symbols, Integer> setNumbers = new HashMap<>();

  Program(Budget budget) {
    this(new ArrayList<>(), budget);
  }

  /** Makes a program with no states, whose letters have the numbers that they have in those. */
  Program(List<Symbols> sets, Budget budget) {
    this.budget = budget;
    this.cells = new IntList(budget);
    this.sets = sets;
  }

  /** Returns a new state, which fails until it is set. */
  int reserve() {
    return add(Op.FAIL, 0, 0, 0);
  }

  int add(Op op, int next, int other, int argument) {
    budget.work(10);
    cells.add(op.ordinal());
    cells.add(next);
    cells.add(other);
    cells.add(argument);
    return size() - 1;
  }

  void set(int state, Op op, int next, int other, int argument) {
    cells.set(4 * state, op.ordinal());
    cells.set(4 * state + 1, next);
    cells.set(4 * state + 2, other);
    cells.set(4 * state + 3, argument);
  }

  int numberOf(Symbols symbols) {
    budget.work(10L + symbols.set().rangeCount());
    return setNumbers.computeIfAbsent(
        symbols,
        unseen -> {
          budget.allocate(100 + 8L * unseen.set().rangeCount());
          sets.add(unseen);
          return sets.size() - 1;
        });
  }

  List<Symbols> sets() {
    return sets;
  }

  int size() {
    return cells.size() / 4;
  }

  Op op(int state) {
    return OPS[cells.get(4 * state)];
  }

  int next(int state) {
    return cells.get(4 * state + 1);
  }

  int other(int state) {
    return cells.get(4 * state + 2);
  }

  int argument(int state) {
    return cells.get(4 * state + 3);
  }

  /**
   * Returns the program with the states merged that do the same step for step, and changes the
   * given states into its own. What two patterns have in common at their ends is then there only
   * once.
   */
  Program merged(int[] starts) {
    Map<List<Integer>, IntList> kinds = new LinkedHashMap<>();
    for (int state = 0; state < size(); state++) {
      budget.work(40);
      List<Integer> kind =
          List.of(op(state).ordinal(), argument(state), op(state).forks() ? 0 : other(state));
      kinds.computeIfAbsent(kind, unseen -> new IntList(budget)).add(state);
    }
    int[] block =
        Hopcroft.blocks(
            size(),
            2,
            (state, way) ->
                way == 0 && !op(state).isFinal()
                    ? next(state)
                    : op(state).forks() ? other(state) : state,
            kinds.values(),
            budget);
    Program merged = new Program(sets, budget);
    for (int state = 0; state < size(); state++) {
      while (merged.size() <= block[state]) {
        merged.reserve();
      }
      merged.set(
          block[state],
          op(state),
          block[next(state)],
          op(state).forks() ? block[other(state)] : other(state),
          argument(state));
    }
    Arrays.setAll(starts, i -> block[starts[i]]);
    return merged;
  }

  boolean isAnchor(int state) {
    return op(state) == Op.AHEAD && argument(state) == ANCHOR;
  }

  boolean takes(int state, int symbol) {
    return sets.get(argument(state)).contains(symbol);
  }

  /** Returns the outcome of a state that neither reads nor forks, from that of its next one. */
  int passed(int state, int outcome) {
    Op op = op(state);
    return op == Op.LEAVE ? outcome + 1 : op == Op.ENTER ? Math.max(0, outcome - 1) : outcome;
  }
}
