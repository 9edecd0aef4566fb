package dev.kleene.automaton;

import dev.kleene.graph.Graph;
import dev.kleene.limit.Budget;
import dev.kleene.limit.LongIndex;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Partition;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns an automaton over letters into one over the bytes of their UTF-8. It is only ever run on
 * valid UTF-8, so every state may pass over continuation bytes; a set with all letters beyond ASCII
 * then needs just their first byte, and no states of its own.
 */
public final class Bytes {
  private static final int MOST_STATES = 50_000;
  private static final CodePointSet BEYOND_ASCII =
      CodePointSet.range(0x80, Character.MAX_CODE_POINT);

  /** The last letters of one, two and three bytes. */
  private static final int[] LAST_OF_WIDTH = {0x7F, 0x7FF, 0xFFFF};

  private final Graph.Builder graph;

  /** The labels, as pairs of first and last byte. */
  private final LongIndex ranges;

  /** The state for a label followed by a state, shared among the letters that end alike. */
  private final LongIndex tails;

  private final int states;

  private Bytes(int states, Budget budget) {
    this.states = states;
    this.graph = new Graph.Builder(states, budget);
    this.ranges = new LongIndex(budget);
    this.tails = new LongIndex(budget);
  }

  /** Returns null if the automaton would be too large to pay. */
  public static @Nullable Nfa of(Nfa nfa, Budget budget) {
    Graph letters = nfa.graph();
    if (letters.edges() > MOST_STATES) {
      return null;
    }
    Bytes bytes = new Bytes(letters.states(), budget);
    List<CodePointSet> sets = nfa.letters();
    for (int state = 0; state < letters.states(); state++) {
      if (state > Graph.ACCEPT) {
        bytes.graph.edge(state, bytes.label(0x80, 0xBF), state);
      }
      for (int edge = letters.first(state); edge < letters.first(state + 1); edge++) {
        if (letters.label(edge) < 0) {
          bytes.graph.edge(state, Graph.EPSILON, letters.target(edge));
        } else {
          bytes.add(state, sets.get(letters.label(edge)), letters.target(edge));
        }
        if (bytes.tails.size() > MOST_STATES) {
          return null;
        }
      }
    }
    return bytes.build(budget);
  }

  private void add(int from, CodePointSet set, int to) {
    CodePointSet spelled = set;
    if (BEYOND_ASCII.minus(set).isEmpty()) {
      // Accept can have no loop, so the way there goes through a state that has one.
      int via = to == Graph.ACCEPT ? passing() : to;
      graph.edge(from, label(0xC2, 0xF4), via);
      spelled = set.minus(BEYOND_ASCII);
    }
    Deque<int[]> pending = new ArrayDeque<>();
    for (int range = 0; range < spelled.rangeCount(); range++) {
      pending.push(new int[] {spelled.first(range), spelled.last(range)});
    }
    while (!pending.isEmpty()) {
      int[] range = pending.pop();
      int cut = cut(range[0], range[1]);
      if (cut < 0) {
        addSequence(from, utf8(range[0]), utf8(range[1]), to);
      } else {
        pending.push(new int[] {range[0], cut});
        pending.push(new int[] {cut + 1, range[1]});
      }
    }
  }

  private int passing() {
    int known = tails.size();
    int state = states + tails.add(-1);
    if (tails.size() > known) {
      graph.state();
      graph.edge(state, label(0x80, 0xBF), state);
      graph.edge(state, Graph.EPSILON, Graph.ACCEPT);
    }
    return state;
  }

  /** Returns where to cut a range that is not yet one range for each byte, or -1. */
  private static int cut(int first, int last) {
    for (int widest : LAST_OF_WIDTH) {
      if (first <= widest && last > widest) {
        return widest;
      }
    }
    for (int low = 0x3F; last > 0x7F && (first & ~low) != (last & ~low); low = low << 6 | 0x3F) {
      if ((first & low) != 0) {
        return first | low;
      } else if ((last & low) != low) {
        return (last & ~low) - 1;
      }
    }
    return -1;
  }

  private static byte[] utf8(int letter) {
    return Character.toString(letter).getBytes(StandardCharsets.UTF_8);
  }

  private void addSequence(int from, byte[] first, byte[] last, int to) {
    int next = to;
    for (int i = first.length - 1; i > 0; i--) {
      int label = label(first[i] & 0xFF, last[i] & 0xFF);
      int known = tails.size();
      int state = states + tails.add(LongIndex.pair(label, next));
      if (tails.size() > known) {
        graph.edge(graph.state(), label, next);
      }
      next = state;
    }
    graph.edge(from, label(first[0] & 0xFF, last[0] & 0xFF), next);
  }

  private int label(int first, int last) {
    return ranges.add(LongIndex.pair(first, last));
  }

  private Nfa build(Budget budget) {
    List<CodePointSet> sets = new ArrayList<>();
    for (int label = 0; label < ranges.size(); label++) {
      sets.add(CodePointSet.range((int) (ranges.key(label) >>> 32), (int) ranges.key(label)));
    }
    Partition partition = new Partition(CodePointSet.range(0, 0xFF), sets, budget);
    List<BitSet> labels = new ArrayList<>();
    for (CodePointSet set : sets) {
      labels.add(partition.classesOf(set, budget));
    }
    return new Nfa(graph.build(), partition, labels);
  }
}
