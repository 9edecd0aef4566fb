package dev.kleene.convert;

import dev.kleene.Fix;
import dev.kleene.KleeneException;
import dev.kleene.Limits;
import dev.kleene.Sameness;
import dev.kleene.Syntax;
import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import dev.kleene.reading.Readers;
import dev.kleene.syntax.Quoting;
import dev.kleene.term.Regular;
import dev.kleene.written.WrittenPattern;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One conversion: its result, the level that is proved of it, and what to beware of in pasting it.
 */
public final class Rewriting {
  private static final long STEPS_FOR_ADVICE = 300_000_000;

  private final Regular language;
  private final @Nullable Provenance provenance;
  private final @Nullable WrittenPattern source;
  private final OutputForm form;
  private final Budget budget;
  private final Verdict verdict;

  /** Converts a language, and keeps to the text that it was read from, if there is one. */
  public Rewriting(
      Regular language, @Nullable Provenance provenance, OutputForm form, Budget budget) {
    this.language = language;
    this.provenance = provenance;
    this.form = form;
    this.budget = budget;
    if (Readers.isOfPaths(form.syntax())) {
      throw Refusals.unsupported(
              "notations for paths are read and not written; convert to another syntax")
          .in("to");
    } else if (form.has(OutputForm.Option.FOR_SEARCH) && Readers.isOfCourses(form.syntax())) {
      throw Refusals.of(
          KleeneException.Kind.ARGUMENT,
          Fix.of("no-anchors", "that syntax has no anchors, so it cannot be written for a search")
              .in("for-search")
              .setting("for-search", false));
    }
    this.source =
        provenance == null || !Readers.isProgrammed(form.syntax())
            ? null
            : provenance.readers().written(provenance.text(), budget);
    this.verdict = convertOrAdvise();
    if (verdict.level().compareTo(form.least()) < 0) {
      throw belowItsLevel();
    }
  }

  public String text() {
    return verdict.text();
  }

  public Sameness level() {
    return verdict.level();
  }

  /** What is past a limit for all letters is often short for the usual ones. */
  private Verdict convertOrAdvise() {
    try {
      return convert(form, budget);
    } catch (KleeneException refusal) {
      boolean outOfTime =
          refusal.exhausted().orElse(null) == Limits.Resource.TIME
              || Thread.currentThread().isInterrupted();
      boolean ofLetters = refusal.fixes().get(0).field().equals(Optional.of("assume"));
      if ((refusal.kind() != KleeneException.Kind.LIMIT && !ofLetters) || outOfTime) {
        throw refusal;
      }
      // The question's own budget may be spent, so the advice has a small one.
      Budget little =
          new Budget(
              budget.limits().withMaxWork(Math.min(budget.limits().maxWork(), STEPS_FOR_ADVICE)));
      little.keepTimeWith(budget);
      List<Fix> fixes =
          new ArrayList<>(remedies(little).thatMend(refusal.fixes().get(0), other -> true));
      fixes.addAll(refusal.fixes());
      throw refusal.withFixes(fixes);
    }
  }

  private Verdict convert(OutputForm output, Budget share) {
    if (provenance != null && source != null) {
      return new Porter(language, provenance, source, output, share).port();
    } else if (output.syntax() == Syntax.AUTOMATON) {
      return Verdict.onWords(TablePrinter.write(output.within(language), share));
    }
    String text = new Converter(language, Style.plain(output, null), share).text();
    // The readers of courses are tolerant, so their text is kept only to simplify.
    return Verdict.onWords(
        provenance != null
                && output.has(OutputForm.Option.SIMPLIFY)
                && provenance.canStand(output)
                && provenance.text().length() < text.length()
            ? provenance.text()
            : text);
  }

  private KleeneException belowItsLevel() {
    String reason;
    if (Readers.isOfLines(form.syntax())
        || (provenance != null && Readers.isOfLines(provenance.readers().syntax()))) {
      reason = Readers.NO_ORDER_IN_LINES;
    } else if (provenance == null
        || source == null
        || provenance.combined()
        || !source.root().isOrdered()) {
      reason =
          "only a pattern of a programming dialect, with no other joined to it, has a first match";
    } else if (verdict.difference() != null) {
      reason = "the nearest result differs on " + Quoting.of(verdict.difference());
    } else {
      reason = verdict.doubt() != null ? verdict.doubt().message() : "the check outran the limits";
    }
    Fix fix =
        Fix.of(
                "level-not-reached",
                "no result is proved the same at level "
                    + Verdict.keyword(form.least())
                    + ": "
                    + reason)
            .in("same");
    List<Fix> fixes =
        new ArrayList<>(
            remedies(budget).thatMend(fix, other -> other.level().compareTo(form.least()) >= 0));
    fixes.add(fix.setting("same", Verdict.keyword(verdict.level())));
    return Refusals.of(KleeneException.Kind.UNSUPPORTED, fix).withFixes(fixes);
  }

  /** Returns each warning as its fixes. */
  public List<List<Fix>> warnings() {
    Cautions cautions = new Cautions(verdict, form, remedies(budget), budget);
    if (provenance != null && source != null) {
      cautions.compareWith(provenance, source);
    }
    cautions.checkSize();
    cautions.checkLines(language.term());
    cautions.checkCost(provenance);
    return cautions.warnings();
  }

  private Remedies remedies(Budget payer) {
    boolean hasMatch = provenance != null && source != null && !provenance.combined();
    return new Remedies(
        form, hasMatch || Readers.isOfLines(form.syntax()) ? this::convert : null, payer);
  }
}
