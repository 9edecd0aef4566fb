package dev.kleene.automaton;

import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.IntBinaryOperator;

/** Groups the states of a complete DFA that accept the same words, by Hopcroft's method. */
public final class Hopcroft {
  /** The states, block after block; the marked ones of a block come first. */
  private final int[] states;

  private final int[] place;
  private final int[] block;
  private final int[] begin;
  private final int[] end;
  private final int[] marked;
  private final IntList touched;
  private final IntList splitters;
  private int blocks = 1;

  private Hopcroft(int size, Budget budget) {
    states = budget.ints(size);
    place = budget.ints(size);
    block = budget.ints(size);
    begin = budget.ints(size);
    end = budget.ints(size);
    marked = budget.ints(size);
    touched = new IntList(budget);
    splitters = new IntList(budget);
    for (int state = 0; state < size; state++) {
      states[state] = state;
      place[state] = state;
    }
    end[0] = size;
  }

  /** Returns the block of each state of an automaton whose transitions are all known. */
  static int[] blocks(LazyDfa dfa, Budget budget) {
    IntList accepting = new IntList(budget);
    for (int state = 0; state < dfa.states(); state++) {
      if (dfa.accepts(state)) {
        accepting.add(state);
      }
    }
    return blocks(dfa.states(), dfa.partition().size(), dfa::next, List.of(accepting), budget);
  }

  /**
   * Does the same for any table of moves, where each of some sets of states is told from the rest.
   */
  public static int[] blocks(
      int size, int classes, IntBinaryOperator next, Collection<IntList> kinds, Budget budget) {
    int[] first = budget.ints((long) size * classes + 1);
    int[] sources = budget.ints((long) size * classes);
    for (int move = 0; move < sources.length; move++) {
      first[next.applyAsInt(move / classes, move % classes) * classes + move % classes]++;
    }
    for (int i = 0; i < sources.length; i++) {
      first[i + 1] += first[i];
    }
    for (int move = 0; move < sources.length; move++) {
      int slot = next.applyAsInt(move / classes, move % classes) * classes + move % classes;
      sources[--first[slot]] = move / classes;
    }
    Hopcroft partition = new Hopcroft(size, budget);
    for (IntList kind : kinds) {
      for (int i = 0; i < kind.size(); i++) {
        partition.mark(kind.get(i));
      }
      partition.split();
    }
    while (!partition.splitters.isEmpty()) {
      int splitter = partition.splitters.pop();
      int[] targets =
          Arrays.copyOfRange(partition.states, partition.begin[splitter], partition.end[splitter]);
      for (int c = 0; c < classes; c++) {
        for (int target : targets) {
          int slot = target * classes + c;
          budget.work(1L + first[slot + 1] - first[slot]);
          for (int i = first[slot]; i < first[slot + 1]; i++) {
            partition.mark(sources[i]);
          }
        }
        partition.split();
      }
    }
    return partition.block;
  }

  private void mark(int state) {
    int own = block[state];
    if (marked[own] == 0) {
      touched.add(own);
    }
    int front = begin[own] + marked[own]++;
    int other = states[front];
    states[place[state]] = other;
    place[other] = place[state];
    states[front] = state;
    place[state] = front;
  }

  /** The smaller half becomes the new block and a splitter, which bounds the work by n log n. */
  private void split() {
    while (!touched.isEmpty()) {
      int old = touched.pop();
      int middle = begin[old] + marked[old];
      marked[old] = 0;
      if (middle == end[old]) {
        continue;
      }
      int fresh = blocks++;
      boolean front = middle - begin[old] <= end[old] - middle;
      begin[fresh] = front ? begin[old] : middle;
      end[fresh] = front ? middle : end[old];
      begin[old] = front ? middle : begin[old];
      end[old] = front ? end[old] : middle;
      for (int i = begin[fresh]; i < end[fresh]; i++) {
        block[states[i]] = fresh;
      }
      splitters.add(fresh);
    }
  }
}
