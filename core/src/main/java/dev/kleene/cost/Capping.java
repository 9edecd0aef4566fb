package dev.kleene.cost;

import dev.kleene.Fix;
import dev.kleene.KleeneException;
import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import dev.kleene.order.Sketch;
import dev.kleene.order.Sketch.Doubted;
import dev.kleene.order.StepModel;
import dev.kleene.order.Tries;
import dev.kleene.term.Term;
import dev.kleene.written.Parts;
import dev.kleene.written.Written;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a linear pattern is slow all the same, because only its counts keep it linear. A
 * yes is a text whose steps were counted, and a no is a bound on all texts.
 */
final class Capping {
  static final int LETTERS = 1000;
  static final long STEPS = 10_000_000;

  /** Fewer optional parts cannot multiply a text's letters up to that many steps. */
  private static final int MANY_OPTIONAL = 13;

  private static final int COPIES_IN_A_CROWD = 32;
  private static final long STEPS_FOR_A_BOUND = 50_000_000;
  private static final long STEPS_FOR_A_SUSPECT = 60_000_000;

  private final Subject subject;
  private final Budget budget;
  private final List<Written> counted;

  private Capping(Subject subject, Budget budget) {
    this.subject = subject;
    this.budget = budget;
    List<Written> bounded =
        subject.outline().parts().stream()
            .filter(part -> part.kind() == Written.Kind.REPEAT)
            .filter(part -> part.counts().max() != Term.UNBOUNDED || part.counts().min() > 1)
            .toList();
    this.counted =
        bounded.size() >= MANY_OPTIONAL
            ? bounded
            : bounded.stream().filter(part -> part.counts().max() > 1).toList();
  }

  /** Returns the cost of a pattern whose steps grow linearly. */
  static Cost of(Subject subject, Budget budget) {
    return Objects.requireNonNullElse(new Capping(subject, budget).ifCapped(), Cost.LINEAR);
  }

  private @Nullable Cost ifCapped() {
    if (counted.isEmpty()
        || Ceiling.steps(subject, LETTERS, budget) <= STEPS
        || isBounded(Doubted.ALL_AND_BOUNDARIES, false)) {
      return null;
    }
    // Without its counts and with nothing to match, the pattern shows every way that it has.
    Written failing = Written.leaf(Term.NOTHING, "");
    Growth unhindered = growthOf(Written.sequence(List.of(lifted(), failing)));
    boolean emptyRounds = counted.stream().anyMatch(part -> part.body().term().mayBeEmpty());
    if (unhindered != null && unhindered.isLinear() && !emptyRounds) {
      return null;
    }
    List<Growth> suspects = new ArrayList<>();
    for (Growth suspect : new Growth[] {growthOf(lifted()), unhindered}) {
      if (suspect != null && !suspect.isLinear()) {
        suspects.add(suspect);
      }
    }
    Climb climb = new Climb(subject, suspects, emptyRounds ? counted : List.of(), budget);
    Cost slow = climb.evenly(Climb.STEEP);
    if (slow != null
        || isBounded(Doubted.ALL_AND_BOUNDARIES, true)
        || isBounded(Doubted.IN_LARGE_COUNTS, false)) {
      return slow;
    }
    slow = climb.evenly(LETTERS);
    slow = slow != null ? slow : climb.unevenly();
    if (slow != null || isBounded(Doubted.NONE, false)) {
      return slow;
    }
    throw Refusals.of(
        KleeneException.Kind.LIMIT,
        Fix.of(
            "maybe-capped",
            String.format(
                Locale.ROOT,
                "the steps grow linearly, but it is not decided whether the counts let %,d letters"
                    + " take over %,d; the worst text that was found takes %,d",
                LETTERS,
                STEPS,
                climb.mostSteps())));
  }

  /**
   * The more a sketch doubts, the less it knows of what succeeds, but the fewer are its futures.
   */
  private boolean isBounded(Doubted doubted, boolean closely) {
    return Objects.requireNonNullElse(
        budget.attempted(
            Long.MAX_VALUE,
            share -> {
              Tries tries =
                  share.attempted(
                      STEPS_FOR_A_BOUND,
                      part -> {
                        StepModel model =
                            subject.model(Sketch.ofStepsWithin(LETTERS, doubted), false, part);
                        model.expandTo(Integer.MAX_VALUE);
                        return model.tries(part);
                      });
              return tries != null
                  && (closely
                      ? isBounded(tries, false, COPIES_IN_A_CROWD, share)
                      : isBounded(tries, false, 1, share) || isBounded(tries, true, 1, share));
            }),
        false);
  }

  private boolean isBounded(Tries tries, boolean ahead, int copies, Budget payer) {
    return Boolean.TRUE.equals(
        payer.attempted(
            STEPS_FOR_A_BOUND,
            share -> new Crowds(subject, tries, ahead, copies, share).stayWithin(STEPS, LETTERS)));
  }

  /** Returns the pattern with no greatest counts, and no least one above 1. */
  private Written lifted() {
    Parts parts = new Parts(subject.use().pattern().rules(), budget);
    Set<Written> all = Set.copyOf(counted);
    return subject
        .root()
        .fold(
            budget,
            (part, below) ->
                all.contains(part)
                    ? parts.repeat(
                        below.get(0),
                        new Written.Counts(
                            Math.min(1, part.counts().min()), Term.UNBOUNDED, part.counts().lazy()))
                    : part.term().isLookbehind() ? part : parts.with(part, List.copyOf(below)));
  }

  private @Nullable Growth growthOf(Written tree) {
    return budget.attempted(
        STEPS_FOR_A_SUSPECT, share -> Bounds.growth(subject.with(tree, share), share));
  }
}
