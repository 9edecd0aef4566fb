package dev.kleene.convert;

import dev.kleene.Fix;
import dev.kleene.Sameness;
import dev.kleene.cost.Cost;
import dev.kleene.cost.Subject;
import dev.kleene.limit.Budget;
import dev.kleene.order.Agreement;
import dev.kleene.reading.Readers;
import dev.kleene.written.WrittenPattern;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Tells whether a result makes its engine backtrack worse than its source did. */
record Slowdown(@Nullable Provenance provenance, Verdict result, OutputForm form, Budget budget) {
  private static final long STEPS_PER_PATTERN = 150_000_000;

  /** Returns null if it is proved that it does not. */
  @Nullable Fix warning() {
    boolean forSearch = form.has(OutputForm.Option.FOR_SEARCH);
    if (!Readers.backtracks(form.syntax())
        || (provenance != null
            && provenance.canStand(form)
            && provenance.text().equals(result.text()))) {
      return null;
    }
    // A result that is proved to find the same match is offered for a search too.
    boolean both = !forSearch && result.level() != Sameness.WORDS && sourceBacktracks();
    for (boolean search : both ? List.of(false, true) : List.of(forSearch)) {
      Cost after = cost(result.text(), new Readers(form.syntax(), false, false, null), search);
      if (after != null && after.isLinear()) {
        continue;
      }
      Cost before =
          provenance == null || !sourceBacktracks()
              ? Cost.LINEAR
              : cost(
                  provenance.text(),
                  provenance.readers(),
                  provenance.readers().search() || (both && search));
      if (after == null || before == null) {
        return before != null && before.isExponential()
            ? null
            : Fix.of(
                "backtracking-unknown",
                "it is not decided whether the result backtracks worse than its source");
      } else if (after.isWorseThan(before)) {
        return Fix.of(
            "backtracks-worse",
            "the steps of a backtracking matcher are %s %s the result%s; the question backtracking shows why, and may repair it"
                .formatted(
                    after.name(),
                    search ? "in a search with" : "with",
                    sourceBacktracks() ? ", and " + before.name() + " with its source" : ""));
      }
    }
    return null;
  }

  private boolean sourceBacktracks() {
    return provenance != null
        && !provenance.combined()
        && Readers.backtracks(provenance.readers().syntax());
  }

  /**
   * Returns null if it is out of reach. What has no order is run by no engine, and so is linear.
   */
  private @Nullable Cost cost(String text, Readers readers, boolean search) {
    return budget.attemptedUnlessRefused(
        STEPS_PER_PATTERN,
        share -> {
          WrittenPattern pattern = Objects.requireNonNull(readers.written(text, share));
          return pattern.root().isOrdered()
              ? Cost.of(
                  Subject.of(new Agreement.Use(pattern, search), form.assumed(), share), share)
              : Cost.LINEAR;
        });
  }
}
