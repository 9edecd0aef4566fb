package dev.kleene.syntax.course;

import dev.kleene.limit.Budget;
import dev.kleene.syntax.Source;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.StateGraph;
import dev.kleene.term.Term;
import org.jspecify.annotations.Nullable;

/** Builds an automaton whose moves may read words, with a new state between each two letters. */
final class WordMoves {
  final StateGraph.Builder states;
  private final Source source;
  private final @Nullable CodePointSet alphabet;
  private final Budget budget;
  private int made;

  WordMoves(Source source, @Nullable CodePointSet alphabet, Budget budget) {
    this.states = new StateGraph.Builder(budget);
    this.source = source;
    this.alphabet = alphabet;
    this.budget = budget;
  }

  /** Adds a state of that name or, if that is taken, of a name that starts so. */
  String newState(String wanted) {
    String name = wanted;
    for (int i = made; states.has(name); i++) {
      budget.work(20);
      name = wanted + "." + i;
    }
    made++;
    states.state(name);
    return name;
  }

  void move(String from, String word, String to, int place) {
    int[] letters = word.codePoints().toArray();
    String at = from;
    for (int i = 0; i < Math.max(1, letters.length); i++) {
      budget.work(50);
      CodePointSet letter = letters.length == 0 ? null : CodePointSet.of(letters[i]);
      TableReader.requireInAlphabet(
          letter == null ? CodePointSet.NONE : letter, alphabet, source, place);
      String next = i + 1 < letters.length ? newState(from + "." + place + "." + (i + 1)) : to;
      states.move(at, letter, next);
      at = next;
    }
  }

  Term term() {
    return Term.of(states.build());
  }
}
