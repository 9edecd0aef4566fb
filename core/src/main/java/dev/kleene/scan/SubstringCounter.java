package dev.kleene.scan;

import dev.kleene.automaton.LazyDfa;
import dev.kleene.automaton.Nfa;
import dev.kleene.automaton.SubsetDfa;
import dev.kleene.limit.ArrayIndex;
import dev.kleene.limit.Budget;
import dev.kleene.scan.Prefilter.Probes;
import dev.kleene.text.Letters;
import dev.kleene.text.SymbolCode;
import dev.kleene.text.Text;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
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

  private int start;
  private int[] live = {};
  private long[] weights = {};
  private int size;

  /** For each state of the DFA, its place among the live ones while a step is made, plus one. */
  private int[] placeOf = {};

  private BigInteger total = BigInteger.ZERO;

  /** Takes the automaton that the DFA is made of, if there is one. */
  SubstringCounter(LazyDfa dfa, @Nullable Nfa nfa, Budget budget) {
    this(dfa, nfa, SymbolCode.ofLetters(dfa.partition()), budget);
  }

  private SubstringCounter(LazyDfa dfa, @Nullable Nfa nfa, SymbolCode code, Budget budget) {
    super(code, nfa == null ? Probes.of(List.of(), code) : Probes.of(nfa, code, budget), budget);
    this.dfa = dfa;
    this.keys = new ArrayIndex(budget);
    this.start = dfa.start();
    this.idle = row(ofVector(0));
  }

  /** Counts what starts in the text; it may end in the following one. */
  BigInteger[] count(Text text, @Nullable Text following, Allowance allowance, Budget question) {
    total = BigInteger.ZERO;
    try (Letters letters = text.letters(false, code, Scanner.CHUNK, question)) {
      OptionalInt stopped = scan(letters, allowance);
      if (stopped.isEmpty()) {
        load(state(current));
      } else {
        stepThrough(letters, stopped.getAsInt(), true, allowance);
      }
    }
    if (following != null) {
      try (Letters letters = following.letters(false, code, Scanner.CHUNK, question)) {
        if (size > 0 && letters.next()) {
          stepThrough(letters, letters.from(), false, allowance);
        }
      }
    }
    for (int slot = 1; slot < visits.length; slot++) {
      if (visits[slot] != 0) {
        total = total.add(BigInteger.valueOf(visits[slot]).multiply(BigInteger.valueOf(slot)));
      }
    }
    Arrays.fill(visits, 0);
    size = 0;
    return new BigInteger[] {total};
  }

  private void stepThrough(Letters letters, int first, boolean starting, Allowance allowance) {
    for (int from = first; ; from = letters.from()) {
      long sum = 0;
      for (int at = from; at < letters.to() && (starting || size > 0); at++) {
        sum = Math.addExact(sum, step(letters.classAt(at), starting));
        if (dfa instanceof SubsetDfa subsets && allowance.isFull()) {
          forgetSubsets(subsets);
          allowance.emptied();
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
  protected int successor(int state, int letterClass) {
    load(state);
    return ofVector(Math.toIntExact(step(letterClass, true)));
  }

  private void load(int state) {
    int[] key = keys.get(state);
    size = key.length / 2;
    for (int i = 0; i < size; i++) {
      live[i] = key[2 * i];
      weights[i] = key[2 * i + 1];
    }
  }

  /** Returns the state for the vector. Its order is that of the oldest start of each entry. */
  private int ofVector(int accepted) {
    int[] key = new int[2 * size];
    for (int i = 0; i < size; i++) {
      key[2 * i] = live[i];
      key[2 * i + 1] = (int) weights[i];
    }
    return inSlot(keys.add(key), accepted);
  }

  @Override
  boolean startAfresh(Allowance allowance, long position) {
    load(state(current));
    long most = 0;
    long accepted = 0;
    for (int i = 0; i < size; i++) {
      most += weights[i];
      accepted += dfa.accepts(live[i]) ? weights[i] : 0;
    }
    boolean goesOn = allowance.paidOff(states(), position) && most <= MOST_STARTS;
    if (dfa instanceof SubsetDfa subsets) {
      forgetSubsets(subsets);
    }
    keys.clear();
    clear();
    if (goesOn) {
      idle = row(inSlot(keys.add(new int[0]), 0));
      current = row(ofVector((int) accepted));
    }
    allowance.emptied();
    return goesOn;
  }

  private void forgetSubsets(SubsetDfa subsets) {
    System.arraycopy(subsets.forgetAllBut(Arrays.copyOf(live, size)), 0, live, 0, size);
    start = subsets.start();
  }
}
