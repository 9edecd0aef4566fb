package dev.kleene.syntax.path;

import dev.kleene.limit.Budget;
import dev.kleene.term.Term;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a part of a pattern matches, for each state of the reader before it and after it: a matrix
 * of terms. A part with choices can leave the reader in several states.
 */
final class Moves<S> {
  private final Map<S, Map<S, List<Term>>> options = new LinkedHashMap<>();
  private final Budget budget;

  Moves(Budget budget) {
    this.budget = budget;
  }

  static <S> Moves<S> staying(Set<S> states, Budget budget) {
    Moves<S> moves = new Moves<>(budget);
    states.forEach(state -> moves.add(state, state, Term.EMPTY_WORD));
    return moves;
  }

  void add(S from, S to, Term term) {
    budget.work(100);
    budget.allocate(4L * Term.BYTES);
    // Terms are shared here, but what walks them later meets each at every place where it stands.
    budget.expectMemory(term.size() * Term.BYTES);
    List<Term> known =
        options
            .computeIfAbsent(from, state -> new LinkedHashMap<>())
            .computeIfAbsent(to, state -> new ArrayList<>());
    if (known.isEmpty() || !known.get(known.size() - 1).equals(term)) {
      known.add(term);
    }
  }

  void addAll(Moves<S> other) {
    other.options.forEach(
        (from, row) -> row.forEach((to, terms) -> add(from, to, Term.union(terms))));
  }

  Set<S> ends() {
    Set<S> ends = new LinkedHashSet<>();
    options.values().forEach(row -> ends.addAll(row.keySet()));
    return ends;
  }

  Term between(S from, S to) {
    return Term.union(options.getOrDefault(from, Map.of()).getOrDefault(to, List.of()));
  }

  /**
   * Returns the parts in a row. Neighbours are joined in pairs, which keeps the terms polynomial in
   * size; joined from the left they could double with each part.
   */
  static <S> Moves<S> inRow(List<Moves<S>> parts) {
    List<Moves<S>> row = parts;
    while (row.size() > 1) {
      List<Moves<S>> joined = new ArrayList<>();
      for (int i = 0; i < row.size(); i += 2) {
        joined.add(i + 1 < row.size() ? row.get(i).then(row.get(i + 1)) : row.get(i));
      }
      row = joined;
    }
    return row.get(0);
  }

  private Moves<S> then(Moves<S> next) {
    Moves<S> both = new Moves<>(budget);
    for (var row : options.entrySet()) {
      for (var middle : row.getValue().entrySet()) {
        Term first = Term.union(middle.getValue());
        for (var last : next.options.getOrDefault(middle.getKey(), Map.of()).entrySet()) {
          both.add(row.getKey(), last.getKey(), concat(first, Term.union(last.getValue())));
        }
      }
    }
    return both;
  }

  private static Term concat(Term first, Term second) {
    return first.equals(Term.EMPTY_WORD)
        ? second
        : second.equals(Term.EMPTY_WORD) ? first : Term.concat(first, second);
  }
}
