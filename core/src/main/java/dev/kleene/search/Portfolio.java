package dev.kleene.search;

import dev.kleene.Limits;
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
 *
 * <p>From the end of the first round, which settles easy questions, {@link Conjunctions} take turns
 * too, up to a fixed share of the limits.
 */
final class Portfolio {
  private static final long FIRST_TURN = 100_000;

  /** What {@link Effort#SHORT} may spend after the first word. */
  private static final long IMPROVEMENT = 4_000_000;

  private static final long MOST_REASONING = 100_000_000;
  private static final int SEARCHES = 4;

  private final Regular language;
  private final Partition partition;
  private final Budget budget;
  private final List<Derivatives> directions = new ArrayList<>();

  /** Made at their first turn. Even ones read forward; the first two are thorough. */
  private final List<Exploration> searches = new ArrayList<>();

  private @Nullable Conjunctions conjunctions;
  private long reasoningSteps;
  private long reasoningBytes;

  /** The shortest word so far, while a shorter one may exist. */
  private @Nullable Node candidate;

  private long giveUpAt = Long.MAX_VALUE;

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
          if (thorough) {
            return new Found(Node.of(letters), true);
          }
          propose(Node.of(letters), effort);
        }
        Found found = goodEnough(effort);
        if (found != null) {
          return found;
        }
      }
      Conjunctions settled =
          reason(Math.min(2 * SEARCHES * turn, giveUpAt - budget.steps()), effort);
      if (settled != null) {
        Node word = settled.word();
        return word == null ? null : new Found(word, true);
      }
      Found found = goodEnough(effort);
      if (found != null) {
        return found;
      }
    }
  }

  /** Gives {@link Conjunctions} a turn while their share lasts, and returns them if they end. */
  private @Nullable Conjunctions reason(long steps, Effort effort) {
    Limits limits = budget.limits();
    if (reasoningSteps > Math.min(MOST_REASONING, limits.maxWork() / 4)
        || reasoningBytes > limits.maxMemory() / 4) {
      return null;
    }
    long started = budget.steps();
    long mark = budget.mark();
    if (conjunctions == null) {
      conjunctions = Conjunctions.of(language, directions.get(0), directions.get(1), budget);
    }
    boolean ended = conjunctions.run(Math.min(steps, limits.maxWork() / 16));
    reasoningSteps += budget.steps() - started;
    reasoningBytes += budget.mark() - mark;
    Node word = conjunctions.word();
    if (word != null) {
      propose(word, effort);
    }
    return ended ? conjunctions : null;
  }

  private void propose(Node word, Effort effort) {
    if (candidate == null && effort == Effort.SHORT) {
      giveUpAt = budget.steps() + IMPROVEMENT;
    }
    if (candidate == null || word.size() < candidate.size()) {
      candidate = word;
    }
  }

  private @Nullable Found goodEnough(Effort effort) {
    if (candidate == null) {
      return null;
    } else if (effort == Effort.ANY) {
      return new Found(candidate, false);
    }
    long bound = Math.max(search(0).lowerBound(), search(1).lowerBound());
    boolean shortest = bound >= candidate.size() && candidate.size() < Node.HUGE;
    return shortest || budget.steps() >= giveUpAt ? new Found(candidate, shortest) : null;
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
