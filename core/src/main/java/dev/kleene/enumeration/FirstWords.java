package dev.kleene.enumeration;

import dev.kleene.arithmetic.DemandTerms;
import dev.kleene.arithmetic.Demands;
import dev.kleene.derivative.Derivatives;
import dev.kleene.derivative.Expr;
import dev.kleene.limit.Budget;
import dev.kleene.limit.LongIndex;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Regular;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Lists the first words without a whole DFA: for each length, a depth-first walk over derivatives
 * in the order of the letters. It enters no state whose words are all too long or too short, and
 * none twice in vain. That is quick for a few words, and hopeless for a language with long gaps or
 * few words.
 */
final class FirstWords {
  /** Consecutive letters of one class. */
  private record Range(int first, int last, int letterClass) {}

  private final Derivatives derivatives;
  private final Budget budget;
  private final List<Range> ranges = new ArrayList<>();

  /** The pairs of a state and a length for which it has no word. */
  private final LongIndex barren;

  private final List<String> words = new ArrayList<>();

  private FirstWords(Regular language, Budget budget) {
    this.derivatives = new Derivatives(language, language.partition(budget), budget);
    this.budget = budget;
    this.barren = new LongIndex(budget);
    for (int c = 0; c < derivatives.partition().size(); c++) {
      CodePointSet letters = derivatives.partition().members(c);
      for (int i = 0; i < letters.rangeCount(); i++) {
        ranges.add(new Range(letters.first(i), letters.last(i), c));
      }
    }
    ranges.sort(Comparator.comparingInt(Range::first));
  }

  static List<String> of(Regular language, Demands demands, int count, Budget budget) {
    FirstWords walk =
        new FirstWords(language.with(DemandTerms.restrict(language.term(), demands)), budget);
    Expr start = walk.derivatives.start();
    for (long length = start.shortest();
        length <= start.longest() && walk.words.size() < count;
        length++) {
      walk.list(budget.ints(length), count);
    }
    return walk.words;
  }

  private void list(int[] word, int count) {
    budget.work(20L + word.length);
    int[] range = budget.ints(word.length + 1L);
    int[] wordsBefore = budget.ints(word.length + 1L);
    List<Expr> path = new ArrayList<>(List.of(derivatives.start()));
    range[0] = -1;
    wordsBefore[0] = words.size();
    while (!path.isEmpty() && words.size() < count) {
      budget.work(10);
      int depth = path.size() - 1;
      Expr state = path.get(depth);
      if (depth == word.length && state.accepts()) {
        budget.work(word.length);
        budget.allocate(48 + 4L * word.length);
        words.add(new String(word, 0, word.length));
      }
      if (depth == word.length || !nextLetter(word, range, depth, state)) {
        if (words.size() == wordsBefore[depth]) {
          barren.add(LongIndex.pair(state.id(), word.length - depth));
        }
        path.remove(depth);
      } else {
        path.add(derivatives.step(state, ranges.get(range[depth]).letterClass));
        range[depth + 1] = -1;
        wordsBefore[depth + 1] = words.size();
      }
    }
  }

  /** Moves to the next letter at that depth which may lead to a word. */
  private boolean nextLetter(int[] word, int[] range, int depth, Expr state) {
    int left = word.length - depth - 1;
    if (range[depth] >= 0
        && word[depth] < ranges.get(range[depth]).last
        && mayLeadOn(state, range[depth], left)) {
      word[depth]++;
      return true;
    }
    while (++range[depth] < ranges.size()) {
      if (mayLeadOn(state, range[depth], left)) {
        word[depth] = ranges.get(range[depth]).first;
        return true;
      }
    }
    return false;
  }

  private boolean mayLeadOn(Expr state, int range, int left) {
    budget.work(4);
    Expr next = derivatives.step(state, ranges.get(range).letterClass);
    return !next.isNothing()
        && next.shortest() <= left
        && next.longest() >= left
        && barren.find(LongIndex.pair(next.id(), left)) < 0;
  }
}
