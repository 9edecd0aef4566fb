package dev.kleene.search;

import dev.kleene.derivative.Conjuncts;
import dev.kleene.derivative.Derivatives;
import dev.kleene.derivative.Expr;
import dev.kleene.limit.Budget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Looks for a few conjuncts that have no word in common, which shows that all of them have none.
 *
 * <p>It tries each conjunct, each pair, each with all those that only restrict, and from the second
 * round on each triple. A try has a bounded number of steps, which grows from round to round. Every
 * word found is run through all conjuncts, and a group that some word has passed is not searched.
 *
 * <p>Example: of twenty conjuncts, {@code .*abc.*} and {@code ~(.*b.*)} clash within five states.
 */
final class Conflicts {
  private static final long FIRST_TRY = 60_000;

  private enum Stage {
    SINGLES(1),
    PAIRS(2),
    WITH_RESTRICTIONS(1),
    TRIPLES(3);

    final int size;

    Stage(int size) {
      this.size = size;
    }
  }

  private final Derivatives derivatives;
  private final Conjuncts formulas;
  private final List<Expr> conjuncts;
  private final Budget budget;
  private final BitSet restrictions = new BitSet();

  /** For each conjunct, the numbers of the words that it matches. */
  private final List<BitSet> passed = new ArrayList<>();

  private int words;
  private long stepsPerTry = FIRST_TRY;
  private Stage stage = Stage.SINGLES;
  private int[] group = {0};
  private boolean undecided;
  private boolean exhausted;

  Conflicts(Derivatives derivatives, Conjuncts formulas, Expr state, Budget budget) {
    this.derivatives = derivatives;
    this.formulas = formulas;
    this.conjuncts = formulas.of(state);
    this.budget = budget;
    this.exhausted = conjuncts.size() < 3;
    budget.allocate(64L * conjuncts.size());
    for (Expr conjunct : conjuncts) {
      restrictions.set(passed.size(), Conjuncts.restricts(conjunct));
      passed.add(new BitSet());
    }
  }

  /** Runs for about that many steps; tells whether it has found a conflict. */
  boolean run(long steps) {
    for (long started = budget.steps();
        !exhausted && budget.steps() - started <= steps;
        advance()) {
      BitSet members =
          stage == Stage.WITH_RESTRICTIONS ? (BitSet) restrictions.clone() : new BitSet();
      for (int member : group) {
        members.set(member);
      }
      boolean triedAlready =
          members.equals(restrictions)
              && stage == Stage.WITH_RESTRICTIONS
              && group[0] != restrictions.nextSetBit(0);
      budget.work(1);
      if (!triedAlready && clash(members)) {
        return true;
      }
    }
    return false;
  }

  private boolean clash(BitSet members) {
    List<Expr> chosen = new ArrayList<>();
    BitSet common = new BitSet();
    common.set(0, words);
    for (int i = members.nextSetBit(0); i >= 0; i = members.nextSetBit(i + 1)) {
      budget.work(8 + words / 64);
      chosen.add(conjuncts.get(i));
      common.and(passed.get(i));
    }
    if (!common.isEmpty()) {
      return false;
    }
    Exploration search = new Exploration(derivatives, formulas.join(chosen), false, null, budget);
    if (!search.run(stepsPerTry)) {
      undecided = true;
      return false;
    }
    int[] word = search.word();
    if (word != null) {
      remember(word);
    }
    return word == null;
  }

  private void remember(int[] word) {
    budget.allocate(conjuncts.size() / 4);
    for (int i = 0; i < conjuncts.size(); i++) {
      budget.work(1L + word.length);
      Expr state = conjuncts.get(i);
      for (int letter : word) {
        state = derivatives.step(state, derivatives.partition().classOf(letter));
      }
      passed.get(i).set(words, state.accepts());
    }
    words++;
  }

  private void advance() {
    int place = group.length - 1;
    while (place >= 0 && group[place] == conjuncts.size() - group.length + place) {
      place--;
    }
    if (place >= 0) {
      group[place]++;
    } else {
      nextStage();
      group = new int[stage.size];
    }
    for (int i = Math.max(0, place) + 1; i < group.length; i++) {
      group[i] = group[i - 1] + 1;
    }
  }

  private void nextStage() {
    if (stage == Stage.TRIPLES || (stage == Stage.WITH_RESTRICTIONS && stepsPerTry == FIRST_TRY)) {
      exhausted = stage == Stage.TRIPLES && !undecided;
      undecided = false;
      stepsPerTry *= 8;
      stage = Stage.SINGLES;
    } else {
      stage =
          switch (stage) {
            case SINGLES -> Stage.PAIRS;
            case PAIRS -> Stage.WITH_RESTRICTIONS;
            default -> Stage.TRIPLES;
          };
    }
  }
}
