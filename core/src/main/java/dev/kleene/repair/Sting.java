package dev.kleene.repair;

import dev.kleene.cost.Cost;
import dev.kleene.cost.Rivals;
import dev.kleene.limit.Budget;
import dev.kleene.order.Backtracker;
import java.util.List;
import java.util.Objects;

/**
 * The part of a pump that one rivalry feeds on. It tells quickly whether an edit is worth a proof:
 * the steps on it must bend upward far less than before.
 */
final class Sting {
  private static final int REPETITIONS = 8;
  private static final long STEPS_PER_TEXT = 20_000_000;

  private final List<String> texts;
  private final double bend;

  Sting(Cost cost, Rivals rivals, Draft draft, Budget budget) {
    int part = 2 * cost.growth().contests().indexOf(rivals.contest()) + 1;
    int n = cost.cappedAt() > 0 ? cost.cappedAt() / 3 : REPETITIONS;
    this.texts =
        List.of(n, 2 * n, 3 * n).stream()
            .map(
                times ->
                    cost.cappedAt() > 0
                        ? cost.pump().text(times)
                        : cost.growth().pump().textWith(part, times))
            .toList();
    this.bend = bend(draft, budget);
  }

  boolean isDrawnBy(Draft draft, Budget budget) {
    double other = bend(draft, budget);
    return (other <= 0.6 * bend && other < Backtracker.COUNTLESS / 4.0) || bend <= 0;
  }

  private double bend(Draft draft, Budget budget) {
    double[] steps = new double[texts.size()];
    for (int i = 0; i < steps.length; i++) {
      String text = texts.get(i);
      steps[i] =
          Objects.requireNonNullElse(
              budget.attempted(
                  STEPS_PER_TEXT, share -> Backtracker.steps(draft.subject().use(), text, share)),
              Backtracker.COUNTLESS);
    }
    return steps[2] == Backtracker.COUNTLESS ? steps[2] : steps[2] - 2 * steps[1] + steps[0];
  }
}
