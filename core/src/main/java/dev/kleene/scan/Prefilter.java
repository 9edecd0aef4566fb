package dev.kleene.scan;

import dev.kleene.automaton.Closure;
import dev.kleene.automaton.Nfa;
import dev.kleene.graph.Graph;
import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import dev.kleene.text.Letters;
import dev.kleene.text.SymbolCode;
import dev.kleene.text.Utf8;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Skips to where a match could start, eight letters at a step. It probes the three offsets from the
 * start at which the fewest letters of the text fit. A probe compares only the bits that all
 * fitting symbols share, so it lets through some that do not fit, and never holds back one that
 * does.
 */
final class Prefilter {
  static final int MOST_OFFSETS = 16;
  private static final int PROBES = 3;
  private static final int SAMPLE = 1 << 12;
  private static final long ONES = 0x0101010101010101L;

  /** With a candidate more often than this, stopping at each costs more than skipping gains. */
  private static final double MOST_CANDIDATES = 1 / 12.0;

  private final int[] offsets = new int[PROBES];
  private final long[] masks = new long[PROBES];
  private final long[] values = new long[PROBES];
  private int reach;

  private Prefilter() {}

  /** For each offset, the bits in which the symbols that fit agree, and the value of those bits. */
  record Probes(int[] masks, int[] values) {
    /** Takes the classes that may stand at each of the first offsets of a match. */
    static Probes of(List<BitSet> classes, SymbolCode code) {
      Probes probes = new Probes(new int[classes.size()], new int[classes.size()]);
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
    int size = Math.min(SAMPLE, letters.to() - letters.from());
    if (size < SAMPLE / 2 || probes.masks.length == 0) {
      return null;
    }
    int[] counts = new int[256];
    for (int i = 0; i < size; i++) {
      counts[letters.symbols()[letters.from() + i] & 0xFF]++;
    }
    int[] ranked = new int[probes.masks.length];
    for (int offset = 0; offset < ranked.length; offset++) {
      int fitting = 0;
      for (int symbol = 0; symbol < counts.length; symbol++) {
        fitting += (symbol & probes.masks[offset]) == probes.values[offset] ? counts[symbol] : 0;
      }
      ranked[offset] = fitting * MOST_OFFSETS + offset;
    }
    Arrays.sort(ranked);
    Prefilter filter = new Prefilter();
    for (int probe = 0; probe < PROBES; probe++) {
      int offset = ranked[Math.min(probe, ranked.length - 1)] % MOST_OFFSETS;
      filter.offsets[probe] = offset;
      filter.masks[probe] = ONES * probes.masks[offset];
      filter.values[probe] = ONES * probes.values[offset];
      filter.reach = Math.max(filter.reach, offset + 2 * Long.BYTES);
    }
    // Neighbouring letters are not independent, so the rate is tried and not worked out.
    int end = letters.from() + size;
    int stops = 0;
    for (int at = filter.next(letters.symbols(), letters.from(), end);
        at < end - filter.reach;
        at = filter.next(letters.symbols(), at + PROBES, end)) {
      stops++;
    }
    return stops <= size * MOST_CANDIDATES / PROBES ? filter : null;
  }

  /** Returns a place from {@code from} on before which no match starts. */
  int next(byte[] symbols, int from, int to) {
    int first = offsets[0];
    int second = offsets[1];
    int third = offsets[2];
    int at = from;
    for (int last = to - reach; at <= last; at += 2 * Long.BYTES) {
      long near = differences(symbols, at + first, at + second, at + third);
      long far =
          differences(
              symbols, at + first + Long.BYTES, at + second + Long.BYTES, at + third + Long.BYTES);
      if ((zeroBytes(near) | zeroBytes(far)) != 0) {
        long found = zeroBytes(near);
        return found != 0
            ? at + Long.numberOfTrailingZeros(found) / 8
            : at + Long.BYTES + Long.numberOfTrailingZeros(zeroBytes(far)) / 8;
      }
    }
    return at;
  }

  private long differences(byte[] symbols, int first, int second, int third) {
    return ((Utf8.eightBytes(symbols, first) ^ values[0]) & masks[0])
        | ((Utf8.eightBytes(symbols, second) ^ values[1]) & masks[1])
        | ((Utf8.eightBytes(symbols, third) ^ values[2]) & masks[2]);
  }

  /** Marks the lowest byte that is zero, and perhaps some above it. */
  private static long zeroBytes(long bytes) {
    return (bytes - ONES) & ~bytes & (ONES << 7);
  }
}
