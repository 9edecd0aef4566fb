package dev.kleene.convert;

import dev.kleene.Fix;
import dev.kleene.KleeneException;
import dev.kleene.Sameness;
import dev.kleene.limit.Budget;
import dev.kleene.order.Agreement;
import dev.kleene.reading.Readers;
import dev.kleene.search.Proofs;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Regular;
import dev.kleene.term.Term;
import dev.kleene.written.WrittenPattern;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a result back, and proves how far it is the same as its source. */
final class Examiner {
  /** The share of one check, unless a level was asked for. */
  private static final long STEPS_PER_CHECK = 150_000_000;

  /** What one check found: with {@code done}, and no text, the two agree. */
  private record Check(boolean done, @Nullable String text, @Nullable Fix doubt) {
    boolean passed() {
      return done && text == null;
    }
  }

  private final Regular language;
  private final WrittenPattern source;
  private final boolean searched;
  private final OutputForm form;
  private final boolean forSearch;
  private final Budget budget;

  /** Once a check has outrun its share, those of other results would too. */
  private boolean outrun;

  Examiner(
      Regular language, WrittenPattern source, boolean searched, OutputForm form, Budget budget) {
    this.language = language;
    this.source = source;
    this.searched = searched;
    this.form = form;
    this.forSearch = form.has(OutputForm.Option.FOR_SEARCH);
    this.budget = budget;
  }

  /**
   * Returns null if the target refuses the text, or its words are not the right ones.
   *
   * @param exact whether it stands if they cannot be examined
   */
  @Nullable Verdict examine(String text, boolean exact) {
    WrittenPattern result = read(text);
    if (result == null) {
      return null;
    } else if (!source.isOrdered() || !result.isOrdered()) {
      return Objects.requireNonNullElse(hasRightWords(result), exact)
          ? onWords(text, result, true, null)
          : null;
    }
    Check groups = check(result, Sameness.GROUPS);
    boolean anyGroups = source.groups() + result.groups() > 0;
    Check span = groups.passed() || !anyGroups ? groups : check(result, Sameness.SPAN);
    // A match says nothing of the letters that the source's alphabet rules out.
    boolean proved = span.passed() && language.alphabet().equals(CodePointSet.ALL);
    if (!proved && !Objects.requireNonNullElse(hasRightWords(result), exact)) {
      return null;
    } else if (span.passed()) {
      return new Verdict(
          text,
          groups.passed() ? Sameness.GROUPS : Sameness.SPAN,
          result.groups(),
          Anchoring.anchoredEnds(result.root()),
          groups.text,
          null,
          groups.doubt);
    }
    return onWords(text, result, span.done, span.text);
  }

  /** With {@code inReach}, it is also asked whether a search finds the two in the same texts. */
  private Verdict onWords(
      String text, WrittenPattern result, boolean inReach, @Nullable String difference) {
    String elsewhere =
        searched || forSearch || !inReach ? null : compare(result, Sameness.WORDS, true, true).text;
    return new Verdict(
        text,
        Sameness.WORDS,
        result.groups(),
        Anchoring.anchoredEnds(result.root()),
        difference,
        elsewhere,
        null);
  }

  /** Tells whether the text is proved to have the right words. */
  boolean hasRightWords(String text) {
    WrittenPattern result = read(text);
    return result != null && Boolean.TRUE.equals(hasRightWords(result));
  }

  boolean canRead(String text) {
    return read(text) != null;
  }

  /** Returns null if the target refuses the text, or reading it outruns its share. */
  private @Nullable WrittenPattern read(String text) {
    Readers readers = new Readers(form.syntax(), forSearch, false, null);
    return budget.attemptedUnlessRefused(Long.MAX_VALUE, share -> readers.written(text, share));
  }

  /** Returns null if that is not known within its share. */
  private @Nullable Boolean hasRightWords(WrittenPattern result) {
    Term words =
        language.alphabet().equals(CodePointSet.ALL)
            ? language.term()
            : Term.intersection(language.term(), Term.star(Term.letters(language.alphabet())));
    return budget.attempted(
        STEPS_PER_CHECK,
        share ->
            Proofs.haveSameWords(
                words, Readers.words(result, forSearch, share), form.assumed(), share));
  }

  /** Where neither side is said to be searched for, the result must do for both uses. */
  private Check check(WrittenPattern result, Sameness level) {
    Check asUsed = compare(result, level, searched, forSearch);
    return searched || forSearch || !asUsed.passed() ? asUsed : compare(result, level, true, true);
  }

  private Check compare(WrittenPattern result, Sameness level, boolean first, boolean second) {
    CodePointSet letters = language.alphabet().intersect(form.assumed());
    long steps = form.least() != Sameness.WORDS ? Long.MAX_VALUE : STEPS_PER_CHECK;
    try {
      Check check =
          budget.attempted(
              outrun ? STEPS_PER_CHECK / 20 : steps,
              share -> {
                Agreement.Counterexample found =
                    new Agreement(
                            new Agreement.Use(source, first),
                            new Agreement.Use(result, second),
                            level,
                            letters,
                            share)
                        .counterexample(share);
                return new Check(true, found == null ? null : found.text(), null);
              });
      outrun |= check == null;
      return check == null ? new Check(false, null, null) : check;
    } catch (KleeneException refusal) {
      if (refusal.kind() != KleeneException.Kind.UNSUPPORTED) {
        throw refusal;
      }
      return new Check(false, null, refusal.fixes().get(0));
    }
  }
}
