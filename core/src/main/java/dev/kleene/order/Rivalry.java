package dev.kleene.order;

import dev.kleene.limit.ArrayIndex;
import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs two programs side by side along every path of their {@link Futures}, and finds a shortest
 * text on which one tag ends up in different places. Each tag is followed on its own, since the
 * sets of tags that differ would be exponentially many.
 *
 * <p>Most tags are plain: only the main runs set them, and to the place where they stand. Such a
 * tag ends up different just if one side alone sets it last, so it is followed only from such a
 * step on.
 */
final class Rivalry {
  // The age of a tag is how many symbols ago it points, as far as a later tag could point there
  // too.
  private static final int UNSET = -1;
  private static final int OLD = -2;

  /** The age that a run reports when it leaves the tag alone. */
  private static final int UNTOUCHED = -3;

  /** In place of a tag: the state follows the main runs, and watches all plain tags. */
  private static final int WATCH = -1;

  // A state is these numbers, then the runs of the first side, then those of the second.
  private static final int FUTURE = 0;
  private static final int TAG = 1;
  private static final int AGE = 2;
  private static final int DIFFER = 4;
  private static final int FIRST_RUNS = 5;
  private static final int RUNS = 6;

  private final Program program;
  private final Futures futures;
  private final Budget budget;
  private final int oldest;
  private final ArrayIndex states;
  private final IntList parents;
  private final IntList symbols;
  private final Deque<Integer> queue = new ArrayDeque<>();
  private final IntList runs;
  private final IntList suspended;

  /** The tags that are not plain. */
  private final BitSet intricate = new BitSet();

  /** The tags that each side has set in the latest step. */
  private final BitSet[] set = {new BitSet(), new BitSet()};

  Rivalry(Program program, Futures futures, Budget budget) {
    this.program = program;
    this.futures = futures;
    this.budget = budget;
    this.oldest =
        IntStream.range(0, program.size())
            .filter(state -> program.op(state) == Op.TAG)
            .map(program::other)
            .max()
            .orElse(0);
    this.states = new ArrayIndex(budget);
    this.parents = new IntList(budget);
    this.symbols = new IntList(budget);
    this.runs = new IntList(budget);
    this.suspended = new IntList(budget);
    findIntricateTags();
  }

  private void findIntricateTags() {
    for (int state = 0; state < program.size(); state++) {
      Op op = program.op(state);
      if (op == Op.UNTAG || (op == Op.TAG && program.other(state) > 0)) {
        intricate.set(program.argument(state));
      } else if (op == Op.AHEAD && program.argument(state) == 1) {
        suspended.add(program.other(state));
      }
    }
    budget.work(10L * program.size());
    boolean[] inLookahead = budget.booleans(program.size());
    while (!suspended.isEmpty()) {
      int state = suspended.pop();
      Op op = program.op(state);
      if (!inLookahead[state] && !op.isFinal()) {
        inLookahead[state] = true;
        suspended.add(program.next(state));
        if (op == Op.SPLIT) {
          suspended.add(program.other(state));
        } else if (op == Op.TAG) {
          intricate.set(program.argument(state));
        }
      }
    }
  }

  /** Returns a text that just one start matches, or on which one of the first tags differs. */
  @Nullable String text(int[] starts, int tags) {
    for (int future = 0; future < futures.size(); future++) {
      if (futures.canStart(future)) {
        begin(future, starts, tags);
      }
    }
    while (!queue.isEmpty()) {
      int number = queue.removeFirst();
      int[] state = states.get(number);
      for (Futures.Move move : futures.moves(state[FUTURE])) {
        int[] next = step(state, move);
        for (int[] followed : state[TAG] == WATCH ? withTagsSetAlone(next, tags) : List.of(next)) {
          if (followed[DIFFER] == 1 && move.symbol() == Futures.END) {
            return spelled(number);
          } else if (followed[DIFFER] == 1 || mayComeToDiffer(followed)) {
            add(followed, number, move.symbol());
          }
        }
      }
    }
    return null;
  }

  /**
   * Returns a watching state, and one for each plain tag that just one side has set in its step.
   */
  private List<int[]> withTagsSetAlone(int[] watching, int tags) {
    List<int[]> all = new ArrayList<>(List.of(watching));
    BitSet alone = set[0];
    alone.xor(set[1]);
    alone.andNot(intricate);
    for (int tag = alone.nextSetBit(0); tag >= 0 && tag < tags; tag = alone.nextSetBit(tag + 1)) {
      int[] following = watching.clone();
      following[TAG] = following.length > RUNS ? tag : 0;
      following[DIFFER] = 1;
      all.add(following);
    }
    return all;
  }

  /**
   * Equal runs do the same from here on, and a plain tag that agrees again is left to the watch.
   */
  private boolean mayComeToDiffer(int[] state) {
    int middle = RUNS + state[FIRST_RUNS];
    return (state[TAG] == WATCH || intricate.get(state[TAG]))
        && !Arrays.equals(state, RUNS, middle, state, middle, state.length);
  }

  private void begin(int future, int[] starts, int tags) {
    BitSet committed = futures.moves(future).get(0).committed();
    if (committed.get(starts[0]) != committed.get(starts[1])) {
      add(new int[] {future, 0, OLD, OLD, 1, 0}, -1, Futures.END);
    }
    if (tags > 0 && committed.get(starts[0]) && committed.get(starts[1])) {
      add(new int[] {future, WATCH, OLD, OLD, 0, 1, starts[0], starts[1]}, -1, Futures.END);
      for (int tag = intricate.nextSetBit(0); tag >= 0; tag = intricate.nextSetBit(tag + 1)) {
        add(new int[] {future, tag, UNSET, UNSET, 0, 1, starts[0], starts[1]}, -1, Futures.END);
      }
    }
  }

  private void add(int[] state, int parent, int symbol) {
    if (states.add(state) == parents.size()) {
      budget.allocate(24);
      // Length counts letters, so the first half of one is free.
      if (symbol != Futures.END && Symbols.is(symbol, Symbols.Piece.FIRST_HALF)) {
        queue.addFirst(parents.size());
      } else {
        queue.addLast(parents.size());
      }
      parents.add(parent);
      symbols.add(symbol);
    }
  }

  private int[] step(int[] state, Futures.Move move) {
    budget.work(60);
    runs.clear();
    int middle = RUNS + state[FIRST_RUNS];
    int first = advance(state, RUNS, middle, move.committed(), set[0]);
    int firstRuns = runs.size();
    int second = advance(state, middle, state.length, move.committed(), set[1]);
    int[] next = new int[RUNS + runs.size()];
    next[FUTURE] = move.target();
    next[FIRST_RUNS] = firstRuns;
    int firstAge = first == UNTOUCHED ? state[AGE] : first;
    int secondAge = second == UNTOUCHED ? state[AGE + 1] : second;
    next[DIFFER] =
        first == UNTOUCHED && second == UNTOUCHED ? state[DIFFER] : firstAge == secondAge ? 0 : 1;
    boolean over = runs.isEmpty();
    next[TAG] = over ? 0 : state[TAG];
    next[AGE] = over ? OLD : older(firstAge);
    next[AGE + 1] = over ? OLD : older(secondAge);
    for (int i = 0; i < runs.size(); i++) {
      next[RUNS + i] = runs.get(i);
    }
    return next;
  }

  private int older(int age) {
    return age < 0 ? age : age < oldest ? age + 1 : OLD;
  }

  /**
   * Takes the runs of one side over a symbol, and returns the age that they give the tag. Beside
   * the main run there are those of lookaheads with groups, in the order in which the engine made
   * them; so a run that touches the tag ends all before it, and so does one in the same state.
   */
  private int advance(int[] state, int from, int to, BitSet committed, BitSet tagsSet) {
    tagsSet.clear();
    int base = runs.size();
    int age = UNTOUCHED;
    boolean spawns = state[TAG] != WATCH && intricate.get(state[TAG]);
    for (int run = from; run < to; run++) {
      suspended.add(state[run]);
      while (!suspended.isEmpty()) {
        budget.work(4);
        int at = suspended.pop();
        Op op = program.op(at);
        int next = program.next(at);
        if (op == Op.LETTER) {
          keepLast(base, next);
        } else if (op != Op.MATCH) {
          suspended.add(op == Op.SPLIT && !committed.get(next) ? program.other(at) : next);
        }
        if (op == Op.AHEAD && program.argument(at) == 1 && spawns) {
          suspended.add(program.other(at));
        } else if (op == Op.TAG && state[TAG] == WATCH) {
          tagsSet.set(program.argument(at));
        } else if ((op == Op.TAG || op == Op.UNTAG) && program.argument(at) == state[TAG]) {
          runs.truncate(base);
          age = op == Op.TAG ? program.other(at) : UNSET;
        }
      }
    }
    return age;
  }

  private void keepLast(int base, int run) {
    budget.work(runs.size());
    int kept = base;
    for (int i = base; i < runs.size(); i++) {
      if (runs.get(i) != run) {
        runs.set(kept++, runs.get(i));
      }
    }
    runs.truncate(kept);
    runs.add(run);
  }

  private String spelled(int last) {
    StringBuilder backwards = new StringBuilder();
    for (int state = last; parents.get(state) >= 0; state = parents.get(state)) {
      int symbol = symbols.get(state);
      if (!Symbols.is(symbol, Symbols.Piece.FIRST_HALF)) {
        backwards.appendCodePoint(Symbols.letterOf(symbol));
      }
    }
    return backwards.reverse().toString();
  }
}
