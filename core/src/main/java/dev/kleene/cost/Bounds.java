package dev.kleene.cost;

import dev.kleene.limit.Budget;
import dev.kleene.order.Sketch;
import dev.kleene.order.StepModel;
import dev.kleene.written.Written;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the growth of a pattern's steps between a bound from above and a text that reaches it. Both
 * come from sketches that get finer until they meet; the last is the pattern itself, with its
 * counts written out and all its futures.
 */
final class Bounds {
  private static final int FIRST_FUTURES = 16;

  /** Past this many futures, a sketch with its counts cut is no shortcut. */
  private static final int MOST_FUTURES_IF_CUT = 5000;

  private static final long STEPS_IF_CUT = 400_000_000;

  private static final long STEPS_IF_SEALED = 60_000_000;

  private final Subject subject;

  /** Texts that were slow in some sketch from above, and so may be slow in truth. */
  private final List<Pump> suspects = new ArrayList<>();

  private Growth found = Growth.LINEAR;
  private int atMost = Growth.EXPONENTIAL;

  private Bounds(Subject subject) {
    this.subject = subject;
  }

  static Growth growth(Subject subject, Budget budget) {
    Bounds bounds = new Bounds(subject);
    long mark = budget.mark();
    if (subject.outline().parts().stream().anyMatch(Sketch::isLarge)) {
      budget.attempt(STEPS_IF_CUT, share -> bounds.narrow(true, share));
    }
    if (!bounds.meet()) {
      bounds.narrow(false, budget);
    }
    budget.releaseTo(mark);
    return bounds.found;
  }

  /** Returns the growth by the last resort alone, which tests hold the sketches to. */
  static Growth withoutSketches(Subject subject, Budget budget) {
    StepModel whole = subject.model(Sketch.ofSteps(false, Sketch.Doubted.NONE), true, budget);
    whole.expandTo(Integer.MAX_VALUE);
    return measured(whole, budget);
  }

  private boolean meet() {
    return found.degree() >= atMost;
  }

  private void narrow(boolean cut, Budget budget) {
    lowerCeiling(roughly(cut, Sketch.Doubted.ALL, budget));
    if (!meet() && subject.outline().parts().stream().anyMatch(Bounds::isSealed)) {
      budget.attempt(
          STEPS_IF_SEALED, share -> lowerCeiling(roughly(cut, Sketch.Doubted.DECISIVE, share)));
    }
    if (meet()) {
      return;
    }
    StepModel below = subject.model(Sketch.ofSteps(cut, Sketch.Doubted.NONE), true, budget);
    StepModel above = null;
    for (long futures = 1; !meet(); futures = Math.max(FIRST_FUTURES, 4 * futures)) {
      int count = (int) Math.min(Integer.MAX_VALUE, futures);
      if (cut && count > 1 && (above == null || !above.isComplete())) {
        above =
            above != null
                ? above
                : subject.model(Sketch.ofSteps(true, Sketch.Doubted.NONE), false, budget);
        above.expandTo(4 * count);
        if (above.isComplete()) {
          lowerCeiling(measured(above, budget));
        }
      }
      if (!meet()) {
        raiseFloor(below, count, budget);
      }
      if (!cut && below.isComplete()) {
        atMost = found.degree();
      } else if (cut
          && (count > MOST_FUTURES_IF_CUT
              || (below.isComplete() && above != null && above.isComplete()))) {
        return;
      }
    }
  }

  private static boolean isSealed(Written part) {
    return part.kind() == Written.Kind.ATOMIC || part.kind() == Written.Kind.LOOK;
  }

  private Growth roughly(boolean cut, Sketch.Doubted doubted, Budget budget) {
    long mark = budget.mark();
    StepModel rough = subject.model(Sketch.ofSteps(cut, doubted), false, budget);
    rough.expandTo(Integer.MAX_VALUE);
    Growth bound = measured(rough, budget);
    budget.releaseTo(mark);
    return bound;
  }

  private void lowerCeiling(Growth bound) {
    if (bound.degree() <= atMost) {
      atMost = bound.degree();
      suspects.add(bound.pump());
    }
  }

  private void raiseFloor(StepModel below, int futures, Budget budget) {
    below.expandTo(futures);
    for (Pump suspect : suspects) {
      below.follow(suspect.parts(), 4 * Math.min(futures, FIRST_FUTURES));
    }
    found = found.orWorse(measured(below, budget));
  }

  private static Growth measured(StepModel model, Budget budget) {
    long mark = budget.mark();
    Growth growth = Ambiguity.of(model.tries(budget), budget);
    budget.releaseTo(mark);
    return growth;
  }
}
