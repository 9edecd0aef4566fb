package dev.kleene.scan;

import dev.kleene.automaton.Closure;
import dev.kleene.automaton.Nfa;
import dev.kleene.graph.Graph;
import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import dev.kleene.limit.LongIndex;
import dev.kleene.term.Partition;
import dev.kleene.text.SymbolCode;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * An automaton whose sets of states are bits, for when the DFA explodes. A position is a pair of
 * states with a letter between them; position 0 is the start. Positions are numbered along paths,
 * so that most moves are one shift for all of them at once.
 */
final class Positions {
  static final int MOST_EDGES = 1 << 13;

  final SymbolCode code;

  /** The longs in one set. */
  final int words;

  final long[] accepting;

  /** For each class, the positions that read it. */
  final long[][] reading;

  /** The positions that lead to the next one, to themselves, and to any other. */
  final long[] shifting;

  final long[] looping;
  final long[] jumping;
  final long[][] jumps;

  /** The same automaton for one long, if that is all it needs. */
  final @Nullable Narrow narrow;

  /** Tells whether the automaton is small enough for this method to pay. */
  static boolean fits(Nfa nfa) {
    return nfa.graph().edges() <= MOST_EDGES;
  }

  /** Tells whether there is room for the bits, and for any table that is tried before them. */
  static boolean isSureToFit(Nfa nfa, Budget budget) {
    return fits(nfa) && nfa.partition().size() <= MOST_EDGES && budget.freeBytes() >= 32 << 20;
  }

  /** Tells whether it is sure to have so few positions; the start is one of them. */
  static boolean fitsOneLong(Nfa nfa) {
    Graph graph = nfa.graph();
    int positions = 1;
    for (int edge = 0; edge < graph.edges() && positions <= Long.SIZE; edge++) {
      positions += graph.label(edge) >= 0 ? 1 : 0;
    }
    return positions <= Long.SIZE;
  }

  Positions(Nfa nfa, Budget budget) {
    Graph graph = nfa.graph();
    LongIndex pairs = number(graph, budget);
    Partition partition = nfa.partition();
    code = SymbolCode.ofLetters(partition);
    words = (pairs.size() + 63) / 64;
    budget.allocate(8L * (words + 2) * (pairs.size() + partition.size()));
    accepting = new long[words];
    shifting = new long[words];
    looping = new long[words];
    jumping = new long[words];
    reading = new long[partition.size() + 1][words];
    jumps = new long[pairs.size()][words];
    for (int edge = 0; edge < graph.edges(); edge++) {
      if (graph.label(edge) >= 0) {
        int position = pairs.find(LongIndex.pair(graph.source(edge), graph.target(edge)));
        BitSet classes = nfa.labels().get(graph.label(edge));
        for (int c = classes.nextSetBit(0); c >= 0; c = classes.nextSetBit(c + 1)) {
          set(reading[c], position);
        }
      }
    }
    Closure closure = new Closure(graph, budget);
    IntList reached = new IntList(budget);
    for (int position = 0; position < pairs.size(); position++) {
      closure.reset();
      closure.add((int) pairs.key(position), reached);
      while (!reached.isEmpty()) {
        int state = reached.pop();
        if (state == Graph.ACCEPT) {
          set(accepting, position);
        }
        for (int edge = graph.first(state); edge < graph.first(state + 1); edge++) {
          if (graph.label(edge) >= 0) {
            link(position, pairs.find(LongIndex.pair(state, graph.target(edge))));
          }
        }
      }
    }
    narrow = words == 1 ? new Narrow(this) : null;
  }

  /** Numbers the positions depth first, loops before the edges that leave their state. */
  private static LongIndex number(Graph graph, Budget budget) {
    LongIndex pairs = new LongIndex(budget);
    boolean[] seen = budget.booleans(graph.states());
    IntList pending = new IntList(budget);
    pairs.add(LongIndex.pair(-1, Graph.START));
    int state = Graph.START;
    while (true) {
      for (int edge = graph.first(state); !seen[state] && edge < graph.first(state + 1); edge++) {
        if (graph.target(edge) != state) {
          pending.add(edge);
        } else if (graph.label(edge) >= 0) {
          pairs.add(LongIndex.pair(state, state));
        }
      }
      seen[state] = true;
      if (pending.isEmpty()) {
        return pairs;
      }
      int edge = pending.pop();
      state = graph.target(edge);
      if (graph.label(edge) >= 0) {
        pairs.add(LongIndex.pair(graph.source(edge), state));
      }
    }
  }

  private void link(int from, int to) {
    set(to == from + 1 ? shifting : to == from ? looping : jumping, from);
    if (to != from + 1 && to != from) {
      set(jumps[from], to);
    }
  }

  private static void set(long[] bits, int position) {
    bits[position >> 6] |= 1L << position;
  }

  /** Writes the positions after one letter into {@code next}. */
  void step(long[] current, int letterClass, long[] next, Budget budget) {
    budget.pass(words);
    long carry = 0;
    for (int i = 0; i < words; i++) {
      long moving = current[i] & shifting[i];
      next[i] = moving << 1 | carry | (current[i] & looping[i]);
      carry = moving >>> 63;
    }
    for (int i = 0; i < words; i++) {
      for (long bits = current[i] & jumping[i]; bits != 0; bits &= bits - 1) {
        budget.pass(words);
        long[] targets = jumps[64 * i + Long.numberOfTrailingZeros(bits)];
        for (int j = 0; j < words; j++) {
          next[j] |= targets[j];
        }
      }
    }
    long[] mask = reading[letterClass];
    for (int i = 0; i < words; i++) {
      next[i] &= mask[i];
    }
  }

  boolean accepts(long[] set) {
    long common = 0;
    for (int i = 0; i < words; i++) {
      common |= set[i] & accepting[i];
    }
    return common != 0;
  }

  static boolean isEmpty(long[] set) {
    long any = 0;
    for (long word : set) {
      any |= word;
    }
    return any == 0;
  }

  /** Makes the set hold the start alone. */
  static long[] start(long[] set) {
    Arrays.fill(set, 0);
    set[0] = 1;
    return set;
  }
}
