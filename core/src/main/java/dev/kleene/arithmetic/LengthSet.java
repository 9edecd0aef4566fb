package dev.kleene.arithmetic;

import dev.kleene.automaton.Closure;
import dev.kleene.graph.Graph;
import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import dev.kleene.number.Progression;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * All the lengths of a language as a few progressions. Pivots are removed as in {@link Pumping},
 * and the progressions through them are then made as coarse and as few as simple checks allow.
 */
public final class LengthSet {
  /** What a progression takes here, as a result and in whatever the caller makes of that. */
  private static final int PROGRESSION_BYTES = 1000;

  private final Budget budget;
  private final BitSet finite = new BitSet();

  /** For each step, and each residue that has a progression, its first member. */
  private final TreeMap<Integer, Map<Integer, Integer>> endless = new TreeMap<>();

  private LengthSet(Budget budget) {
    this.budget = budget;
  }

  /** Takes a trimmed graph; returns progressions sorted by their first member. */
  public static List<Progression> of(Graph graph, Budget budget) {
    LengthSet lengths = new LengthSet(budget);
    Graph rest = graph;
    long mark = budget.mark();
    while (true) {
      Cycle cycle = Cycle.cheapest(rest, Tally.LENGTH, budget);
      if (cycle == null) {
        break;
      }
      PathsByResidue residues = new PathsByResidue(rest, Tally.LENGTH, cycle, budget);
      for (int residue = 0; residue < cycle.weight(); residue++) {
        if (residues.path(residue) >= 0) {
          lengths.add(residues.length(residues.path(residue)), cycle.weight());
        }
      }
      budget.releaseTo(mark + rest.bytes());
      rest = rest.trim(state -> state != cycle.pivot(), budget);
    }
    lengths.addFinite(rest);
    return lengths.simplified();
  }

  private void add(int first, int step) {
    endless.computeIfAbsent(step, key -> new TreeMap<>()).merge(first % step, first, Math::min);
  }

  private void addFinite(Graph acyclic) {
    Closure closure = new Closure(acyclic, budget);
    IntList layer = new IntList(budget);
    closure.add(Graph.START, layer);
    for (int length = 0; !layer.isEmpty(); length++) {
      int[] states = layer.toArray();
      layer.clear();
      closure.reset();
      for (int state : states) {
        finite.set(length, finite.get(length) || state == Graph.ACCEPT);
        for (int edge = acyclic.first(state); edge < acyclic.first(state + 1); edge++) {
          if (acyclic.label(edge) >= 0) {
            closure.add(acyclic.target(edge), layer);
          }
        }
      }
    }
  }

  private List<Progression> simplified() {
    LengthSet coarse = new LengthSet(budget);
    TreeMap<Integer, List<Integer>> multiplesOfStep = new TreeMap<>();
    for (int period : endless.keySet()) {
      budget.work(period);
      for (int step = 1; step <= period; step++) {
        if (period % step == 0) {
          multiplesOfStep.computeIfAbsent(step, key -> new ArrayList<>()).add(period);
        }
      }
    }
    List<Progression> result = new ArrayList<>();
    for (var entry : multiplesOfStep.entrySet()) {
      int step = entry.getKey();
      for (int residue = 0; residue < step; residue++) {
        for (int period : entry.getValue()) {
          int first = coarse.from(residue, step) < 0 ? fromAll(residue, step, period) : -1;
          while (first >= step && (finite.get(first - step) || reaches(first - step))) {
            first -= step;
          }
          if (first >= 0) {
            budget.allocate(PROGRESSION_BYTES);
            coarse.add(first, step);
            result.add(Progression.of(first, step));
          }
        }
      }
    }
    result.addAll(runs(leftOver(coarse)));
    result.sort(Comparator.comparing(Progression::first));
    return result;
  }

  /** Returns a member from which one progression has all of the residue class, or -1. */
  private int from(int residue, int period) {
    budget.work(10L * endless.size());
    for (var entry : endless.headMap(period, true).entrySet()) {
      Integer first = entry.getValue().get(residue % entry.getKey());
      if (first != null && period % entry.getKey() == 0) {
        return first + Math.floorMod(residue - first, period);
      }
    }
    return -1;
  }

  /** The same where the class is looked at in pieces, each a class modulo the period. */
  private int fromAll(int residue, int step, int period) {
    int latest = 0;
    for (int piece = residue; piece < period; piece += step) {
      int first = from(piece, period);
      if (first < 0) {
        return -1;
      }
      latest = Math.max(latest, first);
    }
    return latest;
  }

  private boolean reaches(int length) {
    budget.work(10L * endless.size());
    for (var entry : endless.entrySet()) {
      if (entry.getValue().getOrDefault(length % entry.getKey(), Integer.MAX_VALUE) <= length) {
        return true;
      }
    }
    return false;
  }

  /** Returns the lengths that the coarse progressions start too late for. */
  private BitSet leftOver(LengthSet coarse) {
    int latest = finite.length();
    for (Map<Integer, Integer> firsts : coarse.endless.values()) {
      for (int first : firsts.values()) {
        latest = Math.max(latest, first);
      }
    }
    budget.allocate(latest / 4);
    BitSet left = (BitSet) finite.clone();
    mark(left, latest, true);
    coarse.mark(left, latest, false);
    return left;
  }

  /** Sets or clears the members of the progressions below an end. */
  private void mark(BitSet lengths, int end, boolean value) {
    for (var entry : endless.entrySet()) {
      for (int first : entry.getValue().values()) {
        budget.work(1 + 2L * Math.max(0, end - first) / entry.getKey());
        for (long length = first; length < end; length += entry.getKey()) {
          lengths.set((int) length, value);
        }
      }
    }
  }

  /** Cuts a finite set into stretches with even gaps; two distant lengths stay apart. */
  private List<Progression> runs(BitSet lengths) {
    // They are counted before any is made, so that too many are refused at once.
    IntList ends = new IntList(budget);
    for (int first = lengths.nextSetBit(0); first >= 0; ) {
      int step = Math.max(1, lengths.nextSetBit(first + 1) - first);
      int last = first;
      while (lengths.nextSetBit(last + 1) == last + step) {
        last += step;
      }
      budget.work(10L + (last - first) / step);
      budget.allocate(PROGRESSION_BYTES);
      ends.add(step > 1 && last == first + step ? first : last);
      first = lengths.nextSetBit(ends.last() + 1);
    }
    List<Progression> runs = new ArrayList<>();
    for (int i = 0; i < ends.size(); i++) {
      budget.work(100);
      int first = lengths.nextSetBit(i == 0 ? 0 : ends.get(i - 1) + 1);
      int step = first == ends.get(i) ? 1 : lengths.nextSetBit(first + 1) - first;
      runs.add(Progression.of(first, step).upTo(BigInteger.valueOf(ends.get(i))));
    }
    return runs;
  }
}
