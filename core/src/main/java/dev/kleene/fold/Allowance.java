package dev.kleene.fold;

import dev.kleene.limit.Budget;

/**
 * The steps that a fold may put into its tables before an automaton would be quicker. It grows with
 * the symbols passed, so that a hopeless fold ends early.
 */
final class Allowance {
  /** Ends a fold whose tables have grown too large. It is no error, so it has no stack trace. */
  static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1;

    Exceeded() {
      super(null, null, false, false);
    }
  }

  /** About what a symbol costs on the way through a tree and an automaton. */
  private static final long STEPS_FOR_A_SYMBOL = 400;

  private static final long STEPS_FOR_ANY_AUTOMATON = 4000;
  private static final long STEPS_BETWEEN_PAYMENTS = 1 << 12;

  private final Budget budget;

  /** The other half of the question's steps is kept for the automaton. */
  private final long most;

  private long granted;
  private long spent;
  private long paid;

  /** Grants a tenth in advance, since the first parts find no tables to share. */
  Allowance(int symbols, Budget budget) {
    this.budget = budget;
    this.most = (budget.limits().maxWork() - budget.spent()) / 2;
    this.granted = STEPS_FOR_ANY_AUTOMATON + STEPS_FOR_A_SYMBOL * symbols / 10;
  }

  Budget budget() {
    return budget;
  }

  /** Notes that the fold passes that many more symbols. */
  void advance(int symbols) {
    granted += STEPS_FOR_A_SYMBOL * symbols;
    budget.surcharge(symbols);
  }

  /** Charges steps that are about to be taken. */
  void spend(long steps) {
    spent += steps;
    if (spent > Math.min(granted, most)) {
      throw new Exceeded();
    }
    if (spent - paid >= STEPS_BETWEEN_PAYMENTS) {
      budget.surcharge(spent - paid);
      paid = spent;
    }
  }
}
