package dev.kleene.search;

import dev.kleene.derivative.Derivatives;
import dev.kleene.limit.Budget;
import dev.kleene.term.Partition;
import dev.kleene.term.Regular;
import dev.kleene.text.Letters;
import dev.kleene.word.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds a word of any language by four searches that take turns: thorough and greedy, on the
 * language and on its reverse. Each is hopeless on some inputs that another decides at once. Turns
 * are measured in steps, never in time, so a request always gets the same word.
 */
final class Portfolio {
  private static final long FIRST_TURN = 100_000;

  /** What {@link Effort#SHORT} may spend after the first word. */
  private static final long IMPROVEMENT = 4_000_000;

  private static final int SEARCHES = 4;

  private final Regular language;
  private final Partition partition;
  private final Budget budget;
  private final List<Derivatives> directions = new ArrayList<>();

  /** Made at their first turn. Even ones read forward; the first two are thorough. */
  private final List<Exploration> searches = new ArrayList<>();

  private Portfolio(Regular language, Budget budget) {
    this.language = language;
    this.partition = language.partition(budget);
    this.budget = budget;
  }

  static @Nullable Found find(Regular language, Effort effort, Budget budget) {
    long mark = budget.mark();
    Found found = new Portfolio(language, budget).find(effort);
    budget.releaseTo(mark);
    return found;
  }

  private @Nullable Found find(Effort effort) {
    Node candidate = null;
    long giveUpAt = Long.MAX_VALUE;
    for (long turn = FIRST_TURN; ; turn += turn / 2) {
      for (int i = 0; i < (candidate == null ? SEARCHES : 2); i++) {
        boolean thorough = i < 2;
        Exploration search = search(i);
        if (search.run(Math.min(turn, giveUpAt - budget.steps()))) {
          int[] letters = search.word();
          if (letters == null) {
            return null;
          }
          Letters.reverse(letters, i % 2 == 0 ? 0 : letters.length);
          candidate = Node.of(letters);
          if (thorough || effort == Effort.ANY) {
            return new Found(candidate, thorough);
          }
          giveUpAt = effort == Effort.SHORT ? budget.steps() + IMPROVEMENT : giveUpAt;
        }
        if (candidate != null) {
          long bound = Math.max(search(0).lowerBound(), search(1).lowerBound());
          if (bound >= candidate.size() || budget.steps() >= giveUpAt) {
            return new Found(candidate, bound >= candidate.size());
          }
        }
      }
    }
  }

  private Exploration search(int index) {
    if (index == searches.size()) {
      if (index < 2) {
        Regular direction = index == 0 ? language : language.reverse(budget);
        directions.add(new Derivatives(direction, partition, budget));
      }
      searches.add(new Exploration(directions.get(index % 2), index < 2, budget));
    }
    return searches.get(index);
  }
}
