package dev.kleene.order;

import dev.kleene.Fix;
import dev.kleene.KleeneException;
import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import dev.kleene.syntax.pattern.JdkRepeats;
import dev.kleene.term.Term;
import dev.kleene.written.Rules;
import dev.kleene.written.Written;

/**
 * What an engine does about the rounds of one repeat that match nothing. A round that is checked
 * and was empty leaves the repeat, or fails.
 *
 * @param checksRequiredRounds whether those up to the least count are checked
 * @param reusesLastRound whether an endless repeat loops back into its last required round
 */
record Loop(
    boolean checksRequiredRounds,
    boolean checksFurtherRounds,
    boolean emptyRoundFails,
    boolean reusesLastRound) {
  private static final Loop UNCHECKED = new Loop(false, false, false, true);

  static Loop of(Rules rules, Written repeat, Budget budget) {
    Written.Counts counts = repeat.counts();
    if (!repeat.body().term().mayBeEmpty()) {
      return UNCHECKED;
    }
    return switch (rules) {
      case JAVA -> {
        if (counts.min() == 0 && counts.max() == 1) {
          yield UNCHECKED;
        }
        boolean rigid = JdkRepeats.seemsRigid(repeat.body(), budget);
        yield new Loop(!rigid, true, rigid, false);
      }
      case JAVASCRIPT -> new Loop(false, true, true, false);
      case PYTHON, LONGEST -> new Loop(false, true, false, false);
      case PCRE -> new Loop(false, counts.max() == Term.UNBOUNDED, false, true);
      case RE2 -> UNCHECKED;
      case RUST -> {
        if (counts.max() == Term.UNBOUNDED) {
          throw Refusals.of(
              KleeneException.Kind.UNSUPPORTED,
              Fix.of(
                  "empty-rounds",
                  "versions of Rust's crate find different matches for an endless repeat of what can match nothing; make each round take a letter"));
        }
        yield UNCHECKED;
      }
    };
  }
}
