package dev.kleene.repair;

import dev.kleene.KleeneException;
import dev.kleene.Sameness;
import dev.kleene.limit.Budget;
import dev.kleene.order.Agreement;
import dev.kleene.reading.Readers;
import dev.kleene.search.Proofs;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import dev.kleene.written.Outline.Place;
import dev.kleene.written.WrittenPattern;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Proves that an edit keeps a level. A long pattern has too many futures to be compared whole, so
 * first the parts near the edit are compared, in every context at once.
 */
final class Proof {
  private static final long STEPS_PER_WINDOW = 15_000_000;
  private static final long STEPS_FOR_THE_WHOLE = 40_000_000;

  /** A pattern this short is as quick to compare as a window. */
  private static final int SHORT = 60;

  private final Budget budget;

  /** Once the whole has outrun its share, that of the next edit would too. */
  private boolean outrun;

  Proof(Budget budget) {
    this.budget = budget;
  }

  boolean holds(Draft before, Edit edit, Draft after, Sameness level) {
    if (level == Sameness.GROUPS && !Agreement.hasKnownGroups(patternOf(after), budget)) {
      return false;
    }
    Boolean whole = before.text().length() <= SHORT ? whole(before, after, level) : null;
    if (whole != null) {
      return whole;
    }
    Place place = edit.place();
    Place reach = edit.reach();
    Place near = new Place(place.start(), Math.min(reach.end(), place.end() + 1));
    Place far =
        new Place(Math.min(place.start(), reach.start()), Math.max(place.end(), reach.end()));
    for (Place stretch :
        near.end() > place.end() && !near.equals(far) ? List.of(near, far) : List.of(far)) {
      if (inAnyContext(before, stretch, edit, after, level)) {
        return true;
      }
    }
    return Boolean.TRUE.equals(whole(before, after, level));
  }

  private boolean inAnyContext(
      Draft before, Place stretch, Edit edit, Draft after, Sameness level) {
    Window old = Window.over(stretch, before);
    if (old == null || old.place().start() > stretch.start() || old.place().end() < stretch.end()) {
      return false;
    }
    Place moved = new Place(old.place().start(), old.place().end() + edit.growth());
    Window made = Window.over(moved, after);
    WrittenPattern first = patternOf(before);
    WrittenPattern second = patternOf(after);
    if (made == null
        || !made.place().equals(moved)
        || (level == Sameness.GROUPS && first.groups() != second.groups())) {
      return false;
    }
    return Boolean.TRUE.equals(
        attempted(
            STEPS_PER_WINDOW,
            share ->
                Agreement.inAnyContext(
                        first.with(old.tree()),
                        second.with(made.tree()),
                        level,
                        before.subject().alphabet(),
                        share)
                    .agrees(share)));
  }

  /** Returns null if it is not known. Without a search, a level above words holds for both uses. */
  @Nullable Boolean whole(Draft before, Draft after, Sameness level) {
    Agreement.Use first = before.subject().use();
    Agreement.Use second = after.subject().use();
    CodePointSet alphabet = before.subject().alphabet();
    long steps = outrun ? STEPS_FOR_THE_WHOLE / 100 : STEPS_FOR_THE_WHOLE;
    Boolean same =
        attempted(
            steps,
            share ->
                new Agreement(first, second, level, alphabet, share).agrees(share)
                    && (first.search()
                        || level == Sameness.WORDS
                        || new Agreement(first.as(true), second.as(true), level, alphabet, share)
                            .agrees(share)));
    if (same == null && level == Sameness.WORDS) {
      same =
          attempted(
              steps,
              share ->
                  Proofs.haveSameWords(words(first, share), words(second, share), alphabet, share));
    }
    outrun |= same == null;
    return same;
  }

  /** Gives the next level its own chance to compare whole patterns. */
  void startLevel() {
    outrun = false;
  }

  private static Term words(Agreement.Use use, Budget share) {
    return Readers.words(use.pattern(), use.search(), share);
  }

  private static WrittenPattern patternOf(Draft draft) {
    return draft.subject().use().pattern();
  }

  private @Nullable Boolean attempted(long steps, Function<Budget, Boolean> proof) {
    try {
      return budget.attempted(steps, proof::apply);
    } catch (KleeneException refusal) {
      if (refusal.kind() == KleeneException.Kind.LIMIT) {
        throw refusal;
      }
      return false;
    }
  }
}
