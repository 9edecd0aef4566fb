package dev.kleene.enumeration;

import dev.kleene.arithmetic.DemandTerms;
import dev.kleene.arithmetic.Demands;
import dev.kleene.convert.Converter;
import dev.kleene.limit.Budget;
import dev.kleene.number.Progression;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Regular;
import dev.kleene.term.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes the words in an interval as people write a range of numbers: a union of rows of classes.
 * The greatest words come first, so that a search does not stop inside a number. Words that take
 * too many rows are written from their automaton.
 *
 * <p>Example: the numerals up to 255 are {@code 25[0-5]|2[0-4][0-9]|1[0-9]{2}|[1-9]?[0-9]}.
 */
public final class IntervalTerm {
  /** A range of numerals takes two rows for a letter; this leaves room for a few more. */
  private static final int ROWS_FOR_A_LETTER = 4;

  /** Rows are as long as the square of a bound, and past this they could not be printed. */
  private static final int LONGEST_ROW = 3000;

  /** So many letters of a class. */
  private record Repeat(CodePointSet letters, int min, int max) {}

  /** The letters that lead to a node. Node 0 is the end of a word. */
  private record Branch(CodePointSet letters, int node) {}

  private final Budget budget;

  /** No two nodes have the same words, so that no row is split without need. */
  private final List<List<Branch>> nodes = new ArrayList<>(List.of(List.of()));

  private final Map<List<Branch>, Integer> numbers = new HashMap<>();

  private IntervalTerm(Budget budget) {
    this.budget = budget;
  }

  /** Returns a plain term. Takes demands that are an interval and nothing else. */
  public static Term of(Regular language, Demands demands, Budget budget) {
    List<Term> options = new ArrayList<>();
    List<List<Repeat>> rows = new ArrayList<>();
    List<Demands.Case> cases = demands.cases(language);
    for (int i = cases.size() - 1; i >= 0; i--) {
      Demands.Case each = cases.get(i);
      List<List<Repeat>> own =
          budget.attempted(Long.MAX_VALUE, share -> new IntervalTerm(share).rows(each));
      if (own != null) {
        own.forEach(row -> append(row, rows, budget));
      } else {
        rows.forEach(row -> options.add(term(row)));
        rows.clear();
        Term cut = DemandTerms.restrict(each.language().term(), each.demands());
        options.add(Converter.plain(language.with(cut), budget));
      }
    }
    rows.forEach(row -> options.add(term(row)));
    options.removeIf(option -> option == Term.NOTHING);
    return Term.union(options);
  }

  /** Returns null if they are too many. */
  private @Nullable List<List<Repeat>> rows(Demands.Case words) {
    Population population = Population.of(words.language(), words.demands(), false, budget);
    Progression lengths = population.lengths();
    if (lengths.isEmpty()) {
      return List.of();
    } else if (population.isInfinite()
        || lengths.last().compareTo(BigInteger.valueOf(LONGEST_ROW)) > 0) {
      return null;
    }
    Layers layers = new Layers(population.dfa(), budget);
    int most = ROWS_FOR_A_LETTER * (lengths.last().intValue() + 2);
    List<List<Repeat>> rows = new ArrayList<>();
    for (int length = layers.nextLength(lengths, -1);
        length >= 0;
        length = layers.nextLength(lengths, length)) {
      List<List<Repeat>> own = paths(root(layers, length), most - rows.size());
      if (own == null) {
        return null;
      }
      rows.addAll(0, own);
    }
    return rows;
  }

  /** Returns the node of the words of one length. */
  private int root(Layers layers, int length) {
    BitSet only = new BitSet();
    only.set(length);
    UnrolledDfa unrolled = UnrolledDfa.of(layers, only, budget);
    int[] nodeOf = budget.ints(unrolled.start() + 1L);
    for (int cell = 1; cell < nodeOf.length; cell++) {
      Map<Integer, CodePointSet> ways = new HashMap<>();
      for (int choice = unrolled.first()[cell]; choice < unrolled.first()[cell + 1]; choice++) {
        int label = unrolled.labels()[choice];
        if (label >= 0) {
          CodePointSet letters = layers.dfa().letters().get(label);
          budget.work(40L + letters.rangeCount());
          ways.merge(nodeOf[unrolled.next()[choice]], letters, CodePointSet::union);
        }
      }
      List<Branch> branches = new ArrayList<>();
      ways.forEach((node, letters) -> branches.add(new Branch(letters, node)));
      branches.sort(Comparator.comparingInt(branch -> branch.letters.first(0)));
      nodeOf[cell] = branches.isEmpty() ? 0 : numbers.computeIfAbsent(branches, this::added);
    }
    return nodeOf[unrolled.start()];
  }

  private int added(List<Branch> branches) {
    budget.allocate(100L * (1 + branches.size()));
    nodes.add(branches);
    return nodes.size() - 1;
  }

  /** Returns the paths from a node, those of greater letters first; null if they are too many. */
  private @Nullable List<List<Repeat>> paths(int root, int most) {
    record Step(int depth, Branch branch) {}
    List<List<Repeat>> rows = new ArrayList<>();
    List<CodePointSet> path = new ArrayList<>();
    List<Step> pending = new ArrayList<>();
    for (int node = root; rows.size() <= most; ) {
      budget.work(20);
      if (node == 0) {
        rows.add(row(path));
      }
      nodes.get(node).forEach(branch -> pending.add(new Step(path.size(), branch)));
      if (pending.isEmpty()) {
        return rows;
      }
      Step next = pending.remove(pending.size() - 1);
      path.subList(next.depth, path.size()).clear();
      path.add(next.branch.letters);
      node = next.branch.node;
    }
    return null;
  }

  private List<Repeat> row(List<CodePointSet> path) {
    budget.work(4L * path.size());
    List<Repeat> row = new ArrayList<>();
    for (int from = 0, to = 0; from < path.size(); from = to) {
      while (to < path.size() && path.get(to).equals(path.get(from))) {
        to++;
      }
      budget.allocate(32);
      row.add(new Repeat(path.get(from), to - from, to - from));
    }
    return row;
  }

  /** Adds a row, or widens the last to take it in. */
  private static void append(List<Repeat> row, List<List<Repeat>> rows, Budget budget) {
    budget.work(10L * row.size());
    budget.allocate(2L * Term.BYTES * row.size());
    List<Repeat> joined = rows.isEmpty() ? null : joined(rows.get(rows.size() - 1), row);
    if (joined == null) {
      rows.add(row);
    } else {
      rows.set(rows.size() - 1, joined);
    }
  }

  /** Returns both rows as one, if the shorter has just one letter less of one class. */
  private static @Nullable List<Repeat> joined(List<Repeat> longer, List<Repeat> shorter) {
    int at = 0;
    while (at < Math.min(longer.size(), shorter.size()) && longer.get(at).equals(shorter.get(at))) {
      at++;
    }
    if (at == longer.size()) {
      return null;
    }
    Repeat repeat = longer.get(at);
    int fewer = repeat.min - 1;
    List<Repeat> expected = new ArrayList<>(longer);
    expected.set(at, new Repeat(repeat.letters, fewer, fewer));
    if (fewer == 0) {
      expected.remove(at);
    }
    if (!expected.equals(shorter)) {
      return null;
    }
    List<Repeat> both = new ArrayList<>(longer);
    both.set(at, new Repeat(repeat.letters, fewer, repeat.max));
    return both;
  }

  private static Term term(List<Repeat> row) {
    List<Term> parts = new ArrayList<>();
    for (Repeat repeat : row) {
      Term letters = Term.letters(repeat.letters);
      // The digits of a bound are easier to check as they were typed: 1000, and not 10{3}.
      boolean spelled =
          repeat.min == repeat.max && repeat.max <= (repeat.letters.size() == 1 ? 4 : 1);
      for (int i = 0; i < (spelled ? repeat.max : 1); i++) {
        parts.add(spelled ? letters : Term.repeat(letters, repeat.min, repeat.max));
      }
    }
    return Term.concat(parts);
  }
}
