package dev.kleene.scan;

import dev.kleene.automaton.Closure;
import dev.kleene.automaton.Nfa;
import dev.kleene.graph.Graph;
import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import dev.kleene.term.CodePointSet;
import dev.kleene.text.Letters;
import dev.kleene.text.SymbolCode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Skips to where a match could start. It probes three offsets from the start, those that together
 * leave the fewest places of the text. A probe compares only the bits that all fitting symbols
 * share, so it lets through some that do not fit, and never holds back one that does.
 */
final class Prefilter {
  static final int MOST_OFFSETS = 16;
  static final int SAMPLE = 1 << 12;
  private static final int PROBES = 3;
  private static final int WINDOW = 4096;
  private static final byte[] UNMARKED = new byte[WINDOW];

  /**
   * With a candidate more often than once in so many letters, stopping at each costs more than
   * skipping gains.
   */
  private static final int LEAST_SKIP = 32;

  private final int[] offsets = new int[PROBES];
  private final byte[] masks = new byte[PROBES];
  private final byte[] values = new byte[PROBES];

  /**
   * A window of the chunk as each probe sees it. The first then holds a mark for each candidate.
   */
  private final byte[][] shifted = new byte[PROBES][WINDOW];

  private int windowFrom;
  private int windowTo;

  private Prefilter() {}

  /**
   * For each offset, the bits in which the symbols that fit agree, and the value of those bits; and
   * the chars that every match starts with.
   */
  record Probes(int[] masks, int[] values, String literal) {
    /** Takes the classes that may stand at each of the first offsets of a match. */
    static Probes of(List<BitSet> classes, SymbolCode code) {
      StringBuilder literal = new StringBuilder();
      for (BitSet only : code.isOverBytes() ? List.<BitSet>of() : classes) {
        CodePointSet letters =
            only.cardinality() == 1
                ? code.partition().members(only.nextSetBit(0))
                : CodePointSet.NONE;
        if (letters.size() != 1 || letters.first(0) > Character.MAX_VALUE) {
          break;
        }
        literal.append((char) letters.first(0));
      }
      Probes probes =
          new Probes(new int[classes.size()], new int[classes.size()], literal.toString());
      for (int offset = 0; offset < classes.size(); offset++) {
        int ones = 0xFF;
        int zeros = 0xFF;
        for (int symbol = 0; symbol <= 0xFF; symbol++) {
          int letterClass = code.classOfSymbol()[symbol];
          if (letterClass < 0 || classes.get(offset).get(letterClass)) {
            ones &= symbol;
            zeros &= ~symbol;
          }
        }
        probes.masks[offset] = ones | zeros;
        probes.values[offset] = ones;
      }
      return probes;
    }

    /** Returns them for the words of an automaton that are not empty. */
    static Probes of(Nfa nfa, SymbolCode code, Budget budget) {
      Graph graph = nfa.graph();
      Closure closure = new Closure(graph, budget);
      IntList layer = new IntList(budget);
      closure.add(Graph.START, layer);
      List<BitSet> classes = new ArrayList<>();
      for (boolean mayEnd = false; !mayEnd && classes.size() < MOST_OFFSETS; ) {
        BitSet read = new BitSet();
        int[] states = layer.toArray();
        layer.clear();
        closure.reset();
        for (int state : states) {
          for (int edge = graph.first(state); edge < graph.first(state + 1); edge++) {
            if (graph.label(edge) >= 0) {
              read.or(nfa.labels().get(graph.label(edge)));
              closure.add(graph.target(edge), layer);
            }
          }
        }
        classes.add(read);
        for (int i = 0; i < layer.size(); i++) {
          mayEnd |= layer.get(i) == Graph.ACCEPT;
        }
      }
      return of(classes, code);
    }
  }

  /** Returns the filter for texts like this chunk, or null if it would stop too often. */
  static @Nullable Prefilter tuned(Probes probes, Letters letters) {
    int size = Math.min(SAMPLE, letters.to() - letters.from()) - MOST_OFFSETS;
    if (probes.masks.length == 0) {
      return null;
    }
    // For each offset, the places of the sample from which that probe would pass.
    BitSet[] passing = new BitSet[probes.masks.length];
    for (int offset = 0; offset < passing.length; offset++) {
      passing[offset] = new BitSet(size);
      for (int i = 0; i < size; i++) {
        if ((letters.symbols()[letters.from() + i + offset] & probes.masks[offset])
            == probes.values[offset]) {
          passing[offset].set(i);
        }
      }
    }
    Prefilter filter = new Prefilter();
    BitSet candidates = new BitSet();
    candidates.set(0, size);
    for (int probe = 0; probe < PROBES; probe++) {
      int offset = mostTelling(passing, candidates);
      candidates.and(passing[offset]);
      passing[offset].set(0, size);
      filter.offsets[probe] = offset;
      filter.masks[probe] = (byte) probes.masks[offset];
      filter.values[probe] = (byte) probes.values[offset];
    }
    // Candidates in a row are one stop.
    int stops = 0;
    for (int at = candidates.nextSetBit(0);
        at >= 0;
        at = candidates.nextSetBit(candidates.nextClearBit(at))) {
      stops++;
    }
    return stops <= size / LEAST_SKIP && candidates.cardinality() <= size / 4 ? filter : null;
  }

  /** Forgets the window, since the symbols are those of another chunk. */
  void enter() {
    windowTo = 0;
  }

  /**
   * Neighbouring letters are not independent, so a probe is judged by what it leaves of the
   * candidates.
   */
  private static int mostTelling(BitSet[] passing, BitSet candidates) {
    int best = 0;
    long least = Long.MAX_VALUE;
    for (int offset = 0; offset < passing.length; offset++) {
      BitSet left = (BitSet) candidates.clone();
      left.and(passing[offset]);
      long rank = (long) left.cardinality() * SAMPLE + passing[offset].cardinality();
      best = rank < least ? offset : best;
      least = Math.min(least, rank);
    }
    return best;
  }

  /** Returns a place from {@code from} on before which no match starts. */
  int next(byte[] symbols, int from, int to) {
    for (int at = from; ; at = windowTo) {
      if (at >= windowTo) {
        int size = Math.min(WINDOW, to - MOST_OFFSETS - at);
        if (size <= 0) {
          return at;
        }
        for (int probe = 0; probe < PROBES; probe++) {
          System.arraycopy(symbols, at + offsets[probe], shifted[probe], 0, size);
        }
        mark(shifted[0], shifted[1], shifted[2], masks, values);
        windowFrom = at;
        windowTo = at + size;
      }
      int passed =
          Arrays.mismatch(
              shifted[0], at - windowFrom, windowTo - windowFrom, UNMARKED, 0, windowTo - at);
      if (passed >= 0) {
        return at + passed;
      }
    }
  }

  /**
   * The compiler turns this loop into vector instructions, since it has one index and no branch.
   */
  private static void mark(byte[] first, byte[] second, byte[] third, byte[] masks, byte[] values) {
    byte firstMask = masks[0];
    byte secondMask = masks[1];
    byte thirdMask = masks[2];
    byte firstValue = values[0];
    byte secondValue = values[1];
    byte thirdValue = values[2];
    for (int i = 0; i < first.length; i++) {
      int differences =
          ((first[i] ^ firstValue) & firstMask)
              | ((second[i] ^ secondValue) & secondMask)
              | ((third[i] ^ thirdValue) & thirdMask);
      first[i] = (byte) ((differences - 1) & ~differences & 0x80);
    }
  }
}
