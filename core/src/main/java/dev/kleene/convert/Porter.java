package dev.kleene.convert;

import dev.kleene.Sameness;
import dev.kleene.limit.Budget;
import dev.kleene.term.Regular;
import dev.kleene.written.Written;
import dev.kleene.written.WrittenPattern;
import java.util.Comparator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Chooses how a pattern of one engine is written for another: by the {@link TreeRewrites}, or by
 * the routes through automata, which keep only the words. The result nearest to the source wins.
 */
final class Porter {
  private static final long STEPS_UNDER_FLAGS = 400_000_000;

  private final Regular language;
  private final Provenance provenance;
  private final WrittenPattern source;
  private final OutputForm form;
  private final Budget budget;
  private final Examiner examiner;
  private final Habits habits;
  private final int anchors;
  private final Results results = new Results();

  Porter(
      Regular language,
      Provenance provenance,
      WrittenPattern source,
      OutputForm form,
      Budget budget) {
    this.language = language;
    this.provenance = provenance;
    this.source = source;
    this.form = form;
    this.budget = budget;
    this.examiner = new Examiner(language, source, provenance.readers().search(), form, budget);
    this.habits = new Habits(provenance, source, budget);
    this.anchors = Anchoring.anchoredEnds(source.root());
  }

  /** Returns the best result, which may be below the level that was asked for. */
  Verdict port() {
    if (provenance.combined() || !source.root().isOrdered()) {
      String anchored = anchoredRoute();
      return Verdict.onWords(
          anchored != null && examiner.hasRightWords(anchored) ? anchored : route(form));
    }
    Consumer<Budget> keepingTheTree =
        share ->
            new TreeRewrites(
                    language, provenance, source, Style.plain(form, habits), results, share)
                .offerAll();
    boolean hasMatch = !provenance.readers().search() || form.has(OutputForm.Option.FOR_SEARCH);
    if (hasMatch && form.least() == Sameness.WORDS) {
      // Any right result will do, so most of the work is left for the routes that always give one.
      budget.attempt(Long.MAX_VALUE, keepingTheTree);
    } else if (hasMatch) {
      keepingTheTree.accept(budget);
    }
    boolean simplify = form.has(OutputForm.Option.SIMPLIFY);
    if (simplify || (!results.transcribed && !results.reach(Sameness.GROUPS))) {
      throughAutomata();
    }
    return simplify ? shortest() : results.examined().min(nearestFirst()).orElseThrow();
  }

  /**
   * Examines the results from the shortest up, until one reaches its level and keeps its anchors.
   */
  private Verdict shortest() {
    boolean anchored =
        !source.root().outermost(part -> part.kind() == Written.Kind.ANCHOR, budget).isEmpty();
    // To be found where the source is, a result may grow, but not past all use.
    long longest = 2L * provenance.text().length() + 10;
    Predicate<Verdict> reaches = verdict -> verdict.level().compareTo(form.least()) >= 0;
    boolean anyReaches = false;
    for (String text : results.shortestFirst()) {
      if (text.length() > longest && anyReaches) {
        break;
      }
      Verdict verdict = results.verdict(text, examiner);
      if (verdict != null && reaches.test(verdict)) {
        if (!anchored || verdict.foundElsewhere() == null) {
          return verdict;
        }
        anyReaches = true;
      }
    }
    return results
        .examined()
        .min(
            Comparator.<Verdict, Boolean>comparing(verdict -> !reaches.test(verdict))
                .thenComparing(verdict -> verdict.anchors() < anchors)
                .thenComparingInt(verdict -> verdict.text().length()))
        .orElseThrow();
  }

  /** Of transcripts at one level, the first that was made is the nearest. */
  private Comparator<Verdict> nearestFirst() {
    return Comparator.comparing(Verdict::level, Comparator.reverseOrder())
        .thenComparing(verdict -> verdict.foundElsewhere() != null)
        .thenComparing(verdict -> verdict.groups() != source.groups())
        .thenComparing(verdict -> verdict.anchors() < anchors)
        .thenComparingInt(verdict -> results.transcribed ? 0 : verdict.text().length());
  }

  private void throughAutomata() {
    String plain = results.reach(Sameness.WORDS) ? optionalRoute(form) : route(form);
    String anchored = anchoredRoute();
    if (anchored != null) {
      offer(anchored, false);
    }
    if (plain != null && !offer(plain, true) && !examiner.canRead(plain)) {
      results.accept(plain); // It is only too large to be read back.
    }
  }

  /** Tells whether the text is still among the results. */
  private boolean offer(String text, boolean exact) {
    if (results.transcribed) {
      results.offerForLater(text, exact);
      return true;
    }
    return results.offer(text, exact, examiner) != null;
  }

  /** A whole match needs no anchors, but a source that has them is most likely searched for. */
  private @Nullable String anchoredRoute() {
    boolean whole = !provenance.readers().search() && !form.has(OutputForm.Option.FOR_SEARCH);
    return whole && anchors == 2
        ? optionalRoute(form.with(OutputForm.Option.FOR_SEARCH, true))
        : null;
  }

  private @Nullable String optionalRoute(OutputForm output) {
    return budget.attempted(Long.MAX_VALUE, share -> route(output, share));
  }

  private String route(OutputForm output) {
    return route(output, budget);
  }

  /** Under flag i a result may be much shorter, if its classes allow that. */
  private String route(OutputForm output, Budget share) {
    String shortest = new Converter(language, Style.plain(output, habits), share).text();
    for (Style style : Style.plain(output, habits).near(source.flags().replace("m", ""))) {
      String text =
          style.has('i')
              ? share.attempted(
                  STEPS_UNDER_FLAGS, part -> new Converter(language, style, part).textIfAny())
              : null;
      if (text != null
          && text.length() < shortest.length()
          && (!style.splitsLetters() || examiner.hasRightWords(text))) {
        shortest = text;
      }
    }
    return shortest;
  }
}
