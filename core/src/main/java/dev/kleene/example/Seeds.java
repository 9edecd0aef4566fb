package dev.kleene.example;

import dev.kleene.limit.Budget;
import dev.kleene.term.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Words that take many branches, bounds and edges at once. They ignore lookarounds, so each needs a
 * check.
 */
final class Seeds {
  private static final int COUNT = 8;
  private static final int LONGEST = 120;
  private static final int MOST_COPIES = 8;

  private Seeds() {}

  /** Each place of the term takes its choices in turn, across all the words. */
  static List<String> of(Term root, Budget budget) {
    Map<Term, Integer> turns = new HashMap<>();
    List<String> words = new ArrayList<>();
    for (int seed = 0; seed < COUNT; seed++) {
      StringBuilder word = new StringBuilder();
      Deque<Term> pending = new ArrayDeque<>(List.of(root));
      for (int steps = 0;
          !pending.isEmpty() && word.length() < LONGEST && steps < 20 * LONGEST;
          steps++) {
        Term term = pending.pop();
        budget.work(30L + term.children().size());
        // Equal classes are one term, and the seed keeps their places from moving in step.
        int turn = turns.merge(term, 1, Integer::sum) - 1;
        List<Term> parts =
            switch (term.kind()) {
              case CONCAT -> term.children();
              case UNION -> List.of(term.children().get(turn % term.children().size()));
              case INTERSECTION, UNITS -> List.of(term.body());
              case REPEAT ->
                  Collections.nCopies(term == Term.ANY_TEXT ? 0 : copies(term, turn), term.body());
              default -> List.of();
            };
        for (int i = parts.size() - 1; i >= 0; i--) {
          pending.push(parts.get(i));
        }
        List<Integer> edges =
            term.kind() == Term.Kind.LETTERS ? Mutation.edges(term.letters()) : List.of();
        if (!edges.isEmpty()) {
          budget.work(term.letters().rangeCount());
          word.appendCodePoint(edges.get((turn + seed) % edges.size()));
        }
      }
      if (pending.isEmpty()) {
        words.add(word.toString());
      }
    }
    return words;
  }

  private static int copies(Term repeat, int turn) {
    int edges =
        repeat.body().kind() == Term.Kind.LETTERS
            ? Mutation.edges(repeat.body().letters()).size()
            : 0;
    long many =
        repeat.max() <= MOST_COPIES ? repeat.max() : Math.max(2, Math.min(edges, MOST_COPIES));
    return (int) Math.min(LONGEST, turn % 3 == 1 ? repeat.min() : Math.max(repeat.min(), many));
  }
}
