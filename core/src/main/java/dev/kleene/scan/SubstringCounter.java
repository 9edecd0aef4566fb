package dev.kleene.scan;

import dev.kleene.automaton.LazyDfa;
import dev.kleene.automaton.SubsetDfa;
import dev.kleene.limit.ArrayIndex;
import dev.kleene.limit.Budget;
import dev.kleene.text.Letters;
import dev.kleene.text.SymbolCode;
import dev.kleene.text.Text;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Counts the substrings of a text that a DFA accepts. After each letter it knows how many starts
 * lead to each state of the DFA. In most texts few such vectors occur, so they are made the states
 * of a {@link CountingScan}, whose slot is the number of starts that accept. Where they do not
 * repeat, as for {@code a.*b} in one long line, the vector is stepped by itself.
 */
final class SubstringCounter extends CountingScan {
  /** A slot is a number of starts, so that must stay small. */
  private static final int MOST_STARTS = 1 << 20;

  private final LazyDfa dfa;

  /** A key is pairs of a state and its number of starts. */
  private final ArrayIndex keys;

  /** Whether the keys name states that the DFA has forgotten. */
  private boolean stale;

  private int start;
  private int[] live = {};
  private long[] weights = {};
  private int size;

  /** For each state of the DFA, its place among the live ones while a step is made, plus one. */
  private int[] placeOf = {};

  private BigInteger total = BigInteger.ZERO;

  SubstringCounter(LazyDfa dfa, SymbolCode code, Prefilter.Probes probes, Budget budget) {
    super(code, probes, budget);
    this.dfa = dfa;
    this.keys = new ArrayIndex(budget);
    this.start = dfa.start();
    this.idle = current(0);
  }

  @Override
  BigInteger[] count(Text text, @Nullable Text following, Cache cache, Budget question) {
    total = BigInteger.ZERO;
    state = idle;
    try (Letters letters = text.letters(false, code, Scanner.CHUNK, question)) {
      int stopped = scan(letters, cache);
      if (stopped < 0) {
        load(rowOf(state));
      } else {
        stepThrough(letters, stopped, true, cache);
      }
    }
    if (following != null) {
      try (Letters letters = following.letters(false, code, Scanner.CHUNK, question)) {
        if (size > 0 && letters.next()) {
          stepThrough(letters, letters.from(), false, cache);
        }
      }
    }
    for (int slot = 1; slot < visits.length; slot++) {
      total =
          visits[slot] == 0
              ? total
              : total.add(BigInteger.valueOf(visits[slot]).multiply(BigInteger.valueOf(slot)));
    }
    Arrays.fill(visits, 0);
    size = 0;
    if (stale) {
      forgetKeys();
    }
    return new BigInteger[] {total};
  }

  private void stepThrough(Letters letters, int first, boolean starting, Cache cache) {
    for (int from = first; ; from = letters.from()) {
      long sum = 0;
      for (int at = from; at < letters.to() && (starting || size > 0); at++) {
        sum = Math.addExact(sum, step(letters.classAt(at), starting));
        if (dfa instanceof SubsetDfa subsets && cache.isFull(subsets.bytes())) {
          forgetSubsets(subsets);
        }
      }
      total = total.add(BigInteger.valueOf(sum));
      if ((!starting && size == 0) || !letters.next()) {
        return;
      }
    }
  }

  /** Moves the vector by a letter, at which a substring may start; returns how many accept. */
  private long step(int letterClass, boolean starting) {
    budget.work(1L + size);
    if (size == live.length) {
      live = budget.grow(live, size + 1L);
      budget.allocate(8L * (live.length - weights.length));
      weights = Arrays.copyOf(weights, live.length);
    }
    live[size] = start;
    weights[size] = 1;
    int before = size + (starting ? 1 : 0);
    long accepted = 0;
    size = 0;
    for (int i = 0; i < before; i++) {
      int target = dfa.next(live[i], letterClass);
      long weight = weights[i];
      if (target != LazyDfa.DEAD) {
        placeOf = budget.grow(placeOf, target + 1L);
        if (placeOf[target] == 0) {
          live[size] = target;
          weights[size] = 0;
          placeOf[target] = ++size;
        }
        weights[placeOf[target] - 1] += weight;
        accepted += dfa.accepts(target) ? weight : 0;
      }
    }
    for (int i = 0; i < size; i++) {
      placeOf[live[i]] = 0;
    }
    return accepted;
  }

  @Override
  int compute(int row, int letterClass) {
    load(row);
    return current(Math.toIntExact(step(letterClass, true)));
  }

  private void load(int row) {
    int[] key = keys.get(row);
    size = key.length / 2;
    for (int i = 0; i < size; i++) {
      live[i] = key[2 * i];
      weights[i] = key[2 * i + 1];
    }
  }

  /** Returns the state for the vector. Its order is that of the oldest start of each entry. */
  private int current(int accepted) {
    int[] key = new int[2 * size];
    for (int i = 0; i < size; i++) {
      key[2 * i] = live[i];
      key[2 * i + 1] = (int) weights[i];
    }
    return state(keys.add(key), accepted);
  }

  @Override
  long bytes() {
    return super.bytes() + keys.bytes() + (dfa instanceof SubsetDfa subsets ? subsets.bytes() : 0);
  }

  @Override
  boolean startAfresh(Cache cache, long position) {
    load(rowOf(state));
    long most = 0;
    long accepted = 0;
    for (int i = 0; i < size; i++) {
      most += weights[i];
      accepted += dfa.accepts(live[i]) ? weights[i] : 0;
    }
    if (!cache.paidOff(rows(), position) || most > MOST_STARTS) {
      return false;
    }
    if (dfa instanceof SubsetDfa subsets) {
      forgetSubsets(subsets);
    }
    forgetKeys();
    state = current((int) accepted);
    return true;
  }

  private void forgetSubsets(SubsetDfa subsets) {
    System.arraycopy(subsets.forgetAllBut(Arrays.copyOf(live, size)), 0, live, 0, size);
    start = subsets.start();
    stale = true;
  }

  private void forgetKeys() {
    keys.clear();
    forgetRows();
    idle = state(keys.add(new int[0]), 0);
    stale = false;
  }
}
