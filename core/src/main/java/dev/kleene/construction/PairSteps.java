package dev.kleene.construction;

import dev.kleene.convert.Classes;
import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Readability;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Minimisation by the triangle of pairs: round k marks each two states that a word of k letters
 * tells apart, and no shorter one. The pairs that are never marked are equivalent.
 */
final class PairSteps {
  /** A larger triangle fits no page. */
  private static final int MOST_STATES = 40;

  private final MinimizeSteps dfa;
  private final List<Integer> states;
  private final Budget budget;

  /** For each marked pair, in both orders, a shortest word that tells its states apart. */
  private final @Nullable String[][] words;

  private PairSteps(MinimizeSteps dfa, Budget budget) {
    this.dfa = dfa;
    this.states = dfa.reachable;
    this.budget = budget;
    this.words = new String[dfa.next.length][dfa.next.length];
  }

  static Protocol of(NamedAutomaton given, CodePointSet alphabet, boolean dead, Budget budget) {
    MinimizeSteps dfa = new MinimizeSteps(given, alphabet, dead, budget);
    dfa.dropUnreachable();
    if (dfa.reachable.stream().filter(dfa::isShown).count() > MOST_STATES) {
      throw Refusals.limit(
          "a triangle of more than " + MOST_STATES + " states is too large to read; take minimize");
    }
    return new PairSteps(dfa, budget).run();
  }

  private Protocol run() {
    for (int round = 0; ; round++) {
      List<List<String>> rows = new ArrayList<>();
      boolean marked = mark(round, rows);
      String text =
          round == 0
              ? "each pair of an accepting and another state is marked"
              : !marked
                  ? "no further pair is marked, so those that are left are equivalent"
                  : "a pair is marked if some letter leads it to a pair that is marked already";
      add("Round " + round + ": " + text + ".", rows, dfa.given.grouped(state -> 0), !marked);
      if (!marked) {
        break;
      }
    }
    List<List<Integer>> classes = new ArrayList<>();
    for (int state : states) {
      List<Integer> alike = states.stream().filter(other -> words[state][other] == null).toList();
      if (alike.get(0) == state) {
        classes.add(alike);
      }
    }
    add("Equivalent states become one.", List.of(), dfa.quotient(classes), true);
    return new Protocol(dfa.given, List.of("round", "pair", "why"), dfa.entries, null);
  }

  private boolean mark(int round, List<List<String>> rows) {
    record Mark(int one, int other, String word) {}
    List<Mark> marks = new ArrayList<>();
    for (int one : states) {
      for (int other : states) {
        if (one >= other || words[one][other] != null) {
          continue;
        }
        int column = round == 0 ? -1 : tellingColumn(one, other);
        if (round == 0 ? dfa.accepts(one) != dfa.accepts(other) : column >= 0) {
          marks.add(
              new Mark(
                  one,
                  other,
                  round == 0
                      ? ""
                      : letter(column) + words[dfa.next[one][column]][dfa.next[other][column]]));
          if (dfa.isShown(other)) {
            rows.add(
                List.of(
                    "" + round, dfa.name(one) + ", " + dfa.name(other), why(one, other, column)));
          }
        }
      }
    }
    for (Mark mark : marks) {
      words[mark.one][mark.other] = mark.word;
      words[mark.other][mark.one] = mark.word;
    }
    return !marks.isEmpty();
  }

  private int tellingColumn(int one, int other) {
    budget.work(10L + dfa.columns.size());
    for (int column = 0; column < dfa.columns.size(); column++) {
      if (words[dfa.next[one][column]][dfa.next[other][column]] != null) {
        return column;
      }
    }
    return -1;
  }

  private String letter(int column) {
    return Classes.write(CodePointSet.of(Readability.letter(dfa.columns.get(column))));
  }

  private String why(int one, int other, int column) {
    return column < 0
        ? "only " + dfa.name(dfa.accepts(one) ? one : other) + " accepts"
        : "on " + letter(column) + ", " + dfa.move(one, column) + " but " + dfa.move(other, column);
  }

  private void add(String text, List<List<String>> rows, NamedAutomaton automaton, boolean isDone) {
    List<Integer> shown = states.stream().filter(dfa::isShown).toList();
    List<List<String>> triangle = new ArrayList<>();
    for (int row = 0; row < shown.size(); row++) {
      List<String> cells = new ArrayList<>(List.of(row == 0 ? "" : dfa.name(shown.get(row))));
      for (int column = 0; column < shown.size() - 1; column++) {
        String word = words[shown.get(row)][shown.get(column)];
        budget.allocate(60L + (word == null ? 0 : word.length()));
        cells.add(
            row == 0
                ? dfa.name(shown.get(column))
                : column >= row
                    ? ""
                    : word == null ? (isDone ? "≡" : "·") : word.isEmpty() ? "ε" : word);
      }
      triangle.add(List.copyOf(cells));
    }
    dfa.entries.add(Protocol.entry(text, rows, automaton, budget).with(List.copyOf(triangle)));
  }
}
